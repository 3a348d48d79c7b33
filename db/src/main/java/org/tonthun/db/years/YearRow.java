package org.tonthun.db.years;

import jakarta.persistence.Entity;
import jakarta.persistence.Table;
import java.util.UUID;
import org.hibernate.envers.Audited;
import org.jspecify.annotations.Nullable;
import org.tonthun.db.history.RecordedRow;
import org.tonthun.db.json.StoredJson;
import org.tonthun.domain.statement.FiscalYear;

@Entity
@Table(name = "fiscal_year")
@Audited
class YearRow extends RecordedRow {
    int year;

    @Nullable
    String monthEnd;

    @Nullable
    Integer months;

    boolean approved;

    @Nullable
    UUID uploadId;

    YearStatus status() {
        return new YearStatus(year, approved, deleted, version, months, monthEnd);
    }

    PeriodKey key() {
        return status().key();
    }

    StoredYear toStored() {
        return new StoredYear(StoredJson.read(content, FiscalYear.class), approved, deleted, uploadId, stamp());
    }
}
