package org.tonthun.domain.project.risk;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tonthun.domain.check.Finding;
import org.tonthun.domain.figure.Figure;
import org.tonthun.domain.figure.Finance;
import org.tonthun.domain.project.Project;
import org.tonthun.domain.project.Risk;
import org.tonthun.domain.project.RiskRequest;
import org.tonthun.domain.project.Sample;
import org.tonthun.domain.project.Simulation;
import org.tonthun.domain.project.Uncertainty;
import org.tonthun.domain.project.flows.Assumptions;
import org.tonthun.domain.project.flows.Projection;
import org.tonthun.domain.project.flows.Returns;
import org.tonthun.domain.report.Chart;
import org.tonthun.domain.report.Report;
import org.tonthun.domain.report.Row;
import org.tonthun.domain.report.Table;
import org.tonthun.domain.text.Text;
import org.tonthun.domain.text.Unit;

/** The report on a project's risk: the sensitivity grid, switching values, the tornado and the simulation. */
public final class RiskReport {
    private static final int TORNADO_BARS = 10;
    private static final double[] PERCENTILES = {5, 25, 50, 75, 95};
    private static final Uncertainty.Shape USUAL_SHAPE = Uncertainty.Shape.TRIANGULAR;

    private final Project project;
    private final Risk risk;
    private final Model model;
    private final Report.Builder report =
            Report.titled(Text.of("risk.title")).arranged("histogram", "percentiles", "tornado", "grid");

    private RiskReport(RiskRequest request) {
        this.project = request.project();
        this.risk = request.risk();
        this.model = new Model(project);
    }

    public static Report report(RiskRequest request) {
        RiskReport analysis = new RiskReport(request);
        analysis.grid();
        analysis.tornado();
        return analysis.simulate();
    }

    private void grid() {
        Assumptions inputs = new Assumptions(project);
        Projection.Scales planned = Projection.Scales.of(project.shock());
        List<Figure> rates = risk.rates().isEmpty()
                ? Stream.of(-3, 0, 3)
                        .map(points -> points == 0
                                ? inputs.discountRate
                                : inputs.discountRate.plus(Figure.constant(points, Unit.PERCENT)))
                        .filter(rate ->
                                rate.plus(Figure.constant(100, Unit.PERCENT)).isPositive())
                        .toList()
                : risk.rates().stream()
                        .map(rate -> Figure.constant(rate, Unit.PERCENT))
                        .toList();
        List<BigDecimal> shocks = risk.shocks().isEmpty()
                ? Stream.of(-10, -5, 5, 10).map(BigDecimal::valueOf).toList()
                : risk.shocks();
        List<Row> rows =
                new ArrayList<>(List.of(gridRow(Text.of("risk.asPlanned"), new Projection(inputs, planned), rates)
                        .subtotal()));
        for (int input : List.of(Model.REVENUES, Model.COSTS, Model.INVESTMENTS)) {
            for (BigDecimal percent : shocks) {
                Figure shock = Figure.constant(percent, Unit.PERCENT);
                Projection.Scales scales = new Projection.Scales(
                        input == Model.REVENUES ? shock : planned.revenues(),
                        input == Model.COSTS ? shock : planned.costs(),
                        input == Model.INVESTMENTS ? shock : planned.investments());
                Text label = Text.of(
                        percent.signum() < 0 ? "risk.down" : "risk.up",
                        model.drivers.get(input).label(),
                        Text.number(percent.abs()));
                rows.add(gridRow(label, new Projection(inputs, scales), rates));
            }
        }
        List<Text> headings = new ArrayList<>(List.of(Text.of("risk.case")));
        rates.forEach(rate -> headings.add(Text.of("project.npvAt", rate.text())));
        rates.forEach(rate -> headings.add(Text.of("risk.ratioAt", rate.text())));
        headings.add(Text.of("risk.irr"));
        report.table(Table.of("grid", headings, rows));
    }

    private static Row gridRow(Text label, Projection plan, List<Figure> rates) {
        List<Figure> cells = new ArrayList<>();
        rates.forEach(rate -> cells.add(Finance.npv(rate, plan.flows)
                .labelled(Text.of("label.partOf", label, Text.of("project.npvAt", rate.text())))));
        rates.forEach(rate -> cells.add(plan.benefitCostRatio(rate)
                .labelled(Text.of("label.partOf", label, Text.of("risk.ratioAt", rate.text())))));
        cells.add(Returns.irrOf(plan.flows, plan.inputs.discountRate)
                .labelled(Text.of("label.partOf", label, Text.of("risk.irr"))));
        return Row.of(label, cells);
    }

    private void tornado() {
        record Bar(Text label, double down, double up) {}
        BigDecimal swing = Objects.requireNonNullElse(risk.swing(), BigDecimal.TEN);
        double share = swing.doubleValue() / 100;
        double planned = model.npvWith(Model.REVENUES, model.planned[Model.REVENUES]);
        List<Bar> bars = IntStream.range(0, model.drivers.size())
                .filter(input -> model.planned[input] != 0)
                .mapToObj(input -> new Bar(
                        model.drivers.get(input).label(),
                        model.npvWith(input, model.planned[input] * (1 - share)) - planned,
                        model.npvWith(input, model.planned[input] * (1 + share)) - planned))
                .sorted(Comparator.comparingDouble(bar -> -Math.abs(bar.up() - bar.down())))
                .toList();
        List<Text> labels = bars.stream().map(Bar::label).toList();
        Text why = Text.of("risk.tornadoSolved");
        List<Chart.Series> series = List.of(
                new Chart.Series(
                        Text.of("risk.lower", Text.number(swing)),
                        bars.stream()
                                .map(bar -> Figure.solved(bar.down(), Unit.MONEY, why)
                                        .labelled(bar.label()))
                                .toList()),
                new Chart.Series(
                        Text.of("risk.higher", Text.number(swing)),
                        bars.stream()
                                .map(bar ->
                                        Figure.solved(bar.up(), Unit.MONEY, why).labelled(bar.label()))
                                .toList()));
        int shown = Math.min(TORNADO_BARS, bars.size());
        report.chart(Chart.of(
                        "tornado",
                        Chart.Kind.TORNADO,
                        labels.subList(0, shown),
                        series.stream()
                                .map(one -> new Chart.Series(
                                        one.name(), one.points().subList(0, shown)))
                                .toList()))
                .table(Table.ofSeries("tornado", Text.of("field.input"), labels, series));
    }

    private Report simulate() {
        Simulation simulation = risk.simulation();
        if (simulation.inputs().isEmpty()) {
            BigDecimal ten = BigDecimal.TEN;
            simulation = new Simulation(
                    simulation.trials(),
                    simulation.seed(),
                    Stream.of("revenues", "costs")
                            .map(key -> new Uncertainty(key, USUAL_SHAPE, ten.negate(), null, ten, null))
                            .toList());
            report.finding(Finding.note("USUAL_UNCERTAINTY", Text.of("risk.usual")));
        }
        Simulation.Outcome outcome =
                simulation.run(project, Runtime.getRuntime().availableProcessors());
        Text why = Text.of(
                "risk.simulated",
                Text.count(simulation.count()),
                Text.literal(String.valueOf(Objects.requireNonNullElse(simulation.seed(), 1))));
        double[] npv = outcome.npv().percentiles(PERCENTILES);
        double[] irr = outcome.irr().percentiles(PERCENTILES);
        List<Row> rows = new ArrayList<>();
        for (int index = 0; index < PERCENTILES.length; index++) {
            long percent = (long) PERCENTILES[index];
            Text label = Text.of("risk.percentile", Text.count(percent));
            List<Figure> both = List.of(
                    Figure.solved(npv[index], Unit.MONEY, why)
                            .named("npv.p" + percent, Text.of("label.partOf", Text.of("figure.npv"), label)),
                    Figure.solved(irr[index], Unit.PERCENT, why)
                            .named("irr.p" + percent, Text.of("label.partOf", Text.of("risk.irr"), label)));
            report.figures(both);
            rows.add(Row.of(label, both));
        }
        Figure chance = Figure.solved(outcome.npv().percentNegative(), Unit.PERCENT, why)
                .named("chanceOfLoss");
        report.keyFigures(
                        chance,
                        Figure.solved(outcome.npv().mean(), Unit.MONEY, why).named("npv.mean"),
                        model.switchingValue(Model.REVENUES),
                        model.switchingValue(Model.COSTS))
                .figures(model.switchingValue(Model.INVESTMENTS))
                .table(Table.of(
                        "percentiles",
                        List.of(Text.of("column.item"), Text.of("figure.npv"), Text.of("risk.irr")),
                        rows));
        if (outcome.irr().size() < simulation.count()) {
            report.finding(Finding.note(
                    "TRIALS_WITHOUT_IRR",
                    Text.of(
                            "risk.withoutIrr",
                            Text.count((long) simulation.count() - outcome.irr().size()))));
        }
        histogram(outcome.npv(), why);
        return report.answering(
                chance,
                Text.of(
                        "risk.answer",
                        chance.text(),
                        Figure.solved(npv[0], Unit.MONEY, why).text(),
                        Figure.solved(npv[4], Unit.MONEY, why).text()));
    }

    /** Bins have a round width, and one edge is at 0, so that losses and gains don't share a bin. */
    private void histogram(Sample sample, Text why) {
        double[] range = sample.percentiles(0.1, 99.9);
        if (!(range[1] - range[0] > 1e-9 * Math.abs(range[1]))) {
            return;
        }
        BigDecimal width = BigDecimal.valueOf((range[1] - range[0]) / 20).round(new MathContext(1, RoundingMode.UP));
        long first = (long) Math.floor(range[0] / width.doubleValue());
        int bins = (int) (Math.ceil(range[1] / width.doubleValue()) - first);
        int[] counts = sample.histogram(first * width.doubleValue(), width.doubleValue(), bins);
        List<Text> labels = IntStream.range(0, bins)
                .mapToObj(bin -> Text.number(width.multiply(BigDecimal.valueOf(first + bin))))
                .toList();
        Function<Boolean, List<Figure>> shares = losses -> IntStream.range(0, bins)
                .mapToObj(bin -> Figure.solved(
                        (first + bin < 0) == losses ? 100.0 * counts[bin] / sample.size() : 0, Unit.PERCENT, why))
                .toList();
        report.chart(Chart.of(
                        "histogram",
                        Chart.Kind.STACKED_COLUMNS,
                        labels,
                        List.of(
                                new Chart.Series(Text.of("risk.gains"), shares.apply(false)),
                                new Chart.Series(Text.of("risk.losses"), shares.apply(true))))
                .noted(Text.of("risk.histogramNote")));
    }
}
