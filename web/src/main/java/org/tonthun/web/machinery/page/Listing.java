package org.tonthun.web.machinery.page;

import java.util.List;
import org.tonthun.db.documents.Document;
import org.tonthun.web.machinery.access.Visitor;

/** The documents of a section, as its page lists them. */
public record Listing<T>(String url, List<Document<T>> kept, List<Document<T>> deleted, boolean mayChange) {

    static <T> Listing<T> of(String url, List<Document<T>> all, boolean mayChange) {
        return new Listing<>(
                url,
                all.stream().filter(document -> !document.deleted()).toList(),
                all.stream().filter(Document::deleted).toList(),
                mayChange);
    }

    /** Those that the query ticks as {@code dID=true}; all of them until the user has chosen. */
    public List<Document<T>> ticked(Visitor visitor) {
        return kept.stream()
                .filter(document ->
                        visitor.parameter("chosen") == null || visitor.parameter("d" + document.id()) != null)
                .toList();
    }
}
