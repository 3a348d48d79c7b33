package org.tonthun.domain.report;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.tonthun.domain.figure.Figure;
import org.tonthun.domain.text.Text;
import org.tonthun.domain.text.Unit;

/** A chart of a report: each series has one figure per label, all in one unit. */
public record Chart(
        String key,
        Text title,
        Kind kind,
        List<Text> labels,
        List<Series> series,
        @Nullable Text note) implements Exhibit {
    public enum Kind {
        COLUMNS,
        STACKED_COLUMNS,
        /** Horizontal, for long labels. */
        BARS,
        LINES,
        /** One series: a starting value, what is taken from it in turn, and what is left. */
        WATERFALL,
        /** Two series of horizontal bars on the same rows, either side of zero. */
        TORNADO,
        /** One series: effects that are added in turn from zero, and then their total. */
        BRIDGE,
        /** Two series of horizontal bars: what was reached, filling what was possible. */
        FILLED
    }

    public record Series(Text name, List<Figure> points) {
        public Series {
            points = List.copyOf(points);
        }
    }

    public Chart {
        labels = List.copyOf(labels);
        series = List.copyOf(series);
    }

    public Chart(String key, Text title, Kind kind, List<Text> labels, List<Series> series) {
        this(key, title, kind, labels, series, null);
    }

    /** With what a reader needs in order to read it rightly. */
    public Chart noted(@Nullable Text newNote) {
        return new Chart(key, title, kind, labels, series, newNote);
    }

    /** A chart titled {@code chart.KEY}. */
    public static Chart of(String key, Kind kind, List<Text> labels, List<Series> series) {
        return new Chart(key, Text.of("chart." + key), kind, labels, series);
    }

    /** A chart of one series, whose figures' labels are its own. */
    public static Chart of(String key, Kind kind, List<Figure> points) {
        List<Text> labels =
                points.stream().map(point -> requireNonNull(point.label())).toList();
        return of(key, kind, labels, List.of(new Series(Text.of("chart." + key), points)));
    }

    /** Without the series that have no value at all; empty if no series has. */
    public Optional<Chart> drawable() {
        List<Series> known = series.stream()
                .filter(one -> one.points().stream().anyMatch(Figure::isDefined))
                .toList();
        return known.isEmpty() ? Optional.empty() : Optional.of(new Chart(key, title, kind, labels, known, note));
    }

    public Unit unit() {
        return series.stream()
                .flatMap(one -> one.points().stream())
                .map(Figure::unit)
                .findFirst()
                .orElse(Unit.NUMBER);
    }
}
