package org.tonthun.domain.reading;

import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;
import org.tonthun.domain.check.Checks;
import org.tonthun.domain.statement.CalendarMonth;

/**
 * What the reader knows of an organisation's year.
 *
 * @param yearEnd the month in which it ends, from 1
 * @param keepsMonths whether it uploads month-ends, so that a trial balance of the last month is one of those
 */
public record FiscalCalendar(@Nullable Integer yearEnd, boolean keepsMonths) {

    public static final FiscalCalendar UNKNOWN = new FiscalCalendar(null, false);

    public FiscalCalendar {
        new Checks()
                .between("yearEnd", yearEnd == null ? null : BigDecimal.valueOf(yearEnd), 1, CalendarMonth.A_YEAR)
                .done();
    }
}
