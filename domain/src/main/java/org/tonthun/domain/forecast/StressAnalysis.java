package org.tonthun.domain.forecast;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.tonthun.domain.check.Finding;
import org.tonthun.domain.figure.Figure;
import org.tonthun.domain.report.Cell;
import org.tonthun.domain.report.Chart;
import org.tonthun.domain.report.Report;
import org.tonthun.domain.report.Row;
import org.tonthun.domain.report.Table;
import org.tonthun.domain.statement.Category;
import org.tonthun.domain.text.Text;
import org.tonthun.domain.text.Unit;

/** The report on what each stress does to a forecast, and how much of it the plan can bear. */
public final class StressAnalysis {

    private static final List<Setback.Kind> SOUGHT =
            List.of(Setback.Kind.LOSS, Setback.Kind.PAYOUT_CUT, Setback.Kind.TARGET);

    private final Forecast plan;
    private final Report.Builder report;
    private final List<Row> outcomes = new ArrayList<>();
    private final List<Row> limits = new ArrayList<>();
    private final List<Chart.Series> profits = new ArrayList<>();
    private final List<Text> sentences = new ArrayList<>();

    private StressAnalysis(Forecast plan) {
        this.plan = plan;
        report = Report.titled(plan.opening.books.ofYear(Text.of("stress.title")))
                .findings(plan.opening.books.findings());
    }

    public static Report report(Forecast plan, StressSizes sizes) {
        return plan.waitsFor() != null
                ? ForecastAnalysis.report(plan, List.of())
                : new StressAnalysis(plan).build(sizes);
    }

    private Report build(StressSizes sizes) {
        List<Setback> already = plan.setbacks();
        already.stream().findFirst().ifPresent(first -> sentences.add(Text.of("stress.already", first.text())));
        outcome("plan", Text.of("stress.none"), plan, already);
        for (Stress stress : Stress.values()) {
            Figure size = sizes.of(stress);
            Forecast stressed = plan.under(stress.on(plan.premises, size));
            BreakingPoints points = new BreakingPoints(plan, stress);
            outcome(
                    StressSizes.keyOf(stress),
                    Text.of("label.partOf", Text.of(stress), size.text()),
                    stressed,
                    points.addedBy(stressed));
            limit(stress, points);
        }
        List<Text> years = plan.years.stream().map(year -> Text.year(year.year)).toList();
        if (!already.isEmpty()) {
            report.finding(Finding.note("ALREADY", Text.of("stress.onlyNew")));
        }
        return report.chart(Chart.of("stressProfit", Chart.Kind.LINES, years, profits))
                .table(Table.of(
                        "stressOutcomes",
                        Stream.of("column.item", "stress.lowestProfit", "figure.fundingGap.most", "stress.first")
                                .map(Text::of)
                                .toList(),
                        outcomes))
                .table(Table.of(
                        "stressLimits",
                        Table.headings(
                                Text.of("column.item"),
                                SOUGHT.stream()
                                        .map(kind -> Text.of("stress.at." + kind))
                                        .toList()),
                        limits))
                .table(Table.ofSeries("stressProfit", Text.of("sector.year"), years, profits))
                .answering(sentences.stream().reduce(Text::sentences).orElseThrow());
    }

    private void outcome(String key, Text name, Forecast forecast, List<Setback> setbacks) {
        List<Figure> byYear = forecast.years.stream().map(year -> year.profit).toList();
        Figure lowest = byYear.stream()
                .reduce(Figure::atMost)
                .orElseThrow()
                .named("profit.lowest." + key, Text.of("label.partOf", Text.of("stress.lowestProfit"), name));
        Figure borrowed = forecast.mostBorrowed()
                .named("fundingGap.most." + key, Text.of("label.partOf", Text.of("figure.fundingGap.most"), name));
        report.figures(lowest, borrowed);
        profits.add(new Chart.Series(name, byYear));
        outcomes.add(Row.of(
                name,
                Cell.of(lowest),
                Cell.of(borrowed),
                Cell.of(setbacks.stream().findFirst().map(Setback::text).orElse(Text.of("stress.nothing")))));
    }

    private void limit(Stress stress, BreakingPoints points) {
        List<Cell> cells = new ArrayList<>();
        List<BreakingPoints.Point> found = new ArrayList<>();
        Text most = new Text.Quantity(BigDecimal.valueOf(stress.most), stress.unit);
        for (Setback.Kind kind : SOUGHT) {
            boolean sought =
                    kind != Setback.Kind.TARGET || !plan.yardsticks.targets().isEmpty();
            Optional<BreakingPoints.Point> point = sought ? points.of(kind) : Optional.empty();
            point.ifPresent(found::add);
            Text none = !sought
                    ? Text.of("stress.noTargets")
                    : points.isPlanned(kind) ? Text.of("stress.asPlanned") : Text.of("stress.notUpTo", most);
            Figure size = point.map(each -> Figure.fixed(
                            each.size(),
                            stress.unit,
                            Text.of("stress.searched", each.setback().text())))
                    .orElse(Figure.undefined(stress.unit, none))
                    .named(
                            "breaks." + StressSizes.keyOf(stress) + "." + kind,
                            Text.of("label.partOf", Text.of(stress), Text.of("stress.at." + kind)));
            report.figures(size);
            cells.add(
                    point.isPresent()
                            ? new Cell.Value(
                                    size,
                                    Text.of(
                                            "stress.inYear",
                                            Text.year(point.get().setback().year())))
                            : Cell.of(none));
        }
        limits.add(new Row(Row.Style.PLAIN, Text.of(stress), cells));
        boolean idle = stress == Stress.BAD_DEBTS
                && plan.years.stream()
                        .allMatch(year -> year.flow(Category.BAD_DEBT_EXPENSE).isZero());
        sentences.add(found.stream()
                .min(Comparator.comparing(BreakingPoints.Point::size))
                .map(first -> Text.of(
                        "stress.breaks." + stress,
                        new Text.Quantity(first.size(), stress == Stress.WITHDRAWAL ? Unit.PERCENT : Unit.NUMBER),
                        first.setback().text()))
                .orElse(Text.of(idle ? "stress.noBadDebts" : "stress.holds." + stress)));
    }
}
