package org.tonthun.web.machinery.export;

import java.awt.Color;
import java.util.DoubleSummaryStatistics;
import javax.xml.namespace.QName;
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
import org.apache.poi.xddf.usermodel.chart.XDDFChart;
import org.apache.poi.xddf.usermodel.chart.XDDFChartData;
import org.apache.poi.xddf.usermodel.chart.XDDFLineChartData;
import org.apache.poi.xddf.usermodel.chart.XDDFValueAxis;
import org.apache.xmlbeans.XmlCursor;
import org.tonthun.domain.report.Chart;

/** What a native chart needs in a workbook and in a Word file alike. */
final class OfficeChart {
    private OfficeChart() {}

    /** Sets up a chart's axes and legend, ready for its series. */
    static XDDFChartData frame(Chart chart, XDDFChart drawn, boolean stacked) {
        drawn.displayBlanksAs(DisplayBlanks.GAP);
        if (PdfChart.hasLegend(chart)) {
            drawn.getOrAddLegend().setPosition(LegendPosition.BOTTOM);
        }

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
            standOnZero(chart, values);
            bars.setBarDirection(horizontal ? BarDirection.BAR : BarDirection.COL);
            bars.setBarGrouping(stacked ? BarGrouping.STACKED : BarGrouping.CLUSTERED);
            if (stacked) {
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

    /**
     * Office cuts the scale short under bars of much the same length, which makes a small change look large. Any other
     * scale is left free, so that it can follow a number that is edited past zero.
     */
    private static void standOnZero(Chart chart, XDDFValueAxis values) {
        DoubleSummaryStatistics ends =
                Plot.of(chart).marks().stream().mapToDouble(Plot.Mark::to).summaryStatistics();
        if (ends.getCount() == 0 || PdfChart.hasSteps(chart)) {
            return;
        }
        if (ends.getMin() > 0 && ends.getMin() > ends.getMax() / 2) {
            values.setMinimum(0);
        } else if (ends.getMax() < 0 && ends.getMax() < ends.getMin() / 2) {
            values.setMaximum(0);
        }
    }

    static void paint(XDDFChartData.Series series, Color colour) {
        XDDFSolidFillProperties fill = fill(colour);
        if (series instanceof XDDFLineChartData.Series line) {
            line.setSmooth(false);
            line.setLineProperties(new XDDFLineProperties(fill));
        } else if (series instanceof XDDFBarChartData.Series bars) {
            bars.setInvertIfNegative(false);
            bars.setFillProperties(fill);
        }
    }

    static XDDFSolidFillProperties fill(Color colour) {
        return new XDDFSolidFillProperties(
                XDDFColor.from(new byte[] {(byte) colour.getRed(), (byte) colour.getGreen(), (byte) colour.getBlue()}));
    }
}
