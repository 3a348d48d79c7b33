package org.tonthun.db.years;

import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.tonthun.db.history.Stamp;
import org.tonthun.domain.statement.FiscalYear;

/** One version of a fiscal year, with the upload that it came from, if any. */
public record StoredYear(
        FiscalYear content,
        boolean approved,
        boolean deleted,
        @Nullable UUID uploadId,
        Stamp stamp) {}
