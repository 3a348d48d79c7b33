package org.tonthun.domain.project.flows;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tonthun.domain.figure.Figure;
import org.tonthun.domain.figure.Finance;
import org.tonthun.domain.project.Investment;
import org.tonthun.domain.project.Project;
import org.tonthun.domain.project.ProjectLine;
import org.tonthun.domain.project.Shock;
import org.tonthun.domain.text.Text;
import org.tonthun.domain.text.Unit;

/** A project's income statement and cash flow under one shock. Every list runs from year 0 to year n. */
public final class Projection {
    public final Assumptions inputs;
    public final List<Figure> revenue;
    public final List<Figure> cost;
    public final List<Figure> variableCost;
    public final List<Figure> depreciation;
    public final List<Figure> profit;
    public final List<Figure> tax;
    public final List<Figure> afterTax;
    public final List<Figure> outlays;

    /** Each investment's amount, after any shock. */
    public final List<Figure> invested;

    public final List<Figure> returned;
    public final List<Figure> flows;

    private final Project project;

    /** Each scale is a percentage, or null for none. */
    public record Scales(
            @Nullable Figure revenues,
            @Nullable Figure costs,
            @Nullable Figure investments) {
        public static Scales of(Shock shock) {
            return new Scales(
                    input("revenues", shock.revenues()),
                    input("costs", shock.costs()),
                    input("investments", shock.investments()));
        }

        private static @Nullable Figure input(String field, @Nullable BigDecimal percent) {
            return percent == null
                    ? null
                    : Figure.field(
                            "shock." + field,
                            Text.of("project.shockOf", Text.of("field." + field)),
                            Unit.PERCENT,
                            percent);
        }
    }

    public Projection(Assumptions inputs, Scales scales) {
        this.inputs = inputs;
        this.project = inputs.project;
        int revenues = project.revenues().size();
        List<ProjectLine> lines = project.lines();
        List<Investment> investments = project.investments();
        List<Figure> amounts = inputs.amounts.stream()
                .map(amount -> scaled(amount, scales.investments()))
                .toList();

        revenue = yearly("project.revenue", year -> scaled(lines(year, line -> line < revenues), scales.revenues()));
        cost = yearly("project.cost", year -> scaled(lines(year, line -> line >= revenues), scales.costs()));
        variableCost = yearly(
                "project.variableCost",
                year -> scaled(
                        lines(year, line -> line >= revenues && lines.get(line).varies()), scales.costs()));
        depreciation = yearly(
                "project.depreciation",
                year -> sum(IntStream.range(0, amounts.size())
                        .filter(index -> inputs.lives.containsKey(index)
                                && year > investments.get(index).paidIn())
                        .mapToObj(index -> depreciationOf(
                                amounts.get(index),
                                requireNonNull(inputs.lives.get(index)),
                                year - investments.get(index).paidIn()))));
        profit = yearly(
                "project.profit",
                year -> revenue.get(year).minus(cost.get(year)).minus(depreciation.get(year)));
        List<Figure> taxable = taxable(profit);
        tax = yearly("project.tax", year -> taxable.get(year).at(inputs.taxRate));
        afterTax = yearly("project.afterTax", year -> profit.get(year).minus(tax.get(year)));
        outlays = yearly(
                "project.outlays",
                year -> sum(IntStream.range(0, amounts.size())
                        .filter(index -> investments.get(index).paidIn() == year)
                        .mapToObj(amounts::get)));
        invested = List.copyOf(amounts);

        returned = yearly(
                "project.returned",
                year -> year < project.years()
                        ? sum(Stream.empty())
                        : sum(Stream.concat(
                                IntStream.range(0, amounts.size())
                                        .filter(index ->
                                                investments.get(index).kind() == Investment.Kind.WORKING_CAPITAL)
                                        .mapToObj(amounts::get),
                                inputs.residuals.stream())));
        flows = yearly(
                "project.netFlow",
                year -> afterTax.get(year)
                        .plus(depreciation.get(year))
                        .minus(outlays.get(year))
                        .plus(returned.get(year)));
    }

    /** Before tax. */
    public Figure benefitCostRatio(Figure rate) {
        Figure benefits =
                Finance.npv(rate, revenue).plus(Finance.npv(rate, returned)).labelled(Text.of("project.pvBenefits"));
        return benefits.over(
                Finance.npv(rate, outlays).plus(Finance.npv(rate, cost)).labelled(Text.of("project.pvCosts")));
    }

    public List<Text> labels() {
        return IntStream.rangeClosed(0, project.years())
                .mapToObj(project::yearLabel)
                .toList();
    }

    public List<Figure> yearly(String labelKey, IntFunction<Figure> amount) {
        return IntStream.rangeClosed(0, project.years())
                .mapToObj(year -> amount.apply(year).labelled(inputs.inYear(Text.of(labelKey), year)))
                .toList();
    }

    /** Positive profit, less any losses that are carried forward, oldest first. */
    public List<Figure> taxable(List<Figure> profits) {
        List<Figure> taxable = new ArrayList<>();
        List<Figure> losses = new ArrayList<>();
        for (int year = 0; year < profits.size(); year++) {
            Figure left = profits.get(year).notBelowZero();
            for (int earlier = Math.max(1, year - Project.LOSS_CARRIED_YEARS);
                    project.carryLosses() && earlier < year;
                    earlier++) {
                Figure used = losses.get(earlier)
                        .atMost(left)
                        .labelled(inputs.inYear(Text.of("project.lossUsed", project.yearLabel(earlier)), year));
                losses.set(
                        earlier,
                        losses.get(earlier)
                                .minus(used)
                                .labelled(
                                        inputs.inYear(Text.of("project.lossLeft", project.yearLabel(earlier)), year)));
                left = left.minus(used);
            }
            taxable.add(left);
            losses.add(profits.get(year).negated().notBelowZero());
        }
        return taxable;
    }

    public static Figure scaled(Figure amount, @Nullable Figure percent) {
        return percent == null ? amount : Finance.compound(amount, percent, 1);
    }

    /** The life is in the formula, so that a workbook follows a change to it, and never writes off more than the cost. */
    private static Figure depreciationOf(Figure cost, Figure life, int yearOfUse) {
        return cost.over(life)
                .times(life.minus(Figure.constant(yearOfUse - 1L, Unit.COUNT))
                        .notBelowZero()
                        .atMost(Figure.constant(1, Unit.COUNT))
                        .labelled(Text.of("project.withinLife", Text.count(yearOfUse))));
    }

    private Figure lines(int year, IntPredicate chosen) {
        return sum(IntStream.range(
                        0,
                        year == 0
                                ? 0
                                : project.revenues().size() + project.costs().size())
                .filter(chosen)
                .mapToObj(line -> inputs.line(line).get(year - 1)));
    }

    private static Figure sum(Stream<Figure> terms) {
        return Figure.sum(Unit.MONEY, terms.toList());
    }
}
