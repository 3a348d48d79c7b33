package org.tonthun.domain.project;

import java.math.BigDecimal;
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

/** How much must be sold to cover fixed cost and a target profit (0 if absent). */
public record BreakEven(
        BigDecimal price,
        BigDecimal variableCost,
        BigDecimal fixedCost,
        @Nullable BigDecimal targetProfit) {

    public BreakEven {
        new Checks()
                .notNegative("price", price)
                .notNegative("variableCost", variableCost)
                .notNegative("fixedCost", fixedCost)
                .notNegative("targetProfit", targetProfit)
                .done();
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
        if (units.isPositive()) {
            List<Figure> volumes = IntStream.rangeClosed(0, 4)
                    .mapToObj(step -> units.at(Figure.constant(step * 50L, Unit.PERCENT)))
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
                                            .toList()))));
        }
        return report.answering(
                units.isDefined()
                        ? Text.of("breakEven.answer", units.text(), sales.text())
                        : Text.of("breakEven.never"));
    }

    private static Figure input(String field, BigDecimal value) {
        return Figure.field(field, Text.of("breakEven." + field), Unit.MONEY, value);
    }
}
