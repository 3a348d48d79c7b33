package org.tonthun.domain.treasury.internal;

import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;
import org.tonthun.domain.check.Checks;
import org.tonthun.domain.figure.Figure;
import org.tonthun.domain.text.Unit;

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

    public Figure loansFollow() {
        return Holdings.setting("loanPassThrough", Unit.PERCENT, loanPassThrough, 0);
    }

    public Figure savingsFollow() {
        return Holdings.setting("savingsPassThrough", Unit.PERCENT, savingsPassThrough, 100);
    }
}
