package org.tonthun.web.features.outlook;

import jakarta.enterprise.context.ApplicationScoped;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.tonthun.db.documents.Document;
import org.tonthun.db.documents.Documents;
import org.tonthun.db.documents.Kinds;
import org.tonthun.domain.outlook.OutlookInputs;
import org.tonthun.domain.outlook.OutlookRequest;
import org.tonthun.web.machinery.access.Workspace;
import org.tonthun.web.machinery.report.JudgedBy;
import org.tonthun.web.machinery.report.OpenBooks;

/** Gathers what the outlook of the month-end in hand is made from. */
@ApplicationScoped
public class Outlooks {

    private final OpenBooks books;
    private final Documents documents;
    private final JudgedBy judgedBy;

    Outlooks(OpenBooks books, Documents documents, JudgedBy judgedBy) {
        this.judgedBy = judgedBy;
        this.books = books;
        this.documents = documents;
    }

    public OutlookRequest request(Workspace space) {
        return request(space, inputs(space));
    }

    /** Null for a closed year. */
    public @Nullable OutlookInputs inputsIfAny(Workspace space) {
        return space.inMonth() ? inputs(space) : null;
    }

    private OutlookInputs inputs(Workspace space) {
        return saved(space).map(Document::content).orElse(OutlookInputs.NONE);
    }

    OutlookRequest request(Workspace space, OutlookInputs inputs) {
        return inputs.request(books.forAdvice(space), judgedBy.limits(space).limits());
    }

    Optional<Document<OutlookInputs>> saved(Workspace space) {
        return documents.only(Kinds.OUTLOOK.of(space.id(), space.year()));
    }
}
