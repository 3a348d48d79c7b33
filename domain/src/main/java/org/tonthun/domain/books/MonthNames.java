package org.tonthun.domain.books;

import java.util.List;
import java.util.stream.IntStream;
import org.tonthun.domain.statement.CalendarMonth;
import org.tonthun.domain.statement.FiscalYear;
import org.tonthun.domain.text.Text;

/** Names the months of a fiscal year, for the columns of a chart or the rows of a table. */
public final class MonthNames {

    private MonthNames() {}

    /** From month 1 to the twelfth, or to the month-end's own if that is later. Without a date they are numbers. */
    public static List<Text> ofYearOf(FiscalYear monthEnd) {
        return IntStream.rangeClosed(1, Math.max(CalendarMonth.A_YEAR, monthEnd.length()))
                .mapToObj(month -> monthEnd.lastMonth()
                        .map(end -> CalendarMonth.shortName(
                                end.plus(month - monthEnd.length()).month()))
                        .orElse(Text.count(month)))
                .toList();
    }
}
