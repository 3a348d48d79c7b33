package org.tonthun.domain.bridge;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.tonthun.domain.books.Books;
import org.tonthun.domain.books.History;
import org.tonthun.domain.books.internal.OneOffs;
import org.tonthun.domain.check.Finding;
import org.tonthun.domain.figure.Better;
import org.tonthun.domain.figure.Figure;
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
        Report.Builder report = Report.titled(books.ofYear(Text.of("bridge.title")))
                .arranged("bridgeSteps", "bridgeGroups")
                .findings(books.troubles());
        report.figures(OneOffs.underlyingProfit(books));
        OneOffs.note(books).ifPresent(report::finding);
        OneOffs.doubt(books).ifPresent(report::finding);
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
        if (OneOffs.any(books)) {
            report.keyFigures(OneOffs.underlyingProfit(books));
        }
        bridge.groups().forEach(group -> report.figures(group.whole(), group.volume(), group.rate()));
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
        List<Figure> causes =
                bridge.ranked().stream().map(GroupEffect.Cause::effect).toList();
        report.chart(Chart.of(
                        "bridgeSteps",
                        Chart.Kind.BRIDGE,
                        Stream.concat(causes.stream(), Stream.of(bridge.change()))
                                .toList())
                .noted(Text.of("bridge.chartNote")));
        List<Row> rows = new ArrayList<>(List.of(Row.of(bridge.profitBefore()).subtotal()));
        causes.forEach(effect -> rows.add(Row.of(effect)));
        rows.add(Row.of(bridge.profitAfter()).total());
        report.table(Table.of("bridge", List.of(Text.of("column.item"), Text.of("column.baht")), rows))
                .table(groups(bridge, books));
    }

    private static Table groups(ProfitBridge bridge, Books books) {
        List<Row> rows = new ArrayList<>();
        for (GroupEffect each : bridge.groups()) {
            if (each.isHeld()) {
                Cell unsplit = Cell.of(Text.of("bridge.notSplit"));
                rows.add(Row.of(
                        Text.of(each.group()),
                        Cell.of(each.whole()),
                        each.splits() ? Cell.of(each.volume()) : unsplit,
                        each.splits() ? Cell.of(each.rate()) : unsplit,
                        Cell.of(each.before().balance()),
                        Cell.of(each.after().balance()),
                        Cell.of(each.before().rate()),
                        Cell.of(each.after().rate())));
            }
        }
        Figure volume = bridge.effects().get(0);
        Figure byRate = bridge.effects().get(1);
        boolean allSplit = bridge.groups().stream().allMatch(GroupEffect::splits);
        rows.add(Row.of(
                        Text.of("row.total"),
                        Cell.of(volume.plus(byRate).judged(Better.HIGHER).labelled(Text.of("bridge.inAll"))),
                        allSplit ? Cell.of(volume) : Cell.EMPTY,
                        allSplit ? Cell.of(byRate) : Cell.EMPTY,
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
                                Text.of("bridge.inAll"),
                                Text.of("bridge.byVolume"),
                                Text.of("bridge.byRate"),
                                bridge.before().ofYear(balance),
                                books.ofYear(balance),
                                bridge.before().ofYear(rate),
                                books.ofYear(rate)),
                        rows)
                .noted(Text.of("bridge.groupsNote"));
    }
}
