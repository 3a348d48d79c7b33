package org.tonthun.domain.trends;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.tonthun.domain.realised.Realised;
import org.tonthun.domain.report.Chart;
import org.tonthun.domain.report.Report;
import org.tonthun.domain.report.Row;
import org.tonthun.domain.report.Table;
import org.tonthun.domain.text.Text;

/** Each source's cost, or each use's return, over the years. */
final class RatesByKind {

    private RatesByKind() {}

    static void describe(
            Report.Builder report,
            String key,
            List<Text> labels,
            List<List<Realised.Kind>> years,
            @Nullable Text chartNote,
            @Nullable Text tableNote) {
        List<Chart.Series> series = IntStream.range(0, years.get(0).size())
                .filter(kind -> years.stream().anyMatch(year -> year.get(kind).held()))
                .mapToObj(kind -> new Chart.Series(
                        years.get(0).get(kind).name(),
                        years.stream().map(year -> year.get(kind).rate()).toList()))
                .toList();
        if (series.isEmpty()) {
            return;
        }
        report.table(Table.of(
                        key,
                        Table.headings(Text.of("column.item"), labels),
                        series.stream()
                                .map(one -> Row.of(one.name(), one.points()))
                                .toList())
                .noted(tableNote));
        // Reserves, funds, profit and provisions all cost the bond yield, and would be one line drawn four times.
        Set<List<String>> drawn = new HashSet<>();
        report.chart(Chart.of(
                        key,
                        Chart.Kind.LINES,
                        labels,
                        series.stream()
                                .filter(one -> drawn.add(one.points().stream()
                                        .map(point -> String.valueOf(point.value()))
                                        .toList()))
                                .toList())
                .noted(chartNote));
    }
}
