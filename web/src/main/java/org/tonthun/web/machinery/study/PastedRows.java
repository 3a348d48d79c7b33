package org.tonthun.web.machinery.study;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.tonthun.domain.reading.Grid;
import org.tonthun.domain.reading.Spelling;

/** Reads numbers from cells that were pasted or uploaded into a study. */
public final class PastedRows {

    /** A row's name, which is empty if it starts with a number, and the text of the cells after it. */
    public record Named(String name, List<String> cells) {}

    private PastedRows() {}

    /** A blank cell between others is a nil, so that later years don't move up. */
    public static List<Named> of(Grid sheet) {
        List<Named> rows = new ArrayList<>();
        int firstColumn = sheet.rows().stream()
                .filter(row ->
                        row.cells().size() > 1 && !isNumber(row.cells().get(0).text()))
                .mapToInt(row -> row.cells().get(1).column())
                .min()
                .orElse(0);
        for (Grid.Row row : sheet.rows()) {
            List<Grid.Cell> cells = row.cells();
            boolean named = !isNumber(cells.get(0).text());
            int from = named
                    ? Math.max(firstColumn, cells.get(0).column() + 1)
                    : cells.get(0).column();
            List<String> texts = IntStream.rangeClosed(
                            from, cells.get(cells.size() - 1).column())
                    .mapToObj(column -> row.cell(column).text().isBlank()
                            ? "0"
                            : row.cell(column).text().strip())
                    .toList();
            if (!texts.isEmpty()) {
                rows.add(new Named(named ? cells.get(0).text().strip() : "", texts));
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

    private static boolean isNumber(String text) {
        return Spelling.amount(text).isPresent();
    }
}
