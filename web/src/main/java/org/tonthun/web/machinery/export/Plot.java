package org.tonthun.web.machinery.export;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.tonthun.domain.figure.Figure;
import org.tonthun.domain.report.Chart;

/** A chart's marks in the chart's own units, and a round scale that holds them all. */
record Plot(List<Mark> marks, double low, double high, double step) {

    /** Colours beyond those of the series. */
    static final int GAIN = -1;

    static final int LOSS = -2;
    static final int UNFILLED = -3;

    /** A bar from one value to another; a line uses only {@code to}. */
    record Mark(int series, int position, int colour, double from, double to, Figure figure) {}

    static Plot of(Chart chart) {
        List<Mark> marks = new ArrayList<>();
        int count = chart.labels().size();
        double[] above = new double[count];
        double[] below = new double[count];
        double level = 0;
        for (int series = 0; series < chart.series().size(); series++) {
            for (int at = 0; at < count; at++) {
                Figure point = chart.series().get(series).points().get(at);
                BigDecimal exact = point.value();
                if (exact == null) {
                    continue;
                }
                double value = exact.doubleValue();
                if (chart.kind() == Chart.Kind.STACKED_COLUMNS) {
                    double[] stack = value < 0 ? below : above;
                    marks.add(new Mark(series, at, series, stack[at], stack[at] + value, point));
                    stack[at] += value;
                } else if (chart.kind() == Chart.Kind.BRIDGE && at < count - 1) {
                    marks.add(new Mark(series, at, value < 0 ? LOSS : GAIN, level, level + value, point));
                    level += value;
                } else if (chart.kind() == Chart.Kind.FILLED && series > 0) {
                    // Drawn first, so that what was reached lies over it.
                    marks.add(0, new Mark(series, at, UNFILLED, 0, value, point));
                } else if (chart.kind() == Chart.Kind.WATERFALL && at > 0 && at < count - 1) {
                    marks.add(new Mark(series, at, 1, level, level - value, point));
                    level -= value;
                } else {
                    marks.add(new Mark(series, at, series, 0, value, point));
                    level = value;
                }
            }
        }
        double low = Math.min(0, marks.stream().mapToDouble(Mark::to).min().orElse(0));
        double high = Math.max(0, marks.stream().mapToDouble(Mark::to).max().orElse(0));
        double rough = (high > low ? high - low : 1) / 4;
        double power = Math.pow(10, Math.floor(Math.log10(rough)));
        double step = power * (rough / power > 5 ? 10 : rough / power > 2 ? 5 : rough / power > 1 ? 2 : 1);
        // A sliver below zero is not worth a whole division.
        return new Plot(
                marks,
                -low < step / 5 ? low : Math.floor(low / step) * step,
                Math.max(Math.ceil(high / step) * step, low == 0 ? step : 0),
                step);
    }

    /** From 0 at the bottom of the scale to 1 at its top. */
    float share(double value) {
        return (float) ((value - low) / (high - low));
    }

    List<Double> ticks() {
        return IntStream.rangeClosed((int) Math.ceil(low / step - 1e-9), (int) Math.round(high / step))
                .mapToObj(index -> index * step)
                .toList();
    }
}
