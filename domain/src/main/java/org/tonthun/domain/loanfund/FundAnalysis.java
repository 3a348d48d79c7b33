package org.tonthun.domain.loanfund;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.tonthun.domain.check.Finding;
import org.tonthun.domain.figure.Figure;
import org.tonthun.domain.figure.Finance;
import org.tonthun.domain.report.Cell;
import org.tonthun.domain.report.Chart;
import org.tonthun.domain.report.Report;
import org.tonthun.domain.report.Row;
import org.tonthun.domain.report.Table;
import org.tonthun.domain.text.Text;
import org.tonthun.domain.text.Unit;

/** The report on whether a loan fund can live on its repayments. */
final class FundAnalysis {
    /** Recovery ratios from Shen and Ziderman (2008), as the Student Loan Fund study quotes them. */
    private static final List<Map.Entry<String, String>> ABROAD = List.of(
            Map.entry("fund.japan2", "68.29"),
            Map.entry("fund.japan1", "50.43"),
            Map.entry("fund.mexico", "41.97"),
            Map.entry("fund.malaysia", "28.68"),
            Map.entry("fund.southAfrica", "25.01"),
            Map.entry("fund.jamaica", "19.17"),
            Map.entry("fund.philippines", "-22.05"));

    private final LoanFund fund;
    private final FundProjection projection;
    private final FundProjection.Terms terms;
    private final FundProjection.Values values;
    private final List<Text> labels;
    private final Report.Builder report = Report.titled(Text.of("fund.title"))
            .arranged(
                    "whereItGoes",
                    "presentValues",
                    "fundYears",
                    "fundCases",
                    "fundGrid",
                    "fundTarget",
                    "singleLoan",
                    "tiers",
                    "tier",
                    "abroad",
                    "cohortsDue",
                    "lending",
                    "adminCost",
                    "cohorts");

    FundAnalysis(LoanFund fund) {
        this.fund = fund;
        this.projection = new FundProjection(fund);
        this.terms = projection.terms;
        this.values = projection.values(terms);
        this.labels = projection.years.stream().map(Text::year).toList();
    }

    Report report() {
        Figure subsidy = values.subsidy();
        FundProjection.Values full = projection.values(terms.fullyCollected());
        Figure repaid = full.principal().plus(full.interest()).labelled(Text.of("fund.fullyCollected"));
        Figure loan = fund.singleLoan().loan();
        SingleLoan.View single =
                fund.singleLoan().view(loan, projection.schedule, terms.interestRate(), terms.discountRate());
        Figure singleRatio = single.repaymentRatio().named("singleLoan.repaymentRatio");
        List<Extension> histories = List.of(projection.lendingHistory, projection.adminHistory, projection.cohorts);
        report.keyFigures(
                        values.recovery(),
                        subsidy,
                        repaid.asPercentOf(values.lending()).named("repaymentRatio"),
                        singleRatio)
                .figures(
                        values.lending(), values.admin(), values.principal(), values.interest(), terms.collectionRate())
                .figures(histories.stream().map(history -> history.growth).toList())
                .table(Table.of(
                        "presentValues",
                        List.of(Text.of("column.item"), Text.of("trace.value")),
                        List.of(
                                Row.of(values.principal()),
                                Row.of(values.interest()),
                                Row.of(values.admin()),
                                Row.of(values.lending()).subtotal(),
                                Row.of(values.recovery()).total(),
                                Row.of(terms.collectionRate()))));
        warnOfOvercollection();
        whereTheRestGoes(repaid, subsidy);
        yearByYear();
        new FundSensitivity(fund, projection, values).describe(report);
        report.table(cohorts()).table(single.instalments());
        if (!fund.singleLoan().tiers().isEmpty()) {
            InterestTiers.describe(report, fund.singleLoan(), loan, singleRatio, terms);
        }
        abroad();
        histories.forEach(history -> report.table(history.table()));
        return report.answering(values.recovery(), answer(values.recovery(), subsidy));
    }

    private static Text answer(Figure recovery, Figure subsidy) {
        if (recovery.shownSign() < 0) {
            return Text.of("fund.nothingBack", subsidy.bareText());
        }
        return subsidy.shownSign() > 0
                ? Text.of("fund.answer", recovery.bareText(), subsidy.bareText())
                : Text.of("fund.sustains", recovery.bareText());
    }

    /** Each step is measured from the one before, so the four add up to the subsidy. */
    private void warnOfOvercollection() {
        LoanFund.Collected history = fund.collections();
        if (fund.collectionRate() == null && history != null) {
            Figure share = FundProjection.collectedShare(history);
            if (share.minus(terms.collectionRate()).isPositive()) {
                report.finding(Finding.warning("COLLECTED_PAST_DUE", Text.of("fund.overcollected", share.text())));
            }
        }
    }

    private void whereTheRestGoes(Figure repaid, Figure subsidy) {
        Figure rate = terms.discountRate();
        Figure atMarket = Finance.npv(rate, projection.due)
                .plus(Finance.npv(rate, projection.balances).at(rate))
                .labelled(Text.of("fund.atMarket"));
        Figure lent = values.lending();
        List<Figure> parts = List.of(
                lent.minus(atMarket).asPercentOf(lent).named("subsidy.notYetDue"),
                atMarket.minus(repaid).asPercentOf(lent).named("subsidy.interest"),
                repaid.minus(values.principal())
                        .minus(values.interest())
                        .asPercentOf(lent)
                        .named("subsidy.default"),
                values.admin().asPercentOf(lent).named("subsidy.administration"));
        List<Figure> steps = Stream.of(
                        List.of(Figure.constant(100, Unit.PERCENT).labelled(Text.of("single.lent"))),
                        parts,
                        List.of(values.recovery()))
                .flatMap(List::stream)
                .toList();
        report.figures(parts)
                .chart(Chart.of("whereItGoes", Chart.Kind.WATERFALL, steps).noted(Text.of("fund.restNote")))
                .table(Table.of(
                        "whereItGoes",
                        List.of(Text.of("column.item"), Text.of("fund.ofLending")),
                        Stream.concat(
                                        parts.stream().map(Row::of),
                                        Stream.of(Row.of(subsidy).total()))
                                .toList()));
    }

    private void yearByYear() {
        List<Figure> principal = projection.principal(terms);
        List<Figure> interest = projection.interest(terms);
        List<Figure> needed = projection.yearly("fund.needed", year -> {
            int at = year - projection.years.get(0);
            return projection
                    .lending
                    .get(at)
                    .plus(projection.admin.get(at))
                    .minus(principal.get(at))
                    .minus(interest.get(at));
        });
        List<Chart.Series> series = List.of(
                new Chart.Series(Text.of("fund.lending"), projection.lending),
                        new Chart.Series(Text.of("fund.adminCost"), projection.admin),
                new Chart.Series(Text.of("fund.due"), projection.due),
                        new Chart.Series(Text.of("fund.principal"), principal),
                new Chart.Series(Text.of("fund.interestIn"), interest),
                        new Chart.Series(Text.of("fund.needed"), needed));
        report.series("subsidy.byYear", needed)
                .chart(Chart.of(
                        "fundYears", Chart.Kind.LINES, labels, List.of(series.get(0), series.get(5), series.get(3))))
                .table(Table.ofSeries("fundYears", Text.of("field.year"), labels, series));
    }

    private Table cohorts() {
        List<Row> rows = new ArrayList<>();
        projection.instalments.forEach((cohort, byYear) -> rows.add(new Row(
                Row.Style.PLAIN,
                Text.year(cohort),
                Stream.concat(
                                Stream.of(Cell.of(projection.cohorts.in(cohort))),
                                projection.years.stream()
                                        .map(byYear::get)
                                        .map(instalment -> instalment == null ? Cell.EMPTY : Cell.of(instalment)))
                        .toList())));
        rows.add(new Row(
                Row.Style.TOTAL,
                Text.of("fund.due"),
                Stream.concat(Stream.of(Cell.EMPTY), projection.due.stream().map(Cell::of))
                        .toList()));
        return Table.of(
                "cohortsDue",
                Table.headings(Text.of("fund.cohort"), Table.headings(Text.of("fund.debt"), labels)),
                rows);
    }

    private void abroad() {
        Stream<Figure> others = ABROAD.stream()
                .map(country -> Figure.fixed(
                                new BigDecimal(country.getValue()), Unit.PERCENT, Text.of("fund.abroadSource"))
                        .labelled(Text.of(country.getKey())));
        List<Figure> ranked = Stream.concat(others, Stream.of(values.recovery().labelled(Text.of("fund.thisFund"))))
                .sorted(Comparator.comparing(
                        Figure::value, Comparator.nullsLast(Comparator.<BigDecimal>reverseOrder())))
                .toList();
        report.chart(Chart.of("abroad", Chart.Kind.BARS, ranked).noted(Text.of("fund.abroadSource")));
    }
}
