package org.tonthun.db.uploads;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Stream;
import javax.sql.DataSource;
import org.tonthun.db.json.StoredJson;
import org.tonthun.db.sql.Sql;
import org.tonthun.domain.reading.Mends;
import org.tonthun.domain.reading.Scan;
import org.tonthun.domain.text.Text;

/** The files that wait to be read. Organisations take turns, and any instance may read any file. */
@ApplicationScoped
public class UploadQueue {
    /** An upload counts as waiting again once the instance that was reading it has fallen silent. */
    private static final String WAITS =
            "(state = 'WAITING' or (state = 'READING' and touched_at < now() - interval '3 minutes'))";

    /** Each organisation's first file comes before any second one, and those that were served longest ago lead. */
    private static final String IN_ORDER = """
    select id from upload u where state <> 'SAVED' and %s
    order by row_number() over (partition by organisation_id order by uploaded_at, id),
        (select max(began_at) from upload where organisation_id = u.organisation_id) nulls first, uploaded_at, id""".formatted(WAITS);

    private final DataSource database;
    private final UploadParts parts;

    /** The right to read one file. It lapses if the file is discarded, asked for anew, or taken over after a silence. */
    public record Claim(Upload upload, UUID token, int attempts) {}

    UploadQueue(DataSource database, UploadParts parts) {
        this.database = database;
        this.parts = parts;
    }

    /** Of every organisation, in the order in which they will be read. */
    public List<UUID> waiting() {
        return Sql.list(database, row -> row.getObject(1, UUID.class), IN_ORDER);
    }

    public Optional<Claim> claim() {
        UUID token = UUID.randomUUID();
        return Sql.first(
                database,
                row -> new Claim(Upload.of(row), token, row.getInt("attempts")),
                "update upload set state = 'READING', claim = ?, attempts = attempts + 1, began_at = clock_timestamp(), touched_at = now() where id = ("
                        + IN_ORDER + " limit 1) and " + WAITS + " returning *",
                token);
    }

    /** False once the claim has lapsed. */
    public boolean reached(Claim claim, int done, int pages) {
        return change(claim, "pages_done = ?, pages = ?, touched_at = now()", done, pages);
    }

    @Transactional
    public void decoded(Claim claim, UploadKind kind, Record cells, Map<Scan.Spot, byte[]> cutOuts) {
        if (change(claim, "kind = ?, basis = null, touched_at = now()", kind)) {
            parts.writeJson(claim.upload.id(), UploadParts.Part.CELLS, cells);
            parts.replaceCutOuts(claim.upload.id(), cutOuts);
        }
    }

    public void finish(Claim claim) {
        change(claim, "state = 'IN_PREVIEW', claim = null");
    }

    public void refuse(Claim claim, Text reason) {
        change(claim, "state = 'REFUSED', claim = null, refusal = ?", StoredJson.write(reason));
    }

    /** Leaves it for later. That was no fault of the file's, so the attempt doesn't count. */
    public void release(Claim claim) {
        change(claim, "state = 'WAITING', claim = null, attempts = attempts - 1");
    }

    /** Queues it again. Cells that it has are not decoded again. */
    public void add(UUID upload) {
        Sql.update(
                database,
                "update upload set state = 'WAITING', claim = null, attempts = 0, pages_done = 0, pages = 0, refusal = null where id = ? and state <> 'SAVED'",
                upload);
    }

    /** Reading other pages gives other rows, so the stored cells and the user's corrections to them are dropped. */
    @Transactional
    public void addForPages(UUID upload, String namedPages) {
        if (Sql.update(
                database,
                "update upload set named_pages = ?, mends = ? where id = ? and state <> 'SAVED'",
                namedPages,
                StoredJson.write(Mends.NONE),
                upload)) {
            parts.remove(upload, UploadParts.Part.CELLS);
            add(upload);
        }
    }

    /** A file that an earlier release saved with no record of its findings. Each is handed out once. */
    public Optional<Upload> takeUnrecorded() {
        return Sql.first(
                database,
                Upload::of,
                "update upload set awaits_record = false where id = (select id from upload where awaits_record limit 1) and awaits_record returning *");
    }

    private boolean change(Claim claim, String columns, Object... values) {
        return Sql.update(
                database,
                "update upload set " + columns + " where id = ? and claim = ?",
                Stream.concat(Stream.of(values), Stream.of(claim.upload.id(), claim.token))
                        .toArray());
    }
}
