package org.tonthun.web.report;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.tonthun.db.json.StoredJson;
import org.tonthun.domain.figure.Figure;
import org.tonthun.domain.report.Chart;
import org.tonthun.domain.text.Text;
import org.tonthun.web.language.Language;

/** A chart as the page's script draws it, and in words for those who can't see it. */
record ChartData(Chart.Kind kind, String unit, List<String> labels, List<Series> series) {

    record Series(String name, List<@Nullable BigDecimal> values, List<String> texts) {}

    static String json(Chart chart, Text moneyUnit, Language language) {
        List<Series> series = chart.series().stream()
                .map(one -> new Series(
                        language.say(one.name()),
                        one.points().stream().map(ChartData::plotted).toList(),
                        one.points().stream()
                                .map(point -> language.say(point.text()))
                                .toList()))
                .toList();
        String unit = switch (chart.unit()) {
            case PERCENT -> "%";
            case MONEY -> language.say(moneyUnit);
            default -> "";
        };
        return StoredJson.write(new ChartData(
                chart.kind(), unit, chart.labels().stream().map(language::say).toList(), series));
    }

    static String summary(Chart chart, Language language) {
        return chart.series().stream()
                .map(one -> language.say(one.name()) + ": "
                        + IntStream.range(0, one.points().size())
                                .mapToObj(index -> language.say(chart.labels().get(index)) + " "
                                        + language.say(one.points().get(index).text()))
                                .collect(Collectors.joining(", ")))
                .collect(Collectors.joining(". "));
    }

    private static @Nullable BigDecimal plotted(Figure point) {
        BigDecimal value = point.value();
        return value == null ? null : value.setScale(6, RoundingMode.HALF_UP);
    }
}
