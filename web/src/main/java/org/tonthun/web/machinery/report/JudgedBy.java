package org.tonthun.web.machinery.report;

import jakarta.enterprise.context.ApplicationScoped;
import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.tonthun.db.documents.Document;
import org.tonthun.db.documents.Documents;
import org.tonthun.db.documents.Kinds;
import org.tonthun.db.documents.Shelf;
import org.tonthun.db.scoring.Scorings;
import org.tonthun.domain.allocation.Limits;
import org.tonthun.domain.budget.Budget;
import org.tonthun.domain.dashboard.Policy;
import org.tonthun.domain.dashboard.WatchedLimit;
import org.tonthun.domain.scorecard.Deductions;
import org.tonthun.domain.scorecard.Scoring;
import org.tonthun.domain.statement.CalendarMonth;
import org.tonthun.domain.statement.FiscalYear;
import org.tonthun.domain.treasury.ExposureRules;
import org.tonthun.domain.treasury.internal.RiskLimits;
import org.tonthun.web.machinery.access.Workspace;

/** The targets, limits, budget and benchmarks that the period in hand is judged by: for an approved one, those of its approval. */
@ApplicationScoped
public class JudgedBy {
    private final Documents documents;
    private final Scorings scorings;

    JudgedBy(Documents documents, Scorings scorings) {
        this.documents = documents;
        this.scorings = scorings;
    }

    /** With the borrowing ceiling then in force. The other limits need positions, and are judged apart. */
    public List<Policy.Target> targets(Workspace space) {
        return targets(space, space.lastMonth());
    }

    public List<Policy.Target> targets(Workspace space, CalendarMonth month) {
        Stream<Policy.Target> ceiling = Stream.ofNullable(riskLimits(space).valueOf(RiskLimits.Kind.BORROWING, month))
                .map(WatchedLimit.BORROWING::at);
        return Stream.concat(
                        ceiling,
                        policy(space).stream().filter(target -> kindOf(target).isEmpty()))
                .toList();
    }

    /** Until limits are saved with their dates, those among the policy's targets have always held. */
    public RiskLimits riskLimits(Workspace space) {
        return only(Kinds.RISK_LIMITS.of(space.id()), space)
                .orElseGet(() -> new RiskLimits(
                        policy(space).stream()
                                .flatMap(target -> kindOf(target)
                                        .map(kind -> new RiskLimits.Dated(
                                                kind, target.value().max(BigDecimal.ZERO), null, null))
                                        .stream())
                                .toList(),
                        ExposureRules.USUAL));
    }

    /** The limit that a target stands for, if any. */
    public static Optional<RiskLimits.Kind> kindOf(Policy.Target target) {
        return Stream.of(WatchedLimit.values())
                .filter(limit -> limit.among(List.of(target)).isPresent())
                .findFirst()
                .map(limit -> switch (limit) {
                    case BORROWING -> RiskLimits.Kind.BORROWING;
                    case LIQUID_ASSETS -> RiskLimits.Kind.LIQUID_BY_RETURN;
                    case ONE_DEPOSIT -> RiskLimits.Kind.ONE_COUNTERPARTY;
                });
    }

    private List<Policy.Target> policy(Workspace space) {
        return only(Kinds.POLICY.of(space.id()), space).orElse(Policy.NONE).targets();
    }

    public Limits limits(Workspace space) {
        return only(Kinds.LIMITS.of(space.id()), space).orElse(new Limits(List.of()));
    }

    public Optional<Budget> budget(Workspace space) {
        return only(Kinds.BUDGET.of(space.id(), space.year()), space);
    }

    /** The content is that of the year in hand. */
    public Scoring scoring(Workspace space, FiscalYear content) {
        return space.asOf().isToday()
                ? scorings.today(space.organisation(), content)
                : scorings.of(space.organisation(), space.status(), content);
    }

    /** They lock with their year, so they are the same at any moment. */
    public Deductions deductions(Workspace space) {
        return scorings.deductions(space.id(), space.year());
    }

    private <T extends Record> Optional<T> only(Shelf<T> shelf, Workspace space) {
        return documents.only(shelf, space.asOf()).map(Document::content);
    }
}
