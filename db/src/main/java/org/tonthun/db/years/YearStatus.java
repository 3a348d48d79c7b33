package org.tonthun.db.years;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.tonthun.domain.reading.FiscalCalendar;
import org.tonthun.domain.statement.CalendarMonth;
import org.tonthun.domain.statement.Period;
import org.tonthun.domain.text.Text;

/**
 * A year or a month-end of an organisation, without its lines.
 *
 * @param months those gone at a month-end; null for a year, as is {@code end}
 */
public record YearStatus(
        int year,
        boolean approved,
        boolean deleted,
        int version,
        @Nullable Integer months,
        @Nullable String end) {

    public Period period() {
        return new Period(year, months == null ? 0 : months);
    }

    /** As it would be numbered in a twelve-month year that ends in that month. A year's own statements stay as they are. */
    public Period periodUnder(int yearEnd) {
        return lastMonth()
                .map(last -> new Period(last.fiscalYear(yearEnd), last.placeInYear(yearEnd)))
                .orElse(period());
    }

    public PeriodKey key() {
        return end == null ? new PeriodKey.OfYear(year) : PeriodKey.parse(end).orElseThrow();
    }

    public Optional<CalendarMonth> lastMonth() {
        return end == null ? Optional.empty() : CalendarMonth.parse(end);
    }

    /** "Fiscal year 2568", or "June 2568, month 6 of 2568". */
    public Text title() {
        return end == null
                ? Text.of("nav.fiscalYear", Text.year(year))
                : Text.of("nav.monthEnd", key().text(), period().text());
    }

    /** What the reader should know of an organisation with these periods, which come latest first. */
    public static FiscalCalendar calendarOf(List<YearStatus> periods, @Nullable Integer yearEnd) {
        Optional<YearStatus> month = periods.stream()
                .filter(status -> !status.deleted && status.months != null)
                .findFirst();
        return new FiscalCalendar(
                yearEnd != null
                        ? yearEnd
                        : month.flatMap(status -> status.lastMonth()
                                        .map(end -> end.plus(-status.period().month())
                                                .month()))
                                .orElse(null),
                month.isPresent());
    }
}
