package org.tonthun.domain.stress.internal;

import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;
import org.tonthun.domain.check.Checks;
import org.tonthun.domain.treasury.internal.RateMove;

/** What a test takes the twelve months to be like without its events. Whatever is absent is as it is proposed. */
public record Expected(
        @Nullable BigDecimal profit,
        @Nullable BigDecimal dividendBase,
        @Nullable BigDecimal dividendRate,
        @Nullable BigDecimal otherPayout,
        @Nullable BigDecimal premium,
        @Nullable BigDecimal loanPassThrough,
        @Nullable BigDecimal savingsPassThrough) {
    public static final Expected AS_PROPOSED = new Expected(null, null, null, null, null, null, null);

    public Expected {
        RateMove.check(
                        check(new Checks(), dividendBase, dividendRate, otherPayout, premium),
                        null,
                        loanPassThrough,
                        savingsPassThrough)
                .done();
    }

    public static Checks check(
            Checks checks,
            @Nullable BigDecimal dividendBase,
            @Nullable BigDecimal dividendRate,
            @Nullable BigDecimal otherPayout,
            @Nullable BigDecimal premium) {
        return checks.positive("dividendBase", dividendBase)
                .rate("dividendRate", dividendRate)
                .notNegative("otherPayout", otherPayout)
                .rate("premium", premium);
    }
}
