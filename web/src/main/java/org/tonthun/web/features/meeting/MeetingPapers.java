package org.tonthun.web.features.meeting;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.tonthun.db.documents.Document;
import org.tonthun.db.documents.Documents;
import org.tonthun.db.documents.Kinds;
import org.tonthun.db.documents.Shelf;
import org.tonthun.domain.allocation.Proposal;
import org.tonthun.domain.books.Books;
import org.tonthun.domain.check.Checks;
import org.tonthun.domain.check.InvalidInput;
import org.tonthun.domain.dashboard.Dashboard;
import org.tonthun.domain.meeting.internal.AgendaItem;
import org.tonthun.domain.meeting.internal.AllocationPaper;
import org.tonthun.domain.meeting.internal.BudgetPaper;
import org.tonthun.domain.meeting.internal.CeilingPaper;
import org.tonthun.domain.meeting.internal.InvestmentPaper;
import org.tonthun.domain.meeting.internal.Meeting;
import org.tonthun.domain.meeting.internal.Paper;
import org.tonthun.domain.meeting.internal.ResultsPaper;
import org.tonthun.domain.reading.internal.Days;
import org.tonthun.domain.report.Report;
import org.tonthun.domain.text.Text;
import org.tonthun.domain.treasury.internal.CashPlan;
import org.tonthun.domain.treasury.internal.Holdings;
import org.tonthun.domain.treasury.internal.RiskLimits;
import org.tonthun.web.features.allocation.Allocations;
import org.tonthun.web.features.budget.Budgets;
import org.tonthun.web.features.forecast.Forecasts;
import org.tonthun.web.features.loans.LoanBooks;
import org.tonthun.web.features.risk.Risks;
import org.tonthun.web.machinery.access.Visitor;
import org.tonthun.web.machinery.access.Workspace;
import org.tonthun.web.machinery.language.Language;
import org.tonthun.web.machinery.report.JudgedBy;
import org.tonthun.web.machinery.report.OpenBooks;

/** Makes the papers of the general meeting that follows the year in hand, and records what it resolved. */
@ApplicationScoped
public class MeetingPapers {
    private final OpenBooks books;
    private final Documents documents;
    private final Allocations allocations;
    private final Budgets budgets;
    private final Risks risks;
    private final Forecasts forecasts;
    private final JudgedBy judgedBy;
    private final LoanBooks loans;
    private final Visitor visitor;

    MeetingPapers(
            OpenBooks books,
            Documents documents,
            Allocations allocations,
            Budgets budgets,
            Risks risks,
            Forecasts forecasts,
            JudgedBy judgedBy,
            LoanBooks loans,
            Visitor visitor) {
        this.books = books;
        this.documents = documents;
        this.allocations = allocations;
        this.budgets = budgets;
        this.risks = risks;
        this.forecasts = forecasts;
        this.judgedBy = judgedBy;
        this.loans = loans;
        this.visitor = visitor;
    }

    static Shelf<Meeting> shelf(Workspace space) {
        return Kinds.MEETING.of(space.id(), space.year());
    }

    public static Text title(Workspace space) {
        return Text.of("meeting.papersOf", Text.year(space.year()));
    }

    Optional<Document<Meeting>> saved(Workspace space) {
        return documents.only(shelf(space));
    }

    Meeting meeting(Workspace space) {
        return saved(space).map(Document::content).orElse(Meeting.NONE);
    }

    public List<Report> all(Workspace space) {
        Meeting meeting = meeting(space);
        return Stream.of(AgendaItem.values())
                .map(item -> paper(space, item, meeting).report(meeting, space.year()))
                .toList();
    }

    Paper paper(Workspace space, AgendaItem item, Meeting meeting) {
        return switch (item) {
            case RESULTS ->
                ResultsPaper.of(books.of(space, Dashboard.YEARS_SHOWN).history());
            case ALLOCATION -> allocation(space);
            case BUDGET ->
                BudgetPaper.of(
                        documents
                                .only(Kinds.BUDGET.of(space.id(), space.year() + 1))
                                .map(Document::content)
                                .orElse(null),
                        budgets.yearBefore(space, space.year() + 1));
            case CEILING -> {
                Holdings holdings = risks.holdings(space);
                yield CeilingPaper.of(
                        holdings.books(),
                        new CashPlan(holdings, risks.plan(space, holdings, visitor.language())),
                        forecasts.firstYearsGap(space),
                        judgedBy.riskLimits(space).valueOf(RiskLimits.Kind.BORROWING, space.lastMonth()),
                        meeting.ceiling());
            }
            case INVESTMENTS ->
                InvestmentPaper.of(
                        books.of(space, 0).history().last(), risks.counterparties(space), meeting.investments());
        };
    }

    /** What the allocation page opens with is nobody's proposal until it is saved. A loss needs no plan. */
    private Paper allocation(Workspace space) {
        Books year = allocations.books(space);
        Optional<Proposal> plan = allocations
                .saved(space.id(), space.year())
                .map(Document::content)
                .or(() -> Optional.of(allocations.opening(space, year, visitor.language()))
                        .filter(any -> year.profit().isNegative()));
        try {
            return plan.map(proposal -> AllocationPaper.of(
                            proposal,
                            year,
                            allocations.limits(space),
                            allocations.report(space, year, proposal).precededBy(loans.shortfall(space))))
                    .orElseGet(() -> AllocationPaper.without(Text.of("meeting.noAllocation")));
        } catch (InvalidInput noLongerWorks) {
            return AllocationPaper.without(noLongerWorks.problems().get(0).message());
        }
    }

    /** All of it is recorded, or none. The allocation is adopted, and the ceiling holds from the meeting's month. */
    @Transactional
    void record(Workspace space, Meeting.Minutes held, List<Paper> passed, int seenVersion) {
        LocalDate day = Days.ofStored(held.heldOn());
        new Checks()
                .that(day.isAfter(Days.lastOf(space.lastMonth())), "heldOn", Text.of("problem.meetingBeforeYearEnd"))
                .that(!day.isAfter(LocalDate.now(Language.THAILAND)), "heldOn", Text.of("problem.meetingNotHeld"))
                .that(!passed.isEmpty(), "", Text.of("problem.nothingPassed"))
                .done();
        Meeting meeting = meeting(space);
        BigDecimal ceiling = meeting.ceiling();
        for (Paper paper : passed) {
            if (paper.item() == AgendaItem.ALLOCATION) {
                adopt(space);
            }
            if (paper.item() == AgendaItem.CEILING) {
                ceiling = paper.asPassed().amounts().get(0);
                setCeiling(space, ceiling, day, meeting);
            }
        }
        // What an earlier sitting passed stays passed.
        List<Meeting.Passed> all = Stream.of(AgendaItem.values())
                .flatMap(item -> passed.stream()
                        .filter(paper -> paper.item() == item)
                        .findFirst()
                        .map(Paper::asPassed)
                        .or(() -> meeting.passed(item))
                        .stream())
                .toList();
        documents.saveOnly(
                shelf(space),
                new Meeting(meeting.remarks(), ceiling, meeting.investments(), new Meeting.Minutes(held.heldOn(), all)),
                seenVersion,
                visitor.username());
    }

    /** Whether the saved allocation has yet to be written into statements that are locked. */
    boolean needsReopening(Workspace space) {
        return space.status().approved() && unadopted(space).isPresent();
    }

    private Optional<Document<Proposal>> unadopted(Workspace space) {
        Books year = allocations.books(space);
        return allocations
                .saved(space.id(), space.year())
                .filter(plan -> year.profit().isPositive() && !allocations.isAdopted(space, year, plan.content()));
    }

    private void adopt(Workspace space) {
        new Checks()
                .that(!needsReopening(space), "", Text.of("meeting.reopenFirst"))
                .done();
        unadopted(space)
                .ifPresent(plan -> allocations.adopt(
                        space,
                        allocations.books(space),
                        plan.content(),
                        plan.stamp().version(),
                        visitor.username()));
    }

    /** It takes the place of the one that an earlier record of this meeting set. */
    private void setCeiling(Workspace space, BigDecimal ceiling, LocalDate day, Meeting before) {
        Shelf<RiskLimits> shelf = Kinds.RISK_LIMITS.of(space.id());
        RiskLimits limits = judgedBy.riskLimits(space);
        String from = Days.monthOf(day).toString();
        Set<String> replaced = Stream.concat(
                        Stream.of(from),
                        Stream.ofNullable(before.minutes())
                                .filter(any -> before.passed(AgendaItem.CEILING).isPresent())
                                .map(minutes -> Days.monthOf(Days.ofStored(minutes.heldOn()))
                                        .toString()))
                .collect(Collectors.toSet());
        RiskLimits.Dated resolved = new RiskLimits.Dated(
                RiskLimits.Kind.BORROWING,
                ceiling,
                from,
                visitor.language().say(Text.of("meeting.source", Days.text(day))));
        documents.saveOnly(
                shelf,
                new RiskLimits(
                        Stream.concat(
                                        limits.limits().stream()
                                                .filter(limit -> limit.kind() != RiskLimits.Kind.BORROWING
                                                        || !replaced.contains(limit.from())),
                                        Stream.of(resolved))
                                .toList(),
                        limits.rules()),
                documents.only(shelf).map(kept -> kept.stamp().version()).orElse(0),
                visitor.username());
    }
}
