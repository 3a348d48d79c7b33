package org.tonthun.web.machinery.access;

import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tonthun.db.history.AsOf;
import org.tonthun.db.organisations.Membership;
import org.tonthun.db.organisations.Organisation;
import org.tonthun.db.organisations.Role;
import org.tonthun.db.years.PeriodKey;
import org.tonthun.db.years.YearStatus;
import org.tonthun.domain.reading.FiscalCalendar;
import org.tonthun.domain.statement.CalendarMonth;
import org.tonthun.domain.statement.Era;
import org.tonthun.domain.statement.Period;
import org.tonthun.web.machinery.language.Language;

/**
 * The organisation that a request is about, as its visitor may use it. Only {@link Access} makes one, so holding one
 * means that access was checked.
 */
public final class Workspace {
    private final Membership membership;
    private final List<YearStatus> statuses;
    private final @Nullable YearStatus selected;
    private final AsOf asOf;

    Workspace(Membership membership, List<YearStatus> statuses, @Nullable YearStatus selected, AsOf asOf) {
        this.membership = membership;
        this.statuses = statuses;
        this.selected = selected;
        this.asOf = asOf;
    }

    Workspace selecting(YearStatus status, AsOf moment) {
        return new Workspace(membership, statuses, status, moment);
    }

    /** The moment whose earlier figures, targets and limits the period is judged by: its approval, unless today's view was asked for. */
    public AsOf asOf() {
        return asOf;
    }

    /** For a question about what to do next, which no approval freezes. */
    public Workspace today() {
        return new Workspace(membership, statuses, selected, AsOf.TODAY);
    }

    public long id() {
        return organisation().id();
    }

    public Organisation organisation() {
        return membership.organisation();
    }

    /** Rises with every write to the organisation, on any instance. */
    public long revision() {
        return membership.revision();
    }

    public Role role() {
        return membership.role();
    }

    public boolean mayEdit() {
        return Permission.EDIT.isGrantedTo(role());
    }

    public boolean mayApprove() {
        return Permission.APPROVE.isGrantedTo(role());
    }

    public boolean mayEditYear() {
        return mayEdit() && !status().approved();
    }

    /** Latest first. */
    public List<YearStatus> years() {
        return kept().filter(status -> status.months() == null).toList();
    }

    /** Latest first. */
    public List<YearStatus> monthEnds() {
        return kept().filter(status -> status.months() != null).toList();
    }

    /** Years and month-ends. */
    public List<YearStatus> deleted() {
        return statuses.stream().filter(YearStatus::deleted).toList();
    }

    public Optional<YearStatus> find(PeriodKey key) {
        String end = key.isMonthEnd() ? key.toString() : null;
        return kept().filter(status -> key instanceof PeriodKey.OfYear year
                        ? status.end() == null && status.year() == year.year()
                        : Objects.equals(end, status.end()))
                .findFirst();
    }

    public Optional<YearStatus> find(Period period) {
        return kept().filter(status -> status.period().equals(period)).findFirst();
    }

    /** The first that fits, going back from the latest. A year comes before its own months. */
    public Optional<YearStatus> latest(Predicate<YearStatus> wanted) {
        return kept().filter(wanted).min(Comparator.comparing(status -> isFarAhead(status.year())));
    }

    /** A year that can't have begun was mistyped. It is kept, but no page opens on it while there is another. */
    public static boolean isFarAhead(int year) {
        return year > thisYear() + 1;
    }

    public List<YearStatus> farAhead() {
        return kept().filter(status -> isFarAhead(status.year())).toList();
    }

    private static int thisYear() {
        return Era.buddhist(LocalDate.now(Language.THAILAND).getYear());
    }

    public boolean hasYears() {
        return latest(status -> status.months() == null).isPresent();
    }

    public boolean hasStatements() {
        return kept().findAny().isPresent();
    }

    /** As it was set or, until it is, as the latest month-end implies. */
    public FiscalCalendar calendar() {
        return YearStatus.calendarOf(statuses, organisation().yearEnd());
    }

    /** The month-ends that don't count from the year-end as it is set, earliest first. */
    public List<YearStatus> misnumbered() {
        Integer yearEnd = organisation().yearEnd();
        return kept().filter(status ->
                        yearEnd != null && !status.periodUnder(yearEnd).equals(status.period()))
                .sorted(Comparator.comparing(status -> status.lastMonth().orElseThrow()))
                .toList();
    }

    /** Whether nobody has yet said that those are meant so. */
    public boolean doubtsNumbering() {
        return !membership.numberingConfirmed() && !misnumbered().isEmpty();
    }

    /** Whether the request names a year or a month-end. */
    public boolean inYear() {
        return selected != null;
    }

    public boolean inMonth() {
        return selected != null && selected.months() != null;
    }

    /** The year or month-end that the request names, else the latest year. */
    public YearStatus status() {
        return selected != null
                ? selected
                : latest(status -> status.months() == null).orElseThrow();
    }

    public PeriodKey key() {
        return status().key();
    }

    /** The month of the balance sheet in hand. */
    public CalendarMonth lastMonth() {
        return lastMonthOf(status());
    }

    /** A year ends in December until its year-end is known. */
    public CalendarMonth lastMonthOf(YearStatus status) {
        return status.lastMonth()
                .orElseGet(() -> new CalendarMonth(
                        status.year(), Objects.requireNonNullElse(calendar().yearEnd(), CalendarMonth.A_YEAR)));
    }

    /** Years and month-ends up to that one, latest first. */
    public Stream<YearStatus> upTo(YearStatus last) {
        return kept().filter(status -> lastMonthOf(status).compareTo(lastMonthOf(last)) <= 0);
    }

    /** The fiscal year. */
    public int year() {
        return status().year();
    }

    /** The year that would be entered next. */
    public int nextYear() {
        return latest(status -> status.months() == null)
                .map(last -> last.year() + 1)
                .orElseGet(Workspace::thisYear);
    }

    public String url() {
        return "/organisations/" + id();
    }

    public String yearUrl() {
        return urlOf(key());
    }

    public String urlOf(PeriodKey key) {
        return url() + "/years/" + key;
    }

    private Stream<YearStatus> kept() {
        return statuses.stream().filter(status -> !status.deleted());
    }
}
