package org.tonthun.db.backup;

import jakarta.persistence.Entity;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.time.Instant;
import java.time.LocalDate;

@Entity
@Table(name = "backup_made")
class MadeBackupRow {
    @Id
    @GeneratedValue(strategy = GenerationType.IDENTITY)
    Long id;

    String digest;
    LocalDate day;
    long bytes;
    Instant madeAt;
    boolean heldNothing;
    boolean outdated;
}
