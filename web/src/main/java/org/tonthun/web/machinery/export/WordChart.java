package org.tonthun.web.machinery.export;

import java.awt.Color;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.poi.openxml4j.exceptions.InvalidFormatException;
import org.apache.poi.ss.util.CellRangeAddress;
import org.apache.poi.util.Units;
import org.apache.poi.xddf.usermodel.XDDFLineProperties;
import org.apache.poi.xddf.usermodel.XDDFNoFillProperties;
import org.apache.poi.xddf.usermodel.chart.XDDFCategoryDataSource;
import org.apache.poi.xddf.usermodel.chart.XDDFChartAxis;
import org.apache.poi.xddf.usermodel.chart.XDDFChartData;
import org.apache.poi.xddf.usermodel.chart.XDDFDataSourcesFactory;
import org.apache.poi.xddf.usermodel.chart.XDDFValueAxis;
import org.apache.poi.xwpf.usermodel.XWPFChart;
import org.apache.poi.xwpf.usermodel.XWPFDocument;
import org.apache.poi.xwpf.usermodel.XWPFRun;
import org.jspecify.annotations.Nullable;
import org.tonthun.domain.figure.Figure;
import org.tonthun.domain.report.Chart;
import org.tonthun.domain.text.Unit;

/** Draws a chart as Word's own, with its numbers inside it, so that the office can restyle it. */
final class WordChart {
    private record Series(
            String name,
            List<@Nullable Double> values,
            @Nullable Color colour) {}

    private WordChart() {}

    static void draw(DocumentOutline.Drawing drawing, XWPFDocument document, XWPFRun run, float width)
            throws IOException {
        Chart chart = drawing.chart();
        int count = drawing.labels().size();
        double height = PdfChart.isHorizontal(chart)
                ? Math.min(600, 60 + count * (8 + 10 * chart.series().size()))
                : 170;
        XWPFChart drawn;
        try {
            drawn = document.createChart(run, Units.toEMU(width), Units.toEMU(height));
        } catch (InvalidFormatException e) {
            throw new IllegalStateException(e);
        }
        drawn.setAutoTitleDeleted(true);
        boolean steps = PdfChart.hasSteps(chart);
        XDDFChartData data = OfficeChart.frame(chart, drawn, steps || chart.kind() == Chart.Kind.STACKED_COLUMNS);
        for (XDDFChartAxis axis : drawn.getAxes()) {
            axis.getOrAddTextProperties().setFontSize(8.0);
            if (axis instanceof XDDFValueAxis) {
                axis.setNumberFormat(scaleFormatOf(drawing));
                axis.getOrAddMajorGridProperties()
                        .setLineProperties(new XDDFLineProperties(OfficeChart.fill(PdfType.LINE)));
            }
        }
        XDDFCategoryDataSource labels = XDDFDataSourcesFactory.fromArray(
                drawing.labels().toArray(String[]::new), drawn.formatRange(new CellRangeAddress(1, count, 0, 0)), 0);
        int column = 0;
        for (Series series : steps ? stepsOf(drawing) : seriesOf(drawing)) {
            column++;
            XDDFChartData.Series added = data.addSeries(
                    labels,
                    XDDFDataSourcesFactory.fromArray(
                            series.values.toArray(Double[]::new),
                            drawn.formatRange(new CellRangeAddress(1, count, column, column)),
                            column));
            added.setTitle(series.name, drawn.setSheetTitle(series.name, column));
            if (series.colour == null) {
                added.setFillProperties(new XDDFNoFillProperties());
            } else {
                OfficeChart.paint(added, series.colour);
            }
        }
        drawn.plot(data);
    }

    /** Word chooses the divisions, so only thousands are sure to need no decimals. */
    private static String scaleFormatOf(DocumentOutline.Drawing drawing) {
        Plot plot = Plot.of(drawing.chart());
        return (Math.max(plot.high(), -plot.low()) / scaleOf(drawing) >= 1000 ? "#,##0" : "General")
                + (drawing.chart().unit() == Unit.PERCENT ? "\\%" : "");
    }

    private static double scaleOf(DocumentOutline.Drawing drawing) {
        return drawing.numbers().inMillions() ? 1e6 : 1;
    }

    private static List<Series> seriesOf(DocumentOutline.Drawing drawing) {
        List<Chart.Series> all = drawing.chart().series();
        return IntStream.range(0, all.size())
                .mapToObj(index -> new Series(
                        drawing.numbers().language().say(all.get(index).name()),
                        all.get(index).points().stream()
                                .map(Figure::value)
                                .<@Nullable Double>map(
                                        value -> value == null ? null : value.doubleValue() / scaleOf(drawing))
                                .toList(),
                        PdfChart.colourOf(index)))
                .toList();
    }

    /** A step stands on a column with no fill. One that crosses zero needs a part on each side, and each colour a series of its own. */
    private static List<Series> stepsOf(DocumentOutline.Drawing drawing) {
        Supplier<List<@Nullable Double>> zeros =
                () -> new ArrayList<>(Collections.nCopies(drawing.labels().size(), 0.0));
        Series base = new Series(" ", zeros.get(), null);
        Map<Map.Entry<Integer, String>, Series> parts = new LinkedHashMap<>();
        for (Plot.Mark mark : Plot.of(drawing.chart()).marks()) {
            double low = Math.min(mark.from(), mark.to()) / scaleOf(drawing);
            double high = Math.max(mark.from(), mark.to()) / scaleOf(drawing);
            base.values.set(mark.position(), Math.max(low, 0) + Math.min(high, 0));
            Color colour = mark.colour() == Plot.GAIN
                    ? PdfChart.GAIN
                    : mark.colour() == Plot.LOSS ? PdfType.LOSS : PdfChart.colourOf(mark.colour());
            for (double part : List.of(Math.max(high, 0) - Math.max(low, 0), Math.min(low, 0) - Math.min(high, 0))) {
                String side = part > 0 ? "+" : "−";
                if (part != 0) {
                    parts.computeIfAbsent(Map.entry(mark.colour(), side), any -> new Series(side, zeros.get(), colour))
                            .values
                            .set(mark.position(), part);
                }
            }
        }
        return Stream.concat(Stream.of(base), parts.values().stream()).toList();
    }
}
