package org.tonthun.db.uploads;

import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.time.Instant;
import java.util.UUID;

@Entity
@Table(name = "upload")
class UploadRow {
    @Id
    UUID id;

    long organisationId;
    String fileName;
    byte[] content;
    String mends;
    Instant uploadedAt;
    boolean kept;
    int warnings;
}
