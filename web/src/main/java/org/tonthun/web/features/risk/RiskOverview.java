package org.tonthun.web.features.risk;

import jakarta.enterprise.context.ApplicationScoped;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.tonthun.domain.dashboard.WatchedLimit;
import org.tonthun.domain.figure.Figure;
import org.tonthun.domain.report.Report;
import org.tonthun.domain.report.Row;
import org.tonthun.domain.report.Table;
import org.tonthun.domain.statement.Category;
import org.tonthun.domain.stress.internal.Paying;
import org.tonthun.domain.stress.internal.StressReport;
import org.tonthun.domain.text.Text;
import org.tonthun.domain.treasury.internal.CashPlan;
import org.tonthun.domain.treasury.internal.Holdings;
import org.tonthun.domain.treasury.internal.LimitStanding;
import org.tonthun.domain.treasury.internal.RiskLimits;
import org.tonthun.web.features.loans.LoanBooks;
import org.tonthun.web.features.positions.PositionBooks;
import org.tonthun.web.machinery.access.Workspace;
import org.tonthun.web.machinery.language.Language;
import org.tonthun.web.machinery.page.Section;
import org.tonthun.web.machinery.report.OpenBooks;

/** What the overview says of risk. */
@ApplicationScoped
public class RiskOverview {
    private final Risks risks;
    private final PositionBooks positions;
    private final OpenBooks books;
    private final LoanBooks loans;

    public record Concern(Text text, Section section) {}

    /**
     * The limits, and what needs attention.
     *
     * @param concerns gravest first
     * @param line the most pressing of them; with none, what is not known yet, or that all is well
     */
    public record Summary(List<LimitStanding> limits, List<Concern> concerns, Concern line) {
        public boolean isPressing() {
            return concerns.contains(line);
        }
    }

    RiskOverview(Risks risks, PositionBooks positions, OpenBooks books, LoanBooks loans) {
        this.loans = loans;
        this.risks = risks;
        this.positions = positions;
        this.books = books;
    }

    public Summary of(Workspace space) {
        return books.kept(space, "overview", Summary.class, () -> {
            List<LimitStanding> limits = risks.standings(space);
            List<Concern> concerns = new ArrayList<>();
            Holdings holdings = risks.holdings(space);
            CashPlan cash = new CashPlan(holdings, risks.plan(space, holdings, Language.TH));
            Paying paying = Paying.of(holdings, cash);
            Concern ofCash = new Concern(StressReport.cashSentence(paying, cash), Section.CASH);
            if (paying == Paying.CANNOT) {
                concerns.add(ofCash);
            }
            holdings.findings().stream()
                    .filter(finding -> finding.code().equals(Holdings.OVERDUE))
                    .forEach(finding -> concerns.add(new Concern(finding.message(), Section.COUNTERPARTIES)));
            List<String> frozen =
                    holdings.all().isEmpty() ? positions.notes(space).frozenIn(space.lastMonth()) : List.of();
            if (!frozen.isEmpty()) {
                concerns.add(new Concern(
                        Text.of(
                                "risks.frozenUnlisted",
                                Text.joined(frozen.stream().map(Text::literal).toList())),
                        Section.POSITIONS));
            }
            loans.shortfall(space).forEach(finding -> concerns.add(new Concern(finding.message(), Section.LOANS)));
            // The overview itself holds borrowing to its ceiling.
            limits.stream()
                    .filter(limit ->
                            limit.status() == LimitStanding.Status.BROKEN && limit.kind() != RiskLimits.Kind.BORROWING)
                    .forEach(limit -> concerns.add(new Concern(
                            limit.breach(),
                            limit.kind() == RiskLimits.Kind.ONE_COUNTERPARTY
                                    ? Section.COUNTERPARTIES
                                    : Section.RISK_LIMITS)));
            limits.forEach(limit ->
                    limit.nearness().ifPresent(near -> concerns.add(new Concern(near, Section.RISK_LIMITS))));
            // Without positions, a cash plan sees too little to raise an alarm.
            if (!holdings.all().isEmpty() && (paying == Paying.BY_RAISING || paying == Paying.NOT_SHOWN)) {
                concerns.add(ofCash);
            }
            return new Summary(limits, concerns, concerns.isEmpty() ? withNoConcern(space, holdings) : concerns.get(0));
        });
    }

    private Concern withNoConcern(Workspace space, Holdings holdings) {
        boolean knowsLoans = !holdings.books().total(Category.MEMBER_LOAN).isPositive()
                || loans.recent(space)
                        .filter(book -> book.shortfall(holdings.books()).isDefined())
                        .isPresent();
        if (holdings.all().isEmpty()) {
            return new Concern(
                    Text.of(knowsLoans ? "risks.line.noPositions" : "risks.line.nothingKnown"), Section.POSITIONS);
        }
        Figure unseen = holdings.unseen(List.of(Category.COOP_DEPOSIT, Category.SECURITIES, Category.BORROWING));
        if (unseen.shownSign() > 0) {
            return new Concern(Text.of("risks.line.partlyListed", unseen.text()), Section.POSITIONS);
        }
        return knowsLoans
                ? new Concern(Text.of("risks.line.calm"), Section.STRESS)
                : new Concern(Text.of("risks.line.noLoans"), Section.LOANS);
    }

    /** A month's report, whose table of limits opens with what the statements alone show, with what its positions show in that place. */
    public Report withLimits(Workspace space, Report month) {
        return books.report(space, "month with limits", () -> {
            Table watched = month.tables().stream()
                    .filter(table -> table.key().equals("watched"))
                    .findFirst()
                    .orElseThrow();
            List<Row> rows = Stream.concat(
                            of(space).limits.stream().map(LimitStanding::row),
                            watched.rows().stream().skip(WatchedLimit.values().length))
                    .toList();
            return month.toBuilder().replacingTable(watched.withRows(rows)).answering(month.answer());
        });
    }
}
