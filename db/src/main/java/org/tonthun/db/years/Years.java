package org.tonthun.db.years;

import io.quarkus.hibernate.orm.panache.PanacheRepository;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.util.ArrayList;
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
import org.tonthun.domain.statement.Period;
import org.tonthun.domain.text.Text;

/**
 * The fiscal years and their month-ends. A writer names the version that it saw (0 for a year that it did not see), and gets an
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
                        "select y.year, y.approved, y.deleted, y.version, y.months, y.monthEnd from YearRow y where y.organisationId = ?1 order by y.year desc, y.months desc nulls first",
                        YearStatus.class)
                .setParameter(1, organisation)
                .getResultList();
    }

    /** Also finds a deleted one. */
    @Transactional
    public Optional<StoredYear> find(long organisation, PeriodKey key) {
        return row(organisation, key).map(YearRow::toStored);
    }

    public Optional<StoredYear> find(long organisation, int year) {
        return find(organisation, new PeriodKey.OfYear(year));
    }

    /** The years from {@code first} to {@code last}, ascending. */
    public List<FiscalYear> between(long organisation, int first, int last) {
        return contents(organisation, first, last, "y.monthEnd is null");
    }

    /** Those of one fiscal year, ascending. */
    public List<FiscalYear> monthEnds(long organisation, int year) {
        return contents(organisation, year, year, "y.monthEnd is not null");
    }

    private List<FiscalYear> contents(long organisation, int first, int last, String kind) {
        return rows
                .getEntityManager()
                .createQuery(
                        "select y.content from YearRow y where y.organisationId = ?1 and y.year between ?2 and ?3 and not y.deleted and "
                                + kind + " order by y.year, y.months",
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
    public List<StoredYear> versions(long organisation, PeriodKey key) {
        return row(organisation, key).stream()
                .flatMap(row -> RecordedRow.versions(rows.getEntityManager(), YearRow.class, row.id).stream())
                .map(YearRow::toStored)
                .toList();
    }

    /** With no {@code seenVersion}, replaces whatever is there. Saving what is already there makes no new version. */
    @Transactional
    public void save(long organisation, PeriodKey key, FiscalYear content, @Nullable Integer seenVersion, String by) {
        write(organisation, key, content, seenVersion, Change.EDITED, null, by);
    }

    public void save(long organisation, FiscalYear year, @Nullable Integer seenVersion, String by) {
        save(organisation, PeriodKey.of(year, false), year, seenVersion, by);
    }

    @Transactional
    public void saveUploaded(
            long organisation, PeriodKey key, FiscalYear content, int seenVersion, UUID upload, String by) {
        write(organisation, key, content, seenVersion, Change.UPLOADED, upload, by);
    }

    /** Makes an earlier version's lines and facts the current ones, as a new version. */
    @Transactional
    public void restore(
            long organisation, PeriodKey key, FiscalYear earlier, @Nullable UUID upload, int seenVersion, String by) {
        write(organisation, key, earlier, seenVersion, Change.RESTORED, upload, by);
    }

    /** Throws {@link YearLocked} if it is approved, and keeps it from being approved until the transaction ends. */
    @Transactional(Transactional.TxType.MANDATORY)
    public void requireDraft(long organisation, PeriodKey key) {
        organisations.lock(organisation);
        row(organisation, key).ifPresent(Years::unlocked);
    }

    /** Only a year that balances can be approved. */
    @Transactional
    public void approve(long organisation, PeriodKey key, int seenVersion, String by) {
        YearRow row = unlocked(existing(organisation, key, seenVersion));
        if (!row.toStored().content().balances()) {
            throw InvalidInput.of("", Text.of("problem.approveUnbalanced"));
        }
        row.approved = true;
        row.recordChange(Change.APPROVED, by, null);
    }

    @Transactional
    public void reopen(long organisation, PeriodKey key, int seenVersion, String reason, String by) {
        YearRow row = existing(organisation, key, seenVersion);
        if (row.approved) {
            row.approved = false;
            row.recordChange(Change.REOPENED, by, reason);
            announce(row);
        }
    }

    @Transactional
    public void setDeleted(long organisation, PeriodKey key, int seenVersion, boolean deleted, String by) {
        YearRow row = unlocked(existing(organisation, key, seenVersion));
        if (row.deleted != deleted) {
            if (!deleted) {
                requireFreePlace(organisation, key, row.toStored().content());
            }
            row.deleted = deleted;
            row.recordChange(deleted ? Change.DELETED : Change.UNDELETED, by, null);
            announce(row);
        }
    }

    /** Numbers month-ends anew, all or none. An approved one is reopened, since its figures will be read differently. */
    @Transactional
    public void renumber(long organisation, List<YearStatus> months, int yearEnd, String by) {
        List<YearRow> moved = new ArrayList<>();
        for (YearStatus month : months) {
            YearRow row = existing(organisation, month.key(), month.version());
            Period period = month.periodUnder(yearEnd);
            row.year = period.year();
            row.months = period.month();
            row.content = StoredJson.write(row.toStored()
                    .content()
                    .withPeriod(period.year(), period.month(), month.lastMonth().orElseThrow()));
            row.approved = false;
            row.recordChange(Change.RENUMBERED, by, null);
            moved.add(row);
        }
        // One may take a place that another has only just left.
        moved.forEach(
                row -> requireFreePlace(organisation, row.key(), row.toStored().content()));
    }

    private void write(
            long organisation,
            PeriodKey key,
            FiscalYear year,
            @Nullable Integer seenVersion,
            Change change,
            @Nullable UUID upload,
            String by) {
        organisations.lock(organisation);
        YearRow row = unlocked(row(organisation, key).orElseGet(YearRow::new));
        requireFreePlace(organisation, key, year);
        boolean fresh = row.version == 0 || row.deleted;
        String content = StoredJson.write(year);
        if (!fresh && change == Change.EDITED && content.equals(row.content)) {
            return;
        }
        if (seenVersion != null && !(fresh && seenVersion == 0) && row.version > 0) {
            row.expect(seenVersion);
        }
        row.organisationId = organisation;
        row.year = year.year();
        row.monthEnd = key.isMonthEnd() ? key.toString() : null;
        row.months = key.isMonthEnd() ? year.length() : null;
        row.content = content;
        row.deleted = false;
        if (fresh || change != Change.EDITED) {
            row.uploadId = upload;
        }
        row.recordChange(fresh && change == Change.EDITED ? Change.ENTERED : change, by, null);
        rows.persist(row);
        announce(row);
    }

    /** A fiscal year has one of each month, whatever dates they bear. */
    private void requireFreePlace(long organisation, PeriodKey key, FiscalYear content) {
        if (key.isMonthEnd()) {
            for (YearStatus other : statuses(organisation)) {
                if (!other.deleted()
                        && other.period().equals(Period.ofMonthEnd(content))
                        && !other.key().equals(key)) {
                    throw InvalidInput.of(
                            "months",
                            Text.of(
                                    "problem.monthTaken",
                                    other.period().text(),
                                    other.key().text()));
                }
            }
        }
    }

    /** A year is also the opening balance of the next. Peers are compared on years alone. */
    private void announce(YearRow row) {
        if (row.monthEnd == null) {
            organisations.announce(new Changed(row.organisationId, row.year, row.year + 1));
        }
    }

    private YearRow existing(long organisation, PeriodKey key, int seenVersion) {
        organisations.lock(organisation);
        YearRow row = row(organisation, key).orElseThrow();
        row.expect(seenVersion);
        return row;
    }

    private static YearRow unlocked(YearRow row) {
        if (row.approved) {
            throw new YearLocked(row.key());
        }
        return row;
    }

    private Optional<YearRow> row(long organisation, PeriodKey key) {
        return (key instanceof PeriodKey.OfYear year
                        ? rows.find(
                                "from YearRow y where y.organisationId = ?1 and y.year = ?2 and y.monthEnd is null",
                                organisation,
                                year.year())
                        : rows.find(
                                "from YearRow y where y.organisationId = ?1 and y.monthEnd = ?2",
                                organisation,
                                key.toString()))
                .firstResultOptional();
    }
}
