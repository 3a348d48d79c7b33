package org.tonthun.web.features.allocation;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.tonthun.db.documents.Document;
import org.tonthun.db.documents.Documents;
import org.tonthun.db.documents.Kinds;
import org.tonthun.db.years.Years;
import org.tonthun.domain.allocation.Limits;
import org.tonthun.domain.allocation.Plan;
import org.tonthun.domain.allocation.Proposal;
import org.tonthun.domain.books.Books;
import org.tonthun.domain.check.InvalidInput;
import org.tonthun.domain.report.Report;
import org.tonthun.domain.statement.Difference;
import org.tonthun.domain.statement.FiscalYear;
import org.tonthun.web.machinery.access.Workspace;

/** Gathers what a year's allocation needs: its plan, the organisation's limits, and last year's plan. */
@ApplicationScoped
public class Allocations {
    private final Years years;
    private final Documents documents;

    Allocations(Years years, Documents documents) {
        this.years = years;
        this.documents = documents;
    }

    public Optional<Document<Proposal>> saved(long organisation, int year) {
        return documents.only(Kinds.ALLOCATION.of(organisation, year));
    }

    public Limits limits(long organisation) {
        return documents
                .only(Kinds.LIMITS.of(organisation))
                .map(Document::content)
                .orElse(new Limits(List.of()));
    }

    public Report report(long organisation, FiscalYear year, Proposal proposal) {
        Limits limits = limits(organisation);
        return proposal.report(year, limits, lastYear(organisation, year.year() - 1, limits));
    }

    /** Saves the plan and the facts that it settles, together. */
    @Transactional
    void adopt(Workspace space, FiscalYear year, Proposal proposal, int seenVersion, String by) {
        years.save(
                space.id(),
                proposal.adoptedIn(year, limits(space.id())),
                space.status().version(),
                by);
        documents.saveOnly(Kinds.ALLOCATION.of(space.id(), space.year()), proposal, seenVersion, by);
    }

    boolean isAdopted(long organisation, FiscalYear year, Proposal proposal) {
        try {
            return Difference.between(year, proposal.adoptedIn(year, limits(organisation)))
                    .isEmpty();
        } catch (InvalidInput unlawful) {
            return false;
        }
    }

    /** Without a saved plan, what its facts say was paid; nothing if they are silent. */
    private @Nullable Plan lastYear(long organisation, int number, Limits limits) {
        for (FiscalYear year : years.between(organisation, number, number)) {
            Optional<Proposal> plan = saved(organisation, number).map(Document::content);
            if (plan.isPresent()
                    || (year.facts().dividendBase() != null
                            && Books.of(year).dividendRate().isDefined())) {
                try {
                    return plan.orElseGet(() -> Proposal.from(year)).plan(year, limits);
                } catch (InvalidInput noLongerWorks) {
                    return null;
                }
            }
        }
        return null;
    }
}
