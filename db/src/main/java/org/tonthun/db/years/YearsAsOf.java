package org.tonthun.db.years;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.persistence.EntityManager;
import jakarta.transaction.Transactional;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.hibernate.envers.query.AuditEntity;
import org.hibernate.envers.query.criteria.AuditCriterion;
import org.hibernate.envers.query.criteria.AuditProperty;
import org.tonthun.db.history.AsOf;
import org.tonthun.domain.statement.FiscalYear;
import org.tonthun.domain.statement.Period;

/** Reads {@link Years} as they stood at any moment, from their history. */
@ApplicationScoped
public class YearsAsOf {
    private final Years years;
    private final EntityManager manager;

    YearsAsOf(Years years, EntityManager manager) {
        this.years = years;
        this.manager = manager;
    }

    public List<FiscalYear> between(long organisation, int first, int last, AsOf moment) {
        return moment.isToday()
                ? years.between(organisation, first, last)
                : contentsAt(moment, organisation, first, last, false);
    }

    public List<FiscalYear> monthEnds(long organisation, int year, AsOf moment) {
        return moment.isToday()
                ? years.monthEnds(organisation, year)
                : contentsAt(moment, organisation, year, year, true);
    }

    /** The years and month-ends of some fiscal years, as they stood, in order. */
    @Transactional
    public Map<YearStatus, StoredYear> asTheyStood(long organisation, int first, int last, AsOf moment) {
        Map<YearStatus, StoredYear> stood = new LinkedHashMap<>();
        rowsAt(moment, organisation, AuditEntity.property("year").between(first, last))
                .forEach(row -> stood.put(row.status(), row.toStored()));
        return stood;
    }

    @Transactional
    public Optional<StoredYear> find(long organisation, Period period, AsOf moment) {
        return (moment.isToday()
                        ? years.statuses(organisation).stream()
                                .filter(status ->
                                        !status.deleted() && status.period().equals(period))
                                .flatMap(status -> years.find(organisation, status.key()).stream())
                        : asTheyStood(organisation, period.year(), period.year(), moment).entrySet().stream()
                                .filter(each -> each.getKey().period().equals(period))
                                .map(Map.Entry::getValue))
                .findFirst();
    }

    /** When a period was approved; today for a draft. */
    public AsOf approvalOf(long organisation, YearStatus period) {
        if (!period.approved()) {
            return AsOf.TODAY;
        }
        List<?> found = manager.createNativeQuery(
                        "select rev from fiscal_year_aud where organisation_id = ?1 and year = ?2 and coalesce(month_end, '') = ?3 and version = ?4")
                .setParameter(1, organisation)
                .setParameter(2, period.year())
                .setParameter(3, Objects.toString(period.end(), ""))
                .setParameter(4, period.version())
                .getResultList();
        // Within the transaction that approves it, there is no history yet, and nothing has changed since.
        return found.stream()
                .findFirst()
                .map(revision -> new AsOf(((Number) revision).longValue()))
                .orElse(AsOf.TODAY);
    }

    @Transactional
    List<FiscalYear> contentsAt(AsOf moment, long organisation, int first, int last, boolean monthEnds) {
        AuditProperty<Object> end = AuditEntity.property("monthEnd");
        return rowsAt(
                        moment,
                        organisation,
                        AuditEntity.and(
                                AuditEntity.property("year").between(first, last),
                                monthEnds ? end.isNotNull() : end.isNull()))
                .map(row -> row.toStored().content())
                .toList();
    }

    private Stream<YearRow> rowsAt(AsOf moment, long organisation, AuditCriterion wanted) {
        return moment.rows(manager, YearRow.class, organisation, wanted).stream()
                .sorted(Comparator.<YearRow>comparingInt(row -> row.year)
                        .thenComparing(row -> row.months, Comparator.nullsLast(Comparator.naturalOrder())));
    }
}
