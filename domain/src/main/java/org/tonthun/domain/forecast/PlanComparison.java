package org.tonthun.domain.forecast;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tonthun.domain.books.Books;
import org.tonthun.domain.books.Statements;
import org.tonthun.domain.check.Finding;
import org.tonthun.domain.check.InvalidInput;
import org.tonthun.domain.figure.Figure;
import org.tonthun.domain.report.Cell;
import org.tonthun.domain.report.Chart;
import org.tonthun.domain.report.Report;
import org.tonthun.domain.report.Row;
import org.tonthun.domain.report.Table;
import org.tonthun.domain.statement.Category;
import org.tonthun.domain.statement.FiscalYear;
import org.tonthun.domain.text.Text;
import org.tonthun.domain.text.Unit;

/** Saved plans side by side. */
public final class PlanComparison {

    private PlanComparison() {}

    public static Report report(List<FiscalYear> years, List<ForecastPlan> plans, Yardsticks yardsticks) {
        return report(new Statements(years, List.of()), plans, yardsticks);
    }

    /** A plan that can no longer be worked out is left out, and a finding says why. */
    public static Report report(Statements statements, List<ForecastPlan> plans, Yardsticks yardsticks) {
        Books base = Opening.historyOf(statements).last();
        Report.Builder report =
                Report.titled(base.ofYear(Text.of("forecast.comparison"))).findings(base.findings());
        List<Text> names = new ArrayList<>();
        List<Forecast> forecasts = new ArrayList<>();
        for (ForecastPlan plan : plans) {
            Text reason;
            try {
                Forecast forecast = plan.from(statements, yardsticks);
                reason = forecast.waitsFor();
                if (reason == null) {
                    names.add(Text.literal(plan.name()));
                    forecasts.add(forecast);
                }
            } catch (InvalidInput stale) {
                reason = stale.problems().get(0).message();
            }
            if (reason != null) {
                report.finding(Finding.warning(
                        "PLAN_LEFT_OUT", Text.of("forecast.leftOut", Text.literal(plan.name()), reason)));
            }
        }
        if (forecasts.isEmpty()) {
            return report.answering(Text.of("forecast.noPlans"));
        }
        int longest = forecasts.stream()
                .mapToInt(forecast -> forecast.years.size())
                .max()
                .orElseThrow();
        List<Text> labels = IntStream.rangeClosed(1, longest)
                .mapToObj(at -> Text.year(base.year().year() + at))
                .toList();
        Function<BiFunction<Forecast, Integer, Figure>, List<Chart.Series>> series = figure -> IntStream.range(
                        0, forecasts.size())
                .mapToObj(plan -> new Chart.Series(
                        names.get(plan),
                        IntStream.range(0, longest)
                                .mapToObj(at -> at < forecasts.get(plan).years.size()
                                        ? figure.apply(forecasts.get(plan), at)
                                        : Figure.undefined(Unit.MONEY, Text.of("forecast.beyond")))
                                .toList()))
                .toList();
        List<Chart.Series> profit = series.apply((forecast, at) -> forecast.years.get(at).profit);
        List<Chart.Series> gap = series.apply((forecast, at) -> forecast.years.get(at).gap);
        List<Row> verdicts = new ArrayList<>();
        List<Text> sound = new ArrayList<>();
        for (int plan = 0; plan < forecasts.size(); plan++) {
            List<Setback> setbacks = forecasts.get(plan).setbacks();
            Optional<Setback> first = setbacks.stream().findFirst();
            Text cut = setbacks.stream()
                    .filter(setback -> setback.kind() == Setback.Kind.PAYOUT_CUT)
                    .findFirst()
                    .map(setback -> Text.year(setback.year()))
                    .orElse(Text.of("stress.nothing"));
            verdicts.add(Row.of(
                    names.get(plan),
                    Cell.of(forecasts.get(plan).mostBorrowed().labelled(Text.of("figure.fundingGap.most"))),
                    Cell.of(cut),
                    Cell.of(first.map(Setback::text).orElse(Text.of("stress.nothing")))));
            if (first.isEmpty()) {
                sound.add(names.get(plan));
            }
        }
        Text corner = Text.of("sector.year");
        return report.chart(Chart.of("plansProfit", Chart.Kind.LINES, labels, profit))
                .chart(Chart.of("plansGap", Chart.Kind.LINES, labels, gap))
                .table(Table.of(
                        "plans",
                        Stream.of("forecast.plan", "figure.fundingGap.most", "stress.at.PAYOUT_CUT", "stress.first")
                                .map(Text::of)
                                .toList(),
                        verdicts))
                .table(Table.ofSeries("plansProfit", corner, labels, profit))
                .table(Table.ofSeries("plansGap", corner, labels, gap))
                .table(Table.ofSeries("plansDividend", corner, labels, series.apply(Forecast::highestDividend)))
                .table(Table.ofSeries(
                        "plansReserve",
                        corner,
                        labels,
                        series.apply((forecast, at) -> forecast.years.get(at).balance(Category.RESERVE))))
                .answering(
                        sound.isEmpty()
                                ? Text.of("forecast.noneSound")
                                : Text.of("forecast.sound", Text.joined(sound)));
    }
}
