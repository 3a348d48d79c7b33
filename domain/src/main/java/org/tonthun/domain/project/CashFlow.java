package org.tonthun.domain.project;

import java.math.BigDecimal;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.tonthun.domain.check.Checks;
import org.tonthun.domain.figure.Figure;
import org.tonthun.domain.figure.Finance;
import org.tonthun.domain.report.Report;
import org.tonthun.domain.report.Table;
import org.tonthun.domain.text.Text;
import org.tonthun.domain.text.Unit;

/**
 * A bare list of net cash flows; the first is now.
 *
 * @param rate the discount rate; the finance and reinvestment rates default to it
 */
public record CashFlow(
        List<BigDecimal> flows,
        @Nullable BigDecimal rate,
        @Nullable BigDecimal financeRate,
        @Nullable BigDecimal reinvestRate,
        List<BigDecimal> interpolateAt) {
    public static final int MOST_FLOWS = 1200;

    public CashFlow {
        checkRates(new Checks(), financeRate, reinvestRate, interpolateAt)
                .that(flows.size() >= 2, "flows", Text.of("problem.fewFlows"))
                .atMost("flows", flows, MOST_FLOWS)
                .discountRate("rate", rate)
                .done();
        flows = List.copyOf(flows);
        interpolateAt = List.copyOf(interpolateAt);
    }

    public Report report() {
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
        Figure discountRate = Figure.field("rate", Text.of("field.discountRate"), Unit.PERCENT, rate);
        Returns returns = new Returns(figures, labels, discountRate, financeRate, reinvestRate, interpolateAt);
        Figure outlays = Finance.npv(
                discountRate,
                figures.stream()
                        .map(flow -> Figure.constant(0, Unit.MONEY).minus(flow).atLeast(Figure.constant(0, Unit.MONEY)))
                        .toList());
        Figure index = Figure.constant(1, Unit.TIMES)
                .plus(returns.npv.over(outlays.labelled(Text.of("project.pvOutlays"))))
                .named("profitabilityIndex");
        Report.Builder report = Report.titled(Text.of("project.quick"));
        returns.describe(report, List.of(index));
        return report.table(Table.ofSeries("flows", Text.of("field.year"), labels, returns.series()))
                .answering(returns.verdict());
    }

    static Checks checkRates(
            Checks checks,
            @Nullable BigDecimal financeRate,
            @Nullable BigDecimal reinvestRate,
            List<BigDecimal> interpolateAt) {
        interpolateAt.forEach(trial -> checks.discountRate("interpolateAt", trial));
        return checks.discountRate("financeRate", financeRate)
                .discountRate("reinvestRate", reinvestRate)
                .that(
                        interpolateAt.isEmpty()
                                || (interpolateAt.size() == 2
                                        && interpolateAt.get(0).compareTo(interpolateAt.get(1)) != 0),
                        "interpolateAt",
                        Text.of("problem.twoRates"));
    }
}
