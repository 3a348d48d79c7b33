package org.tonthun.db.documents;

import jakarta.persistence.Entity;
import jakarta.persistence.Table;
import org.hibernate.envers.Audited;
import org.tonthun.db.history.RecordedRow;
import org.tonthun.db.json.StoredJson;

@Entity
@Table(name = "document")
@Audited
class DocumentRow extends RecordedRow {
    String kind;
    int year;
    String name;

    boolean holds(String wantedName, String json) {
        return !deleted && json.equals(content) && wantedName.equals(name);
    }

    <T> Document<T> toDocument(Class<T> type) {
        return new Document<>(id, name, StoredJson.read(content, type), deleted, stamp());
    }
}
