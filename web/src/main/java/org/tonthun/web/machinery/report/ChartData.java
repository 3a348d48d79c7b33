package org.tonthun.web.machinery.report;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.tonthun.db.json.StoredJson;
import org.tonthun.domain.figure.Figure;
import org.tonthun.domain.report.Chart;
import org.tonthun.domain.report.Report;
import org.tonthun.domain.text.Unit;
import org.tonthun.web.machinery.language.ChartWords;
import org.tonthun.web.machinery.language.Language;

/** A chart as the page's script draws it, and in words for those who can't see it. */
record ChartData(Chart.Kind kind, String unit, boolean inMillions, List<String> labels, List<Series> series) {

    record Series(String name, List<@Nullable BigDecimal> values, List<String> texts) {}

    static String json(Chart chart, Report report, Language language) {
        ChartWords words = ChartWords.of(chart, report, language);
        List<Series> series = chart.series().stream()
                .map(one -> new Series(
                        language.say(one.name()),
                        one.points().stream().map(ChartData::plotted).toList(),
                        one.points().stream().map(words::of).toList()))
                .toList();
        String unit = chart.unit() == Unit.PERCENT ? "%" : words.moneyUnit();
        return StoredJson.write(new ChartData(
                chart.kind(),
                unit,
                words.inMillions(),
                chart.labels().stream().map(language::say).toList(),
                series));
    }

    static String summary(Chart chart, Report report, Language language) {
        return chart.series().stream()
                .map(one -> language.say(one.name()) + ": "
                        + IntStream.range(0, one.points().size())
                                .mapToObj(index -> language.say(chart.labels().get(index)) + " "
                                        + language.speak(one.points().get(index).text(), report))
                                .collect(Collectors.joining(", ")))
                .collect(Collectors.joining(". "));
    }

    private static @Nullable BigDecimal plotted(Figure point) {
        BigDecimal value = point.value();
        return value == null ? null : value.setScale(6, RoundingMode.HALF_UP);
    }
}
