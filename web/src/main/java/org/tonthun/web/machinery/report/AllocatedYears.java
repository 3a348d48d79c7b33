package org.tonthun.web.machinery.report;

import jakarta.enterprise.context.ApplicationScoped;
import org.tonthun.db.documents.Document;
import org.tonthun.db.documents.Documents;
import org.tonthun.db.documents.Kinds;
import org.tonthun.domain.allocation.Limits;
import org.tonthun.domain.allocation.Proposal;
import org.tonthun.domain.books.Books;
import org.tonthun.domain.books.Statements;
import org.tonthun.domain.statement.Fact;
import org.tonthun.domain.statement.FiscalYear;
import org.tonthun.web.machinery.access.Workspace;

/** Gives years the bonus and funds of their saved allocations, where their own facts don't hold them. */
@ApplicationScoped
class AllocatedYears {
    private final Documents documents;
    private final JudgedBy judgedBy;

    AllocatedYears(Documents documents, JudgedBy judgedBy) {
        this.documents = documents;
        this.judgedBy = judgedBy;
    }

    /** Only the year in hand and the one before it bear on a dividend. */
    Statements complete(Workspace space, int inHand, Statements statements) {
        return new Statements(
                statements.years().stream()
                        .map(year -> year.year() < inHand - 1 || year.facts().bonusAndFunds() != null
                                ? year
                                : completed(space, year, year.year() == inHand))
                        .toList(),
                statements.monthEnds());
    }

    /**
     * The year in hand takes only a plan that an earlier release adopted, which always noted the dividend base. Last year takes
     * any plan on its own profit, since a year that was approved before its general meeting could not adopt one.
     */
    private FiscalYear completed(Workspace space, FiscalYear year, boolean inHand) {
        if (inHand && year.facts().dividendBase() == null) {
            return year;
        }
        Proposal saved = documents
                .only(Kinds.ALLOCATION.of(space.id(), year.year()), space.asOf())
                .map(Document::content)
                .orElse(null);
        if (saved == null || saved.profit() != Proposal.Profit.ACTUAL) {
            return year;
        }
        if (!inHand) {
            return year.with(Fact.BONUS_AND_FUNDS, saved.setAside());
        }
        Limits limits = judgedBy.limits(space);
        return saved.isAdoptedIn(Books.of(year), limits) ? saved.adoptedIn(year, limits) : year;
    }
}
