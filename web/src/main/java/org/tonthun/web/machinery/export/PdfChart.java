package org.tonthun.web.machinery.export;

import com.lowagie.text.Element;
import com.lowagie.text.Image;
import com.lowagie.text.Paragraph;
import com.lowagie.text.pdf.ColumnText;
import com.lowagie.text.pdf.PdfTemplate;
import com.lowagie.text.pdf.PdfWriter;
import java.awt.Color;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.tonthun.domain.report.Chart;
import org.tonthun.domain.text.Unit;
import org.tonthun.web.machinery.language.ChartWords;
import org.tonthun.web.machinery.language.Digits;

/** Draws a chart with lines and real text, in the pages' colours. Lines also differ in their dashes. */
final class PdfChart {
    private static final List<Color> COLOURS = IntStream.of(
                    0x0f6466, 0xd08b1c, 0x4a6fa5, 0xa8506e, 0x6b8f3c, 0x7b8a8b, 0x5b3f8c, 0x8c5a2b, 0x2f9c95, 0x1f2d3d)
            .mapToObj(Color::new)
            .toList();
    private static final float[][] DASHES = {{}, {5, 2}, {1.5f, 1.5f}, {6, 2, 1.5f, 2}};
    static final Color GAIN = new Color(0x2f8a55);
    private static final float SIZE = 7;
    private static final float LEGEND_LINE = 12;

    private final Chart chart;
    private final Letterhead head;
    private final Plot plot;
    private final boolean horizontal;
    private final boolean sideBySide;
    private final List<String> labels;
    private final List<float[]> legend = new ArrayList<>();
    private final PdfTemplate canvas;
    private final String title;
    private final ChartWords words;
    private final boolean steps;
    private final float left;
    private final float bottom;
    private final float across;
    private final float up;

    private PdfChart(DocumentOutline.Drawing drawing, float width, PdfWriter writer, Letterhead head) {
        this.chart = drawing.chart();
        this.head = head;
        this.plot = Plot.of(chart);
        this.horizontal = isHorizontal(chart);
        this.sideBySide = chart.kind() == Chart.Kind.BARS || chart.kind() == Chart.Kind.COLUMNS;
        this.labels = drawing.labels();
        this.words = drawing.numbers();
        this.steps = hasSteps(chart);
        this.title = drawing.title();
        float x = 0;
        float line = 0;
        for (Chart.Series series : hasLegend(chart) ? chart.series() : List.<Chart.Series>of()) {
            float needed = 28 + PdfType.width(head.say(series.name()), SIZE, false);
            if (x > 0 && x + needed > width) {
                x = 0;
                line++;
            }
            legend.add(new float[] {x, line});
            x += needed;
        }
        bottom = (legend.isEmpty() ? 0 : (line + 1) * LEGEND_LINE) + (steps ? 28 : 17);
        left = horizontal
                ? width * 0.34f
                : 6
                        + (float) plot.ticks().stream()
                                .mapToDouble(tick -> PdfType.width(tick(tick), SIZE, false))
                                .max()
                                .orElse(0);
        across = width - left - (horizontal ? 58 : 4);
        up = horizontal ? labels.size() * (7f + 9 * (sideBySide ? chart.series().size() : 1)) : 115;
        canvas = writer.getDirectContent().createTemplate(width, bottom + up + 32);
    }

    static Image draw(DocumentOutline.Drawing wanted, float width, PdfWriter writer, Letterhead head) {
        PdfChart drawing = new PdfChart(wanted, width, writer, head);
        drawing.axes();
        drawing.marks();
        drawing.legend();
        return Image.getInstance(drawing.canvas);
    }

    /** A lone line may be the one known series of several, which the title does not name. */
    static boolean hasLegend(Chart chart) {
        return chart.series().size() > 1 || chart.kind() == Chart.Kind.LINES;
    }

    static Color colourOf(int series) {
        return COLOURS.get(series % COLOURS.size());
    }

    /** Whether it reads well at half the page's width. */
    static boolean isNarrow(Chart chart) {
        return !isHorizontal(chart) && !hasSteps(chart) && chart.labels().size() <= 12;
    }

    static boolean isHorizontal(Chart chart) {
        return chart.kind() == Chart.Kind.BARS
                || chart.kind() == Chart.Kind.TORNADO
                || chart.kind() == Chart.Kind.FILLED;
    }

    static boolean hasSteps(Chart chart) {
        return chart.kind() == Chart.Kind.WATERFALL || chart.kind() == Chart.Kind.BRIDGE;
    }

    private void axes() {
        Paragraph heading = PdfType.text(PdfType.fitted(title, 10, canvas.getWidth()), 9.5f, true, PdfType.DEEP);
        ColumnText.showTextAligned(canvas, Element.ALIGN_LEFT, heading, 0, canvas.getHeight() - 14, 0);
        for (double tick : plot.ticks()) {
            float at = valueAt(tick);
            canvas.setColorStroke(tick == 0 ? PdfType.MUTED : PdfType.LINE);
            canvas.setLineWidth(0.4f);
            canvas.moveTo(horizontal ? at : left, horizontal ? bottom : at);
            canvas.lineTo(horizontal ? at : left + across, horizontal ? bottom + up : at);
            canvas.stroke();
            write(
                    tick(tick),
                    horizontal ? at : left - 3,
                    horizontal ? bottom - 10 : at - 2,
                    horizontal ? Element.ALIGN_CENTER : Element.ALIGN_RIGHT);
        }
        double widest = labels.stream()
                .mapToDouble(label -> PdfType.width(label, SIZE, false))
                .max()
                .orElse(0);
        int every = horizontal || steps ? 1 : (int) Math.ceil((widest + 5) / slot());
        for (int index = 0; index < labels.size(); index += every) {
            if (horizontal) {
                write(
                        PdfType.fitted(labels.get(index), SIZE, left - 6),
                        left - 4,
                        centre(index) - 2,
                        Element.ALIGN_RIGHT);
            } else if (steps) {
                ColumnText column = new ColumnText(canvas);
                Paragraph label = PdfType.text(labels.get(index), SIZE, false, PdfType.INK);
                label.setAlignment(Element.ALIGN_CENTER);
                column.setSimpleColumn(centre(index) - slot() / 2, 0, centre(index) + slot() / 2, bottom);
                column.addElement(label);
                column.go();
            } else {
                write(labels.get(index), centre(index), bottom - 11, Element.ALIGN_CENTER);
            }
        }
    }

    private void marks() {
        int lanes = sideBySide ? chart.series().size() : 1;
        float thickness = Math.min(horizontal ? 9 : 40, slot() * 0.8f / lanes);
        boolean labelled = (sideBySide || steps || chart.kind() == Chart.Kind.FILLED)
                && (horizontal
                        || plot.marks().stream()
                                .allMatch(mark -> PdfType.width(label(mark), SIZE, false) < slot() / lanes));
        Plot.Mark before = null;
        for (Plot.Mark mark : plot.marks()) {
            float lane = sideBySide ? (mark.series() - (lanes - 1) / 2f) * thickness : 0;
            float middle = centre(mark.position()) + (horizontal ? -lane : lane);
            float from = valueAt(Math.min(mark.from(), mark.to()));
            float to = valueAt(Math.max(mark.from(), mark.to()));
            pen(mark.colour());
            if (chart.kind() == Chart.Kind.LINES) {
                if (before != null && before.series() == mark.series() && before.position() == mark.position() - 1) {
                    canvas.moveTo(centre(before.position()), valueAt(before.to()));
                    canvas.lineTo(middle, valueAt(mark.to()));
                    canvas.stroke();
                }
                canvas.circle(middle, valueAt(mark.to()), labels.size() > 30 ? 0.4f : 1.6f);
            } else if (horizontal) {
                canvas.rectangle(from, middle - thickness / 2, to - from, thickness);
            } else {
                canvas.rectangle(middle - thickness / 2, from, thickness, to - from);
            }
            canvas.fill();
            if (labelled) {
                write(
                        label(mark),
                        horizontal ? to + 3 : middle,
                        horizontal ? middle - 2.5f : to + 3,
                        horizontal ? Element.ALIGN_LEFT : Element.ALIGN_CENTER);
            }
            before = mark;
        }
    }

    private String label(Plot.Mark mark) {
        String value = words.of(mark.figure());
        if (chart.kind() != Chart.Kind.FILLED) {
            return value;
        }
        return mark.colour() == Plot.UNFILLED
                ? head.say(chart.series().get(0).points().get(mark.position()).text()) + " / " + value
                : "";
    }

    private void legend() {
        for (int series = 0; series < legend.size(); series++) {
            float x = legend.get(series)[0];
            float y = 4 + (legend.get(legend.size() - 1)[1] - legend.get(series)[1]) * LEGEND_LINE;
            pen(chart.kind() == Chart.Kind.FILLED && series > 0 ? Plot.UNFILLED : series);
            if (chart.kind() == Chart.Kind.LINES) {
                canvas.moveTo(x, y + 2);
                canvas.lineTo(x + 16, y + 2);
                canvas.stroke();
            } else {
                canvas.rectangle(x + 8, y - 1, 8, 6);
                canvas.fill();
            }
            write(head.say(chart.series().get(series).name()), x + 19, y, Element.ALIGN_LEFT);
        }
    }

    private void pen(int series) {
        Color colour = switch (series) {
            case Plot.GAIN -> GAIN;
            case Plot.LOSS -> PdfType.LOSS;
            case Plot.UNFILLED -> PdfType.LINE;
            default -> colourOf(series);
        };
        canvas.setColorStroke(colour);
        canvas.setColorFill(colour);
        canvas.setLineWidth(1.3f);
        canvas.setLineDash(DASHES[Math.max(0, series) % DASHES.length], 0);
    }

    private float slot() {
        return (horizontal ? up : across) / Math.max(1, labels.size());
    }

    private float centre(int position) {
        return horizontal ? bottom + up - slot() * (position + 0.5f) : left + slot() * (position + 0.5f);
    }

    private float valueAt(double value) {
        return horizontal ? left + across * plot.share(value) : bottom + up * plot.share(value);
    }

    private String tick(double value) {
        return Digits.upTo(BigDecimal.valueOf(words.inMillions() ? value / 1e6 : value), 4)
                + (chart.unit() == Unit.PERCENT ? "%" : "");
    }

    private void write(String text, float x, float y, int alignment) {
        ColumnText.showTextAligned(canvas, alignment, PdfType.text(text, SIZE, false, PdfType.INK), x, y, 0);
    }
}
