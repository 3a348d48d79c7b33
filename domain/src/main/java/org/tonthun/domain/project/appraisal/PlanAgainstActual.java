package org.tonthun.domain.project.appraisal;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.tonthun.domain.figure.Better;
import org.tonthun.domain.figure.Figure;
import org.tonthun.domain.figure.Finance;
import org.tonthun.domain.project.Actuals;
import org.tonthun.domain.project.Project;
import org.tonthun.domain.project.ProjectLine;
import org.tonthun.domain.project.Review;
import org.tonthun.domain.project.flows.Assumptions;
import org.tonthun.domain.project.flows.Projection;
import org.tonthun.domain.project.flows.Returns;
import org.tonthun.domain.report.Cell;
import org.tonthun.domain.report.Report;
import org.tonthun.domain.report.Row;
import org.tonthun.domain.report.Table;
import org.tonthun.domain.text.Text;
import org.tonthun.domain.text.Unit;

/** Works out a {@link Review}. */
public final class PlanAgainstActual {

    private final Project project;
    private final List<Actuals> actuals;

    /** A year as it came. The cost is before tax. */
    private record Totals(Figure revenue, Figure cost) {}

    public PlanAgainstActual(Review review) {
        project = review.project();
        actuals = review.actuals();
    }

    public Report report() {
        Projection.Scales scales = Projection.Scales.of(project.shock());
        Projection plan = new Projection(new Assumptions(project), scales);
        List<ProjectLine> lines = project.lines();
        int revenues = project.revenues().size();
        List<Figure> profits = new ArrayList<>(plan.profit);
        SortedMap<Integer, List<Row>> tables = new TreeMap<>();
        Map<Integer, Figure> taxes = new HashMap<>();
        Map<Integer, Totals> totals = new HashMap<>();
        for (int index = 0; index < actuals.size(); index++) {
            Actuals actual = actuals.get(index);
            int year = actual.year();
            List<Row> rows = new ArrayList<>();
            List<Figure> amounts = new ArrayList<>();
            for (int line = 0; line < lines.size(); line++) {
                Text name = Text.literal(lines.get(line).name());
                Figure planned = Projection.scaled(
                        plan.inputs.line(line).get(year - 1), line < revenues ? scales.revenues() : scales.costs());
                amounts.add(entered(index, lines.get(line).name(), actualOf(name, year))
                        .orElse(planned));
                rows.add(compare(
                        name,
                        planned.label() == null ? planned.labelled(plan.inputs.inYear(name, year)) : planned,
                        amounts.get(line),
                        year,
                        line < revenues ? Better.HIGHER : Better.LOWER));
            }
            Figure revenue = Figure.sum(Unit.MONEY, amounts.subList(0, revenues))
                    .named("revenue.actual." + year, actualOf(Text.of("project.revenue"), year));
            Figure cost = Figure.sum(Unit.MONEY, amounts.subList(revenues, lines.size()))
                    .plus(plan.depreciation.get(year))
                    .labelled(actualOf(Text.of("review.beforeTax"), year));
            rows.add(
                    revenues,
                    compare(Text.of("project.revenue"), plan.revenue.get(year), revenue, year, Better.HIGHER)
                            .subtotal());
            if (!plan.depreciation.get(year).isZero()) {
                rows.add(compare(
                        Text.of("project.depreciation"),
                        plan.depreciation.get(year),
                        plan.depreciation.get(year),
                        year,
                        Better.LOWER));
            }
            totals.put(year, new Totals(revenue, cost));
            profits.set(year, revenue.minus(cost).labelled(actualOf(Text.of("project.profit"), year)));
            if (actual.tax() != null) {
                taxes.put(
                        year,
                        Figure.field(
                                "actuals[" + index + "].tax",
                                actualOf(Text.of("project.tax"), year),
                                Unit.MONEY,
                                actual.tax()));
            }
            tables.put(year, rows);
        }
        List<Figure> taxable = plan.taxable(profits);
        List<Figure> tax = plan.yearly(
                "project.tax",
                year -> taxes.getOrDefault(year, taxable.get(year).at(plan.inputs.taxRate)));
        List<Figure> afterTax =
                plan.yearly("project.afterTax", year -> profits.get(year).minus(tax.get(year)));
        List<Figure> flows = plan.yearly(
                "project.netFlow",
                year -> afterTax.get(year)
                        .plus(plan.depreciation.get(year))
                        .minus(plan.outlays.get(year))
                        .plus(plan.returned.get(year)));

        Figure planned = Finance.npv(plan.inputs.discountRate, plan.flows).named("npv.planned");
        Figure now = Finance.npv(plan.inputs.discountRate, flows).named("npv.now");
        Report.Builder report = Report.titled(Text.of("review.title"))
                .keyFigures(
                        planned,
                        now,
                        Returns.irrOf(flows, plan.inputs.discountRate).named("irr.now"));
        tables.forEach((year, rows) -> {
            Totals came = requireNonNull(totals.get(year));
            Text totalCost = Text.of("review.totalCost");
            Figure plannedCost = plan.cost
                    .get(year)
                    .plus(plan.depreciation.get(year))
                    .plus(plan.tax.get(year))
                    .named("cost.planned." + year, plan.inputs.inYear(totalCost, year));
            Figure cost = came.cost.plus(tax.get(year)).named("cost.actual." + year, actualOf(totalCost, year));
            rows.add(compare(Text.of("project.tax"), plan.tax.get(year), tax.get(year), year, Better.LOWER));
            rows.add(compare(totalCost, plannedCost, cost, year, Better.LOWER).subtotal());
            rows.add(compare(Text.of("project.profit"), plan.profit.get(year), profits.get(year), year, Better.HIGHER));
            rows.add(compare(
                            Text.of("project.afterTax"),
                            plan.afterTax.get(year),
                            afterTax.get(year),
                            year,
                            Better.HIGHER)
                    .total());
            report.figures(
                    plan.revenue
                            .get(year)
                            .named("revenue.planned." + year, plan.inputs.inYear(Text.of("project.revenue"), year)),
                    came.revenue,
                    plannedCost,
                    cost);
            report.figures(
                            plan.afterTax
                                    .get(year)
                                    .named("profit.planned." + year, plan.inputs.inYear(Text.of("review.plan"), year)),
                            afterTax.get(year)
                                    .named("profit.actual." + year, actualOf(Text.of("project.afterTax"), year)))
                    .table(new Table(
                            "review" + year,
                            plan.inputs.inYear(Text.of("review.title"), year),
                            List.of(
                                    Text.of("column.item"),
                                    Text.of("review.plan"),
                                    Text.of("review.actual"),
                                    Text.of("review.difference"),
                                    Text.of("review.percent"),
                                    Text.of("column.status")),
                            rows));
        });
        return report.answering(
                now, actuals.isEmpty() ? Text.of("review.none") : Text.of("review.answer", now.text(), planned.text()));
    }

    private Optional<Figure> entered(int index, String line, Text label) {
        List<Actuals.Amount> amounts = actuals.get(index).amounts();
        return IntStream.range(0, amounts.size())
                .filter(row ->
                        amounts.get(row).line().equals(line) && amounts.get(row).amount() != null)
                .mapToObj(row -> Figure.field(
                        "actuals[" + index + "].amounts[" + row + "].amount",
                        label,
                        Unit.MONEY,
                        amounts.get(row).amount()))
                .findFirst();
    }

    private Text actualOf(Text name, int year) {
        return Text.of("review.actualOf", name, project.yearLabel(year));
    }

    private Row compare(Text name, Figure planned, Figure actual, int year, Better better) {
        Figure shown = actual.label() == null ? actual.labelled(actualOf(name, year)) : actual;
        Figure difference = shown.minus(planned)
                .judged(better)
                .labelled(Text.of("label.partOf", name, Text.of("review.difference")));
        // Against the size of the plan, so that doing better than a planned loss is positive.
        Figure size = planned.absolute();
        return Row.of(
                name,
                Cell.of(planned),
                Cell.of(shown),
                Cell.of(difference),
                Cell.of(difference
                        .asPercentOf(size)
                        .judged(better)
                        .labelled(Text.of("label.partOf", name, Text.of("review.percent")))),
                Cell.of(Text.of("review." + difference.tone())));
    }
}
