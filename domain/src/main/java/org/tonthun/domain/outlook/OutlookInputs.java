package org.tonthun.domain.outlook;

import java.math.BigDecimal;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tonthun.domain.allocation.Limit;
import org.tonthun.domain.books.Statements;
import org.tonthun.domain.check.Checks;
import org.tonthun.domain.statement.CalendarMonth;

/**
 * What an organisation has said about one year's outlook.
 *
 * @param oneOffMonth the month of last fiscal year, from 1, in which the one-off was booked; absent if at its closing
 */
public record OutlookInputs(
        @Nullable BigDecimal oneOff,
        @Nullable Integer oneOffMonth,
        @Nullable BigDecimal setAside) {

    public static final OutlookInputs NONE = new OutlookInputs(null, null, null);

    public OutlookInputs {
        new Checks()
                .between(
                        "oneOffMonth",
                        oneOffMonth == null ? null : BigDecimal.valueOf(oneOffMonth),
                        1,
                        CalendarMonth.A_YEAR)
                .notNegative("setAside", setAside)
                .done();
    }

    /** Once its month has gone by, the one-off is no longer in the rest of last year. */
    public OutlookRequest request(Statements statements, List<Limit> limits) {
        int gone = statements.monthEnds().get(statements.monthEnds().size() - 1).length();
        return new OutlookRequest(
                statements.years(),
                statements.monthEnds(),
                oneOffMonth == null || gone < oneOffMonth ? oneOff : null,
                setAside,
                limits);
    }
}
