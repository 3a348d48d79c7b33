package org.tonthun.web.features.peers;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.tonthun.db.scoring.Peers;
import org.tonthun.domain.check.Finding;
import org.tonthun.domain.dashboard.Measures;
import org.tonthun.domain.peers.Distribution;
import org.tonthun.domain.report.Cell;
import org.tonthun.domain.report.Report;
import org.tonthun.domain.report.Row;
import org.tonthun.domain.report.Table;
import org.tonthun.domain.text.Text;
import org.tonthun.domain.text.Unit;

/** The league table for export: all its pages, in the order chosen. */
final class LeagueReport {

    private LeagueReport() {}

    /** Each peer's values are those of the keys, then its profit and equity. Ranks and percentiles are in the whole group. */
    static Report of(
            int year, boolean examples, List<Peers.Peer> shown, List<Peers.Peer> group, List<String> keys, int sorted) {
        int last = keys.size() - 1;
        Distribution ranked = PeerFilter.distribution(group, last);
        Map<Long, Integer> ranks = new HashMap<>();
        group.forEach(peer -> ranks.put(peer.id(), ranks.size() + 1));
        List<Row> rows = new ArrayList<>();
        for (Peers.Peer peer : shown) {
            double[] values = peer.values();
            List<Cell> cells = new ArrayList<>(List.of(
                    sorted >= 0 && Double.isNaN(values[sorted])
                            ? Cell.EMPTY
                            : Cell.of(Text.count(requireNonNull(ranks.get(peer.id()))))));
            IntStream.range(0, keys.size())
                    .forEach(column -> cells.add(number(values[column], Measures.unit(keys.get(column)))));
            cells.add(number(ranked.percentile(values[last]), Unit.COUNT));
            cells.add(
                    values[last + 2] < 0
                            ? Cell.of(Text.of("league.negativeEquity"))
                            : values[last + 1] < 0 ? Cell.of(Text.of("league.loss")) : Cell.EMPTY);
            rows.add(new Row(Row.Style.PLAIN, Text.literal(peer.name()), cells));
        }
        List<Cell> medians = new ArrayList<>(List.of(Cell.EMPTY));
        IntStream.range(0, keys.size())
                .forEach(column -> medians.add(
                        number(PeerFilter.distribution(group, column).median(), Measures.unit(keys.get(column)))));
        rows.add(new Row(Row.Style.TOTAL, Text.of("peers.median"), medians));
        List<Text> headings = new ArrayList<>(List.of(Text.of("peers.organisation"), Text.of("league.rank")));
        keys.forEach(key -> headings.add(Measures.label(key)));
        headings.addAll(
                List.of(Text.of("peers.percentileOf", Measures.label(keys.get(last))), Text.of("column.status")));
        Report.Builder report = Report.titled(Text.of("label.ofYear", Text.of("league.title"), Text.year(year)))
                .table(new Table("league", Text.of("league.title"), headings, rows))
                .finding(Finding.note(
                        "UNOFFICIAL_BANDS", Text.of("peers.scoreNote", Text.of("Provenance.STARTER.caveat"))))
                .finding(Finding.note("PERCENTILE", Text.of("peers.percentileNote")));
        if (examples) {
            report.finding(Finding.warning("EXAMPLES", Text.of("peers.examplesNote")));
        }
        return report.answering(Text.of(
                "league.answer",
                Text.count(group.size()),
                sorted < 0 ? Text.of("field.name") : Measures.label(keys.get(sorted))));
    }

    private static Cell number(double value, Unit unit) {
        return Double.isFinite(value) ? Cell.of(new Text.Quantity(BigDecimal.valueOf(value), unit)) : Cell.EMPTY;
    }
}
