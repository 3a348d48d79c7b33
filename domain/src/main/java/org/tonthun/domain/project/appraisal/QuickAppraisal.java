package org.tonthun.domain.project.appraisal;

import java.math.BigDecimal;
import java.util.List;
import java.util.stream.IntStream;
import org.tonthun.domain.check.Finding;
import org.tonthun.domain.figure.Figure;
import org.tonthun.domain.figure.Operation;
import org.tonthun.domain.project.CashFlow;
import org.tonthun.domain.project.financing.Financing;
import org.tonthun.domain.project.flows.Returns;
import org.tonthun.domain.report.Report;
import org.tonthun.domain.report.Table;
import org.tonthun.domain.text.Text;
import org.tonthun.domain.text.Unit;

/** The report on a bare list of cash flows. */
public final class QuickAppraisal {

    private QuickAppraisal() {}

    public static Report report(CashFlow given) {
        List<BigDecimal> flows = given.flows();
        List<Text> labels = IntStream.range(0, flows.size())
                .mapToObj(period -> Text.of("project.yearNumber", Text.count(period)))
                .toList();
        List<Figure> figures = IntStream.range(0, flows.size())
                .mapToObj(period -> Figure.field(
                        "flows[" + period + "]",
                        Text.of("label.inYear", Text.of("project.netFlow"), labels.get(period)),
                        Unit.MONEY,
                        flows.get(period)))
                .toList();
        Figure discountRate = Figure.field("rate", Text.of("field.discountRate"), Unit.PERCENT, given.rate());
        Returns returns = new Returns(
                figures, labels, discountRate, given.financeRate(), given.reinvestRate(), given.interpolateAt());
        List<Figure> paid =
                figures.stream().map(flow -> flow.negated().notBelowZero()).toList();
        List<Figure> received = figures.stream().map(Figure::notBelowZero).toList();
        Figure index = returns.profitabilityIndex(paid);
        Report.Builder report = Report.titled(Text.of("project.quick"))
                .arranged("cumulative", "profile", "measures", "flows", "discounting", "financing", "funding", "loan");
        if (endsInItsOwnTotal(flows)) {
            report.finding(Finding.warning(
                    "TOTAL_SUSPECTED", Text.of("pasted.totalSuspected", Text.money(flows.get(flows.size() - 1)))));
        }
        returns.describe(report, List.of(averagePayback(figures, paid, received), index));
        report.table(Table.ofSeries("flows", Text.of("field.year"), labels, returns.series()));
        if (discountRate.isDefined()) {
            report.table(Discounting.table(
                    labels,
                    discountRate,
                    List.of(new Discounting.Column("benefits", received), new Discounting.Column("costs", paid))));
        }
        return report.answering(new Financing(given.loans(), figures, labels, returns, Financing::noTax)
                .describe(report, returns.verdict()));
    }

    /** A bare flow is taken as an outlay where it is negative. */
    private static Figure averagePayback(List<Figure> flows, List<Figure> paid, List<Figure> received) {
        Figure mean = Figure.sum(Unit.MONEY, received)
                .over(Figure.constant(flows.size() - 1L, Unit.COUNT))
                .labelled(Text.of("project.meanInflow"));
        boolean paysFirst = flows.stream()
                .filter(flow -> !flow.isZero())
                .findFirst()
                .filter(Figure::isNegative)
                .isPresent();
        Figure payback = paysFirst && mean.isPositive()
                ? Figure.computed(
                        Operation.QUOTIENT,
                        Unit.YEARS,
                        List.of(Figure.sum(Unit.MONEY, paid).labelled(Text.of("project.outlays")), mean))
                : Figure.undefined(
                        Unit.YEARS, Text.of(paysFirst ? "undefined.neverPaysBack" : "project.noOutlayFirst"));
        return payback.named("payback.average");
    }

    /** A row copied from a spreadsheet often brings its total along. Two flows may add up to a third by chance. */
    private static boolean endsInItsOwnTotal(List<BigDecimal> flows) {
        if (flows.size() < 4) {
            return false;
        }
        BigDecimal last = flows.get(flows.size() - 1);
        BigDecimal earlier = flows.subList(0, flows.size() - 1).stream().reduce(BigDecimal.ZERO, BigDecimal::add);
        return last.signum() != 0 && last.compareTo(earlier) == 0;
    }
}
