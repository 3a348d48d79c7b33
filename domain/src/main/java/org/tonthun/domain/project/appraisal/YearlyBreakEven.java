package org.tonthun.domain.project.appraisal;

import java.util.ArrayList;
import java.util.List;
import org.tonthun.domain.figure.Figure;
import org.tonthun.domain.project.flows.Projection;
import org.tonthun.domain.report.Chart;
import org.tonthun.domain.report.Report;
import org.tonthun.domain.report.Row;
import org.tonthun.domain.report.Table;
import org.tonthun.domain.text.Text;
import org.tonthun.domain.text.Unit;

/** What each year of a project must sell, or charge, to make no loss before interest. */
final class YearlyBreakEven {

    private YearlyBreakEven() {}

    static void describe(Report.Builder report, Projection plan) {
        List<Figure> fixed = plan.yearly(
                "project.fixedCost",
                year -> plan.cost.get(year).minus(plan.variableCost.get(year)).plus(plan.depreciation.get(year)));
        List<Figure> ratio = plan.yearly(
                "project.contribution",
                year -> plan.revenue
                        .get(year)
                        .minus(plan.variableCost.get(year))
                        .asPercentOf(plan.revenue.get(year)));
        Figure all = Figure.constant(100, Unit.PERCENT);
        List<Figure> sales = plan.yearly(
                "project.breakEvenSales",
                year -> ratio.get(year).isPositive()
                        ? fixed.get(year).times(all.over(ratio.get(year)))
                        : Figure.undefined(Unit.MONEY, Text.of("undefined.noContribution")));
        List<Figure> share =
                plan.yearly("figure.breakEven.share", year -> sales.get(year).asPercentOf(plan.revenue.get(year)));
        List<Figure> safety = plan.yearly("figure.marginOfSafety", year -> all.minus(share.get(year)));
        List<Figure> priceShare = plan.yearly(
                "project.breakEvenPriceShare",
                year -> plan.cost.get(year).plus(plan.depreciation.get(year)).asPercentOf(plan.revenue.get(year)));
        List<Row> rows = new ArrayList<>(List.of(
                row("project.fixedCost", fixed),
                row("project.contribution", ratio),
                row("project.breakEvenSales", sales).total(),
                row("project.revenue", plan.revenue),
                row("figure.breakEven.share", share),
                row("figure.marginOfSafety", safety),
                row("project.breakEvenPriceShare", priceShare)));
        if (plan.inputs.project.revenues().size() == 1
                && plan.inputs.price(0, 1).isPresent()) {
            rows.add(row(
                    "figure.breakEven.price",
                    plan.yearly(
                            "figure.breakEven.price",
                            year -> plan.inputs
                                    .price(0, Math.max(1, year))
                                    .orElseThrow()
                                    .at(priceShare.get(year)))));
        }
        List<Text> labels = operating(plan.labels());
        report.table(Table.of("breakEven", Table.headings(Text.of("column.item"), labels), rows)
                        .noted(Text.of("project.breakEvenNote")))
                .series("breakEven.sales", operating(sales))
                .series("marginOfSafety.byYear", operating(safety))
                .chart(Chart.of(
                        "breakEven",
                        Chart.Kind.LINES,
                        labels,
                        List.of(
                                new Chart.Series(Text.of("project.revenue"), operating(plan.revenue)),
                                new Chart.Series(Text.of("project.breakEvenSales"), operating(sales)))));
    }

    private static Row row(String labelKey, List<Figure> yearly) {
        return Row.of(Text.of(labelKey), operating(yearly));
    }

    private static <T> List<T> operating(List<T> yearly) {
        return yearly.subList(1, yearly.size());
    }
}
