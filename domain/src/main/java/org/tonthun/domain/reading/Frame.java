package org.tonthun.domain.reading;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.tonthun.domain.check.Finding;

/**
 * A table whose columns, years and unit are settled.
 *
 * @param title its own or, where it has none, that of the table above it
 * @param findings about the table as a whole
 */
record Frame(
        Block block,
        Title title,
        Reading.Layout layout,
        AmountUnit unit,
        List<Reading.Column> columns,
        List<Finding> findings) {

    List<Reading.Column> columns(ColumnRole role) {
        return columns.stream().filter(column -> column.role() == role).toList();
    }

    List<Reading.Column> money() {
        return columns.stream().filter(column -> column.role().holdsMoney()).toList();
    }

    /** The distinct years of its money columns, in their order; 0 stands for one that is unknown. */
    List<Integer> years() {
        return money().stream().map(Frame::yearOf).distinct().toList();
    }

    static int yearOf(Reading.Column column) {
        return Objects.requireNonNullElse(column.year(), 0);
    }

    /** The rate, share or weighted column that goes with a year's amounts. */
    Reading.@Nullable Column beside(int year, ColumnRole role) {
        List<Reading.Column> candidates = columns(role);
        List<Reading.Column> money = money();
        if (candidates.size() == 1
                && candidates.get(0).year() == null
                && (role == ColumnRole.RATE || years().size() == 1)) {
            return candidates.get(0);
        }
        for (Reading.Column candidate : candidates) {
            int owner = candidate.year() != null
                    ? yearOf(candidate)
                    : money.stream()
                            .filter(column -> column.index() < candidate.index())
                            .map(Frame::yearOf)
                            .reduce(-1, (a, b) -> b);
            if (owner == year) {
                return candidate;
            }
        }
        return null;
    }

    long size() {
        return (long) (block.top().size() + block.body().size()) * Math.max(1, money().size());
    }

    Finding.Place place(Reading.Column column) {
        int row = Math.max(block.headerRow(), block.header().isEmpty() ? place().row() : 0);
        return new Finding.Place(block.sheetName(), row, column.letter() + row, column.heading());
    }

    Finding.Place place() {
        Grid.Row first = (block.top().isEmpty() ? block.body() : block.top()).get(0);
        return new Finding.Place(
                block.sheetName(),
                first.number(),
                null,
                Names.shown(first.cells().get(0).text()));
    }
}
