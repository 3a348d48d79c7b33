package org.tonthun.domain.project.flows;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.tonthun.domain.figure.Figure;
import org.tonthun.domain.figure.Finance;
import org.tonthun.domain.project.Investment;
import org.tonthun.domain.project.Project;
import org.tonthun.domain.project.ProjectLine;
import org.tonthun.domain.text.Text;
import org.tonthun.domain.text.Unit;

/** A project's inputs as figures, with each line worked out for every operating year, before any shock. */
public final class Assumptions {
    public final Project project;
    public final Figure discountRate;
    public final Figure taxRate;
    final List<Figure> amounts = new ArrayList<>();
    final Map<Integer, Figure> lives = new HashMap<>();
    final List<Figure> residuals = new ArrayList<>();

    private final List<ProjectLine> lines;
    private final Map<Integer, IntFunction<Figure>> prices = new HashMap<>();
    private final Map<Integer, List<Figure>> worked = new HashMap<>();

    public Assumptions(Project project) {
        this.project = project;
        this.lines = project.lines();
        discountRate =
                Figure.field("discountRate", Text.of("field.discountRate"), Unit.PERCENT, project.discountRate());
        taxRate = Figure.field(
                "taxRate",
                Text.of("field.taxRate"),
                Unit.PERCENT,
                Objects.requireNonNullElse(project.taxRate(), BigDecimal.ZERO));
        for (Investment investment : project.investments()) {
            String path = "investments[" + amounts.size() + "]";
            if (investment.life() != null) {
                lives.put(
                        amounts.size(),
                        input(path, investment.name(), "life", Unit.COUNT, BigDecimal.valueOf(investment.life())));
            }
            if (investment.residual() != null) {
                residuals.add(input(path, investment.name(), "residual", Unit.MONEY, investment.residual()));
            }
            amounts.add(
                    Figure.field(path + ".amount", Text.literal(investment.name()), Unit.MONEY, investment.amount()));
        }
    }

    /** The line's amounts in years 1 to n. */
    public List<Figure> line(int index) {
        List<Figure> known = worked.get(index);
        if (known == null) {
            IntFunction<Figure> inYear = formula(index);
            known = IntStream.range(0, project.years()).mapToObj(inYear).toList();
            worked.put(index, known);
        }
        return known;
    }

    /** The line's price in an operating year; empty unless it is a quantity × a price. */
    public Optional<Figure> price(int index, int year) {
        line(index);
        return Optional.ofNullable(prices.get(index)).map(price -> price.apply(year - 1));
    }

    public Text inYear(Text name, int year) {
        return Text.of("label.inYear", name, project.yearLabel(year));
    }

    /** Takes the years since the first operating one. */
    private IntFunction<Figure> formula(int index) {
        ProjectLine line = lines.get(index);
        String path = project.pathOf(index);
        String name = line.name();
        IntFunction<Text> label = elapsed -> inYear(Text.literal(name), elapsed + 1);
        IntFunction<Figure> amount = switch (line.shape()) {
            case VALUES ->
                elapsed -> Figure.field(
                        path + ".values[" + elapsed + "]",
                        label.apply(elapsed),
                        Unit.MONEY,
                        line.values().get(elapsed));
            case GROWTH ->
                growing(
                        input(path, name, "first", Unit.MONEY, line.first()),
                        input(path, name, "growth", Unit.PERCENT, line.growth()));
            case PERCENT -> {
                Figure percent = input(path, name, "percent", Unit.PERCENT, line.percent());
                List<Figure> base = line(Project.baseOf(lines, index));
                yield elapsed -> base.get(elapsed).at(percent);
            }
            case QUANTITY, MARKET -> {
                Figure first = line.quantity() != null
                        ? input(path, name, "quantity", Unit.NUMBER, line.quantity())
                        : input(path, name, "marketSize", Unit.NUMBER, line.marketSize())
                                .at(input(path, name, "share", Unit.PERCENT, line.share()));
                IntFunction<Figure> quantity =
                        growing(first, input(path, name, "quantityGrowth", Unit.PERCENT, line.quantityGrowth()));
                IntFunction<Figure> price = growing(
                        input(path, name, "price", Unit.MONEY, line.price()),
                        input(path, name, "priceGrowth", Unit.PERCENT, line.priceGrowth()));
                prices.put(index, price);
                yield elapsed -> price.apply(elapsed).times(quantity.apply(elapsed));
            }
        };
        return line.shape() == ProjectLine.Shape.VALUES
                ? amount
                : elapsed -> amount.apply(elapsed).labelled(label.apply(elapsed));
    }

    private static IntFunction<Figure> growing(Figure first, Figure growth) {
        return elapsed -> Finance.compound(first, growth, elapsed);
    }

    private static Figure input(String path, String name, String field, Unit unit, @Nullable BigDecimal value) {
        return Figure.field(
                path + "." + field,
                Text.of("label.partOf", Text.literal(name), Text.of("field." + field)),
                unit,
                value == null ? BigDecimal.ZERO : value);
    }
}
