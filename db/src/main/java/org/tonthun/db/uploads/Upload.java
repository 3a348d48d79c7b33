package org.tonthun.db.uploads;

import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.tonthun.domain.reading.Mends;

/** A file as it was uploaded, with what was mended in its preview. It is kept once a year has been saved from it. */
@SuppressWarnings("ArrayRecordComponent") // never compared, and too large to copy
public record Upload(
        UUID id,
        String fileName,
        byte[] content,
        Mends mends,
        boolean kept,
        @Nullable UUID batch) {

    /** A PDF or a picture, whose content is in {@link Scans}. */
    public boolean isScan() {
        return content.length == 0;
    }
}
