package org.tonthun.domain.dashboard;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tonthun.domain.books.Books;
import org.tonthun.domain.books.History;
import org.tonthun.domain.books.Jumps;
import org.tonthun.domain.books.MonthNames;
import org.tonthun.domain.books.ProfitToDate;
import org.tonthun.domain.books.internal.OneOffs;
import org.tonthun.domain.bridge.ProfitBridge;
import org.tonthun.domain.budget.Budget;
import org.tonthun.domain.budget.BudgetAnalysis;
import org.tonthun.domain.check.Finding;
import org.tonthun.domain.figure.Figure;
import org.tonthun.domain.outlook.Outlook;
import org.tonthun.domain.report.Chart;
import org.tonthun.domain.report.Report;
import org.tonthun.domain.statement.FiscalYear;
import org.tonthun.domain.statement.Side;
import org.tonthun.domain.text.Text;
import org.tonthun.domain.text.Unit;

/** A month at a glance: profit to date against the budget and last year, the outlook, and what needs attention. */
public record MonthOverview(Report report, List<Dashboard.Concern> concerns) {

    /** The code of the note on what a month-end can prove. */
    public static final String ON_LIMITS = "MONTH_END_ONLY";

    public static MonthOverview of(MonthRequest request) {
        Outlook outlook = Outlook.of(request.outlook());
        History history = outlook.history();
        Books month = history.last();
        Budget budget = request.budget();
        Report againstBudget = budget == null ? null : BudgetAnalysis.report(history, budget);
        MonthLimits limits = new MonthLimits(history, request.targets());

        Figure variance = againstBudget == null
                ? Figure.undefined(Unit.MONEY, Text.of("budget.notEntered")).named("profit.variance")
                : againstBudget.figure("profit.variance");
        Figure change = ProfitToDate.change(history, outlook.toDate(), ProfitToDate.lastYear(history));
        Report.Builder report = Report.titled(month.ofYear(Text.of("month.title")))
                .keyFigures(
                        outlook.toDate(),
                        variance,
                        change,
                        outlook.ofMonth(),
                        outlook.leading().profit().named("outlook"),
                        outlook.leading().dividendRate().named("dividendRate.affordable"));
        chart(history, budget).ifPresent(report::chart);

        List<Dashboard.Concern> concerns = new ArrayList<>();
        BiConsumer<Finding, String> raise = (finding, about) -> {
            report.finding(finding);
            if (finding.severity() != Finding.Severity.NOTE) {
                concerns.add(new Dashboard.Concern(
                        finding.code().equals("MONTHS_MISSING") ? Dashboard.Matter.MISSING : Dashboard.Matter.FINDING,
                        finding.message(),
                        about));
            }
        };
        OneOffs.note(month).ifPresent(report::finding);
        ProfitBridge.note(history).ifPresent(report::finding);
        month.findings().forEach(finding -> raise.accept(finding, ""));
        for (Dashboard.Concern missed : limits.concerns()) {
            concerns.add(missed);
            report.finding(Finding.warning(missed.matter().name(), missed.text()));
        }
        if (outlook.ofMonth().shownSign() < 0 && month.year().length() > 1) {
            raise.accept(
                    Finding.warning(
                            "LOSS_MONTH",
                            Text.of(
                                    "month.lossOfMonth",
                                    month.when(),
                                    outlook.ofMonth().negated().text())),
                    "profit.month");
        }
        Jumps.of(history).forEach(finding -> raise.accept(finding, ""));
        if (againstBudget != null) {
            againstBudget.findings().stream()
                    .filter(finding -> Set.of(BudgetAnalysis.RUN_OUT, BudgetAnalysis.UNMATCHED)
                            .contains(finding.code()))
                    .forEach(finding -> raise.accept(finding, "profit.variance"));
        }
        outlook.cautions().forEach(finding -> raise.accept(finding, "outlook"));
        history.gaps().ifPresent(finding -> raise.accept(finding, "months"));
        report.findings(month.carriedOver());
        limits.describe(report);
        return new MonthOverview(report.answering(outlook.toDate(), answer(outlook, variance, change)), concerns);
    }

    private static Text answer(Outlook outlook, Figure variance, Figure change) {
        Books month = outlook.history().last();
        Figure equity = month.total(Side.EQUITY);
        List<Text> sentences = new ArrayList<>();
        if (equity.isNegative()) {
            sentences.add(Text.of("dashboard.insolvent", equity.negated().text()));
        }
        sentences.add(ProfitToDate.said(month));
        if (change.isDefined()) {
            sentences.add(ProfitToDate.againstLastYear(change));
        }
        if (variance.isDefined()) {
            sentences.add(BudgetAnalysis.verdict(variance));
        }
        outlook.sentence().ifPresent(sentences::add);
        return sentences.stream().reduce(Text::sentences).orElseThrow();
    }

    /** Empty while there is only one point to draw. */
    private static Optional<Chart> chart(History history, @Nullable Budget budget) {
        FiscalYear month = history.last().year();
        List<Text> names = MonthNames.ofYearOf(month);
        Figure gap = Figure.undefined(Unit.MONEY, Text.of("undefined.monthNotIn"));
        List<Figure> due = budget == null ? List.of() : BudgetAnalysis.profitDue(budget);
        BiFunction<Text, IntFunction<Optional<Figure>>, Chart.Series> series = (name, point) -> new Chart.Series(
                name,
                IntStream.rangeClosed(1, names.size())
                        .mapToObj(point)
                        .map(figure -> figure.orElse(gap))
                        .toList());
        List<Chart.Series> lines = Stream.of(
                        series.apply(
                                Text.year(month.year()),
                                at -> history.monthEnd(month.year(), at).map(Books::profit)),
                        series.apply(
                                Text.year(month.year() - 1),
                                at -> history.sameMonthLastYear(at).map(Books::profit)),
                        series.apply(
                                Text.of("budget.title"),
                                at -> due.stream().skip(at - 1L).findFirst()))
                .filter(line -> line.points().stream().anyMatch(Figure::isDefined))
                .toList();
        return Optional.of(Chart.of("profitToDate", Chart.Kind.LINES, names, lines))
                .filter(any -> lines.stream()
                                .flatMap(line -> line.points().stream())
                                .filter(Figure::isDefined)
                                .count()
                        > 1);
    }
}
