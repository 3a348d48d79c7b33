package org.tonthun.domain.loans.internal;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.tonthun.domain.statement.CalendarMonth;

/** How a monthly instalment repays a loan. */
public enum Repayment {
    /** คงต้น: the instalment is principal. */
    EQUAL_PRINCIPAL,
    /** คงยอด: it includes the month's interest on the falling balance. */
    LEVEL;

    /** Works out the principal that loans repay. It keeps what each rate compounds to, since a book has few rates. Not thread-safe. */
    public static final class Principal {
        private static final BigDecimal TWELVE = BigDecimal.valueOf(CalendarMonth.A_YEAR);
        private static final int MOST_RATES = 5_000;

        private record Factors(BigDecimal monthly, BigDecimal year) {}

        private final Map<BigDecimal, Factors> byRate = new HashMap<>();

        /** Never more than the balance, nor less than 0. */
        public record Due(BigDecimal nextMonth, BigDecimal twelveMonths) {}

        /** Null where something that it needs is not known. */
        public @Nullable Due of(
                BigDecimal balance,
                @Nullable BigDecimal instalment,
                @Nullable Repayment method,
                @Nullable BigDecimal rate) {
            if (instalment == null || method == null) {
                return null;
            }
            if (method == EQUAL_PRINCIPAL) {
                return new Due(within(instalment, balance), within(instalment.multiply(TWELVE), balance));
            }
            if (rate == null) {
                return null;
            }
            if (byRate.size() > MOST_RATES) {
                byRate.clear();
            }
            Factors factors = byRate.computeIfAbsent(rate, Principal::factorsOf);
            // What a level instalment leaves for principal grows each month by the rate.
            BigDecimal first = instalment.subtract(balance.multiply(factors.monthly));
            return new Due(
                    within(first.setScale(2, RoundingMode.HALF_UP), balance),
                    within(first.multiply(factors.year).setScale(8, RoundingMode.HALF_UP), balance));
        }

        private static Factors factorsOf(BigDecimal rate) {
            BigDecimal monthly = rate.divide(BigDecimal.valueOf(1200), MathContext.DECIMAL64);
            return new Factors(
                    monthly,
                    rate.signum() == 0
                            ? TWELVE
                            : BigDecimal.ONE
                                    .add(monthly)
                                    .pow(CalendarMonth.A_YEAR)
                                    .subtract(BigDecimal.ONE)
                                    .divide(monthly, MathContext.DECIMAL64));
        }

        private static BigDecimal within(BigDecimal amount, BigDecimal balance) {
            return amount.min(balance).max(BigDecimal.ZERO);
        }
    }
}
