package org.tonthun.domain.forecast;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.tonthun.domain.books.internal.OneOffs;
import org.tonthun.domain.check.Finding;
import org.tonthun.domain.figure.Figure;
import org.tonthun.domain.report.Cell;
import org.tonthun.domain.report.Chart;
import org.tonthun.domain.report.Report;
import org.tonthun.domain.report.Row;
import org.tonthun.domain.report.Table;
import org.tonthun.domain.statement.Category;
import org.tonthun.domain.stress.KnownRisks;
import org.tonthun.domain.stress.internal.RisksOfAPlan;
import org.tonthun.domain.text.Text;
import org.tonthun.domain.text.Unit;

/** The report on what each stress does to a forecast, and how much of it the plan can bear. */
public final class StressAnalysis {

    /** The code of the notes that say how much of each stress the plan can bear. */
    private static final String BREAKING_POINT = "BREAKING_POINT";

    private static final List<Setback.Kind> SOUGHT =
            List.of(Setback.Kind.LOSS, Setback.Kind.PAYOUT_CUT, Setback.Kind.TARGET);

    private final Forecast plan;
    private final KnownRisks risks;
    private final Report.Builder report;
    private final List<Row> outcomes = new ArrayList<>();
    private final List<Row> carried = new ArrayList<>();
    private final List<Row> limits = new ArrayList<>();
    private final List<Figure> lastingDividends = new ArrayList<>();
    private final List<Chart.Series> profits = new ArrayList<>();
    /** The gravest trouble that each stress adds at its chosen size, as it would be said. */
    private final SortedMap<Setback, Text> worst = new TreeMap<>(Setback.WORST_FIRST);

    private StressAnalysis(Forecast plan, KnownRisks risks) {
        this.risks = risks;
        this.plan = plan;
        report = Report.titled(plan.opening.books.ofYear(Text.of("stress.title")))
                .arranged("run", "stressLimits", "stressOutcomes", "carried")
                .findings(plan.opening.books.findings());
        OneOffs.doubt(plan.opening.books).ifPresent(report::finding);
    }

    /** By the statements alone, whose debts are taken to be renewed. */
    public static Report report(Forecast plan, StressSizes sizes) {
        return report(plan, sizes, RisksOfAPlan.byStatements(plan.opening.books));
    }

    /** With what is known of the positions, the cash and the loans, and with the organisation's own tests. */
    public static Report report(Forecast plan, StressSizes sizes, KnownRisks risks) {
        return plan.waitsFor() != null
                ? ForecastAnalysis.report(plan, List.of())
                : new StressAnalysis(plan, risks).build(sizes);
    }

    private Report build(StressSizes sizes) {
        List<Setback> already = plan.setbacks();
        outcome("plan", Text.of("stress.none"), plan, List.of(), already);
        Figure premium = sizes.premiumFigure();
        for (Stress stress : Stress.values()) {
            Figure size = sizes.of(stress);
            Forecast stressed = plan.under(stress.on(plan.premises, size, premium));
            BreakingPoints points = new BreakingPoints(plan, stress, premium);
            List<Setback> added = new ArrayList<>(points.addedBy(stressed));
            added.stream()
                    .min(Setback.WORST_FIRST)
                    .ifPresent(gravest ->
                            worst.putIfAbsent(gravest, breaks(stress, requireNonNull(size.value()), gravest)));
            if (stress == Stress.WITHDRAWAL) {
                CashCover cover = new CashCover(plan, risks.run(size), sizes);
                cover.describe(report);
                cover.setback().ifPresent(setback -> {
                    added.add(setback);
                    worst.put(setback, cover.sentence());
                });
                report.finding(
                        cover.setback().isPresent()
                                ? Finding.warning("CASH_NOT_SHOWN", cover.sentence())
                                : Finding.note("CASH_COVERS", cover.sentence()));
            }
            outcome(
                    StressSizes.keyOf(stress),
                    Text.of("label.partOf", Text.of(stress), size.text()),
                    stressed,
                    added,
                    already);
            limit(stress, points);
        }

        risks.events().forEach(event -> carry(event, already));
        if (!carried.isEmpty()) {
            report.table(Table.of(
                            "carried",
                            Stream.of(
                                            "test.event",
                                            "stress.lowestProfit",
                                            "figure.dividendRate.lasting",
                                            "figure.reserve")
                                    .map(Text::of)
                                    .toList(),
                            carried)
                    .noted(Text.of("recovery.note")));
        }
        List<Text> years = plan.years.stream().map(year -> Text.year(year.year)).toList();
        if (!already.isEmpty()) {
            report.finding(Finding.note("ALREADY", Text.of("stress.onlyNew")));
        }
        return report.chart(Chart.of("stressProfit", Chart.Kind.LINES, years, profits))
                .table(Table.of(
                        "stressOutcomes",
                        Stream.of(
                                        "column.item",
                                        "stress.lowestProfit",
                                        "figure.dividendRate.lasting",
                                        "figure.fundingGap.most",
                                        "stress.trouble")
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
                .answering(answer(already));
    }

    /** The worst comes first. Whether savers can be paid is never left to the list. */
    private Text answer(List<Setback> already) {
        List<Text> sentences = new ArrayList<>();
        already.stream()
                .min(Setback.WORST_FIRST)
                .ifPresent(anyway -> sentences.add(Text.of("stress.already", anyway.text())));
        sentences.add(
                worst.isEmpty()
                        ? Text.of(already.isEmpty() ? "stress.allHold" : "stress.nothingMore")
                        : requireNonNull(worst.get(worst.firstKey())));
        worst.keySet().stream()
                .skip(1)
                .filter(setback ->
                        setback.kind() == Setback.Kind.CASH_SHORT || setback.kind() == Setback.Kind.CASH_UNPROVEN)
                .forEach(setback -> sentences.add(Text.of("stress.inARun", setback.text())));
        Figure least = lastingDividends.stream().reduce(Figure::atMost).orElseThrow();
        if (least.isDefined() && !least.showsAs(lastingDividends.get(0))) {
            sentences.add(
                    Text.of("stress.dividendFalls", lastingDividends.get(0).text(), least.text()));
        }
        return sentences.stream().reduce(Text::sentences).orElseThrow();
    }

    private void outcome(String key, Text name, Forecast forecast, List<Setback> added, List<Setback> already) {
        List<Figure> byYear = forecast.years.stream().map(year -> year.profit).toList();
        Figure lowest = byYear.stream()
                .reduce(Figure::atMost)
                .orElseThrow()
                .named("profit.lowest." + key, Text.of("label.partOf", Text.of("stress.lowestProfit"), name));
        // Bad debts cut the payout, and so the borrowing, of a plan whose loans are fixed. That is no relief.
        Figure borrowed = (forecast.equals(plan)
                        ? plan.mostBorrowed()
                        : forecast.mostBorrowed().atLeast(plan.mostBorrowed()))
                .named("fundingGap.most." + key, Text.of("label.partOf", Text.of("figure.fundingGap.most"), name));
        Figure dividend = forecast.lastingDividend()
                .named(
                        "dividendRate.lasting." + key,
                        Text.of("label.partOf", Text.of("figure.dividendRate.lasting"), name));
        lastingDividends.add(dividend);
        report.figures(lowest, borrowed, dividend);
        profits.add(new Chart.Series(name, byYear));
        outcomes.add(Row.of(
                name,
                Cell.of(lowest),
                Cell.of(dividend),
                Cell.of(borrowed),
                Cell.of(Stream.of(added, already)
                        .flatMap(setbacks -> setbacks.stream().min(Setback.WORST_FIRST).stream())
                        .map(Setback::text)
                        .reduce((fresh, anyway) -> Text.of("stress.andAnyway", fresh, anyway))
                        .orElse(Text.of("stress.nothing")))));
    }

    private void carry(KnownRisks.Event event, List<Setback> already) {
        Text name = event.name();
        Forecast hit = plan.under(plan.premises.with(event));
        if (hit.waitsFor() != null) {
            return;
        }
        Figure lowest = hit.years.stream()
                .map(year -> year.profit)
                .reduce(Figure::atMost)
                .orElseThrow();
        carried.add(Row.of(
                name,
                Cell.of(lowest.labelled(Text.of("label.partOf", Text.of("stress.lowestProfit"), name))),
                Cell.of(hit.lastingDividend()
                        .labelled(Text.of("label.partOf", Text.of("figure.dividendRate.lasting"), name))),
                Cell.of(ReserveRecovery.of(hit).orElseThrow())));
        hit.setbacks().stream()
                .filter(setback -> !already.contains(setback) && setback.kind() != Setback.Kind.TARGET)
                .min(Setback.WORST_FIRST)
                .ifPresent(gravest -> worst.putIfAbsent(gravest, Text.of("stress.afterEvent", name, gravest.text())));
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
        report.finding(Finding.note(
                BREAKING_POINT,
                found.stream()
                        .min(Comparator.comparing(BreakingPoints.Point::size))
                        .map(first -> breaks(stress, first.size(), first.setback()))
                        .orElse(Text.of(idle ? "stress.noBadDebts" : "stress.holds." + stress))));
    }

    private static Text breaks(Stress stress, BigDecimal size, Setback setback) {
        return Text.of(
                "stress.breaks." + stress,
                new Text.Quantity(size, stress == Stress.WITHDRAWAL ? Unit.PERCENT : Unit.NUMBER),
                setback.text());
    }
}
