package org.tonthun.domain.allocation;

import java.math.BigDecimal;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tonthun.domain.check.Checks;
import org.tonthun.domain.statement.Era;
import org.tonthun.domain.text.Text;

/**
 * A proposed allocation of a year's profit. Amounts are in baht, and absent ones are 0.
 *
 * @param refundPaid wins over {@code refundRate} × {@code memberLoanInterest}
 * @param equalisationBalance where known, the most that can be drawn
 * @param year chooses among dated {@code limits}
 * @param limitsConfirmed whether a manager has checked the limits against the regulations
 * @param dividendBaseAssumed whether the base is a stand-in, on which no verdict is certain
 */
public record Plan(
        BigDecimal netProfit,
        BigDecimal dividendBase,
        BigDecimal dividendRate,
        @Nullable BigDecimal refundPaid,
        @Nullable BigDecimal refundRate,
        @Nullable BigDecimal memberLoanInterest,
        @Nullable BigDecimal bonus,
        List<Fund> funds,
        @Nullable BigDecimal equalisationDraw,
        @Nullable BigDecimal equalisationBalance,
        @Nullable Integer year,
        List<Limit> limits,
        @Nullable BigDecimal lossBroughtForward,
        boolean limitsConfirmed,
        boolean dividendBaseAssumed) {

    /** A welfare fund is one for the public benefit or for members. */
    public record Fund(String name, BigDecimal amount, boolean welfare) {
        public Fund {
            new Checks().name("name", name).notNegative("amount", amount).done();
        }
    }

    public Plan {
        boolean overdrawn = equalisationDraw != null
                && equalisationBalance != null
                && equalisationDraw.compareTo(equalisationBalance) > 0;
        new Checks()
                .notNegative("dividendBase", dividendBase)
                .rate("dividendRate", dividendRate)
                .notNegative("refundPaid", refundPaid)
                .rate("refundRate", refundRate)
                .notNegative("memberLoanInterest", memberLoanInterest)
                .that(
                        refundPaid != null || refundRate == null || memberLoanInterest != null,
                        "memberLoanInterest",
                        Text.of("problem.refundNeedsInterest"))
                .notNegative("bonus", bonus)
                .notNegative("lossBroughtForward", lossBroughtForward)
                .atMost("funds", funds, 100)
                .notNegative("equalisationDraw", equalisationDraw)
                .notNegative("equalisationBalance", equalisationBalance)
                .that(!overdrawn, "equalisationDraw", Text.of("problem.overdrawn"))
                .that(year == null || Era.isPlausible(year), "year", Text.of("problem.year"))
                .done();
        funds = List.copyOf(funds);
        limits = List.copyOf(limits);
    }

    public Plan(
            BigDecimal netProfit,
            BigDecimal dividendBase,
            BigDecimal dividendRate,
            @Nullable BigDecimal refundPaid,
            @Nullable BigDecimal refundRate,
            @Nullable BigDecimal memberLoanInterest,
            @Nullable BigDecimal bonus,
            List<Fund> funds,
            @Nullable BigDecimal equalisationDraw,
            @Nullable BigDecimal equalisationBalance,
            @Nullable Integer year,
            List<Limit> limits) {
        this(
                netProfit,
                dividendBase,
                dividendRate,
                refundPaid,
                refundRate,
                memberLoanInterest,
                bonus,
                funds,
                equalisationDraw,
                equalisationBalance,
                year,
                limits,
                null,
                false);
    }

    public Plan(
            BigDecimal netProfit,
            BigDecimal dividendBase,
            BigDecimal dividendRate,
            @Nullable BigDecimal refundPaid,
            @Nullable BigDecimal refundRate,
            @Nullable BigDecimal memberLoanInterest,
            @Nullable BigDecimal bonus,
            List<Fund> funds,
            @Nullable BigDecimal equalisationDraw,
            @Nullable BigDecimal equalisationBalance,
            @Nullable Integer year,
            List<Limit> limits,
            @Nullable BigDecimal lossBroughtForward,
            boolean limitsConfirmed) {
        this(
                netProfit,
                dividendBase,
                dividendRate,
                refundPaid,
                refundRate,
                memberLoanInterest,
                bonus,
                funds,
                equalisationDraw,
                equalisationBalance,
                year,
                limits,
                lossBroughtForward,
                limitsConfirmed,
                false);
    }

    /** The bonus and all funds together. */
    public BigDecimal setAside() {
        return setAside(bonus, funds);
    }

    static BigDecimal setAside(@Nullable BigDecimal bonus, List<Fund> funds) {
        return funds.stream().map(Fund::amount).reduce(bonus == null ? BigDecimal.ZERO : bonus, BigDecimal::add);
    }
}
