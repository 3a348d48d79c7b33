package org.tonthun.domain.report;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.tonthun.domain.figure.Figure;
import org.tonthun.domain.text.Text;
import org.tonthun.domain.text.Unit;

/** One row of a {@link Table}: its label, then a cell for each further column. */
public record Row(Style style, Text label, List<Cell> cells) {

    public enum Style {
        PLAIN,
        /** Names the rows below it, and has no cells. */
        HEADING,
        SUBTOTAL,
        TOTAL
    }

    public Row {
        cells = List.copyOf(cells);
    }

    public static Row of(Text label, Cell... cells) {
        return new Row(Style.PLAIN, label, List.of(cells));
    }

    public static Row of(Text label, List<Figure> figures) {
        return new Row(Style.PLAIN, label, figures.stream().map(Cell::of).toList());
    }

    /** A row of labelled figures, named after the first. */
    public static Row of(Figure first, Figure... more) {
        return of(
                requireNonNull(first.label()),
                Stream.concat(Stream.of(first), Stream.of(more)).toList());
    }

    /** The same labelled figure of each column, named after the first. */
    public static <T> Row across(List<T> columns, Function<T, Figure> part) {
        List<Figure> figures = columns.stream().map(part).toList();
        return of(requireNonNull(figures.get(0).label()), figures);
    }

    /** The sum of the amounts that these rows hold in one cell, counted from 0. */
    public static Figure sumAt(List<Row> rows, int cell) {
        return Figure.sum(
                Unit.MONEY,
                rows.stream()
                        .map(row -> ((Cell.Value) row.cells.get(cell)).figure())
                        .toList());
    }

    public static Row heading(Text label) {
        return new Row(Style.HEADING, label, List.of());
    }

    public Row subtotal() {
        return new Row(Style.SUBTOTAL, label, cells);
    }

    public Row total() {
        return new Row(Style.TOTAL, label, cells);
    }
}
