package org.tonthun.web.features.loanfund;

import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.tonthun.domain.check.Checks;
import org.tonthun.domain.reading.Grid;
import org.tonthun.domain.reading.Spelling;
import org.tonthun.domain.text.Text;
import org.tonthun.web.machinery.form.Form;
import org.tonthun.web.machinery.study.PastedTotals;

/** Fills one of a fund's histories from rows of a year and its amounts, or from the same table on its side. */
final class HistoryImport {
    static final List<String> HISTORIES = List.of("lending", "adminCost", "cohorts");
    static final String COLLECTIONS = "collections";

    private HistoryImport() {}

    /** Refuses under {@code pasted}, naming the year that is missing or out of place. */
    static void fill(Form form, String history, Grid sheet) {
        int amounts = history.equals(COLLECTIONS) ? 2 : 1;
        List<List<String>> rows = yearRows(sheet);
        new Checks()
                .that(
                        !rows.isEmpty() && rows.stream().allMatch(row -> row.size() <= amounts + 1),
                        "pasted",
                        Text.of(amounts == 1 ? "problem.yearRows" : "problem.collectionRows"))
                .done();
        int first = yearOf(rows.get(0));
        for (int index = 0; index < rows.size(); index++) {
            int year = yearOf(rows.get(index));
            boolean skipped = year > first + index
                    || (year == first + index && rows.get(index).size() <= amounts);
            new Checks()
                    .that(!skipped, "pasted", Text.of("problem.missingYear", Text.year(first + index)))
                    .that(year >= first + index, "pasted", Text.of("problem.yearOutOfOrder", Text.year(year)))
                    .done();
        }
        IntFunction<String> column =
                index -> rows.stream().map(row -> row.get(index)).collect(Collectors.joining("\n"));
        if (amounts == 1) {
            form.set("fund." + history + ".firstYear", first).set("fund." + history + ".values", column.apply(1));
        } else {
            form.set("fund.collections.due", column.apply(1))
                    .set("fund.collections.collected", column.apply(2))
                    .set("fund.collectionRate", "");
        }
        form.set("pasted", "");
    }

    private static List<List<String>> yearRows(Grid sheet) {
        for (int index = 0; index < sheet.rows().size(); index++) {
            List<Grid.Cell> years = sheet.rows().get(index).cells().stream()
                    .filter(cell -> isYear(cell.text()))
                    .toList();
            if (years.size() > 2
                    && years.size() >= sheet.rows().get(index).cells().size() - 1
                    && sheet.rows().size() - index <= 3) {
                List<Grid.Row> below =
                        sheet.rows().subList(index + 1, sheet.rows().size());
                return years.stream()
                        .map(year -> Stream.concat(
                                        Stream.of(year.text()),
                                        below.stream()
                                                .map(row ->
                                                        row.cell(year.column()).text()))
                                .filter(text -> !text.isBlank())
                                .toList())
                        .toList();
            }
        }
        return sheet.rows().stream()
                .map(row ->
                        row.cells().stream().map(cell -> cell.text().strip()).toList())
                .filter(row -> isYear(row.get(0)))
                .toList();
    }

    private static boolean isYear(String text) {
        return text.length() < 24
                && !PastedTotals.mentionsATotal(text)
                && !text.matches(".*\\d[.,]\\d.*")
                && Spelling.year(text).isPresent();
    }

    private static int yearOf(List<String> row) {
        return Spelling.year(row.get(0)).orElseThrow();
    }
}
