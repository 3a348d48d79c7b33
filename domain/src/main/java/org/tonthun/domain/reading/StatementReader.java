package org.tonthun.domain.reading;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.tonthun.domain.check.Finding;
import org.tonthun.domain.reading.checks.CheckedReading;
import org.tonthun.domain.reading.checks.OtherReadings;
import org.tonthun.domain.reading.checks.ScanProof;
import org.tonthun.domain.reading.layout.PrintedTable;
import org.tonthun.domain.reading.layout.StatementTitle;
import org.tonthun.domain.reading.layout.TableFinder;
import org.tonthun.domain.reading.meaning.ClassifiedStatement;
import org.tonthun.domain.reading.spelling.TextForms;
import org.tonthun.domain.reading.structure.PrintedStatement;
import org.tonthun.domain.reading.vocabulary.AccountName;
import org.tonthun.domain.reading.vocabulary.Cue;
import org.tonthun.domain.reading.vocabulary.NearWords;
import org.tonthun.domain.reading.vocabulary.Sense;
import org.tonthun.domain.reading.vocabulary.StatementSection;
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
                classified(tables, remembered, mends),
                sheets.stream()
                        .filter(Grid::isHidden)
                        .map(sheet -> Finding.note(
                                "HIDDEN_SHEET", Text.of("reading.hiddenSheet", Text.literal(sheet.name()))))
                        .toList(),
                mends,
                calendar,
                null);
    }

    /** Every amount that was recognised from a picture is proved by the totals, or has a finding. */
    public static Reading read(Scan scan, Map<String, Category> remembered, Mends mends, FiscalCalendar calendar) {
        List<PrintedTable> tables = TableFinder.of(List.of(scan.grid()), mends);
        Mends chosen = OtherReadings.choose(scan, mends, tried -> classified(tables, remembered, tried));
        List<ClassifiedStatement> statements = classified(tables, remembered, chosen);
        return CheckedReading.of(statements, List.of(), mends, calendar, new ScanProof(scan, mends, statements));
    }

    private static List<ClassifiedStatement> classified(
            List<PrintedTable> tables, Map<String, Category> remembered, Mends mends) {
        return PrintedStatement.of(tables, mends).stream()
                .map(statement -> ClassifiedStatement.of(statement, remembered))
                .toList();
    }

    /** What a name means on one side of the statements, with nothing around it. */
    public static Optional<Category> categoryOf(String name, Side side) {
        return AccountName.of(name).on(side).map(Sense::category);
    }

    /** What a name plainly means by itself. */
    public static Optional<Category> categoryOf(String name) {
        return AccountName.of(name).alone().map(Sense::category);
    }

    public static PageKind announces(String title) {
        return StatementTitle.of(TextForms.key(title)).ofAPage();
    }

    /** Whether a row of this name is the last of such a statement. */
    public static boolean closes(String name, PageKind kind) {
        AccountName account = AccountName.of(name);
        StatementSection totalled = account.is(Cue.TOTAL) ? account.totalled().section() : null;
        return kind == PageKind.INCOME_STATEMENT
                ? account.isClosingProfit()
                : totalled != null && totalled.sides().containsAll(List.of(Side.LIABILITY, Side.EQUITY));
    }

    /** Mends the words that OCR has read nearly right. */
    public static String respelt(String recognised) {
        return NearWords.mend(recognised);
    }
}
