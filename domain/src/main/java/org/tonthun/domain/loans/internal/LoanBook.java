package org.tonthun.domain.loans.internal;

import org.jspecify.annotations.Nullable;
import org.tonthun.domain.statement.CalendarMonth;

/** A month's loans: a register's facts and sums, or else its typed totals. */
public record LoanBook(
        CalendarMonth month,
        @Nullable RegisterFacts facts,
        @Nullable BookSums sums,
        @Nullable ClassTotals typed) {}
