package org.tonthun.db.years;

import io.quarkus.hibernate.orm.panache.PanacheRepository;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.tonthun.db.history.Change;
import org.tonthun.db.history.RecordedRow;
import org.tonthun.db.json.StoredJson;
import org.tonthun.db.organisations.Changed;
import org.tonthun.db.organisations.Organisations;
import org.tonthun.domain.check.InvalidInput;
import org.tonthun.domain.statement.FiscalYear;
import org.tonthun.domain.text.Text;

/**
 * The fiscal years. A writer names the version that it saw (0 for a year that it did not see), and gets an
 * {@link EditConflict} if there is a newer one.
 */
@ApplicationScoped
public class Years {
    private final Rows rows;
    private final Organisations organisations;

    @ApplicationScoped
    static class Rows implements PanacheRepository<YearRow> {}

    Years(Rows rows, Organisations organisations) {
        this.rows = rows;
        this.organisations = organisations;
    }

    /** Latest first, deleted ones too. */
    public List<YearStatus> statuses(long organisation) {
        return rows.getEntityManager()
                .createQuery(
                        "select y.year, y.approved, y.deleted, y.version from YearRow y where y.organisationId = ?1 order by y.year desc",
                        YearStatus.class)
                .setParameter(1, organisation)
                .getResultList();
    }

    /** Also finds a deleted year. */
    @Transactional
    public Optional<StoredYear> find(long organisation, int year) {
        return row(organisation, year).map(YearRow::toStored);
    }

    /** The years from {@code first} to {@code last}, ascending. */
    public List<FiscalYear> between(long organisation, int first, int last) {
        return rows
                .getEntityManager()
                .createQuery(
                        "select y.content from YearRow y where y.organisationId = ?1 and y.year between ?2 and ?3 and not y.deleted order by y.year",
                        String.class)
                .setParameter(1, organisation)
                .setParameter(2, first)
                .setParameter(3, last)
                .getResultList()
                .stream()
                .map(json -> StoredJson.read(json, FiscalYear.class))
                .toList();
    }

    /** Oldest first. */
    @Transactional
    public List<StoredYear> versions(long organisation, int year) {
        return row(organisation, year).stream()
                .flatMap(row -> RecordedRow.versions(rows.getEntityManager(), YearRow.class, row.id).stream())
                .map(YearRow::toStored)
                .toList();
    }

    /** With no {@code seenVersion}, replaces whatever is there. Saving what is already there makes no new version. */
    @Transactional
    public void save(long organisation, FiscalYear year, @Nullable Integer seenVersion, String by) {
        write(organisation, year, seenVersion, Change.EDITED, null, by);
    }

    @Transactional
    public void saveUploaded(long organisation, FiscalYear year, int seenVersion, UUID upload, String by) {
        write(organisation, year, seenVersion, Change.UPLOADED, upload, by);
    }

    /** Makes an earlier version's lines and facts the current ones, as a new version. */
    @Transactional
    public void restore(long organisation, StoredYear earlier, int seenVersion, String by) {
        write(organisation, earlier.content(), seenVersion, Change.RESTORED, earlier.uploadId(), by);
    }

    /** Throws {@link YearLocked} if it is approved, and keeps it from being approved until the transaction ends. */
    @Transactional(Transactional.TxType.MANDATORY)
    public void requireDraft(long organisation, int year) {
        organisations.lock(organisation);
        row(organisation, year).ifPresent(Years::unlocked);
    }

    /** Only a year that balances can be approved. */
    @Transactional
    public void approve(long organisation, int year, int seenVersion, String by) {
        YearRow row = unlocked(existing(organisation, year, seenVersion));
        if (!row.toStored().content().balances()) {
            throw InvalidInput.of("", Text.of("problem.approveUnbalanced"));
        }
        row.approved = true;
        row.recordChange(Change.APPROVED, by, null);
    }

    @Transactional
    public void reopen(long organisation, int year, int seenVersion, String reason, String by) {
        YearRow row = existing(organisation, year, seenVersion);
        if (row.approved) {
            row.approved = false;
            row.recordChange(Change.REOPENED, by, reason);
            announce(row);
        }
    }

    @Transactional
    public void setDeleted(long organisation, int year, int seenVersion, boolean deleted, String by) {
        YearRow row = unlocked(existing(organisation, year, seenVersion));
        if (row.deleted != deleted) {
            row.deleted = deleted;
            row.recordChange(deleted ? Change.DELETED : Change.UNDELETED, by, null);
            announce(row);
        }
    }

    private void write(
            long organisation,
            FiscalYear year,
            @Nullable Integer seenVersion,
            Change change,
            @Nullable UUID upload,
            String by) {
        organisations.lock(organisation);
        YearRow row = unlocked(row(organisation, year.year()).orElseGet(YearRow::new));
        boolean fresh = row.version == 0 || row.deleted;
        if (seenVersion != null && !(fresh && seenVersion == 0) && row.version > 0) {
            row.expect(seenVersion);
        }
        String content = StoredJson.write(year);
        if (!fresh && change == Change.EDITED && content.equals(row.content)) {
            return;
        }
        row.organisationId = organisation;
        row.year = year.year();
        row.content = content;
        row.deleted = false;
        if (fresh || change != Change.EDITED) {
            row.uploadId = upload;
        }
        row.recordChange(fresh && change == Change.EDITED ? Change.ENTERED : change, by, null);
        rows.persist(row);
        announce(row);
    }

    /** A year is also the opening balance of the next. */
    private void announce(YearRow row) {
        organisations.announce(new Changed(row.organisationId, row.year, row.year + 1));
    }

    private YearRow existing(long organisation, int year, int seenVersion) {
        organisations.lock(organisation);
        YearRow row = row(organisation, year).orElseThrow();
        row.expect(seenVersion);
        return row;
    }

    private static YearRow unlocked(YearRow row) {
        if (row.approved) {
            throw new YearLocked(row.year);
        }
        return row;
    }

    private Optional<YearRow> row(long organisation, int year) {
        return rows.find("from YearRow y where y.organisationId = ?1 and y.year = ?2", organisation, year)
                .firstResultOptional();
    }
}
