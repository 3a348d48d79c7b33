package org.tonthun.domain.capital;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.tonthun.domain.check.Checks;
import org.tonthun.domain.figure.Figure;
import org.tonthun.domain.report.Cell;
import org.tonthun.domain.report.Chart;
import org.tonthun.domain.report.Report;
import org.tonthun.domain.report.Row;
import org.tonthun.domain.report.Table;
import org.tonthun.domain.text.Text;
import org.tonthun.domain.text.Unit;

/**
 * The weighted cost of some sources of capital, and the hurdle rate for a project of a given risk.
 *
 * @param riskStep in points, in place of the risk class's usual step
 */
public record CostOfCapital(
        @Nullable BigDecimal taxRate,
        List<CapitalSource> sources,
        @Nullable RiskClass riskClass,
        @Nullable BigDecimal riskStep) {

    public enum RiskClass {
        AVERAGE(0),
        LOW(-2),
        HIGH(2);

        private final int step;

        RiskClass(int step) {
            this.step = step;
        }
    }

    public CostOfCapital {
        new Checks()
                .rate("taxRate", taxRate)
                .that(!sources.isEmpty(), "sources", Text.of("problem.noLines"))
                .atMost("sources", sources, 100)
                .between("riskStep", riskStep, -100, 100)
                .done();
        sources = List.copyOf(sources);
    }

    public Report report() {
        Figure tax = Figure.field(
                "taxRate", Text.of("field.taxRate"), Unit.PERCENT, taxRate == null ? BigDecimal.ZERO : taxRate);
        List<Figure> amounts = IntStream.range(0, sources.size())
                .mapToObj(index -> Figure.field(
                        "sources[" + index + "].amount",
                        Text.literal(sources.get(index).name()),
                        Unit.MONEY,
                        sources.get(index).amount()))
                .toList();
        Figure total = Figure.sum(Unit.MONEY, amounts).labelled(Text.of("capital.total"));
        List<Row> rows = new ArrayList<>();
        List<Figure> costs = new ArrayList<>();
        List<Figure> weighted = new ArrayList<>();
        for (int index = 0; index < sources.size(); index++) {
            Text name = Text.literal(sources.get(index).name());
            Figure share = amounts.get(index).asPercentOf(total).labelled(Text.of("label.shareOf", name));
            costs.add(sources.get(index).afterTax("sources[" + index + "]", tax));
            weighted.add(costs.get(index).at(share).labelled(Text.of("label.weightedOf", name)));
            rows.add(Row.of(amounts.get(index), share, costs.get(index), weighted.get(index)));
        }
        Figure wacc = Figure.sum(Unit.PERCENT, weighted).named("wacc");
        RiskClass risk = riskClass == null ? RiskClass.AVERAGE : riskClass;
        Figure hurdle = wacc.plus(Figure.field(
                        "riskStep",
                        Text.of("capital.riskStep"),
                        Unit.PERCENT,
                        riskStep == null ? BigDecimal.valueOf(risk.step) : riskStep))
                .named("hurdleRate");
        rows.add(Row.of(Text.of("row.total"), Cell.of(total), Cell.EMPTY, Cell.EMPTY, Cell.of(wacc))
                .total());
        return Report.titled(Text.of("capital.title"))
                .arranged("capital")
                .keyFigures(wacc, hurdle)
                .series("costs", costs)
                .chart(Chart.of("capitalCosts", Chart.Kind.BARS, costs))
                .table(Table.of(
                        "capital",
                        List.of(
                                Text.of("column.item"),
                                Text.of("field.amount"),
                                Text.of("column.share"),
                                Text.of("capital.cost"),
                                Text.of("column.weighted")),
                        rows))
                .answering(wacc, Text.of("capital.answer", wacc.text(), hurdle.text()));
    }
}
