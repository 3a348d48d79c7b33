package org.tonthun.domain.spread;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.tonthun.domain.allocation.Limits;
import org.tonthun.domain.allocation.internal.DividendRoom;
import org.tonthun.domain.allocation.internal.LimitsOfYear;
import org.tonthun.domain.books.Books;
import org.tonthun.domain.books.History;
import org.tonthun.domain.books.internal.ImpliedRate;
import org.tonthun.domain.books.internal.OneOffs;
import org.tonthun.domain.check.Finding;
import org.tonthun.domain.figure.Figure;
import org.tonthun.domain.figure.Rounding;
import org.tonthun.domain.report.Cell;
import org.tonthun.domain.report.Chart;
import org.tonthun.domain.report.Report;
import org.tonthun.domain.report.Row;
import org.tonthun.domain.report.Table;
import org.tonthun.domain.statement.Side;
import org.tonthun.domain.text.Text;

/** The report on a year's spread. */
public final class SpreadAnalysis {

    private SpreadAnalysis() {}

    public static Report report(SpreadRequest request) {
        Books books = History.of(request.years(), request.monthEnds()).last();
        Spread spread = Spread.of(Position.of(books));
        Spread.View economic = spread.economic();
        Figure reserve = new LimitsOfYear(request.limits(), books.year().year())
                .minimumReserve(spread.accounting().amount().notBelowZero())
                .named("compulsoryReserve");
        Figure left = economic.amount().minus(reserve).named("afterCompulsoryReserve");

        Optional<Text> meanwhile =
                beforeDividend(spread).filter(any -> !economic.spread().isDefined());
        Spread.View leading = meanwhile.isPresent() ? spread.accounting() : economic;
        Report.Builder report = Report.titled(books.ofYear(Text.of("spread.title")))
                .arranged("returnToSpread", "views", "sources", "uses", "spreadToProfit")
                .figures(spread.figures())
                .figures(reserve, left)
                .keyFigures(spread.returnOnAssets(), leading.totalCost(), leading.spread(), leading.amount())
                .table(views(spread))
                .table(Table.of(
                                "reserveCover",
                                List.of(Text.of("column.item"), Text.of("column.baht")),
                                List.of(
                                        Row.of(economic.amount()),
                                        Row.of(reserve),
                                        Row.of(left).total()))
                        .noted(Text.of("spread.reserveNote")))
                .table(weighted(
                        "sources",
                        spread,
                        List.of(Side.LIABILITY, Side.EQUITY),
                        spread.totalFunds(),
                        economic.costOfFunds()))
                .table(weighted("uses", spread, List.of(Side.ASSET), spread.totalAssets(), spread.returnOnAssets()))
                .findings(books.findings())
                .findings(books.carriedOver());
        // A waterfall with a step missing would draw the others from the wrong height.
        if (economic.spread().isDefined()) {
            report.chart(Chart.of(
                    "returnToSpread",
                    Chart.Kind.WATERFALL,
                    List.of(
                            spread.returnOnAssets(),
                            economic.costOfFunds(),
                            spread.adminCost(),
                            spread.refundCost(),
                            economic.spread())));
        }
        if (books.year().trades()) {
            report.finding(Finding.warning("TRADING", Text.of("spread.trading")));
        }
        SpreadToProfit.of(books, spread).ifPresent(bridge -> {
            report.table(bridge.table());
            bridge.finding().ifPresent(report::finding);
        });
        // The spread says nothing of a trading cooperative's profit, and so nothing of its reserve.
        if (left.shownSign() < 0 && !books.year().trades()) {
            report.finding(Finding.warning(
                    "RESERVE_NOT_COVERED",
                    reserve.shownSign() > 0
                            ? Text.of("spread.reserveNotCovered", reserve.text())
                            : Text.of("spread.nothingForReserve")));
        }
        // A month-end's highest dividend is its outlook's.
        if (!books.period().isMonthEnd()) {
            DividendRoom room = DividendRoom.of(books, request.limits());
            report.figures(room.figures());
            room.note().ifPresent(report::finding);
        }
        OneOffs.doubt(books).ifPresent(report::finding);
        report.findings(new Limits(request.limits()).pastTheAct(books.year().year()))
                .findings(ImpliedRate.findings(books));
        return meanwhile
                .map(report::answering)
                .orElseGet(() -> report.answering(economic.spread(), answer(spread.returnOnAssets(), economic)));
    }

    /** The accounting view in a sentence, which needs no fact beyond the statements. */
    public static Optional<Text> beforeDividend(Spread spread) {
        Figure left = spread.accounting().spread();
        if (!left.isDefined()) {
            return Optional.empty();
        }
        Figure interest = spread.accounting().costOfFunds();
        boolean falls = left.shownSign() < 0;
        Text sentence = Text.of(
                falls ? "spread.shortBeforeDividend" : "spread.beforeDividend",
                spread.returnOnAssets().bareText(),
                interest.bareText(),
                spread.adminCost().bareText(),
                (falls ? left.negated() : left).bareText());
        return Optional.of(
                Rounding.addingUp(sentence, spread.returnOnAssets(), List.of(interest, spread.adminCost(), left)));
    }

    private static Text answer(Figure earned, Spread.View view) {
        boolean falls = view.spread().shownSign() < 0;
        Text sentence = Text.of(
                falls ? "spread.shortfall" : "spread.answer",
                earned.bareText(),
                view.totalCost().bareText(),
                (falls ? view.spread().negated() : view.spread()).bareText());
        return Rounding.addingUp(sentence, earned, view.totalCost(), view.spread());
    }

    private static Table views(Spread spread) {
        Spread.View economic = spread.economic();
        Spread.View accounting = spread.accounting();
        return Table.of(
                        "views",
                        List.of(Text.of("column.item"), Text.of("column.economic"), Text.of("column.accounting")),
                        List.of(
                                Row.of(spread.returnOnAssets(), spread.returnOnAssets())
                                        .subtotal(),
                                Row.of(
                                        Text.of("spread.costOfFunds"),
                                        List.of(economic.costOfFunds(), accounting.costOfFunds())),
                                Row.of(spread.adminCost(), spread.adminCost()),
                                Row.of(
                                        Text.of("figure.refundCost"),
                                        Cell.of(spread.refundCost()),
                                        Cell.of(Text.of("spread.notCounted"))),
                                Row.of(
                                                Text.of("spread.totalCost"),
                                                List.of(economic.totalCost(), accounting.totalCost()))
                                        .subtotal(),
                                Row.of(Text.of("spread.title"), List.of(economic.spread(), accounting.spread()))
                                        .total(),
                                Row.of(Text.of("spread.inBaht"), List.of(economic.amount(), accounting.amount()))))
                .noted(Text.of("spread.viewsNote"));
    }

    private static Table weighted(String key, Spread spread, List<Side> sides, Figure total, Figure average) {
        List<Row> rows = new ArrayList<>();
        for (Side side : sides) {
            if (sides.size() > 1) {
                rows.add(Row.heading(Text.of(side)));
            }
            for (Holding holding : spread.position().on(side)) {
                rows.add(Row.of(
                        holding.label(),
                        Cell.of(holding.amount()),
                        Cell.of(holding.amount()
                                .asPercentOf(total)
                                .labelled(Text.of("label.shareOf", holding.label()))),
                        new Cell.Value(holding.rate(), holding.implied() ? Text.of("spread.implied") : null),
                        Cell.of(holding.yearly()
                                .asPercentOf(total)
                                .labelled(Text.of("label.weightedOf", holding.label())))));
            }
        }
        rows.add(Row.of(Text.of("row.total"), Cell.of(total), Cell.EMPTY, Cell.EMPTY, Cell.of(average))
                .total());
        return Table.of(
                key,
                List.of(
                        Text.of("column.item"),
                        Text.of("column.baht"),
                        Text.of("column.share"),
                        Text.of("column.rate"),
                        Text.of("column.weighted")),
                rows);
    }
}
