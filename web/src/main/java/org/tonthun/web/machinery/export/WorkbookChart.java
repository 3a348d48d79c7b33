package org.tonthun.web.machinery.export;

import java.awt.Color;
import javax.xml.namespace.QName;
import org.apache.poi.ss.util.CellRangeAddress;
import org.apache.poi.ss.util.CellReference;
import org.apache.poi.xddf.usermodel.XDDFColor;
import org.apache.poi.xddf.usermodel.XDDFLineProperties;
import org.apache.poi.xddf.usermodel.XDDFSolidFillProperties;
import org.apache.poi.xddf.usermodel.chart.AxisCrossBetween;
import org.apache.poi.xddf.usermodel.chart.AxisOrientation;
import org.apache.poi.xddf.usermodel.chart.AxisPosition;
import org.apache.poi.xddf.usermodel.chart.AxisTickLabelPosition;
import org.apache.poi.xddf.usermodel.chart.BarDirection;
import org.apache.poi.xddf.usermodel.chart.BarGrouping;
import org.apache.poi.xddf.usermodel.chart.ChartTypes;
import org.apache.poi.xddf.usermodel.chart.DisplayBlanks;
import org.apache.poi.xddf.usermodel.chart.LegendPosition;
import org.apache.poi.xddf.usermodel.chart.XDDFBarChartData;
import org.apache.poi.xddf.usermodel.chart.XDDFCategoryAxis;
import org.apache.poi.xddf.usermodel.chart.XDDFCategoryDataSource;
import org.apache.poi.xddf.usermodel.chart.XDDFChartData;
import org.apache.poi.xddf.usermodel.chart.XDDFDataSourcesFactory;
import org.apache.poi.xddf.usermodel.chart.XDDFLineChartData;
import org.apache.poi.xddf.usermodel.chart.XDDFValueAxis;
import org.apache.poi.xssf.usermodel.XSSFChart;
import org.apache.poi.xssf.usermodel.XSSFDrawing;
import org.apache.poi.xssf.usermodel.XSSFSheet;
import org.apache.xmlbeans.XmlCursor;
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
        drawn.displayBlanksAs(DisplayBlanks.GAP);
        if (chart.series().size() > 1) {
            drawn.getOrAddLegend().setPosition(LegendPosition.BOTTOM);
        }
        XDDFChartData data = frame(chart, drawn);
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
            paint(added, PdfChart.colourOf(index));
        }
        drawn.plot(data);
    }

    private static XDDFChartData frame(Chart chart, XSSFChart drawn) {
        Chart.Kind kind = chart.kind();
        boolean horizontal = PdfChart.isHorizontal(chart);
        XDDFCategoryAxis labels = drawn.createCategoryAxis(horizontal ? AxisPosition.LEFT : AxisPosition.BOTTOM);
        labels.setTickLabelPosition(AxisTickLabelPosition.LOW);
        labels.setOrientation(horizontal ? AxisOrientation.MAX_MIN : AxisOrientation.MIN_MAX);
        XDDFValueAxis values = drawn.createValueAxis(horizontal ? AxisPosition.BOTTOM : AxisPosition.LEFT);
        values.setCrossBetween(AxisCrossBetween.BETWEEN);
        XDDFChartData data =
                drawn.createData(kind == Chart.Kind.LINES ? ChartTypes.LINE : ChartTypes.BAR, labels, values);
        data.setVaryColors(false);
        if (data instanceof XDDFBarChartData bars) {
            bars.setBarDirection(horizontal ? BarDirection.BAR : BarDirection.COL);
            bars.setBarGrouping(kind == Chart.Kind.STACKED_COLUMNS ? BarGrouping.STACKED : BarGrouping.CLUSTERED);
            if (kind == Chart.Kind.STACKED_COLUMNS) {
                // POI's light schemas lack the type that its setter needs.
                try (XmlCursor overlap = drawn.getCTChart()
                        .getPlotArea()
                        .getBarChartArray(0)
                        .addNewOverlap()
                        .newCursor()) {
                    overlap.setAttributeText(new QName("val"), "100");
                }
            }
        }
        return data;
    }

    private static void paint(XDDFChartData.Series series, Color colour) {
        XDDFSolidFillProperties fill = new XDDFSolidFillProperties(
                XDDFColor.from(new byte[] {(byte) colour.getRed(), (byte) colour.getGreen(), (byte) colour.getBlue()}));
        if (series instanceof XDDFLineChartData.Series line) {
            line.setSmooth(false);
            line.setLineProperties(new XDDFLineProperties(fill));
        } else if (series instanceof XDDFBarChartData.Series bars) {
            bars.setInvertIfNegative(false);
            bars.setFillProperties(fill);
        }
    }

    private static String column(SheetPlan plan, int column, int count) {
        return new CellRangeAddress(1, count, column, column).formatAsString(plan.name, true);
    }
}
