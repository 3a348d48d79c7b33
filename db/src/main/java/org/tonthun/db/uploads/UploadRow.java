package org.tonthun.db.uploads;

import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.time.Instant;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.tonthun.db.json.StoredJson;
import org.tonthun.domain.reading.Mends;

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

    @Nullable
    UUID batch;

    @Nullable
    String issuer;

    Upload toUpload() {
        return new Upload(id, fileName, content, StoredJson.read(mends, Mends.class), kept, batch);
    }
}
