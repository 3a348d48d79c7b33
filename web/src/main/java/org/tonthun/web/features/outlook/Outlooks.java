package org.tonthun.web.features.outlook;

import jakarta.enterprise.context.ApplicationScoped;
import java.math.BigDecimal;
import java.util.Optional;
import java.util.stream.Stream;
import org.tonthun.db.documents.Document;
import org.tonthun.db.documents.Documents;
import org.tonthun.db.documents.Kinds;
import org.tonthun.domain.allocation.Plan;
import org.tonthun.domain.outlook.OutlookInputs;
import org.tonthun.domain.outlook.OutlookRequest;
import org.tonthun.web.features.allocation.Allocations;
import org.tonthun.web.machinery.access.Workspace;
import org.tonthun.web.machinery.report.JudgedBy;
import org.tonthun.web.machinery.report.OpenBooks;

/** Gathers what the outlook of the month-end in hand is made from. */
@ApplicationScoped
public class Outlooks {

    private final OpenBooks books;
    private final Documents documents;
    private final Allocations allocations;
    private final JudgedBy judgedBy;

    Outlooks(OpenBooks books, Documents documents, Allocations allocations, JudgedBy judgedBy) {
        this.judgedBy = judgedBy;
        this.books = books;
        this.documents = documents;
        this.allocations = allocations;
    }

    public OutlookRequest request(Workspace space) {
        return request(space, saved(space).map(Document::content).orElseGet(() -> usual(space)));
    }

    /** The second year back opens the month that this one is compared with. */
    OutlookRequest request(Workspace space, OutlookInputs inputs) {
        return inputs.request(books.of(space, 2), judgedBy.limits(space).limits());
    }

    Optional<Document<OutlookInputs>> saved(Workspace space) {
        return documents.only(Kinds.OUTLOOK.of(space.id(), space.year()));
    }

    /** No one-off, and the bonus and funds of last year's allocation. */
    OutlookInputs usual(Workspace space) {
        return new OutlookInputs(
                null,
                null,
                allocations
                        .saved(space.id(), space.year() - 1)
                        .map(Document::content)
                        .flatMap(plan -> Stream.concat(
                                        Stream.ofNullable(plan.bonus()),
                                        plan.funds().stream().map(Plan.Fund::amount))
                                .reduce(BigDecimal::add))
                        .orElse(null));
    }
}
