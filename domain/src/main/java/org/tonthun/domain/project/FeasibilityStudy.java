package org.tonthun.domain.project;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tonthun.domain.check.Checks;
import org.tonthun.domain.figure.Figure;
import org.tonthun.domain.reading.AmountUnit;
import org.tonthun.domain.report.Cell;
import org.tonthun.domain.report.Chart;
import org.tonthun.domain.report.Report;
import org.tonthun.domain.report.Row;
import org.tonthun.domain.report.Study;
import org.tonthun.domain.report.Table;
import org.tonthun.domain.text.Text;
import org.tonthun.domain.text.Unit;

/**
 * A project or, in quick mode, a bare cash flow, with notes on what its numbers don't say.
 *
 * @param unit that of every amount; baht if absent
 */
public record FeasibilityStudy(
        String name,
        @Nullable AmountUnit unit,
        @Nullable Project project,
        @Nullable CashFlow cashFlow,
        Risk risk,
        List<Actuals> actuals,
        @Nullable String market,
        @Nullable String technical,
        @Nullable String management)
        implements Study {
    private static final int LONGEST_NOTE = 20_000;

    public FeasibilityStudy {
        new Checks()
                .name("name", name)
                .that((project == null) != (cashFlow == null), "", Text.of("problem.emptyStudy"))
                .length("market", market, LONGEST_NOTE)
                .length("technical", technical, LONGEST_NOTE)
                .length("management", management, LONGEST_NOTE)
                .done();
        if (project != null) {
            actuals = new Review(project, actuals).actuals();
            risk = new RiskRequest(project, risk).risk();
        }
    }

    @Override
    public Report report() {
        Report appraisal = project != null
                ? Appraisal.report(project)
                : requireNonNull(cashFlow).report();
        Report.Builder report = appraisal.toBuilder();
        Stream.of(note("market", market), note("technical", technical), note("management", management))
                .flatMap(Optional::stream)
                .forEach(report::note);
        return own(report.answering(appraisal.answer()));
    }

    public FeasibilityStudy with(Risk newRisk, List<Actuals> newActuals) {
        return new FeasibilityStudy(name, unit, project, cashFlow, newRisk, newActuals, market, technical, management);
    }

    public FeasibilityStudy with(Project newProject) {
        return new FeasibilityStudy(name, unit, newProject, null, risk, actuals, market, technical, management);
    }

    /** Empty in quick mode. */
    public Optional<Report> riskReport() {
        return Optional.ofNullable(project).map(full -> own(RiskAnalysis.report(new RiskRequest(full, risk))));
    }

    /** Empty in quick mode. */
    public Optional<Report> review() {
        return Optional.ofNullable(project).map(full -> own(new Review(full, actuals).report()));
    }

    /** Ranked by NPV in baht, which decides between alternatives that exclude each other. */
    public static Report compare(List<FeasibilityStudy> studies) {
        record Ranked(Text name, Report report, Figure npv) {}
        List<Ranked> ranked = studies.stream()
                .map(study -> {
                    Report report = study.report();
                    Text name = Text.literal(study.name());
                    Figure baht = Figure.constant(
                            (study.unit() == null ? AmountUnit.BAHT : study.unit()).inBaht(BigDecimal.ONE), Unit.COUNT);
                    return new Ranked(
                            name,
                            report,
                            report.figure("npv")
                                    .times(baht)
                                    .labelled(Text.of("label.partOf", name, Text.of("project.npvInBaht"))));
                })
                .sorted(Comparator.comparing(
                        (Ranked each) -> each.npv().value(),
                        Comparator.nullsLast(Comparator.<BigDecimal>reverseOrder())))
                .toList();
        List<Row> rows = new ArrayList<>();
        rows.add(Row.of(
                Text.of("project.rank"),
                IntStream.rangeClosed(1, ranked.size())
                        .mapToObj(rank -> Cell.of(Text.count(rank)))
                        .toArray(Cell[]::new)));
        rows.add(Row.of(
                        Text.of("project.npvInBaht"),
                        ranked.stream().map(Ranked::npv).toList())
                .total());
        for (String key : List.of(
                "irr", "mirr", "benefitCostRatio", "profitabilityIndex", "payback.cumulative", "payback.discounted")) {
            rows.add(Row.of(
                    Text.of("figure." + key),
                    ranked.stream()
                            .map(each -> each.report().figures().get(key))
                            .map(figure -> figure == null ? Cell.EMPTY : Cell.of(figure))
                            .toArray(Cell[]::new)));
        }
        List<Text> names = ranked.stream().map(Ranked::name).toList();
        Ranked best = ranked.get(0);
        return Report.titled(Text.of("table.alternatives"))
                .table(Table.of("alternatives", Table.headings(Text.of("column.item"), names), rows))
                .chart(Chart.of(
                        "alternatives",
                        Chart.Kind.BARS,
                        names,
                        List.of(new Chart.Series(
                                Text.of("project.npvInBaht"),
                                ranked.stream().map(Ranked::npv).toList()))))
                .answering(
                        best.npv(),
                        Text.of(
                                best.npv().isNegative() ? "project.noneWorthIt" : "project.ranksFirst",
                                best.name(),
                                best.npv().text()));
    }

    private Report own(Report report) {
        return report.ofStudy(name, unit);
    }

    private static Optional<Report.Note> note(String side, @Nullable String text) {
        return Optional.ofNullable(text).map(written -> new Report.Note(Text.of("study." + side), written));
    }
}
