package org.tonthun.domain.statement;

import java.math.BigDecimal;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.tonthun.domain.check.Checks;
import org.tonthun.domain.text.Text;

/**
 * A month of the calendar, written {@code 2568-06}.
 *
 * @param year given in either era, held in the Buddhist
 * @param month from 1, January
 */
public record CalendarMonth(int year, int month) implements Comparable<CalendarMonth> {

    public static final int A_YEAR = 12;

    private static final Pattern WRITTEN = Pattern.compile("(\\d{4})-(0?[1-9]|1[0-2])");

    public CalendarMonth {
        new Checks().between("month", BigDecimal.valueOf(month), 1, A_YEAR).done();
        year = Era.buddhist(year);
    }

    public static Optional<CalendarMonth> parse(String text) {
        Matcher written = WRITTEN.matcher(text.strip());
        return written.matches() && Era.isPlausible(Integer.parseInt(written.group(1)))
                ? Optional.of(new CalendarMonth(Integer.parseInt(written.group(1)), Integer.parseInt(written.group(2))))
                : Optional.empty();
    }

    public CalendarMonth plus(int months) {
        int count = year * A_YEAR + month - 1 + months;
        return new CalendarMonth(count / A_YEAR, count % A_YEAR + 1);
    }

    public int monthsSince(CalendarMonth earlier) {
        return (year - earlier.year) * A_YEAR + month - earlier.month;
    }

    /** Which month it is, from 1, of a twelve-month fiscal year that ends in the month {@code yearEnd}. */
    public int placeInYear(int yearEnd) {
        return Math.floorMod(month - yearEnd - 1, A_YEAR) + 1;
    }

    /** A fiscal year goes by the year in which it ends. */
    public int fiscalYear(int yearEnd) {
        return month > yearEnd ? year + 1 : year;
    }

    public Text text() {
        return Text.of("period.calendarMonth", name(month), Text.year(year));
    }

    public static Text name(int month) {
        return Text.of("month." + month);
    }

    public static Text shortName(int month) {
        return Text.of("month.short." + month);
    }

    @Override
    public int compareTo(CalendarMonth other) {
        return monthsSince(other);
    }

    @Override
    public String toString() {
        return year + (month < 10 ? "-0" : "-") + month;
    }
}
