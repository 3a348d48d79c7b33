package org.tonthun.domain.reading;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.tonthun.domain.check.Finding;
import org.tonthun.domain.statement.Category;
import org.tonthun.domain.statement.FiscalYear;
import org.tonthun.domain.text.Text;

/** Reads financial statements from sheets of cells. It keeps no state: after a mend, read again. */
public final class StatementReader {
    /** Rows × money columns over a whole file, which bounds the memory that a reading takes. */
    static final int MOST_AMOUNTS = 120_000;

    private StatementReader() {}

    /** An organisation's earlier choices are remembered by {@link Reading.Row#memoryKey()}. */
    public static Reading read(List<Grid> sheets, Map<String, Category> remembered, Mends mends) {
        List<Frame> frames =
                Frames.of(sheets.stream().filter(sheet -> !sheet.isHidden()).toList(), mends);
        if (frames.stream().mapToLong(Frame::size).sum() > MOST_AMOUNTS) {
            Finding refusal =
                    Finding.error("TOO_MANY_AMOUNTS", Text.of("reading.tooManyAmounts", Text.count(MOST_AMOUNTS)));
            return new Reading(List.of(), List.of(refusal), AmountUnit.BAHT, List.of());
        }
        Map<String, Mends.RowMend> rowMends = new HashMap<>();
        mends.rows().forEach(mend -> rowMends.put(mend.row(), mend));
        List<Statement> statements = Statement.of(frames, rowMends);
        statements.forEach(statement -> interpret(statement, remembered));

        Ledger ledger = new Ledger();
        statements.forEach(ledger::add);
        List<FiscalYear> years = ledger.close();
        List<Finding> findings = new ArrayList<>(ledger.findings());
        sheets.stream()
                .filter(Grid::isHidden)
                .forEach(sheet -> findings.add(
                        Finding.note("HIDDEN_SHEET", Text.of("reading.hiddenSheet", Text.literal(sheet.name())))));
        return Preview.of(years, statements, findings);
    }

    private static void interpret(Statement statement, Map<String, Category> remembered) {
        RowKinds.judge(statement);
        Sections.mark(statement);
        if (statement.isTrialBalance()) {
            TrialBalance.learnSections(statement);
        }
        Classifier.classify(statement, remembered);
        Signs.settle(statement);
        if (statement.layout() != Reading.Layout.OTHER) {
            Groups.find(statement);
            Totals.check(statement);
            PrintedFigures.check(statement);
        }
        LineChecks.check(statement);
    }
}
