package org.tonthun.web.machinery.report;

import jakarta.enterprise.context.ApplicationScoped;
import java.util.List;
import org.tonthun.db.documents.Document;
import org.tonthun.db.documents.Documents;
import org.tonthun.db.documents.Kinds;
import org.tonthun.domain.allocation.Limit;
import org.tonthun.domain.allocation.internal.DividendRoom;
import org.tonthun.domain.books.Books;
import org.tonthun.domain.outlook.Outlook;
import org.tonthun.domain.outlook.OutlookInputs;
import org.tonthun.web.machinery.access.Workspace;

/** What decides the dividend of the year that the period in hand belongs to: a closed year's own profit, or the one that a month's outlook expects. */
@ApplicationScoped
public class DividendRooms {
    private final Documents documents;
    private final JudgedBy judgedBy;

    DividendRooms(Documents documents, JudgedBy judgedBy) {
        this.documents = documents;
        this.judgedBy = judgedBy;
    }

    /** The statements are the last of those that {@link OpenBooks#forAdvice} gives. */
    public DividendRoom of(Workspace space, Books statements) {
        List<Limit> limits = judgedBy.limits(space).limits();
        DividendRoom room = DividendRoom.of(statements, limits);
        if (!space.inMonth()) {
            return room;
        }
        OutlookInputs inputs = documents
                .only(Kinds.OUTLOOK.of(space.id(), space.year()))
                .map(Document::content)
                .orElse(OutlookInputs.NONE);
        return room.settingAside(inputs.setAside())
                .forWholeYear(
                        statements,
                        Outlook.of(statements.history(), inputs, limits)
                                .leading()
                                .profit());
    }
}
