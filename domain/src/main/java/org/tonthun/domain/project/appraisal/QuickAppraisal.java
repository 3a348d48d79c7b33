package org.tonthun.domain.project.appraisal;

import java.math.BigDecimal;
import java.util.List;
import java.util.stream.IntStream;
import org.tonthun.domain.figure.Figure;
import org.tonthun.domain.figure.Finance;
import org.tonthun.domain.project.CashFlow;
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
}
