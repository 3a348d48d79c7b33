package org.tonthun.domain.reading.checks;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.tonthun.domain.reading.Dating;
import org.tonthun.domain.reading.FiscalCalendar;
import org.tonthun.domain.reading.Mends;
import org.tonthun.domain.reading.PeriodKind;
import org.tonthun.domain.reading.Reading;
import org.tonthun.domain.reading.layout.PrintedTable;
import org.tonthun.domain.reading.spelling.PrintedPeriod;
import org.tonthun.domain.statement.CalendarMonth;
import org.tonthun.domain.statement.FiscalYear;
import org.tonthun.domain.text.Text;

/** Settles whether one printed year's figures are a year or a month-end, and of how many months. Where it can't tell, it asks. */
final class PeriodJudge {

    /** The doubt is null where it is settled. */
    record Dated(
            FiscalYear content, Dating dating, @Nullable Text doubt) {}

    private final FiscalYear read;
    private final Mends.PeriodMend chosen;
    private final @Nullable Integer yearEnd;
    private final List<PrintedPeriod> printed;
    private final boolean monthly;
    private final boolean namedAsPart;
    private final boolean trialBalance;
    private final boolean comparative;
    private final boolean lengthOpen;
    private final @Nullable CalendarMonth end;
    private final @Nullable Integer stated;

    PeriodJudge(FiscalYear read, List<PrintedTable> all, Mends mends, FiscalCalendar calendar) {
        this.read = read;
        chosen = mends.period(read.year());
        yearEnd = mends.yearEnd() == null ? calendar.yearEnd() : mends.yearEnd();
        List<PrintedTable> tables = all.stream()
                .filter(table ->
                        table.layout() != Reading.Layout.OTHER && table.years().contains(read.year()))
                .toList();
        printed = tables.stream().map(table -> table.period(read.year())).toList();
        trialBalance = tables.stream().anyMatch(table -> table.layout() == Reading.Layout.TRIAL_BALANCE);
        monthly = tables.stream().anyMatch(PrintedTable::isMonthly) || (trialBalance && calendar.keepsMonths());
        namedAsPart = tables.stream().anyMatch(table -> table.namesAPartYear(yearEnd));
        lengthOpen = tables.stream().anyMatch(PrintedTable::leavesItsLengthOpen);
        // Beside a part year, a column that says nothing may be the same months of last year or all of it.
        comparative = tables.stream()
                .anyMatch(table -> table.period(read.year()).months() == null
                        && table.years().stream()
                                .anyMatch(later -> later > read.year()
                                        && isPartYear(table.period(later).months())));
        PrintedPeriod said = printed.stream().reduce(PrintedPeriod.UNSAID, PrintedPeriod::or);
        CalendarMonth date = said.end();
        Integer month = chosen.month();
        date = month == null ? date : new CalendarMonth(date == null ? read.year() : date.year(), month);
        end = date == null || fallsIn(date, read.year(), yearEnd) ? date : new CalendarMonth(read.year(), date.month());
        stated = chosen.months() == null ? said.months() : chosen.months();
    }

    Dated judge() {
        PeriodKind kind = chosen.kind();
        if (kind != null) {
            return kind == PeriodKind.YEAR ? year() : monthEnd();
        }
        if (printed.stream()
                                .map(PrintedPeriod::end)
                                .filter(Objects::nonNull)
                                .distinct()
                                .count()
                        > 1
                || printed.stream()
                                .map(PrintedPeriod::months)
                                .filter(Objects::nonNull)
                                .distinct()
                                .count()
                        > 1) {
            return unclear(Text.of("period.twoDates", Text.year(read.year())));
        }
        if (comparative) {
            return unclear(Text.of("period.comparative", Text.year(read.year())));
        }
        if (end == null) {
            return isPartYear(stated) || monthly || (stated == null && namedAsPart)
                    ? unclear(Text.of("period.noDate", Text.year(read.year())))
                    : year();
        }
        if (stated == null && lengthOpen && (yearEnd == null || end.month() == yearEnd)) {
            return unclear(Text.of("period.lengthOpen", end.text()));
        }
        if (stated != null && stated >= CalendarMonth.A_YEAR) {
            return year();
        }
        if (yearEnd == null) {
            return stated != null || monthly || trialBalance ? monthEnd() : year();
        }
        if (end.month() == yearEnd) {
            return stated == null
                    ? (monthly ? monthEnd() : year())
                    : unclear(Text.of("period.shortYear", Text.count(stated), end.text()));
        }
        return stated == null || stated == end.placeInYear(yearEnd) || chosen.months() != null
                ? monthEnd()
                : unclear(Text.of(
                        "period.otherLength", Text.count(stated), end.text(), Text.count(end.placeInYear(yearEnd))));
    }

    private Dated year() {
        return new Dated(read.withPeriod(read.year(), stated, end), new Dating(read.year(), PeriodKind.YEAR), null);
    }

    private Dated monthEnd() {
        if (end == null) {
            return unclear(Text.of("period.noDate", Text.year(read.year())));
        }
        if (yearEnd == null) {
            return unclear(Text.of(stated == null ? "period.onlyDate" : "period.whichYearEnd", end.text()));
        }
        return new Dated(
                read.withPeriod(end.fiscalYear(yearEnd), stated == null ? end.placeInYear(yearEnd) : stated, end),
                new Dating(read.year(), PeriodKind.MONTH_END),
                null);
    }

    private Dated unclear(Text doubt) {
        return new Dated(read.withPeriod(read.year(), stated, end), new Dating(read.year(), null), doubt);
    }

    /** A column goes by the calendar or the fiscal year of its date. Where it does neither, as once it is corrected, its own year wins. */
    private static boolean fallsIn(CalendarMonth date, int year, @Nullable Integer yearEnd) {
        return date.year() == year || (yearEnd == null ? date.year() + 1 : date.fiscalYear(yearEnd)) == year;
    }

    private static boolean isPartYear(@Nullable Integer months) {
        return months != null && months != CalendarMonth.A_YEAR;
    }
}
