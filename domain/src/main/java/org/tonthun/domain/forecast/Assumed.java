package org.tonthun.domain.forecast;

import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;
import org.tonthun.domain.check.Checks;

/** The kinds of {@link Premise}, each with the range that it may take. */
public enum Assumed {
    GROWTH(-100, 500),
    /** In points from the base year's rate. */
    RATE_CHANGE(-100, 100),
    EXPENSE_GROWTH(-100, 500),
    /** Of mean gross loans. */
    BAD_DEBT_RATE(0, 100),
    DIVIDEND_RATE(0, 100),
    REFUND_RATE(0, 100),
    /** The share of profit that leaves as bonus, fee and funds. */
    OTHER_PAYOUT(0, 100),
    BORROWING_RATE(0, 100),
    SURPLUS_RATE(0, 100);

    private final int least;
    private final int most;

    Assumed(int least, int most) {
        this.least = least;
        this.most = most;
    }

    public boolean isByCategory() {
        return this == GROWTH || this == RATE_CHANGE;
    }

    Checks check(Checks checks, String field, @Nullable BigDecimal value) {
        return checks.between(field, value, least, most);
    }
}
