package org.tonthun.domain.forecast;

import java.math.BigDecimal;
import org.tonthun.domain.check.Checks;

/**
 * Something in a plan that is known in baht.
 *
 * @param inYear counted from 1
 */
public record PlannedAmount(Purpose purpose, BigDecimal amount, int inYear) {
    static final int MOST = 50;

    public enum Purpose {
        /** Adds to fixed assets. Its depreciation is left to the growth of operating expense. */
        BUILDING,
        /** Comes off the borrowing that is there, as far as that goes. */
        REPAYMENT,
        ONE_OFF_GAIN,
        ONE_OFF_LOSS
    }

    public PlannedAmount {
        new Checks()
                .positive("amount", amount)
                .between("inYear", BigDecimal.valueOf(inYear), 1, Premises.MOST_YEARS)
                .done();
    }
}
