package org.tonthun.domain.bridge;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.tonthun.domain.books.Books;
import org.tonthun.domain.books.History;
import org.tonthun.domain.check.Finding;
import org.tonthun.domain.realised.Realised;
import org.tonthun.domain.report.Cell;
import org.tonthun.domain.report.Chart;
import org.tonthun.domain.report.Report;
import org.tonthun.domain.report.Row;
import org.tonthun.domain.report.Table;
import org.tonthun.domain.spread.Position;
import org.tonthun.domain.spread.Spread;
import org.tonthun.domain.statement.Period;
import org.tonthun.domain.text.Text;

/** The report on why profit changed, and on why the margin is not the spread. */
public final class BridgeAnalysis {

    private BridgeAnalysis() {}

    public static Report report(BridgeRequest request) {
        History history = History.of(request.years(), request.monthEnds());
        Books books = history.last();
        Report.Builder report =
                Report.titled(books.ofYear(Text.of("bridge.title"))).findings(books.troubles());
        Optional<ProfitBridge> found = ProfitBridge.of(history, request.basis());
        found.ifPresent(bridge -> describe(report, bridge, books));
        MarginToSpread.of(history, Realised.of(history, null), Spread.of(Position.of(books)))
                .ifPresent(steps -> report.figures(steps.margin(), steps.spread())
                        .figures(steps.steps())
                        .table(steps.table()));
        if (found.isPresent()) {
            return report.answering(found.get().change(), found.get().sentence());
        }
        Period wanted = new Period(books.year().year() - 1, books.period().month());
        return report.figures(History.absent(wanted).named("change.profit"))
                .answering(Text.of("bridge.nothingEarlier", wanted.text()));
    }

    private static void describe(Report.Builder report, ProfitBridge bridge, Books books) {
        report.keyFigures(bridge.profitBefore(), bridge.profitAfter(), bridge.change())
                .figures(bridge.effects());
        bridge.groups().forEach(group -> report.figures(group.volume(), group.rate()));
        if (!books.isWholeYear() || bridge.annualises()) {
            report.finding(Finding.note(
                    Books.PART_YEAR,
                    bridge.annualises()
                            ? Text.of(
                                    "bridge.unequal",
                                    Text.count(books.year().length()),
                                    Text.count(bridge.before().year().length()))
                            : Text.of("bridge.toDate", Text.count(books.year().length()))));
        }
        bridge.groups().stream()
                .filter(GroupEffect::isImplausible)
                .forEach(group -> report.finding(
                        Finding.warning("IMPLAUSIBLE_RATE", Text.of("bridge.implausible", Text.of(group.group())))));
        report.finding(Finding.note("BASIS", Text.of("bridge.basis", Text.of(bridge.basis()))));
        if (!bridge.isExplained()) {
            return;
        }
        report.chart(Chart.of(
                "bridge",
                Chart.Kind.BRIDGE,
                Stream.concat(bridge.effects().stream(), Stream.of(bridge.change()))
                        .toList()));
        List<Row> rows = new ArrayList<>(List.of(Row.of(bridge.profitBefore()).subtotal()));
        bridge.effects().forEach(effect -> rows.add(Row.of(effect)));
        rows.add(Row.of(bridge.profitAfter()).total());
        report.table(Table.of("bridge", List.of(Text.of("column.item"), Text.of("column.baht")), rows))
                .table(groups(bridge, books));
    }

    private static Table groups(ProfitBridge bridge, Books books) {
        List<Row> rows = new ArrayList<>();
        for (GroupEffect each : bridge.groups()) {
            if (each.isHeld()) {
                rows.add(Row.of(
                        Text.of(each.group()),
                        List.of(
                                each.volume(),
                                each.rate(),
                                each.before().balance(),
                                each.after().balance(),
                                each.before().rate(),
                                each.after().rate())));
            }
        }
        rows.add(Row.of(
                        Text.of("row.total"),
                        Cell.of(bridge.effects().get(0)),
                        Cell.of(bridge.effects().get(1)),
                        Cell.EMPTY,
                        Cell.EMPTY,
                        Cell.EMPTY,
                        Cell.EMPTY)
                .total());
        Text balance = Text.of("column.balance");
        Text rate = Text.of("column.rate");
        return Table.of(
                "bridgeGroups",
                List.of(
                        Text.of("column.item"),
                        Text.of("bridge.byVolume"),
                        Text.of("bridge.byRate"),
                        bridge.before().ofYear(balance),
                        books.ofYear(balance),
                        bridge.before().ofYear(rate),
                        books.ofYear(rate)),
                rows);
    }
}
