package org.tonthun.db.history;

import jakarta.persistence.EntityManager;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import jakarta.persistence.MappedSuperclass;
import java.time.Instant;
import java.util.List;
import org.hibernate.envers.AuditReaderFactory;
import org.hibernate.envers.Audited;
import org.hibernate.envers.query.AuditEntity;
import org.jspecify.annotations.Nullable;

/** A row of an organisation whose every version is kept. Deleting only marks it. */
@MappedSuperclass
@Audited
public abstract class RecordedRow {
    @Id
    @GeneratedValue(strategy = GenerationType.IDENTITY)
    public Long id;

    public long organisationId;
    public String content;
    public boolean deleted;
    public int version;

    @Enumerated(EnumType.STRING)
    public Change change;

    public @Nullable String reason;
    public String changedBy;
    public Instant changedAt;

    public Stamp stamp() {
        return new Stamp(version, change, reason, changedBy, changedAt);
    }

    public void recordChange(Change what, String who, @Nullable String why) {
        version++;
        change = what;
        reason = why;
        changedBy = who;
        changedAt = Instant.now();
    }

    /** Refuses a change that was made to an older version than this. */
    public void expect(int seenVersion) {
        if (version != seenVersion) {
            throw new EditConflict(stamp());
        }
    }

    /** Every version of a row, oldest first. */
    public static <R extends RecordedRow> List<R> versions(EntityManager manager, Class<R> type, long id) {
        List<?> found = AuditReaderFactory.get(manager)
                .createQuery()
                .forRevisionsOfEntity(type, true, false)
                .add(AuditEntity.id().eq(id))
                .addOrder(AuditEntity.property("version").asc())
                .getResultList();
        return found.stream().map(type::cast).toList();
    }
}
