package org.tonthun.domain.report;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tonthun.domain.figure.Figure;
import org.tonthun.domain.text.Text;

/**
 * A table of a report. The first heading stands over the rows' labels.
 *
 * @param note what a reader needs in order to read it rightly; it goes wherever the table goes
 */
public record Table(
        String key,
        Text title,
        List<Text> headings,
        List<Row> rows,
        @Nullable Text note) implements Exhibit {
    public Table {
        headings = List.copyOf(headings);
        rows = List.copyOf(rows);
    }

    public Table(String key, Text title, List<Text> headings, List<Row> rows) {
        this(key, title, headings, rows, null);
    }

    public Table noted(@Nullable Text newNote) {
        return new Table(key, title, headings, rows, newNote);
    }

    /** The first rows only, under a title that says so. */
    public Table firstRows(int most) {
        return rows.size() <= most
                ? this
                : new Table(
                        key,
                        Text.of("table.firstRows", title, Text.count(most), Text.count(rows.size())),
                        headings,
                        rows.subList(0, most),
                        note);
    }

    public Table withRows(List<Row> others) {
        return new Table(key, title, headings, others, note);
    }

    /** A table titled {@code table.KEY}. */
    public static Table of(String key, List<Text> headings, List<Row> rows) {
        return new Table(key, Text.of("table." + key), headings, rows);
    }

    /** A chart's numbers: a row for each label, and a column for each series. */
    public static Table ofSeries(String key, Text corner, List<Text> labels, List<Chart.Series> series) {
        List<Row> rows = IntStream.range(0, labels.size())
                .mapToObj(index -> Row.of(
                        labels.get(index),
                        series.stream().map(one -> one.points().get(index)).toList()))
                .toList();
        return of(key, headings(corner, series.stream().map(Chart.Series::name).toList()), rows);
    }

    public static List<Text> headings(Text corner, List<Text> columns) {
        return Stream.concat(Stream.of(corner), columns.stream()).toList();
    }

    /** Whether a column holds numbers, and so is set flush right. Column 0 holds the labels. */
    public boolean isNumeric(int column) {
        return column > 0
                && rows.stream()
                        .filter(row -> row.cells().size() >= column)
                        .map(row -> row.cells().get(column - 1))
                        .anyMatch(cell -> !(cell instanceof Cell.Words words) || words.text() instanceof Text.Quantity);
    }

    public List<Figure> figures() {
        List<Figure> figures = new ArrayList<>();
        for (Row row : rows) {
            for (Cell cell : row.cells()) {
                if (cell instanceof Cell.Value value) {
                    figures.add(value.figure());
                }
            }
        }
        return figures;
    }
}
