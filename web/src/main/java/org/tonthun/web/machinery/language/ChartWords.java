package org.tonthun.web.machinery.language;

import java.math.BigDecimal;
import org.tonthun.domain.figure.Figure;
import org.tonthun.domain.report.Chart;
import org.tonthun.domain.report.Report;
import org.tonthun.domain.text.Text;
import org.tonthun.domain.text.Unit;

/** How a chart's numbers are written, on a page and in a PDF: large amounts all in millions, as its axis is. */
public record ChartWords(Chart chart, Report report, Language language, boolean inMillions) {

    private static final BigDecimal MILLIONS_FROM = BigDecimal.valueOf(2_000_000);

    public static ChartWords of(Chart chart, Report report, Language language) {
        boolean large = chart.series().stream()
                .flatMap(series -> series.points().stream())
                .map(Figure::value)
                .anyMatch(value -> value != null && value.abs().compareTo(MILLIONS_FROM) >= 0);
        return new ChartWords(chart, report, language, large && chart.unit() == Unit.MONEY && report.isInBaht());
    }

    /** Empty but for money. */
    public String moneyUnit() {
        return chart.unit() == Unit.MONEY
                ? language.say(inMillions ? Text.of("unit.MILLION") : report.moneyUnit())
                : "";
    }

    public String of(Figure point) {
        BigDecimal value = point.value();
        return value != null && inMillions ? language.inMillions(value) : language.speak(point.text(), report);
    }
}
