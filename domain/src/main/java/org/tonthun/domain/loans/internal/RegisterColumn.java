package org.tonthun.domain.loans.internal;

import java.util.List;
import org.tonthun.domain.reading.internal.ListWords;

/** What a column of a loan register holds. No other is read, so names, national ids and salaries go no further. */
public enum RegisterColumn {
    MEMBER,
    CONTRACT,
    PRODUCT,
    BALANCE,
    /** The balance of the product that heads it. */
    PRODUCT_BALANCE,
    INSTALMENT,
    METHOD,
    RATE,
    STARTED,
    COLLATERAL,
    RESTRUCTURED,
    DAYS_LATE,
    MONTHS_LATE,
    LAST_PAID,
    STATUS,
    UNIT,
    SHARES,
    /** The column's heading has several meanings, so the user is asked. */
    ASK,
    IGNORED;

    static final ListWords<RegisterColumn> WORDS = new ListWords<>(RegisterColumn.class);
    static final List<RegisterColumn> ARREARS = List.of(DAYS_LATE, MONTHS_LATE, LAST_PAID);
}
