package org.tonthun.db.uploads;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.persistence.EntityManager;
import jakarta.persistence.Query;
import jakarta.transaction.Transactional;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.tonthun.db.json.StoredJson;
import org.tonthun.domain.reading.Mends;
import org.tonthun.domain.reading.Scan;

/** Uploaded PDFs and pictures, and the queue in which they wait to be read. Any instance may read any of them. */
@ApplicationScoped
@Transactional
public class Scans {

    private static final int PART_BYTES = 1 << 20;

    private static final String STATUS = """
            select s.upload_id, u.file_name, s.state, s.named_pages, s.pages_done, s.pages, case when s.state = 'FAILED' then s.outcome else '' end
            from scan s join upload u on u.id = s.upload_id where u.organisation_id = ?1 and not u.kept""";

    private final EntityManager manager;
    private final Uploads uploads;

    /** The right to read one file. It lapses if the file is discarded, asked for anew, or taken over after a silence. */
    public record Claim(UUID upload, UUID token, String namedPages, int attempts) {}

    Scans(EntityManager manager, Uploads uploads) {
        this.manager = manager;
        this.uploads = uploads;
    }

    public UUID start(long organisation, String fileName, Path file, String namedPages, @Nullable UUID batch) {
        UUID id = uploads.start(organisation, fileName, new byte[0], batch);
        manager.flush();
        try (InputStream content = Files.newInputStream(file)) {
            int number = 0;
            for (byte[] part = content.readNBytes(PART_BYTES); part.length > 0; part = content.readNBytes(PART_BYTES)) {
                query("insert into scan_part values (?1, ?2, ?3)", id, number++, part)
                        .executeUpdate();
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        query("insert into scan values (?1, ?2, 'WAITING', null, 0, 0, 0, now(), '')", id, namedPages)
                .executeUpdate();
        return id;
    }

    /** Its rows will be other ones, so its mends go. */
    public void readAgain(UUID upload, String namedPages) {
        uploads.mend(upload, Mends.NONE);
        query(
                        "update scan set named_pages = ?2, state = 'WAITING', claim = null, attempts = 0, pages_done = 0, touched_at = now(), outcome = '' where upload_id = ?1",
                        upload,
                        namedPages)
                .executeUpdate();
    }

    /** Those that are not saved yet, oldest first. */
    public List<ScanStatus> unsaved(long organisation) {
        return rows(query(STATUS + " order by u.uploaded_at", organisation)).stream()
                .map(row -> new ScanStatus(
                        (UUID) row[0],
                        (String) row[1],
                        ScanStatus.State.valueOf((String) row[2]),
                        (String) row[3],
                        (Integer) row[4],
                        (Integer) row[5],
                        (String) row[6]))
                .toList();
    }

    public Optional<ScanStatus> unsaved(long organisation, UUID upload) {
        return unsaved(organisation).stream()
                .filter(status -> status.upload().equals(upload))
                .findFirst();
    }

    public Optional<Scan> result(UUID upload) {
        return first(String.class, "select outcome from scan where upload_id = ?1 and state = 'DONE'", upload)
                .map(json -> StoredJson.read(json, Scan.class));
    }

    public Optional<byte[]> cutOut(long organisation, UUID upload, int row, int column) {
        return first(
                byte[].class,
                "select c.picture from scan_cut_out c join upload u on u.id = c.upload_id where u.organisation_id = ?1 and u.id = ?2 and sheet_row = ?3 and sheet_column = ?4",
                organisation,
                upload,
                row,
                column);
    }

    /** Empty past the last part. */
    public Optional<byte[]> part(UUID upload, int number) {
        return first(
                byte[].class, "select content from scan_part where upload_id = ?1 and number = ?2", upload, number);
    }

    /** The one that has waited longest, or one whose reader has fallen silent. */
    public Optional<Claim> claim() {
        UUID token = UUID.randomUUID();
        return rows(query("""
                update scan set state = 'READING', claim = ?1, attempts = attempts + 1, touched_at = now() where upload_id = (
                    select upload_id from scan where state = 'WAITING' or (state = 'READING' and touched_at < now() - interval '3 minutes')
                    order by touched_at limit 1 for update skip locked)
                returning upload_id, named_pages, attempts""", token)).stream()
                .map(row -> new Claim((UUID) row[0], token, (String) row[1], (Integer) row[2]))
                .findFirst();
    }

    /** False once the claim has lapsed. */
    public boolean reached(Claim claim, int done, int pages) {
        return query(
                                "update scan set pages_done = ?3, pages = ?4, touched_at = now() where upload_id = ?1 and claim = ?2",
                                claim.upload(),
                                claim.token(),
                                done,
                                pages)
                        .executeUpdate()
                == 1;
    }

    public void finish(Claim claim, Scan scan, Map<Scan.Spot, byte[]> cutOuts) {
        if (end(claim, ScanStatus.State.DONE, StoredJson.write(scan))) {
            query("delete from scan_cut_out where upload_id = ?1", claim.upload())
                    .executeUpdate();
            cutOuts.forEach((spot, picture) -> query(
                            "insert into scan_cut_out values (?1, ?2, ?3, ?4)",
                            claim.upload(),
                            spot.row(),
                            spot.column(),
                            picture)
                    .executeUpdate());
        }
    }

    public void fail(Claim claim, String messageKey) {
        end(claim, ScanStatus.State.FAILED, messageKey);
    }

    /** Leaves it to another instance, or to the next start. */
    public void release(Claim claim) {
        // It was no fault of the file's, so the attempt doesn't count.
        query(
                        "update scan set attempts = attempts - 1 where upload_id = ?1 and claim = ?2",
                        claim.upload(),
                        claim.token())
                .executeUpdate();
        end(claim, ScanStatus.State.WAITING, "");
    }

    private boolean end(Claim claim, ScanStatus.State state, String outcome) {
        return query(
                                "update scan set state = ?3, outcome = ?4, claim = null where upload_id = ?1 and claim = ?2",
                                claim.upload(),
                                claim.token(),
                                state.name(),
                                outcome)
                        .executeUpdate()
                == 1;
    }

    private <T> Optional<T> first(Class<T> type, String sql, Object... parameters) {
        List<?> found = query(sql, parameters).getResultList();
        return found.stream().findFirst().map(type::cast);
    }

    private static List<Object[]> rows(Query query) {
        List<?> found = query.getResultList();
        return found.stream().map(Object[].class::cast).toList();
    }

    private Query query(String sql, Object... parameters) {
        Query query = manager.createNativeQuery(sql);
        for (int at = 0; at < parameters.length; at++) {
            query.setParameter(at + 1, parameters[at]);
        }
        return query;
    }
}
