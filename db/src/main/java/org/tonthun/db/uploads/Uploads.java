package org.tonthun.db.uploads;

import io.quarkus.hibernate.orm.panache.PanacheRepositoryBase;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.tonthun.db.json.StoredJson;
import org.tonthun.db.years.PeriodKey;
import org.tonthun.db.years.Years;
import org.tonthun.domain.reading.Mends;
import org.tonthun.domain.statement.Category;
import org.tonthun.domain.statement.FiscalYear;
import org.tonthun.domain.statement.Period;

/** Uploaded files, and the categories that each organisation has chosen for its names. */
@ApplicationScoped
@Transactional
public class Uploads {
    private static final Duration PREVIEW_LASTS = Duration.ofDays(7);

    private final Rows rows;
    private final Years years;

    @ApplicationScoped
    static class Rows implements PanacheRepositoryBase<UploadRow, UUID> {}

    /** A year or month-end to save, and the version of it that the preview compared it with. */
    public record Replacement(PeriodKey key, FiscalYear year, int seenVersion) {
        public Replacement(FiscalYear year, int seenVersion) {
            this(PeriodKey.of(year, false), year, seenVersion);
        }
    }

    Uploads(Rows rows, Years years) {
        this.rows = rows;
        this.years = years;
    }

    public UUID start(long organisation, String fileName, byte[] content) {
        return start(organisation, fileName, content, null);
    }

    public UUID start(long organisation, String fileName, byte[] content, @Nullable UUID batch) {
        rows.delete("not kept and uploadedAt < ?1", Instant.now().minus(PREVIEW_LASTS));
        UploadRow row = new UploadRow();
        row.id = UUID.randomUUID();
        row.organisationId = organisation;
        row.fileName = fileName;
        row.content = content;
        row.batch = batch;
        row.mends = StoredJson.write(Mends.NONE);
        row.uploadedAt = Instant.now();
        rows.persist(row);
        return row.id;
    }

    public Optional<Upload> find(long organisation, UUID id) {
        return rows.findByIdOptional(id)
                .filter(row -> row.organisationId == organisation)
                .map(UploadRow::toUpload);
    }

    public String fileName(UUID id) {
        return rows.getEntityManager()
                .createQuery("select u.fileName from UploadRow u where u.id = ?1", String.class)
                .setParameter(1, id)
                .getSingleResult();
    }

    /** Those of a batch that are neither saved nor discarded, by name. */
    public List<Upload> waiting(long organisation, UUID batch) {
        return rows
                .list("organisationId = ?1 and batch = ?2 and not kept order by fileName, id", organisation, batch)
                .stream()
                .map(UploadRow::toUpload)
                .toList();
    }

    /** The file of the latest month-end, if that needed mending. */
    public Optional<Upload> lastMendedMonth(long organisation) {
        List<UUID> last = rows.getEntityManager()
                .createQuery(
                        "select y.uploadId from YearRow y where y.organisationId = ?1 and y.monthEnd is not null and y.uploadId is not null and not y.deleted order by y.monthEnd desc",
                        UUID.class)
                .setParameter(1, organisation)
                .setMaxResults(1)
                .getResultList();
        return last.stream()
                .flatMap(id -> rows.list("id = ?1 and mends <> ?2", id, StoredJson.write(Mends.NONE)).stream())
                .map(UploadRow::toUpload)
                .findFirst();
    }

    public void mend(UUID id, Mends mends) {
        rows.update("mends = ?1 where id = ?2 and not kept", StoredJson.write(mends), id);
    }

    public void discard(UUID id) {
        rows.delete("id = ?1 and not kept", id);
    }

    /** Saves the years, keeps the file and remembers the choices: all or none. */
    public void confirm(
            long organisation,
            UUID id,
            List<Replacement> replacements,
            Map<String, Category> choices,
            int warnings,
            String by) {
        replacements.forEach(
                each -> years.saveUploaded(organisation, each.key(), each.year(), each.seenVersion(), id, by));
        rows.update("kept = true, warnings = ?2 where id = ?1", id, warnings);
        choices.forEach((name, category) -> rows.getEntityManager()
                .createNativeQuery("""
                        insert into remembered_category values (?1, ?2, ?3)
                        on conflict (organisation_id, name_key) do update set category = excluded.category""")
                .setParameter(1, organisation)
                .setParameter(2, name)
                .setParameter(3, category.name())
                .executeUpdate());
    }

    public void noteIssuer(UUID id, String name) {
        rows.update("issuer = ?1 where id = ?2", name, id);
    }

    /** The names printed on the files of the organisation's present statements. */
    public List<String> issuers(long organisation) {
        return rows.getEntityManager()
                .createQuery(
                        "select distinct u.issuer from YearRow y join UploadRow u on u.id = y.uploadId where y.organisationId = ?1 and not y.deleted and u.issuer is not null",
                        String.class)
                .setParameter(1, organisation)
                .getResultList();
    }

    /** How many warnings stood on the file from which a year or month-end was saved. */
    @Transactional(Transactional.TxType.SUPPORTS)
    public int warningsOf(long organisation, Period period) {
        return rows
                .getEntityManager()
                .createQuery(
                        "select u.warnings from YearRow y join UploadRow u on u.id = y.uploadId where y.organisationId = ?1 and y.year = ?2 and coalesce(y.months, 0) = ?3 and not y.deleted",
                        Integer.class)
                .setParameter(1, organisation)
                .setParameter(2, period.year())
                .setParameter(3, period.month())
                .getResultList()
                .stream()
                .findFirst()
                .orElse(0);
    }

    public Map<String, Category> remembered(long organisation) {
        List<?> found = rows.getEntityManager()
                .createNativeQuery("select name_key, category from remembered_category where organisation_id = ?1")
                .setParameter(1, organisation)
                .getResultList();
        return found.stream()
                .map(Object[].class::cast)
                .collect(Collectors.toMap(row -> (String) row[0], row -> Category.valueOf((String) row[1])));
    }
}
