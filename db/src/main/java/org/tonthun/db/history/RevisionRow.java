package org.tonthun.db.history;

import jakarta.persistence.Entity;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import org.hibernate.envers.RevisionEntity;
import org.hibernate.envers.RevisionNumber;
import org.hibernate.envers.RevisionTimestamp;

/** Numbered by the database, so that revisions stay in order when several instances write. */
@Entity
@Table(name = "revision")
@RevisionEntity
public class RevisionRow {
    @Id
    @GeneratedValue(strategy = GenerationType.IDENTITY)
    @RevisionNumber
    long id;

    @RevisionTimestamp
    long madeAt;
}
