package org.tonthun.domain.realised;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tonthun.domain.books.Books;
import org.tonthun.domain.books.History;
import org.tonthun.domain.books.InterestGroup;
import org.tonthun.domain.books.internal.OneOffs;
import org.tonthun.domain.check.Finding;
import org.tonthun.domain.figure.Figure;
import org.tonthun.domain.figure.Rounding;
import org.tonthun.domain.report.Cell;
import org.tonthun.domain.report.Chart;
import org.tonthun.domain.report.Report;
import org.tonthun.domain.report.Row;
import org.tonthun.domain.report.Table;
import org.tonthun.domain.statement.Category;
import org.tonthun.domain.text.Text;

/** The report on a year's realised cost and return. */
public final class RealisedAnalysis {
    private RealisedAnalysis() {}

    public static Report report(RealisedRequest request) {
        History history = History.of(request.years(), request.monthEnds());
        Books books = history.last();
        Realised realised = Realised.of(history, request.basis());
        Figure uses = realised.uses().balance();
        Figure operating =
                books.total(Category.OPERATING_EXPENSE).asPercentOf(uses).named("operatingCost");
        Figure badDebts =
                books.total(Category.BAD_DEBT_EXPENSE).asPercentOf(uses).named("badDebtCost");
        Figure net = realised.margin().minus(operating).minus(badDebts).named("margin.afterExpenses");

        Report.Builder report = Report.titled(books.ofYear(Text.of("realised.title")))
                .keyFigures(realised.warr(), realised.wacc(), realised.margin(), net)
                .figures(operating, badDebts)
                .findings(books.findings())
                .findings(books.carriedOver())
                .findings(realised.findings())
                .findings(oneOffPart(books))
                .finding(Finding.note("BASIS", Text.of("realised.basisNote", Text.of(realised.basis()))));
        if (realised.basis() == Basis.AVERAGE
                && !history.missingMonths().isEmpty()
                && (books.period().isMonthEnd() || !history.monthsBefore().isEmpty())) {
            report.finding(
                    Finding.note("MONTHS_MISSING", Text.of("realised.twoPoints", history.namesOfMissingMonths())));
        }
        if (books.year().trades()) {
            report.finding(Finding.warning("TRADING", Text.of("spread.trading")));
        }
        describe(report, "cost", realised.sources(), null);
        describe(report, "return", realised.uses(), Text.of("realised.returnNote"));
        report.table(Table.of(
                "margin",
                List.of(Text.of("column.item"), Text.of("column.rate")),
                List.of(
                        Row.of(realised.warr()),
                        Row.of(realised.wacc()),
                        Row.of(realised.margin()).subtotal(),
                        Row.of(operating),
                        Row.of(badDebts),
                        Row.of(net).total())));
        Text reason = realised.margin().reason();
        Figure onLoans = books.memberLoanInterest()
                .asPercentOf(Balances.on(
                        realised.basis(),
                        history,
                        books,
                        InterestGroup.MEMBER_LOANS.balances(),
                        Text.of(InterestGroup.MEMBER_LOANS)));
        Optional<Figure> onSavings = realised.interestRates().stream()
                .filter(rate -> "cost.savings".equals(rate.key()) && rate.isDefined())
                .findFirst();
        if (reason != null
                && onLoans.isDefined()
                && onSavings.isPresent()
                && !books.year().trades()) {
            return report.answering(Text.of(
                    "realised.meanwhile", onLoans.text(), onSavings.get().text(), reason));
        }
        Text answer = Text.of(
                "realised.answer",
                realised.warr().bareText(),
                realised.wacc().bareText(),
                realised.margin().bareText());
        if (net.shownSign() < 0) {
            answer = Text.sentences(
                    answer, Text.of("realised.shortAfter", net.negated().bareText()));
        }
        return report.answering(
                realised.margin(), Rounding.addingUp(answer, realised.warr(), realised.wacc(), realised.margin()));
    }

    private static void describe(Report.Builder report, String key, Realised.Half half, @Nullable Text note) {
        List<Realised.Part> held = half.parts().stream()
                .filter(part -> !part.balance().isZero() || !part.yearly().isZero())
                .toList();
        List<Row> rows = new ArrayList<>();
        for (Realised.Part part : held) {
            rows.add(Row.of(
                    part.label(),
                    List.of(
                            part.balance(),
                            part.balance().asPercentOf(half.balance()).labelled(Text.of("label.shareOf", part.label())),
                            part.yearly(),
                            part.rate(),
                            part.yearly()
                                    .asPercentOf(half.balance())
                                    .labelled(Text.of("label.weightedOf", part.label())))));
        }
        rows.add(Row.of(
                        Text.of("row.total"),
                        Cell.of(half.balance()),
                        Cell.EMPTY,
                        Cell.of(half.yearly()),
                        Cell.EMPTY,
                        Cell.of(half.rate()))
                .total());
        List<Realised.Part> known =
                held.stream().filter(part -> part.rate().isDefined()).toList();
        List<Figure> rates = known.stream().map(Realised.Part::rate).toList();
        report.figures(half.balance(), half.yearly())
                .figures(half.parts().stream().map(Realised.Part::rate).toList())
                .chart(Chart.of(
                        key,
                        Chart.Kind.BARS,
                        known.stream().map(Realised.Part::label).toList(),
                        List.of(new Chart.Series(Text.of("column.rate"), rates))))
                .table(Table.of(
                                key,
                                List.of(
                                        Text.of("column.item"),
                                        Text.of("column.balance"),
                                        Text.of("column.share"),
                                        Text.of("column.yearly"),
                                        Text.of("column.rate"),
                                        Text.of("column.weighted")),
                                rows)
                        .noted(note));
    }

    /** This report is of what happened, so one-off lines stay in it and are named. */
    private static List<Finding> oneOffPart(Books books) {
        return OneOffs.lines(books).stream()
                .map(line -> books.year().lines().get(line).category())
                .distinct()
                .filter(category -> category == Category.OPERATING_EXPENSE
                        || category == Category.BAD_DEBT_EXPENSE
                        || Stream.of(InterestGroup.values()).anyMatch(group -> group.interest() == category))
                .map(category -> Finding.note(
                        "ONE_OFF",
                        Text.of(
                                "oneOff.within",
                                Text.of(category),
                                books.toDate(category)
                                        .minus(books.recurringToDate(category))
                                        .text())))
                .toList();
    }
}
