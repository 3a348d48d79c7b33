package org.tonthun.db.uploads;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.io.InputStream;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import javax.sql.DataSource;
import org.jspecify.annotations.Nullable;
import org.tonthun.db.json.StoredJson;
import org.tonthun.db.sql.Sql;
import org.tonthun.domain.reading.Mends;
import org.tonthun.domain.statement.Period;

/** Uploaded files of every kind, from their arrival until they are saved or discarded. */
@ApplicationScoped
public class Uploads {
    public static final int DAYS_UNSAVED = 7;

    private static final String OF_PERIODS =
            " from fiscal_year y join upload u on u.id = y.upload_id where y.organisation_id = ? and not y.deleted";

    private final DataSource database;
    private final UploadParts parts;

    /** What is known of a file when it arrives. */
    public record Arrival(
            String fileName,
            Upload.Medium medium,
            UploadKind kind,
            @Nullable Integer year,
            String namedPages,
            @Nullable UUID batch) {}

    Uploads(DataSource database, UploadParts parts) {
        this.database = database;
        this.parts = parts;
    }

    /** A file that comes with its cells is in preview at once. Any other waits in the queue. */
    @Transactional
    public UUID receive(long organisation, Arrival file, InputStream content, @Nullable Record cells) {
        Sql.update(
                database,
                "delete from upload where state <> 'SAVED' and uploaded_at < now() - make_interval(days => ?)",
                DAYS_UNSAVED);
        UUID id = UUID.randomUUID();
        Sql.update(
                database,
                """
    insert into upload (id, organisation_id, file_name, medium, kind, year, named_pages, batch, state, mends, uploaded_at, warnings)
    values (?, ?, ?, ?, ?, ?, ?, ?, ?, ?, clock_timestamp(), 0)""",
                id,
                organisation,
                file.fileName,
                file.medium,
                file.kind,
                file.year,
                file.namedPages,
                file.batch,
                cells == null ? UploadState.WAITING : UploadState.IN_PREVIEW,
                StoredJson.write(Mends.NONE));
        parts.write(id, UploadParts.Part.FILE, content);
        if (cells != null) {
            parts.writeJson(id, UploadParts.Part.CELLS, cells);
        }
        return id;
    }

    public Optional<Upload> find(long organisation, UUID id) {
        return Sql.first(
                database, Upload::of, "select * from upload where organisation_id = ? and id = ?", organisation, id);
    }

    public String fileName(UUID id) {
        return Sql.first(database, row -> row.getString(1), "select file_name from upload where id = ?", id)
                .orElseThrow();
    }

    /** Oldest first. */
    public List<Upload> unsaved(long organisation) {
        return Sql.list(
                database,
                Upload::of,
                "select * from upload where organisation_id = ? and state <> 'SAVED' order by uploaded_at, id",
                organisation);
    }

    public void mend(UUID id, Mends mends) {
        Sql.update(
                database, "update upload set mends = ? where id = ? and state <> 'SAVED'", StoredJson.write(mends), id);
    }

    /** A file that is read as another kind has other rows, so the user's corrections are dropped. */
    public void readAs(UUID id, UploadKind kind, @Nullable Integer year) {
        Sql.update(
                database,
                "update upload set mends = case when kind = ? then mends else ? end, kind = ?, year = ? where id = ? and state <> 'SAVED'",
                kind,
                StoredJson.write(Mends.NONE),
                kind,
                year,
                id);
    }

    @Transactional
    public void keepReading(UUID id, String basis, Record summary, Record reading) {
        if (Sql.update(
                database,
                "update upload set basis = ?, summary = ? where id = ? and state <> 'SAVED'",
                basis,
                StoredJson.write(summary),
                id)) {
            parts.writeJson(id, UploadParts.Part.READING, reading);
        }
    }

    public void discard(UUID id) {
        Sql.update(database, "delete from upload where id = ? and state <> 'SAVED'", id);
    }

    /** False if it has been saved or discarded meanwhile. */
    @Transactional
    public boolean markSaved(UUID id, Mends mends, int warnings, @Nullable String issuer) {
        parts.remove(id, UploadParts.Part.READING);
        return Sql.update(
                database,
                "update upload set state = 'SAVED', mends = ?, warnings = ?, issuer = ?, basis = null, summary = null where id = ? and state = 'IN_PREVIEW'",
                StoredJson.write(mends),
                warnings,
                issuer,
                id);
    }

    public void savedAsBudget(UUID id, int year, int version) {
        Sql.update(database, "update upload set year = ?, version = ? where id = ?", year, version, id);
    }

    /** The files behind a version of a year's budget, the latest first. */
    public List<Upload> ofBudget(long organisation, int year, int version) {
        return Sql.list(
                database,
                Upload::of,
                "select * from upload where organisation_id = ? and kind = 'BUDGET' and year = ? and version <= ? order by version desc, uploaded_at desc",
                organisation,
                year,
                version);
    }

    /** The file of the latest month-end, if that needed mending. */
    public Optional<Upload> lastMendedMonth(long organisation) {
        return Sql.first(
                        database,
                        Upload::of,
                        "select u.*" + OF_PERIODS + " and y.month_end is not null order by y.month_end desc limit 1",
                        organisation)
                .filter(upload -> !upload.mends().equals(Mends.NONE));
    }

    /** The names printed on the files of the organisation's present statements. */
    public List<String> issuers(long organisation) {
        return Sql.list(
                database,
                row -> row.getString(1),
                "select distinct u.issuer" + OF_PERIODS + " and u.issuer is not null",
                organisation);
    }

    /** How many warnings stood on the file from which a year or month-end was saved. */
    public int warningsOf(long organisation, Period period) {
        return Sql.first(
                        database,
                        row -> row.getInt(1),
                        "select u.warnings" + OF_PERIODS + " and y.year = ? and coalesce(y.months, 0) = ?",
                        organisation,
                        period.year(),
                        period.month())
                .orElse(0);
    }
}
