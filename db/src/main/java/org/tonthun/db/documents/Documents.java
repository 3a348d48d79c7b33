package org.tonthun.db.documents;

import io.quarkus.hibernate.orm.panache.PanacheRepository;
import io.quarkus.narayana.jta.QuarkusTransaction;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.hibernate.envers.query.AuditEntity;
import org.jspecify.annotations.Nullable;
import org.tonthun.db.history.AsOf;
import org.tonthun.db.history.Change;
import org.tonthun.db.history.RecordedRow;
import org.tonthun.db.history.Stamp;
import org.tonthun.db.json.StoredJson;
import org.tonthun.db.organisations.Organisations;

/** Scenarios, plans, benchmarks and studies, kept with their history as years are. */
@ApplicationScoped
public class Documents {
    private static final String ON_SHELF =
            "from DocumentRow d where d.organisationId = ?1 and d.kind = ?2 and d.year = ?3";

    private final Rows rows;
    private final Organisations organisations;

    @ApplicationScoped
    static class Rows implements PanacheRepository<DocumentRow> {}

    /** A row's values alone, which can be read outside a transaction and never go stale in a session. */
    record Read(
            long id,
            String name,
            String content,
            boolean deleted,
            int version,
            Change change,
            @Nullable String reason,
            String by,
            Instant at) {
        <T> Document<T> toDocument(Class<T> type) {
            return new Document<>(
                    id, name, StoredJson.read(content, type), deleted, new Stamp(version, change, reason, by, at));
        }
    }

    Documents(Rows rows, Organisations organisations) {
        this.rows = rows;
        this.organisations = organisations;
    }

    /** Oldest first, deleted ones too. */
    public <T extends Record> List<Document<T>> all(Shelf<T> shelf) {
        return read(shelf).map(row -> row.toDocument(shelf.kind().type())).toList();
    }

    public <T extends Record> List<Document<T>> kept(Shelf<T> shelf) {
        return kept(shelf, row -> true).toList();
    }

    /** For a shelf that holds at most one. */
    public <T extends Record> Optional<Document<T>> only(Shelf<T> shelf) {
        return kept(shelf, row -> true).findFirst();
    }

    public <T extends Record> Optional<Document<T>> only(Shelf<T> shelf, AsOf moment) {
        return moment.isToday()
                ? only(shelf)
                : QuarkusTransaction.joiningExisting()
                        .call(() -> moment
                                .rows(
                                        rows.getEntityManager(),
                                        DocumentRow.class,
                                        shelf.organisation(),
                                        AuditEntity.and(
                                                AuditEntity.property("kind")
                                                        .eq(shelf.kind().name()),
                                                AuditEntity.property("year").eq(shelf.year())))
                                .stream()
                                .findFirst()
                                .map(row -> row.toDocument(shelf.kind().type())));
    }

    public <T extends Record> Optional<Document<T>> named(Shelf<T> shelf, String name) {
        return kept(shelf, row -> row.name().equals(name)).findFirst();
    }

    /** The years that have a document of this kind, latest first. */
    public List<Integer> yearsWith(Shelf.Kind<?> kind, long organisation) {
        return yearsWith(kind, organisation, false);
    }

    public List<Integer> yearsWithDeleted(Shelf.Kind<?> kind, long organisation) {
        return yearsWith(kind, organisation, true);
    }

    private List<Integer> yearsWith(Shelf.Kind<?> kind, long organisation, boolean deleted) {
        return rows.getEntityManager()
                .createQuery(
                        "select distinct d.year from DocumentRow d where d.organisationId = ?1 and d.kind = ?2 and d.deleted = ?3 order by d.year desc",
                        Integer.class)
                .setParameter(3, deleted)
                .setParameter(1, organisation)
                .setParameter(2, kind.name())
                .getResultList();
    }

    /** Also finds a deleted one. */
    @Transactional
    public <T extends Record> Optional<Document<T>> find(Shelf<T> shelf, long id) {
        return row(shelf, id).map(row -> row.toDocument(shelf.kind().type()));
    }

    /** Oldest first. */
    @Transactional
    public <T extends Record> List<Document<T>> versions(Shelf<T> shelf, long id) {
        return row(shelf, id).stream()
                .flatMap(row -> RecordedRow.versions(rows.getEntityManager(), DocumentRow.class, id).stream())
                .map(row -> row.toDocument(shelf.kind().type()))
                .toList();
    }

    public <T extends Record> Optional<Document<T>> version(Shelf<T> shelf, long id, int number) {
        return versions(shelf, id).stream()
                .filter(version -> version.stamp().version() == number)
                .findFirst();
    }

    @Transactional
    public <T extends Record> long add(Shelf<T> shelf, String name, T content, String by) {
        organisations.lock(shelf.organisation());
        return insert(shelf, name, content, by);
    }

    /** As {@link #add}, but saving the same again, as from a page that the browser brought back, finds the first. */
    @Transactional
    public <T extends Record> long addOnce(Shelf<T> shelf, String name, T content, String by) {
        organisations.lock(shelf.organisation());
        String json = StoredJson.write(content);
        return read(shelf)
                .filter(row -> !row.deleted()
                        && row.by().equals(by)
                        && row.name().equals(name)
                        && row.content().equals(json))
                .map(Read::id)
                .findFirst()
                .orElseGet(() -> insert(shelf, name, content, by));
    }

    private long insert(Shelf<?> shelf, String name, Record content, String by) {
        DocumentRow row = new DocumentRow();
        row.organisationId = shelf.organisation();
        row.kind = shelf.kind().name();
        row.year = shelf.year();
        write(row, name, content, Change.ENTERED, by);
        rows.persist(row);
        return row.id;
    }

    @Transactional
    public <T extends Record> void update(Shelf<T> shelf, long id, String name, T content, int seenVersion, String by) {
        organisations.lock(shelf.organisation());
        edit(row(shelf, id).orElseThrow(), name, content, seenVersion, by);
    }

    /** Adds or replaces the one document of its shelf; {@code seenVersion} is 0 if none was seen. */
    public <T extends Record> void saveOnly(Shelf<T> shelf, T content, int seenVersion, String by) {
        saveNamed(shelf, "", content, seenVersion, by);
    }

    /** The same, for a shelf that holds at most one of each name. */
    @Transactional
    public <T extends Record> void saveNamed(Shelf<T> shelf, String name, T content, int seenVersion, String by) {
        organisations.lock(shelf.organisation());
        Optional<DocumentRow> found = rowsOn(shelf).stream()
                .filter(row -> name.isEmpty() || row.name.equals(name))
                .findFirst();
        if (found.isEmpty()) {
            insert(shelf, name, content, by);
        } else {
            DocumentRow row = found.get();
            edit(row, name, content, row.deleted && seenVersion == 0 ? row.version : seenVersion, by);
        }
    }

    @Transactional
    public <T extends Record> void restore(Shelf<T> shelf, Document<T> earlier, int seenVersion, String by) {
        write(seen(shelf, earlier.id(), seenVersion), earlier.name(), earlier.content(), Change.RESTORED, by);
    }

    /** To another year's shelf, for a month-end that now belongs to that year. */
    @Transactional
    public void move(Shelf<?> from, String name, int year) {
        organisations.lock(from.organisation());
        rowsOn(from).stream().filter(row -> row.name.equals(name)).forEach(row -> row.year = year);
    }

    @Transactional
    public void setDeleted(Shelf<?> shelf, long id, int seenVersion, boolean deleted, String by) {
        DocumentRow row = seen(shelf, id, seenVersion);
        if (row.deleted != deleted) {
            row.deleted = deleted;
            row.recordChange(deleted ? Change.DELETED : Change.UNDELETED, by, null);
        }
    }

    /** Saving what is already there is no conflict, whichever version was seen. */
    private static void edit(DocumentRow row, String name, Record content, int seenVersion, String by) {
        if (!row.holds(name, StoredJson.write(content))) {
            row.expect(seenVersion);
            write(row, name, content, Change.EDITED, by);
        }
    }

    private static void write(DocumentRow row, String name, Record content, Change change, String by) {
        String json = StoredJson.write(content);
        if (!row.holds(name, json)) {
            row.name = name;
            row.content = json;
            row.deleted = false;
            row.recordChange(change, by, null);
        }
    }

    private DocumentRow seen(Shelf<?> shelf, long id, int seenVersion) {
        organisations.lock(shelf.organisation());
        DocumentRow row = row(shelf, id).orElseThrow();
        row.expect(seenVersion);
        return row;
    }

    private <T extends Record> Stream<Document<T>> kept(Shelf<T> shelf, Predicate<Read> wanted) {
        return read(shelf)
                .filter(row -> !row.deleted() && wanted.test(row))
                .map(row -> row.toDocument(shelf.kind().type()));
    }

    private Stream<Read> read(Shelf<?> shelf) {
        return rows
                .getEntityManager()
                .createQuery(
                        "select d.id, d.name, d.content, d.deleted, d.version, d.change, d.reason, d.changedBy, d.changedAt "
                                + ON_SHELF + " order by d.id",
                        Read.class)
                .setParameter(1, shelf.organisation())
                .setParameter(2, shelf.kind().name())
                .setParameter(3, shelf.year())
                .getResultList()
                .stream();
    }

    private List<DocumentRow> rowsOn(Shelf<?> shelf) {
        return rows.list(
                ON_SHELF + " order by d.id", shelf.organisation(), shelf.kind().name(), shelf.year());
    }

    private Optional<DocumentRow> row(Shelf<?> shelf, long id) {
        return rows.find(
                        ON_SHELF + " and d.id = ?4",
                        shelf.organisation(),
                        shelf.kind().name(),
                        shelf.year(),
                        id)
                .firstResultOptional();
    }
}
