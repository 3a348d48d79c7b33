package org.tonthun.domain.statement;

import org.tonthun.domain.text.Text;

/**
 * Which statements of an organisation: a fiscal year's own, or those of one of its month-ends.
 *
 * @param month the months gone, or 0 for the year's own statements
 */
public record Period(int year, int month) {

    public static Period ofYear(int year) {
        return new Period(year, 0);
    }

    public static Period ofMonthEnd(FiscalYear monthEnd) {
        return new Period(monthEnd.year(), monthEnd.length());
    }

    public boolean isMonthEnd() {
        return month > 0;
    }

    /** "the year 2568" or "month 6 of 2568". */
    public Text text() {
        return isMonthEnd()
                ? Text.of("period.month", Text.count(month), Text.year(year))
                : Text.of("period.year", Text.year(year));
    }
}
