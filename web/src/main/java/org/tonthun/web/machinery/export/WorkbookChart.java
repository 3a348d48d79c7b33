package org.tonthun.web.machinery.export;

import org.apache.poi.ss.util.CellRangeAddress;
import org.apache.poi.ss.util.CellReference;
import org.apache.poi.xddf.usermodel.chart.XDDFCategoryDataSource;
import org.apache.poi.xddf.usermodel.chart.XDDFChartData;
import org.apache.poi.xddf.usermodel.chart.XDDFDataSourcesFactory;
import org.apache.poi.xssf.usermodel.XSSFChart;
import org.apache.poi.xssf.usermodel.XSSFDrawing;
import org.apache.poi.xssf.usermodel.XSSFSheet;
import org.jspecify.annotations.Nullable;
import org.tonthun.domain.figure.Figure;
import org.tonthun.domain.report.Chart;

/** Draws a chart as the spreadsheet's own, below its numbers, so that it follows the inputs. Steps are plain columns there. */
final class WorkbookChart {

    private static final int ROWS_HIGH = 24;

    private WorkbookChart() {}

    static void draw(Chart chart, XSSFSheet sheet, SheetPlan plan, Letterhead head) {
        int count = chart.labels().size();
        XSSFDrawing drawing = sheet.createDrawingPatriarch();
        XSSFChart drawn = drawing.createChart(drawing.createAnchor(0, 0, 0, 0, 0, count + 2, 4, count + 2 + ROWS_HIGH));
        drawn.setTitleText(head.say(chart.title()));
        drawn.setTitleOverlay(false);
        XDDFChartData data = OfficeChart.frame(chart, drawn, chart.kind() == Chart.Kind.STACKED_COLUMNS);
        XDDFCategoryDataSource labels = XDDFDataSourcesFactory.fromArray(
                chart.labels().stream().map(head::say).toArray(String[]::new), column(plan, 0, count));
        for (int index = 0; index < chart.series().size(); index++) {
            Chart.Series series = chart.series().get(index);
            @Nullable
            Double[] values = series.points().stream()
                    .map(Figure::value)
                    .map(value -> value == null ? null : value.doubleValue())
                    .toArray(Double[]::new);
            XDDFChartData.Series added =
                    data.addSeries(labels, XDDFDataSourcesFactory.fromArray(values, column(plan, index + 1, count)));
            added.setTitle(head.say(series.name()), new CellReference(plan.name, 0, index + 1, true, true));
            OfficeChart.paint(added, PdfChart.colourOf(index));
        }
        drawn.plot(data);
    }

    private static String column(SheetPlan plan, int column, int count) {
        return new CellRangeAddress(1, count, column, column).formatAsString(plan.name, true);
    }
}
