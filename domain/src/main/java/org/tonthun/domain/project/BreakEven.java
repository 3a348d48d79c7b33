package org.tonthun.domain.project;

import java.math.BigDecimal;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.tonthun.domain.check.Checks;
import org.tonthun.domain.figure.Figure;
import org.tonthun.domain.figure.Operation;
import org.tonthun.domain.report.Chart;
import org.tonthun.domain.report.Report;
import org.tonthun.domain.text.Text;
import org.tonthun.domain.text.Unit;

/** How much must be sold to cover fixed cost and a target profit (0 if absent). The planned units add how safe that plan is. */
public record BreakEven(
        BigDecimal price,
        BigDecimal variableCost,
        BigDecimal fixedCost,
        @Nullable BigDecimal targetProfit,
        @Nullable BigDecimal plannedUnits) {

    public BreakEven {
        new Checks()
                .notNegative("price", price)
                .notNegative("variableCost", variableCost)
                .notNegative("fixedCost", fixedCost)
                .notNegative("targetProfit", targetProfit)
                .positive("plannedUnits", plannedUnits)
                .done();
    }

    public BreakEven(
            BigDecimal price, BigDecimal variableCost, BigDecimal fixedCost, @Nullable BigDecimal targetProfit) {
        this(price, variableCost, fixedCost, targetProfit, null);
    }

    public Report report() {
        Figure unitPrice = input("price", price);
        Figure unitCost = input("variableCost", variableCost);
        Figure fixed = input("fixedCost", fixedCost);
        Figure contribution = unitPrice.minus(unitCost).named("contribution");
        Figure needed = fixed.plus(input("targetProfit", targetProfit == null ? BigDecimal.ZERO : targetProfit));
        Figure units = (contribution.isPositive()
                        ? Figure.computed(Operation.QUOTIENT, Unit.NUMBER, List.of(needed, contribution))
                        : Figure.undefined(Unit.NUMBER, Text.of("undefined.noContribution")))
                .named("units");
        Figure sales = unitPrice.times(units).named("sales");
        Report.Builder report = Report.titled(Text.of("breakEven.title")).keyFigures(units, sales, contribution);
        Text answer = units.isDefined()
                ? Text.of("breakEven.answer", units.text(), sales.text())
                : Text.of("breakEven.never");
        Figure planned = Figure.field("plannedUnits", Text.of("breakEven.plannedUnits"), Unit.NUMBER, plannedUnits);
        if (planned.isDefined()) {
            // These three are about making no loss, whatever the target.
            Figure lowestPrice = unitCost.plus(fixed.over(planned)).named("breakEven.price");
            Figure share = (contribution.isPositive()
                            ? fixed.asPercentOf(contribution.times(planned))
                            : Figure.undefined(Unit.PERCENT, Text.of("undefined.noContribution")))
                    .named("breakEven.share");
            Figure safety = Figure.constant(100, Unit.PERCENT).minus(share).named("marginOfSafety");
            report.keyFigures(lowestPrice, share, safety);
            answer = Text.sentences(
                    answer,
                    safety.shownSign() > 0
                            ? Text.of("breakEven.safe", safety.text(), lowestPrice.text())
                            : Text.of("breakEven.unsafe", lowestPrice.text()));
        }
        Figure reach = !units.isPositive()
                ? planned
                : planned.isDefined() ? units.plus(units).atLeast(planned) : units.plus(units);
        if (reach.isPositive()) {
            List<Figure> volumes = IntStream.rangeClosed(0, 4)
                    .mapToObj(step -> reach.at(Figure.constant(step * 25L, Unit.PERCENT)))
                    .toList();
            report.chart(Chart.of(
                    "volumes",
                    Chart.Kind.LINES,
                    volumes.stream().map(Figure::text).toList(),
                    List.of(
                            new Chart.Series(
                                    Text.of("project.revenue"),
                                    volumes.stream().map(unitPrice::times).toList()),
                            new Chart.Series(
                                    Text.of("spread.totalCost"),
                                    volumes.stream()
                                            .map(volume -> fixed.plus(unitCost.times(volume)))
                                            .toList()),
                            new Chart.Series(
                                    Text.of("breakEven.fixedCost"), Collections.nCopies(volumes.size(), fixed)))));
        }
        return report.answering(answer);
    }

    private static Figure input(String field, BigDecimal value) {
        return Figure.field(field, Text.of("breakEven." + field), Unit.MONEY, value);
    }
}
