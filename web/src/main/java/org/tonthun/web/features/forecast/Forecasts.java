package org.tonthun.web.features.forecast;

import jakarta.enterprise.context.ApplicationScoped;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import org.tonthun.db.documents.Document;
import org.tonthun.db.documents.Documents;
import org.tonthun.db.documents.Kinds;
import org.tonthun.db.scoring.Scorings;
import org.tonthun.db.years.YearStatus;
import org.tonthun.db.years.Years;
import org.tonthun.domain.allocation.Limit;
import org.tonthun.domain.books.Statements;
import org.tonthun.domain.budget.Budget;
import org.tonthun.domain.check.InvalidInput;
import org.tonthun.domain.figure.Figure;
import org.tonthun.domain.forecast.Forecast;
import org.tonthun.domain.forecast.ForecastAnalysis;
import org.tonthun.domain.forecast.ForecastPlan;
import org.tonthun.domain.forecast.PlanBudget;
import org.tonthun.domain.forecast.PlanProposal;
import org.tonthun.domain.forecast.Yardsticks;
import org.tonthun.domain.report.Report;
import org.tonthun.domain.statement.CalendarMonth;
import org.tonthun.domain.statement.FiscalYear;
import org.tonthun.domain.statement.Period;
import org.tonthun.domain.text.Text;
import org.tonthun.domain.text.Unit;
import org.tonthun.domain.whatif.Scenario;
import org.tonthun.web.features.allocation.Allocations;
import org.tonthun.web.machinery.access.Refusal;
import org.tonthun.web.machinery.access.Workspace;
import org.tonthun.web.machinery.language.Language;
import org.tonthun.web.machinery.report.JudgedBy;
import org.tonthun.web.machinery.report.OpenBooks;

/** Gathers what the plans of a base year are worked out from. */
@ApplicationScoped
public class Forecasts {

    private final Years years;
    private final JudgedBy judgedBy;
    private final Scorings scorings;
    private final Allocations allocations;
    private final Documents documents;
    private final OpenBooks books;

    /**
     * A base year, with what stands around it.
     *
     * @param past up to the base year
     * @param since the years that have closed after it
     */
    record Ground(
            Statements past,
            List<FiscalYear> since,
            Yardsticks yardsticks,
            PlanProposal proposal,
            List<Document<Scenario>> scenarios) {

        int year() {
            return past.years().get(past.years().size() - 1).year();
        }

        Forecast forecast(ForecastPlan plan) {
            return plan.from(past, yardsticks);
        }

        Report report(ForecastPlan plan) {
            return ForecastAnalysis.report(forecast(plan), since).ofStudy(plan.name(), null);
        }
    }

    Forecasts(
            Years years,
            JudgedBy judgedBy,
            Scorings scorings,
            Allocations allocations,
            Documents documents,
            OpenBooks books) {
        this.books = books;
        this.years = years;
        this.judgedBy = judgedBy;
        this.scorings = scorings;
        this.allocations = allocations;
        this.documents = documents;
    }

    /** Those that a period's board would look at: a year's own, or those made from the year before a month. */
    public List<Document<ForecastPlan>> plansFor(Workspace space) {
        int year = baseYear(space);
        return space.find(Period.ofYear(year)).isPresent()
                ? documents.kept(Kinds.FORECAST.of(space.id(), year))
                : List.of();
    }

    /** Of one of the {@link #plansFor} a period. */
    public Report report(Workspace space, ForecastPlan plan) {
        return ground(space, baseYear(space)).report(plan);
    }

    /** What the year's latest plan borrows anew in its first year; undefined where none is saved, or it no longer works. */
    public Figure firstYearsGap(Workspace space) {
        try {
            return plansFor(space).stream()
                    .max(Comparator.comparing(saved -> saved.stamp().at()))
                    .map(saved -> Objects.requireNonNull(
                                    report(space, saved.content()).series().get("fundingGap.byYear"))
                            .get(0))
                    .orElseGet(() -> Figure.undefined(Unit.MONEY, Text.of("plan.noneSaved")));
        } catch (InvalidInput noLongerWorks) {
            return Figure.undefined(Unit.MONEY, noLongerWorks.problems().get(0).message());
        }
    }

    /** The first year of a saved plan, as the lines of that year's budget. */
    public List<Budget.Item> budgetLines(Workspace space, int budgetYear, long plan, Language language) {
        Document<ForecastPlan> saved = documents
                .find(Kinds.FORECAST.of(space.id(), budgetYear - 1), plan)
                .filter(found -> !found.deleted())
                .orElseThrow(Refusal::notFound);
        return PlanBudget.of(ground(space, budgetYear - 1).forecast(saved.content()), language::say);
    }

    Ground ground(Workspace space, int year) {
        YearStatus status = space.find(Period.ofYear(year)).orElseThrow(Refusal::notFound);
        return books.kept(space.today(), "of " + year, Ground.class, () -> {
            Statements past = books.forAdviceOn(space.today(), year, PlanProposal.YEARS_BACK);
            List<Limit> limits = allocations.limits(space).limits();
            return new Ground(
                    past,
                    years.between(space.id(), year + 1, year + ForecastPlan.MOST_YEARS),
                    new Yardsticks(
                            scorings.of(
                                    space.organisation(),
                                    status,
                                    past.history().last().year()),
                            judgedBy.targets(space.today(), new CalendarMonth(year + 1, CalendarMonth.A_YEAR)),
                            limits),
                    PlanProposal.of(past, limits),
                    documents.kept(Kinds.SCENARIO.of(space.id(), year)));
        });
    }

    private static int baseYear(Workspace space) {
        return space.inMonth() ? space.year() - 1 : space.year();
    }
}
