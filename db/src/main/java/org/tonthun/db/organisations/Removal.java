package org.tonthun.db.organisations;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.persistence.EntityManager;
import jakarta.transaction.Transactional;
import java.util.List;
import java.util.function.ToLongFunction;
import java.util.stream.Stream;

/** Removes organisations for good. */
@ApplicationScoped
@Transactional
public class Removal {

    /** Each before those that it refers to. A file's parts go with its upload. */
    private static final List<String> OWNED = List.of(
            "year_summary",
            "fiscal_year_aud",
            "fiscal_year",
            "document_aud",
            "document",
            "remembered_category",
            "remembered_layout",
            "loan_book",
            "upload",
            "membership");

    private final EntityManager manager;

    Removal(EntityManager manager) {
        this.manager = manager;
    }

    /** What an organisation holds, deleted things included, since they could be brought back. */
    public record Contents(long periods, long documents, long files, long members) {}

    public Contents contentsOf(long organisation) {
        ToLongFunction<String> count = table -> ((Number)
                        manager.createNativeQuery("select count(*) from " + table + " where organisation_id = ?1")
                                .setParameter(1, organisation)
                                .getSingleResult())
                .longValue();
        return new Contents(
                count.applyAsLong("fiscal_year"),
                count.applyAsLong("document"),
                count.applyAsLong("upload") + count.applyAsLong("loan_book"),
                count.applyAsLong("membership"));
    }

    public void of(long organisation) {
        remove(lock(organisation));
    }

    public void ofExamples() {
        remove(manager.createNativeQuery("select id from organisation where example order by id for update")
                .getResultList());
    }

    /** Tells whether it was one that an upload made, with nothing left in it. */
    public boolean ifAbandoned(long organisation) {
        lock(organisation);
        List<?> ids =
                manager.createNativeQuery("""
        select id from organisation o where id = ?1 and awaits_name
        and not exists (select from upload where organisation_id = o.id)
        and not exists (select from loan_book where organisation_id = o.id)
                and not exists (select from fiscal_year where organisation_id = o.id)
        and not exists (select from document where organisation_id = o.id)""").setParameter(1, organisation).getResultList();
        remove(ids);
        return !ids.isEmpty();
    }

    private List<?> lock(long organisation) {
        return manager.createNativeQuery("select id from organisation where id = ?1 for update")
                .setParameter(1, organisation)
                .getResultList();
    }

    private void remove(List<?> ids) {
        for (Object id : ids) {
            Stream.of("loan_contract", "loan_borrower")
                    .forEach(table -> manager.createNativeQuery("delete from " + table
                                    + " where book_id in (select id from loan_book where organisation_id = ?1)")
                            .setParameter(1, id)
                            .executeUpdate());
            OWNED.forEach(table -> manager.createNativeQuery("delete from " + table + " where organisation_id = ?1")
                    .setParameter(1, id)
                    .executeUpdate());
            manager.createNativeQuery("delete from organisation where id = ?1")
                    .setParameter(1, id)
                    .executeUpdate();
        }
    }
}
