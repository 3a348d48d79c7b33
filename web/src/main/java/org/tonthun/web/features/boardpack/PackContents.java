package org.tonthun.web.features.boardpack;

import jakarta.enterprise.context.ApplicationScoped;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tonthun.db.documents.Document;
import org.tonthun.db.documents.Documents;
import org.tonthun.db.documents.Kinds;
import org.tonthun.domain.books.Books;
import org.tonthun.domain.books.History;
import org.tonthun.domain.books.Statements;
import org.tonthun.domain.bridge.BridgeAnalysis;
import org.tonthun.domain.bridge.BridgeRequest;
import org.tonthun.domain.budget.BudgetAnalysis;
import org.tonthun.domain.check.Checks;
import org.tonthun.domain.check.InvalidInput;
import org.tonthun.domain.comparative.ComparativeStatements;
import org.tonthun.domain.comparative.internal.MonthlySummary;
import org.tonthun.domain.comparative.internal.Movements;
import org.tonthun.domain.dashboard.Dashboard;
import org.tonthun.domain.forecast.ForecastPlan;
import org.tonthun.domain.outlook.OutlookAnalysis;
import org.tonthun.domain.pack.PackChoice;
import org.tonthun.domain.realised.RealisedAnalysis;
import org.tonthun.domain.realised.RealisedRequest;
import org.tonthun.domain.report.Report;
import org.tonthun.domain.scorecard.ScorecardAnalysis;
import org.tonthun.domain.scorecard.Scoring;
import org.tonthun.domain.statement.FiscalYear;
import org.tonthun.domain.text.Text;
import org.tonthun.domain.trends.Trends;
import org.tonthun.domain.trends.TrendsRequest;
import org.tonthun.domain.whatif.Scenario;
import org.tonthun.domain.whatif.WhatIf;
import org.tonthun.web.features.allocation.Allocations;
import org.tonthun.web.features.forecast.Forecasts;
import org.tonthun.web.features.outlook.Outlooks;
import org.tonthun.web.features.spread.Spreads;
import org.tonthun.web.machinery.access.Refusal;
import org.tonthun.web.machinery.access.Workspace;
import org.tonthun.web.machinery.report.JudgedBy;
import org.tonthun.web.machinery.report.OpenBooks;
import org.tonthun.web.machinery.report.SinceApproval;

/** Makes the reports of a board pack, for the year or month-end in hand. */
@ApplicationScoped
public class PackContents {

    /** So that the statements stay within a few pages. */
    private static final int MOST_LINES = 120;

    /** So that the contents fit on the cover. */
    private static final int MOST_PLANS = 4;

    private final OpenBooks books;
    private final JudgedBy judgedBy;
    private final Outlooks outlooks;
    private final Allocations allocations;
    private final PackPages prose;
    private final Forecasts forecasts;
    private final Spreads spreads;
    private final PackRisks risks;
    private final Documents documents;
    private final SinceApproval sinceApproval;

    PackContents(
            OpenBooks books,
            JudgedBy judgedBy,
            Outlooks outlooks,
            Allocations allocations,
            PackPages prose,
            Forecasts forecasts,
            Spreads spreads,
            PackRisks risks,
            Documents documents,
            SinceApproval sinceApproval) {
        this.risks = risks;
        this.documents = documents;
        this.sinceApproval = sinceApproval;
        this.spreads = spreads;
        this.forecasts = forecasts;
        this.books = books;
        this.judgedBy = judgedBy;
        this.outlooks = outlooks;
        this.allocations = allocations;
        this.prose = prose;
    }

    /** Those that have something to say, the scenarios aside. */
    List<PackSection> offered(Workspace space) {
        return Arrays.stream(PackSection.values())
                .filter(section -> switch (section) {
                    case WHY ->
                        books.of(space, Dashboard.YEARS_SHOWN)
                                .history()
                                .comparable()
                                .isPresent();
                    case BUDGET -> judgedBy.budget(space).isPresent();
                    case OUTLOOK, MONTHS, MONTHLY_SUMMARY -> space.inMonth();
                    case MOVEMENTS ->
                        space.inMonth()
                                && Movements.report(books.of(space, 1).history())
                                        .isPresent();
                    case CASH, COUNTERPARTIES -> risks.knowsPositions(space);
                    case LOANS -> risks.knowsLoans(space);
                    case SOURCES_AND_USES, SCORECARD -> !space.inMonth();
                    case ALLOCATION ->
                        !space.inMonth()
                                && allocations.saved(space.id(), space.year()).isPresent();
                    case SCENARIOS, PLANS -> false;
                    default -> true;
                })
                .toList();
    }

    List<Report> reports(
            Workspace space, List<PackSection> ticked, List<Scenario> scenarios, List<ForecastPlan> plans) {
        new Checks()
                .that(plans.size() <= MOST_PLANS, "", Text.of("problem.tooManyPlans", Text.count(MOST_PLANS)))
                .done();
        Statements statements = books.forAdvice(space, Dashboard.YEARS_SHOWN);
        Map<PackSection, List<Report>> made = new EnumMap<>(PackSection.class);
        for (PackSection section : PackSection.values()) {
            if (section == PackSection.SCENARIOS ? !scenarios.isEmpty() : ticked.contains(section)) {
                Optional.ofNullable(report(section, space, statements, scenarios))
                        .ifPresent(report -> made.put(section, List.of(report)));
            }
        }
        if (!plans.isEmpty()) {
            made.put(
                    PackSection.PLANS,
                    plans.stream().map(plan -> plan(space, plan)).toList());
        }
        new Checks().that(!made.isEmpty(), "", Text.of("problem.noSections")).done();
        List<Report> reports = Stream.concat(
                        made.values().stream().flatMap(List::stream),
                        Stream.of(prose.closing(space, statements, made.keySet())))
                .collect(Collectors.toCollection(ArrayList::new));
        reports.set(0, sinceApproval.noted(reports.get(0)));
        return reports;
    }

    public static Text title(Workspace space) {
        Text name = Text.of("Section.BOARD_PACK");
        return space.status()
                .lastMonth()
                .map(end -> Text.of("label.ofPeriod", name, end.text()))
                .orElse(Text.of("label.ofYear", name, Text.year(space.year())));
    }

    /** The pack as its page would give it with nothing changed. */
    public List<Report> asChosen(Workspace space) {
        List<String> leftOut = leftOutOf(space, chosen(space));
        return reports(
                space,
                offered(space).stream()
                        .filter(section -> !leftOut.contains(section.field))
                        .toList(),
                without(leftOut, documents.kept(Kinds.SCENARIO.of(space.id(), space.year()))),
                without(leftOut, forecasts.plansFor(space)).stream()
                        .limit(MOST_PLANS)
                        .toList());
    }

    private static <T> List<T> without(List<String> leftOut, List<Document<T>> saved) {
        return saved.stream()
                .filter(document -> !leftOut.contains(fieldOf(document)))
                .map(Document::content)
                .toList();
    }

    static String fieldOf(Document<?> document) {
        return "d" + document.id();
    }

    static String cadenceOf(Workspace space) {
        return space.inMonth() ? "MONTH" : "YEAR";
    }

    Optional<Document<PackChoice>> chosen(Workspace space) {
        return documents.named(Kinds.PACK.of(space.id()), cadenceOf(space));
    }

    /** Until someone has chosen, a monthly pack has no saved scenarios or plans either. */
    List<String> leftOutOf(Workspace space, Optional<Document<PackChoice>> choice) {
        if (choice.isPresent() || !space.inMonth()) {
            return choice.map(document -> document.content().leftOut()).orElse(List.of());
        }
        return Stream.concat(
                        PackSection.ON_REQUEST_IN_A_MONTH.stream().map(section -> section.field),
                        Stream.concat(
                                        documents.kept(Kinds.SCENARIO.of(space.id(), space.year())).stream(),
                                        forecasts.plansFor(space).stream())
                                .map(PackContents::fieldOf))
                .toList();
    }

    /** Null for a commentary that nobody has written, and for the plans, which are several. */
    private @Nullable Report report(
            PackSection section, Workspace space, Statements statements, List<Scenario> scenarios) {
        List<FiscalYear> years = statements.years();
        List<FiscalYear> months = statements.monthEnds();
        History history = statements.history();
        return switch (section) {
            case SUMMARY -> prose.summary(space, history);
            case COMMENTARY -> prose.commentary(space).orElse(null);
            case STATEMENTS ->
                ComparativeStatements.report(history, ComparativeStatements.Beside.SAME_MONTH_LAST_YEAR, 2, MOST_LINES);
            case WHY -> BridgeAnalysis.report(new BridgeRequest(years, null, months));
            case BUDGET ->
                BudgetAnalysis.report(history, judgedBy.budget(space).orElseThrow(Refusal::notFound))
                        .keeping(exhibit -> !exhibit.key().equals("budgetMonth"));
            case OUTLOOK -> OutlookAnalysis.report(outlooks.request(space));
            case SOURCES_AND_USES, MONTHS -> Trends.report(new TrendsRequest(years, Dashboard.YEARS_SHOWN, months));
            case COST_AND_RETURN -> RealisedAnalysis.report(new RealisedRequest(years, null, months));
            case SPREAD -> spreads.of(space);
            case SCORECARD -> scorecard(space, years);
            case SCENARIOS ->
                WhatIf.compare(
                        books.forAdvice(space.today()).history(),
                        scenarios,
                        allocations.limits(space).limits(),
                        outlooks.inputsIfAny(space));
            case ALLOCATION -> allocation(space, history.last());
            case MOVEMENTS -> Movements.report(history).orElse(null);
            case MONTHLY_SUMMARY -> MonthlySummary.report(history.last());
            case LIMITS -> risks.limits(space);
            case CASH -> risks.cash(space);
            case COUNTERPARTIES -> risks.counterparties(space);
            case LOANS -> risks.loans(space);
            case STRESS -> risks.stress(space);
            case PLANS -> null;
        };
    }

    private Report plan(Workspace space, ForecastPlan plan) {
        try {
            return forecasts.report(space, plan);
        } catch (InvalidInput noLongerWorks) {
            throw InvalidInput.of(
                    "",
                    Text.of(
                            "label.partOf",
                            Text.literal(plan.name()),
                            noLongerWorks.problems().get(0).message()));
        }
    }

    private Report scorecard(Workspace space, List<FiscalYear> years) {
        Scoring scoring = judgedBy.scoring(space, years.get(years.size() - 1));
        return ScorecardAnalysis.report(years, scoring.mainEntry(), scoring, judgedBy.deductions(space));
    }

    private Report allocation(Workspace space, Books year) {
        try {
            return allocations.report(
                    space,
                    year,
                    allocations
                            .saved(space.id(), space.year())
                            .orElseThrow(Refusal::notFound)
                            .content());
        } catch (InvalidInput noLongerWorks) {
            throw InvalidInput.of("allocation", noLongerWorks.problems().get(0).message());
        }
    }
}
