package org.tonthun.domain.peers;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.tonthun.domain.check.Finding;
import org.tonthun.domain.dashboard.Measures;
import org.tonthun.domain.figure.Figure;
import org.tonthun.domain.report.Report;
import org.tonthun.domain.report.Row;
import org.tonthun.domain.report.Table;
import org.tonthun.domain.text.Text;
import org.tonthun.domain.text.Unit;

/** One organisation's figures beside the median of its peers. */
public final class PeerComparison {
    private PeerComparison() {}

    /** The group, which includes the organisation itself, gives the distribution of each of {@link Measures#keys()}. */
    public static Report report(int year, Measures own, int groupSize, Function<String, Distribution> group) {
        Report.Builder report = Report.titled(Text.of("label.ofYear", Text.of("peers.title"), Text.year(year)));
        List<Row> rows = new ArrayList<>();
        for (String key : Measures.keys()) {
            Figure figure = own.get(key);
            Distribution peers = group.apply(key);
            BigDecimal value = figure.value();
            Figure median = among(peers.median(), figure.unit(), peers)
                    .named("median." + key, Text.of("peers.medianOf", Measures.label(key)));
            Figure percentile = among(
                            value == null ? Double.NaN : peers.percentile(value.doubleValue()), Unit.COUNT, peers)
                    .named("percentile." + key, Text.of("peers.percentileOf", Measures.label(key)));
            report.figures(figure, median, percentile);
            rows.add(Row.of(figure, median, percentile));
        }
        report.findings(own.findings()).findings(own.reservations());
        own.scorecard()
                .caveat()
                .ifPresent(
                        caveat -> report.finding(Finding.note("UNOFFICIAL_BANDS", Text.of("peers.scoreNote", caveat))));
        Figure spread = own.get("spread.economic");
        Distribution spreads = group.apply("spread.economic");
        Figure median = among(spreads.median(), Unit.PERCENT, spreads);
        return report.table(Table.of(
                        "peers",
                        List.of(
                                Text.of("column.item"),
                                Text.of("peers.own"),
                                Text.of("peers.median"),
                                Text.of("peers.percentile")),
                        rows))
                .answering(
                        spread,
                        groupSize < 2
                                ? Text.of("peers.alone")
                                : spreads.count() < 2
                                        ? Text.of("peers.noSpreads", spread.text())
                                        : Text.of(
                                                "peers.answer",
                                                spread.text(),
                                                median.text(),
                                                Text.count(spreads.count())));
    }

    private static Figure among(double value, Unit unit, Distribution peers) {
        return Double.isNaN(value)
                ? Figure.undefined(unit, Text.of("peers.unknown"))
                : Figure.solved(value, unit, Text.of("peers.among", Text.count(peers.count())));
    }
}
