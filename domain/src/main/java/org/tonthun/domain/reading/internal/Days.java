package org.tonthun.domain.reading.internal;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.tonthun.domain.check.Checks;
import org.tonthun.domain.reading.Grid;
import org.tonthun.domain.reading.spelling.PrintedDays;
import org.tonthun.domain.statement.CalendarMonth;
import org.tonthun.domain.statement.Era;
import org.tonthun.domain.text.Text;

/** Days of the calendar. They are stored as {@code 2569-06-30}, in the Buddhist era. */
public final class Days {
    /** A spreadsheet's day 0. */
    private static final LocalDate SERIAL_ZERO = LocalDate.of(1899, 12, 30);

    private Days() {}

    public static Optional<LocalDate> parse(String typed) {
        return Optional.ofNullable(PrintedDays.of(typed, false));
    }

    /** A spreadsheet takes a typed 30/6/69 for 1969, and a cell with no format shows only the day's number. */
    public static Optional<LocalDate> in(Grid.Cell cell, boolean monthFirst) {
        String text = cell.text().strip();
        if (cell.type() == Grid.Type.NUMBER && text.matches("[3-7]\\d{4}")) {
            return Optional.of(SERIAL_ZERO.plusDays(Integer.parseInt(text)));
        }
        return Optional.ofNullable(PrintedDays.of(
                cell.type() == Grid.Type.DATE ? text.replaceFirst("^19(?=[5-9])", "25") : text, monthFirst));
    }

    /** A month as it is typed: alone, or by any of its days. */
    public static Optional<CalendarMonth> month(String typed) {
        return CalendarMonth.parse(typed)
                .or(() -> parse(typed)
                        .or(() -> parse("1-" + typed.replace('/', '-')))
                        .map(Days::monthOf));
    }

    public static boolean isMonthFirst(String typed) {
        return PrintedDays.isMonthFirst(typed);
    }

    public static String stored(LocalDate day) {
        return monthOf(day) + (day.getDayOfMonth() < 10 ? "-0" : "-") + day.getDayOfMonth();
    }

    /** Of one that has been checked. */
    public static LocalDate ofStored(String day) {
        return LocalDate.of(
                Era.christian(Integer.parseInt(day, 0, 4, 10)),
                Integer.parseInt(day, 5, 7, 10),
                Integer.parseInt(day, 8, 10, 10));
    }

    /** The stored form of a field; the problem goes to the checks. */
    public static @Nullable String checked(Checks checks, String field, @Nullable String typed) {
        if (typed == null) {
            return null;
        }
        Optional<LocalDate> day = parse(typed);
        checks.that(day.isPresent(), field, Text.of("problem.day"));
        return day.map(Days::stored).orElse(null);
    }

    public static CalendarMonth monthOf(LocalDate day) {
        return new CalendarMonth(day.getYear(), day.getMonthValue());
    }

    public static LocalDate lastOf(CalendarMonth month) {
        return YearMonth.of(Era.christian(month.year()), month.month()).atEndOfMonth();
    }

    public static Text text(LocalDate day) {
        return Text.of(
                "period.day",
                Text.count(day.getDayOfMonth()),
                CalendarMonth.shortName(day.getMonthValue()),
                Text.year(Era.buddhist(day.getYear())));
    }

    public static Text shortText(CalendarMonth month) {
        return Text.of("period.shortMonth", CalendarMonth.shortName(month.month()), Text.year(month.year()));
    }
}
