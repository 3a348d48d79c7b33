package org.tonthun.domain.reading;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.tonthun.domain.check.Finding;
import org.tonthun.domain.reading.checks.CheckedReading;
import org.tonthun.domain.reading.layout.PrintedTable;
import org.tonthun.domain.reading.layout.TableFinder;
import org.tonthun.domain.reading.meaning.ClassifiedStatement;
import org.tonthun.domain.reading.structure.PrintedStatement;
import org.tonthun.domain.reading.vocabulary.AccountName;
import org.tonthun.domain.reading.vocabulary.Sense;
import org.tonthun.domain.statement.Category;
import org.tonthun.domain.statement.Side;
import org.tonthun.domain.text.Text;

/** Reads financial statements from sheets of cells, by running the reader's stages in turn. It keeps no state: after a mend, read again. */
public final class StatementReader {
    /** Rows × money columns over a whole file, which bounds the memory that a reading takes. */
    static final int MOST_AMOUNTS = 120_000;

    private StatementReader() {}

    /** An organisation's earlier choices are remembered by {@link Reading.Row#memoryKey()}. */
    public static Reading read(List<Grid> sheets, Map<String, Category> remembered, Mends mends) {
        return read(sheets, remembered, mends, FiscalCalendar.UNKNOWN);
    }

    public static Reading read(
            List<Grid> sheets, Map<String, Category> remembered, Mends mends, FiscalCalendar calendar) {
        List<PrintedTable> tables = TableFinder.of(
                sheets.stream().filter(sheet -> !sheet.isHidden()).toList(), mends);
        if (tables.stream()
                        .mapToLong(table -> (long) table.rows().size()
                                * Math.max(1, table.money().size()))
                        .sum()
                > MOST_AMOUNTS) {
            Finding refusal =
                    Finding.error("TOO_MANY_AMOUNTS", Text.of("reading.tooManyAmounts", Text.count(MOST_AMOUNTS)));
            return new Reading(List.of(), List.of(refusal), AmountUnit.BAHT, List.of());
        }
        return CheckedReading.of(
                PrintedStatement.of(tables, mends).stream()
                        .map(statement -> ClassifiedStatement.of(statement, remembered))
                        .toList(),
                sheets.stream()
                        .filter(Grid::isHidden)
                        .map(sheet -> Finding.note(
                                "HIDDEN_SHEET", Text.of("reading.hiddenSheet", Text.literal(sheet.name()))))
                        .toList(),
                mends,
                calendar);
    }

    /** What a name means on one side of the statements, with nothing around it. */
    public static Optional<Category> categoryOf(String name, Side side) {
        return AccountName.of(name).on(side).map(Sense::category);
    }

    /** What a name plainly means by itself. */
    public static Optional<Category> categoryOf(String name) {
        return AccountName.of(name).alone().map(Sense::category);
    }
}
