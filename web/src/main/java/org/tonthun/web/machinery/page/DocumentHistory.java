package org.tonthun.web.machinery.page;

import jakarta.ws.rs.core.Response;
import java.util.List;
import org.tonthun.db.documents.Document;
import org.tonthun.db.documents.Documents;
import org.tonthun.db.documents.Shelf;
import org.tonthun.domain.text.Text;
import org.tonthun.web.machinery.access.Refusal;
import org.tonthun.web.machinery.access.Visitor;

/** A document's versions, and the way back to any of them. The address is that of the page that shows the document. */
record DocumentHistory<T extends Record>(
        Documents documents,
        Shelf<T> shelf,
        Document<T> current,
        Text name,
        RecordPages.Comparer<T> comparer,
        String url) {
    Response show(boolean mayRestore) {
        return RecordPages.history(
                name,
                documents.versions(shelf, current.id()).stream()
                        .map(version -> new RecordPages.Version<>(version.stamp(), version.content(), null))
                        .toList(),
                comparer,
                mayRestore,
                url);
    }

    Response askToRestore(int number) {
        return RecordPages.askToRestore(
                name,
                new RecordPages.Restoring(
                        number,
                        current.stamp().version(),
                        comparer.between(current.content(), version(number).content()),
                        List.of()),
                url);
    }

    Response restore(int number, Visitor visitor) {
        documents.restore(shelf, version(number), visitor.seenVersion(), visitor.username());
        return Pages.redirect(url, "done.restored");
    }

    private Document<T> version(int number) {
        return documents.version(shelf, current.id(), number).orElseThrow(Refusal::notFound);
    }
}
