package org.tonthun.domain.treasury.internal;

import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;
import org.tonthun.domain.check.Checks;

/** A move of market rates, and how far the board lets its members' rates follow. */
public record RateMove(
        @Nullable BigDecimal shift,
        @Nullable BigDecimal loanPassThrough,
        @Nullable BigDecimal savingsPassThrough) {
    public RateMove {
        check(new Checks(), shift, loanPassThrough, savingsPassThrough).done();
    }

    public static Checks check(
            Checks checks, @Nullable BigDecimal shift, @Nullable BigDecimal loans, @Nullable BigDecimal savings) {
        return checks.between("shift", shift, -100, 100)
                .rate("loanPassThrough", loans)
                .rate("savingsPassThrough", savings);
    }
}
