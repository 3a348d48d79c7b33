package org.tonthun.db.scoring;

import io.quarkus.narayana.jta.QuarkusTransaction;
import io.quarkus.runtime.StartupEvent;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import jakarta.persistence.EntityManager;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import javax.sql.DataSource;
import org.tonthun.db.organisations.Changed;
import org.tonthun.db.organisations.Organisation;
import org.tonthun.db.organisations.Organisations;
import org.tonthun.db.sql.Sql;
import org.tonthun.db.years.YearStatus;
import org.tonthun.db.years.Years;
import org.tonthun.db.years.YearsAsOf;
import org.tonthun.domain.books.History;
import org.tonthun.domain.dashboard.Measures;
import org.tonthun.domain.scorecard.Scoring;
import org.tonthun.domain.statement.FiscalYear;

/** Keeps each year's figures ready for comparison, in step with every write. */
@ApplicationScoped
public class Summaries {
    /** Raise it when a formula changes, so that stored figures are worked out again. */
    private static final int METHODS = 4;

    private static final int LAYOUT = Objects.hash(Measures.keys(), METHODS);

    private final EntityManager manager;
    private final DataSource database;
    private final Organisations organisations;
    private final Years years;
    private final YearsAsOf past;
    private final Scorings scorings;

    Summaries(
            EntityManager manager,
            DataSource database,
            Organisations organisations,
            Years years,
            YearsAsOf past,
            Scorings scorings) {
        this.past = past;
        this.manager = manager;
        this.database = database;
        this.organisations = organisations;
        this.years = years;
        this.scorings = scorings;
    }

    void refresh(@Observes Changed change) {
        manager.flush();
        Organisation organisation = organisations.find(change.organisation()).orElseThrow();
        manager.createNativeQuery("delete from year_summary where organisation_id = ?1 and year between ?2 and ?3")
                .setParameter(1, organisation.id())
                .setParameter(2, change.firstYear())
                .setParameter(3, change.lastYear())
                .executeUpdate();
        List<FiscalYear> read = years.between(organisation.id(), change.firstYear() - 1, change.lastYear());
        for (YearStatus year : years.statuses(organisation.id())) {
            if (!year.deleted()
                    && !year.period().isMonthEnd()
                    && year.year() >= change.firstYear()
                    && year.year() <= change.lastYear()) {
                insert(
                        organisation,
                        year,
                        History.of(
                                year.approved()
                                        ? past.between(
                                                organisation.id(),
                                                year.year() - 1,
                                                year.year(),
                                                past.approvalOf(organisation.id(), year))
                                        : read.stream()
                                                .filter(each ->
                                                        each.year() == year.year() || each.year() == year.year() - 1)
                                                .toList()));
            }
        }
    }

    void atStart(@Observes StartupEvent start) {
        fillMissing();
    }

    /** For a restored backup, or a release that compares other figures. */
    public void fillMissing() {
        List<Long> stale = Sql.column(database, """
                select distinct y.organisation_id from fiscal_year y
                left join year_summary s on s.organisation_id = y.organisation_id and s.year = y.year and s.layout = cast(? as integer)
                where not y.deleted and y.month_end is null and s.year is null""", Integer.toString(LAYOUT)).stream()
                .map(Long::valueOf)
                .toList();
        for (long id : stale) {
            QuarkusTransaction.requiringNew().run(() -> {
                organisations.lock(id);
                refresh(new Changed(id, 0, Integer.MAX_VALUE));
            });
        }
    }

    private void insert(Organisation organisation, YearStatus year, History history) {
        Scoring scoring = scorings.amongPeers(organisation, year, history.last().year());
        Measures measures = Measures.of(history, scoring, scorings.deductions(organisation.id(), year.year()));
        String values = Measures.keys().stream()
                .map(key -> measures.get(key).value())
                .map(value -> Double.toString(value == null ? Double.NaN : value.doubleValue()))
                .collect(Collectors.joining(",", "{", "}"));
        manager.createNativeQuery(
                        "insert into year_summary values (?1, ?2, ?3, ?4, cast(?5 as double precision[]), ?6)")
                .setParameter(1, year.year())
                .setParameter(2, organisation.id())
                .setParameter(3, LAYOUT)
                .setParameter(4, measures.scorecard().grade().orElse(""))
                .setParameter(5, values)
                .setParameter(6, scoring.size().name())
                .executeUpdate();
    }
}
