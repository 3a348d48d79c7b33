package org.tonthun.web.machinery.study;

import java.util.ArrayList;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import org.tonthun.domain.reading.Grid;
import org.tonthun.domain.reading.Spelling;

/** Reads numbers from cells that were pasted or uploaded into a study. */
public final class PastedRows {

    /** A row's number in its sheet; its name, which is empty if it starts with a number; and the text of the cells after it. */
    public record Named(int number, String name, List<String> cells) {}

    private PastedRows() {}

    /** A blank cell is a nil, so that later years don't move up. Rows with no name all span the same columns. */
    public static List<Named> of(Grid sheet) {
        int firstOfNamed = firstFigureColumn(sheet.rows());
        IntSummaryStatistics unnamed = sheet.rows().stream()
                .filter(row -> !isNamed(row))
                .flatMap(row -> row.cells().stream())
                .mapToInt(Grid.Cell::column)
                .summaryStatistics();
        List<Named> rows = new ArrayList<>();
        for (Grid.Row row : sheet.rows()) {
            List<Grid.Cell> cells = row.cells();
            if (!isNamed(row)) {
                rows.add(new Named(row.number(), "", texts(row, unnamed.getMin(), unnamed.getMax())));
            } else if (cells.size() > 1) {
                rows.add(new Named(
                        row.number(),
                        cells.get(0).text().strip(),
                        texts(
                                row,
                                Math.max(firstOfNamed, start(row) + 1),
                                cells.get(cells.size() - 1).column())));
            }
        }
        return rows;
    }

    /** Words, or years that follow one another, such as 2568 2569 or 1 2 3. */
    public static boolean isHeading(List<String> cells) {
        if (cells.stream().noneMatch(PastedRows::isNumber)) {
            return true;
        }
        boolean whole = cells.size() > 1 && cells.stream().allMatch(cell -> cell.matches("\\d{1,4}"));
        int first = whole ? Integer.parseInt(cells.get(0)) : 0;
        return whole
                && (first <= 1 || first > 1900)
                && IntStream.range(0, cells.size())
                        .allMatch(index -> Integer.parseInt(cells.get(index)) == first + index);
    }

    /** Whether a row without a figure lies among the last so many that {@link #of} gives. Down a column, later years would move up. */
    public static boolean skipsARow(Grid sheet, int last) {
        List<Integer> numbers = sheet.rows().stream()
                .filter(row -> !isNamed(row) || row.cells().size() > 1)
                .map(Grid.Row::number)
                .toList();
        return last > 0 && numbers.get(numbers.size() - 1) - numbers.get(numbers.size() - last) >= last;
    }

    /** The first year may be blank in every row, and then only a heading with nothing above the names shows it. */
    private static int firstFigureColumn(List<Grid.Row> rows) {
        List<Grid.Row> filled =
                rows.stream().filter(row -> row.cells().size() > 1).toList();
        IntStream afterNames = filled.stream()
                .filter(PastedRows::isNamed)
                .mapToInt(row -> row.cells().get(1).column());
        IntStream headed = filled.stream()
                .limit(1)
                .filter(top -> isHeading(
                        top.cells().stream().map(cell -> cell.text().strip()).toList()))
                .mapToInt(PastedRows::start)
                .filter(column -> filled.stream().skip(1).allMatch(row -> start(row) < column));
        return IntStream.concat(afterNames, headed).min().orElse(0);
    }

    private static List<String> texts(Grid.Row row, int first, int last) {
        return IntStream.rangeClosed(first, last)
                .mapToObj(column -> row.cell(column).text().strip())
                .map(text -> text.isEmpty() ? "0" : text)
                .toList();
    }

    private static int start(Grid.Row row) {
        return row.cells().get(0).column();
    }

    private static boolean isNamed(Grid.Row row) {
        return !isNumber(row.cells().get(0).text());
    }

    private static boolean isNumber(String text) {
        return Spelling.amount(text).isPresent();
    }
}
