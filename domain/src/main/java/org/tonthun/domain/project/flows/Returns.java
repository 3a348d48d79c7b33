package org.tonthun.domain.project.flows;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.tonthun.domain.check.Finding;
import org.tonthun.domain.figure.Figure;
import org.tonthun.domain.figure.Finance;
import org.tonthun.domain.report.Cell;
import org.tonthun.domain.report.Chart;
import org.tonthun.domain.report.Report;
import org.tonthun.domain.report.Row;
import org.tonthun.domain.report.Table;
import org.tonthun.domain.solve.Irr;
import org.tonthun.domain.text.Text;
import org.tonthun.domain.text.Unit;

/** What any series of net flows is judged by: NPV, every IRR, MIRR and paybacks. */
public final class Returns {
    private static final BigDecimal USUAL_RATE = BigDecimal.TEN;

    public final Figure npv;
    public final Figure irr;

    /** The level yearly amount with the same NPV. */
    public final Figure annuity;

    private final List<Figure> flows;
    private final List<Text> labels;
    private final Figure rate;
    private final List<Figure> roots;
    private final Figure mirr;
    private final List<Figure> discounted;
    private final List<Figure> running;
    private final List<Figure> runningDiscounted;
    private final List<BigDecimal> trialRates;

    public Returns(
            List<Figure> flows,
            List<Text> labels,
            Figure rate,
            @Nullable BigDecimal financeRate,
            @Nullable BigDecimal reinvestRate,
            List<BigDecimal> trialRates) {
        this.flows = flows;
        this.labels = labels;
        this.rate = rate;
        this.trialRates = trialRates;
        npv = Finance.npv(rate, flows).named("npv");
        annuity = npv.over(Finance.annuityFactor(rate, flows.size() - 1)).named("equivalentAnnuity");
        roots = rootsOf(flows);
        irr = nearest(roots, rate, flows).named("irr");
        mirr = Finance.mirr(rateOr("financeRate", financeRate), rateOr("reinvestRate", reinvestRate), flows)
                .named("mirr");
        discounted = IntStream.range(0, flows.size())
                .mapToObj(year -> inYear(Finance.compound(flows.get(year), rate, -year), "project.discounted", year))
                .toList();
        running = totals(flows, "project.running");
        runningDiscounted = totals(discounted, "project.runningDiscounted");
    }

    /** Of several rates, the one nearest the discount rate. */
    public static Figure irrOf(List<Figure> flows, Figure rate) {
        return nearest(rootsOf(flows), rate, flows);
    }

    /** Of other flows over the same years, at the same discount rate. */
    public Returns of(List<Figure> others) {
        return new Returns(others, labels, rate, null, null, List.of());
    }

    /** Whether they have one IRR, and it is a return: money goes out first, and comes in last. */
    public boolean earnOneRate() {
        List<Figure> moving = movingFlows();
        return roots.size() == 1
                && moving.get(0).isNegative()
                && moving.get(moving.size() - 1).isPositive();
    }

    public Figure profitabilityIndex(List<Figure> outlays) {
        return Figure.constant(1, Unit.TIMES)
                .plus(npv.over(Finance.npv(rate, outlays).labelled(Text.of("project.pvOutlays"))))
                .named("profitabilityIndex");
    }

    /** Adds the figures, with others that stand among them, and the charts and warnings. */
    public void describe(Report.Builder report, List<Figure> others) {
        Figure payback = Finance.payback(running).named("payback.cumulative");
        List<Figure> all = new ArrayList<>(List.of(npv, irr));
        if (trialRates.size() == 2) {
            all.add(interpolated(report));
        }
        all.addAll(List.of(mirr, payback, Finance.payback(runningDiscounted).named("payback.discounted")));
        all.addAll(others);
        all.add(annuity);
        List<Row> rows = new ArrayList<>(all.stream().map(Returns::row).toList());
        List<Figure> numbered = IntStream.range(0, roots.size())
                .mapToObj(index -> roots.get(index).labelled(Text.of("project.root", Text.count(index + 1L))))
                .toList();
        if (roots.size() > 1) {
            rows.addAll(2, numbered.stream().map(Row::of).toList());
            report.finding(Finding.warning(
                    "SEVERAL_IRRS",
                    Text.of(
                            "project.severalRoots",
                            Text.joined(roots.stream().map(Figure::text).toList()),
                            mirr.text())));
        }
        report.figures(all)
                .keyFigures(npv, irr, mirr, payback)
                .series("irr.all", numbered)
                .table(Table.of("measures", List.of(Text.of("column.item"), Text.of("trace.value")), rows)
                        .noted(Text.of("project.measuresNote")))
                .chart(Chart.of(
                        "cumulative",
                        Chart.Kind.LINES,
                        labels,
                        rate.isDefined() ? List.of(series().get(1), series().get(3)) : List.of(series().get(1))))
                .chart(profile());
    }

    public List<Chart.Series> series() {
        return List.of(
                new Chart.Series(Text.of("project.netFlow"), flows),
                new Chart.Series(Text.of("project.running"), running),
                new Chart.Series(Text.of("project.discounted"), discounted),
                new Chart.Series(Text.of("project.runningDiscounted"), runningDiscounted));
    }

    public Text verdict() {
        Text earns = roots.isEmpty()
                ? Text.of("project.noIrr")
                : roots.size() > 1 ? Text.of("project.manyIrrs") : soleRate();
        if (!npv.isDefined()) {
            return rate.isDefined()
                    ? Text.of("answer.undefined", requireNonNull(npv.reason()))
                    : Text.of("project.noRate", earns);
        }
        return Text.of(
                switch (npv.shownSign()) {
                    case -1 -> "project.notWorthIt";
                    case 0 -> "project.justEarns";
                    default -> "project.worthIt";
                },
                rate.text(),
                npv.text(),
                earns);
    }

    /** A higher IRR is better only where money goes out first and comes in last. */
    private Text soleRate() {
        if (!irr.isDefined()) {
            return Text.of("project.noIrr");
        }
        List<Figure> moving = movingFlows();
        boolean inFirst = moving.get(0).isPositive();
        if (inFirst == moving.get(moving.size() - 1).isPositive()) {
            return Text.of("project.irrTouches", irr.text());
        }
        return Text.of(inFirst ? "project.borrowing" : "project.oneIrr", irr.text());
    }

    private List<Figure> movingFlows() {
        return flows.stream().filter(flow -> !flow.isZero()).toList();
    }

    private static Row row(Figure figure) {
        return Row.of(requireNonNull(figure.label()), new Cell.Value(figure, figure.reason()));
    }

    private static List<Figure> rootsOf(List<Figure> flows) {
        return flows.stream().allMatch(Figure::isDefined)
                ? Irr.all(flows.stream()
                                .map(flow -> requireNonNull(flow.value()))
                                .toList())
                        .stream()
                        .map(root -> Finance.irr(root, flows))
                        .toList()
                : List.of();
    }

    private static Figure nearest(List<Figure> roots, Figure rate, List<Figure> flows) {
        BigDecimal near = Objects.requireNonNullElse(rate.value(), USUAL_RATE);
        return roots.stream()
                .filter(Figure::isDefined)
                .min(Comparator.comparing(
                        root -> requireNonNull(root.value()).subtract(near).abs()))
                .orElseGet(() -> Figure.undefined(
                        Unit.PERCENT,
                        Text.of(flows.stream().allMatch(Figure::isZero) ? "undefined.allZero" : "undefined.noIrr")));
    }

    private Figure interpolated(Report.Builder report) {
        List<Figure> rates = IntStream.range(0, 2)
                .mapToObj(index -> Figure.field(
                        "interpolateAt[" + index + "]",
                        Text.of("project.trialRate", Text.count(index + 1L)),
                        Unit.PERCENT,
                        trialRates.get(index)))
                .toList();
        List<Figure> values = rates.stream()
                .map(trial -> Finance.npv(trial, flows).labelled(Text.of("project.npvAt", trial.text())))
                .toList();
        if (values.get(0).times(values.get(1)).isPositive()) {
            report.finding(Finding.warning("NOT_BRACKETED", Text.of("project.notBracketed")));
        }
        return rates.get(0)
                .plus(rates.get(1)
                        .minus(rates.get(0))
                        .times(values.get(0).over(values.get(0).minus(values.get(1)))))
                .named("irr.interpolated");
    }

    /** From 0, or the lowest loss-making rate above −50%, to past the discount rate and the IRR. */
    private Chart profile() {
        double irrValue =
                Objects.requireNonNullElse(irr.value(), BigDecimal.ZERO).doubleValue();
        double top = Math.max(
                20,
                1.3
                        * Math.max(
                                irrValue,
                                Objects.requireNonNullElse(rate.value(), BigDecimal.ZERO)
                                        .doubleValue()));
        BigDecimal step = BigDecimal.valueOf(Math.ceil(top / 10)).round(new MathContext(1, RoundingMode.UP));
        int first = (int) Math.floor(Math.max(-50, Math.min(0, irrValue)) / step.doubleValue());
        List<Figure> rates = IntStream.rangeClosed(first, 10)
                .mapToObj(index -> step.multiply(BigDecimal.valueOf(index)))
                .filter(each -> each.doubleValue() > -100)
                .map(each -> Figure.constant(each, Unit.PERCENT))
                .toList();
        return Chart.of(
                "profile",
                Chart.Kind.LINES,
                rates.stream().map(Figure::text).toList(),
                List.of(new Chart.Series(
                        Text.of("figure.npv"),
                        rates.stream().map(each -> Finance.npv(each, flows)).toList())));
    }

    private Figure rateOr(String field, @Nullable BigDecimal own) {
        return own == null ? rate : Figure.field(field, Text.of("field." + field), Unit.PERCENT, own);
    }

    private List<Figure> totals(List<Figure> terms, String labelKey) {
        List<Figure> totals = new ArrayList<>();
        for (Figure term : terms) {
            totals.add(inYear(
                    totals.isEmpty() ? term : totals.get(totals.size() - 1).plus(term), labelKey, totals.size()));
        }
        return totals;
    }

    private Figure inYear(Figure figure, String labelKey, int year) {
        return figure.labelled(Text.of("label.inYear", Text.of(labelKey), labels.get(year)));
    }
}
