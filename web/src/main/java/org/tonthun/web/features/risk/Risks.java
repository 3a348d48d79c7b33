package org.tonthun.web.features.risk;

import jakarta.enterprise.context.ApplicationScoped;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.tonthun.db.documents.Document;
import org.tonthun.db.documents.Documents;
import org.tonthun.db.documents.Kinds;
import org.tonthun.db.documents.Shelf;
import org.tonthun.db.years.YearStatus;
import org.tonthun.domain.books.Books;
import org.tonthun.domain.books.History;
import org.tonthun.domain.books.Statements;
import org.tonthun.domain.budget.Budget;
import org.tonthun.domain.check.Finding;
import org.tonthun.domain.report.Report;
import org.tonthun.domain.statement.CalendarMonth;
import org.tonthun.domain.text.Text;
import org.tonthun.domain.treasury.DailyBalance;
import org.tonthun.domain.treasury.internal.CashInputs;
import org.tonthun.domain.treasury.internal.CashReport;
import org.tonthun.domain.treasury.internal.CounterpartyReport;
import org.tonthun.domain.treasury.internal.FlowProposal;
import org.tonthun.domain.treasury.internal.Holdings;
import org.tonthun.domain.treasury.internal.LimitStanding;
import org.tonthun.domain.treasury.internal.LimitsReport;
import org.tonthun.domain.treasury.internal.RiskLimits;
import org.tonthun.web.features.loans.LoanBooks;
import org.tonthun.web.features.positions.PositionBooks;
import org.tonthun.web.machinery.access.Workspace;
import org.tonthun.web.machinery.language.Language;
import org.tonthun.web.machinery.report.JudgedBy;
import org.tonthun.web.machinery.report.OpenBooks;

/** Gathers what the risks of the period in hand are worked out from. */
@ApplicationScoped
public class Risks {

    private final PositionBooks positions;
    private final OpenBooks books;
    private final Documents documents;
    private final JudgedBy judgedBy;
    private final LoanBooks loans;

    Risks(PositionBooks positions, OpenBooks books, Documents documents, JudgedBy judgedBy, LoanBooks loans) {
        this.loans = loans;
        this.positions = positions;
        this.books = books;
        this.documents = documents;
        this.judgedBy = judgedBy;
    }

    public Holdings holdings(Workspace space) {
        return positions.holdings(space);
    }

    public Report counterparties(Workspace space) {
        return books.report(space, "counterparties", () -> {
            RiskLimits limits = judgedBy.riskLimits(space);
            return CounterpartyReport.of(
                            holdings(space),
                            limits.valueOf(RiskLimits.Kind.ONE_COUNTERPARTY, space.lastMonth()),
                            limits.rules(),
                            days(space, space.status()))
                    .precededBy(dateAssumed(space));
        });
    }

    /** Maturities count from the balance sheet's date. */
    List<Finding> dateAssumed(Workspace space) {
        return space.inMonth() || space.calendar().yearEnd() != null
                ? List.of()
                : List.of(Finding.warning(
                        "DATE_ASSUMED",
                        Text.of("risks.dateAssumed", space.lastMonth().text())));
    }

    /** Last month's may have been uploaded with last month. */
    private List<DailyBalance> days(Workspace space, YearStatus period) {
        List<DailyBalance> own = positions.of(space, period).days();
        return own.isEmpty()
                ? own
                : Stream.concat(
                                before(space, period).stream()
                                        .flatMap(last -> positions.of(space, last).days().stream()),
                                own.stream())
                        .toList();
    }

    Optional<YearStatus> before(Workspace space, YearStatus period) {
        return space.upTo(period)
                .filter(other -> !space.lastMonthOf(other).equals(space.lastMonthOf(period)))
                .findFirst();
    }

    Optional<Document<CashInputs>> savedPlan(Workspace space) {
        return documents.only(Kinds.CASH_PLAN.of(space.id(), space.key()));
    }

    /** The saved plan, or else the one that is proposed. */
    public CashInputs plan(Workspace space, Holdings holdings, Language language) {
        return savedPlan(space).map(Document::content).orElseGet(() -> proposed(space, holdings, language));
    }

    /** Credit lines, renewals and the haircut are those of the last plan that was saved. */
    CashInputs proposed(Workspace space, Holdings holdings, Language language) {
        List<Integer> shelves = documents.yearsWith(Kinds.CASH_PLAN, space.id());
        CashInputs last = space.upTo(space.status())
                .filter(period -> shelves.contains(Shelf.numberOf(period.key())))
                .findFirst()
                .flatMap(period -> documents.only(Kinds.CASH_PLAN.of(space.id(), period.key())))
                .map(Document::content)
                .orElse(CashInputs.ALL_RENEWED);
        Budget budget = Stream.of(space.year() + 1, space.year())
                .flatMap(year -> documents.only(Kinds.BUDGET.of(space.id(), year)).stream())
                .findFirst()
                .map(Document::content)
                .orElse(null);
        return new CashInputs(
                FlowProposal.of(
                        holdings,
                        budget,
                        loans.recent(space)
                                .map(quality -> quality.principal().value())
                                .orElse(null),
                        language::say),
                last.creditLines(),
                last.renewal(),
                CashInputs.NO_RUN,
                last.haircut());
    }

    /** By the saved plan, or the proposed one. */
    public Report cash(Workspace space, Language language) {
        Holdings holdings = holdings(space);
        return CashReport.of(holdings, plan(space, holdings, language)).precededBy(dateAssumed(space));
    }

    public List<LimitStanding> standings(Workspace space) {
        return standings(
                space,
                space.status(),
                judgedBy.riskLimits(space),
                books.of(space, 0).history().last());
    }

    private List<LimitStanding> standings(Workspace space, YearStatus period, RiskLimits limits, Books statements) {
        return LimitStanding.all(
                positions.holdings(space, statements, positions.of(space, period), space.lastMonthOf(period)),
                limits,
                days(space, period));
    }

    /** Each of the last twelve months is held to the limits that were in force then. */
    public Report limits(Workspace space) {
        return books.report(space, "limits", () -> {
            RiskLimits limits = judgedBy.riskLimits(space);
            NavigableMap<CalendarMonth, List<LimitStanding>> months =
                    new TreeMap<>(Map.of(space.lastMonth(), standings(space)));
            Statements earlier = books.of(space, 2);
            History history = earlier.history();
            space.upTo(space.status())
                    .filter(period -> space.lastMonth().monthsSince(space.lastMonthOf(period)) <= CalendarMonth.A_YEAR)
                    .forEach(period -> (period.months() == null
                                    ? history.all().stream()
                                            .filter(year -> year.period().equals(period.period()))
                                            .findFirst()
                                    : history.monthEnd(period.year(), period.months()))
                            .ifPresent(statements -> months.computeIfAbsent(
                                    space.lastMonthOf(period), month -> standings(space, period, limits, statements))));
            return LimitsReport.of(months, limits.rules());
        });
    }
}
