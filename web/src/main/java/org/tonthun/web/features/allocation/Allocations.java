package org.tonthun.web.features.allocation;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.tonthun.db.documents.Document;
import org.tonthun.db.documents.Documents;
import org.tonthun.db.documents.Kinds;
import org.tonthun.db.years.Years;
import org.tonthun.db.years.YearsAsOf;
import org.tonthun.domain.allocation.Limits;
import org.tonthun.domain.allocation.Plan;
import org.tonthun.domain.allocation.Proposal;
import org.tonthun.domain.books.Books;
import org.tonthun.domain.check.InvalidInput;
import org.tonthun.domain.report.Report;
import org.tonthun.domain.statement.FiscalYear;
import org.tonthun.domain.text.Text;
import org.tonthun.web.machinery.access.Workspace;
import org.tonthun.web.machinery.language.Language;
import org.tonthun.web.machinery.report.JudgedBy;
import org.tonthun.web.machinery.report.OpenBooks;

/** Gathers what a year's allocation needs: its plan, the organisation's limits, and last year's plan. */
@ApplicationScoped
public class Allocations {
    private final Years years;
    private final Documents documents;
    private final JudgedBy judgedBy;
    private final YearsAsOf past;
    private final OpenBooks books;

    Allocations(Years years, Documents documents, JudgedBy judgedBy, YearsAsOf past, OpenBooks books) {
        this.books = books;
        this.past = past;
        this.judgedBy = judgedBy;
        this.years = years;
        this.documents = documents;
    }

    public Optional<Document<Proposal>> saved(long organisation, int year) {
        return documents.only(Kinds.ALLOCATION.of(organisation, year));
    }

    /** Today's, for a page that looks ahead. */
    public Limits limits(Workspace space) {
        return judgedBy.limits(space.today());
    }

    /** The year in hand, among those before it. */
    public Books books(Workspace space) {
        return books.forAdvice(space).history().last();
    }

    /** What a year with no saved plan opens on. */
    public Proposal opening(Workspace space, Books year, Language language) {
        return Proposal.from(year, judgedBy.limits(space), language.say(Text.of("allocation.usualFunds")));
    }

    public Report report(Workspace space, Books year, Proposal proposal) {
        Limits limits = judgedBy.limits(space);
        return proposal.report(year, limits, lastYear(space, year.year().year() - 1, limits));
    }

    /** Saves the plan and the facts that it settles, together. */
    @Transactional
    public void adopt(Workspace space, Books year, Proposal proposal, int seenVersion, String by) {
        years.save(
                space.id(),
                proposal.adoptedIn(year, limits(space)),
                space.status().version(),
                by);
        documents.saveOnly(Kinds.ALLOCATION.of(space.id(), space.year()), proposal, seenVersion, by);
    }

    public boolean isAdopted(Workspace space, Books year, Proposal proposal) {
        return proposal.isAdoptedIn(year, judgedBy.limits(space));
    }

    /** Without a saved plan, what its facts say was paid; nothing if they are silent. */
    private @Nullable Plan lastYear(Workspace space, int number, Limits limits) {
        for (FiscalYear year : past.between(space.id(), number, number, space.asOf())) {
            Optional<Proposal> plan = documents
                    .only(Kinds.ALLOCATION.of(space.id(), number), space.asOf())
                    .map(Document::content);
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
