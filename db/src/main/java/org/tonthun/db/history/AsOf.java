package org.tonthun.db.history;

import jakarta.persistence.EntityManager;
import java.util.List;
import org.hibernate.envers.AuditReaderFactory;
import org.hibernate.envers.query.AuditEntity;
import org.hibernate.envers.query.criteria.AuditCriterion;

/** A moment in an organisation's history. Its writers take turns, so revisions are in the order of its changes. */
public record AsOf(long revision) {
    public static final AsOf TODAY = new AsOf(Long.MAX_VALUE);

    public boolean isToday() {
        return equals(TODAY);
    }

    /** An organisation's rows that were there, and not deleted, at this moment. */
    public <R extends RecordedRow> List<R> rows(
            EntityManager manager, Class<R> type, long organisation, AuditCriterion wanted) {
        List<?> found = AuditReaderFactory.get(manager)
                .createQuery()
                .forEntitiesAtRevision(type, revision)
                .add(AuditEntity.property("organisationId").eq(organisation))
                .add(AuditEntity.property("deleted").eq(false))
                .add(wanted)
                .getResultList();
        return found.stream().map(type::cast).toList();
    }
}
