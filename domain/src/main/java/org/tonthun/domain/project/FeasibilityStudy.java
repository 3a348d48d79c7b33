package org.tonthun.domain.project;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tonthun.domain.check.Checks;
import org.tonthun.domain.project.appraisal.Alternatives;
import org.tonthun.domain.reading.AmountUnit;
import org.tonthun.domain.report.Report;
import org.tonthun.domain.report.Study;
import org.tonthun.domain.text.Text;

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

    /** Ranks alternatives that exclude each other. */
    public static Report compare(List<FeasibilityStudy> studies) {
        return Alternatives.compare(studies);
    }

    private Report own(Report report) {
        return report.ofStudy(name, unit);
    }

    private static Optional<Report.Note> note(String side, @Nullable String text) {
        return Optional.ofNullable(text).map(written -> new Report.Note(Text.of("study." + side), written));
    }
}
