package org.tonthun.domain.statement;

import java.math.BigDecimal;
import java.util.EnumMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.tonthun.domain.check.Checks;
import org.tonthun.domain.text.Text;

/** A year's {@link Fact}s; each may be unknown. */
public record Facts(
        @Nullable BigDecimal dividendRate,
        @Nullable BigDecimal dividendBase,
        @Nullable BigDecimal refundRate,
        @Nullable BigDecimal refundPaid,
        @Nullable BigDecimal bondYield,
        @Nullable BigDecimal nonPerformingLoans,
        @Nullable BigDecimal welfareAllocation,
        @Nullable BigDecimal lossBroughtForward,
        @Nullable BigDecimal members,
        @Nullable BigDecimal bonusAndFunds,
        @Nullable BigDecimal equalisationDraw,
        @Nullable BigDecimal pledgedAssets,
        @Nullable BigDecimal pledgedSecurities,
        @Nullable BigDecimal largeCoopDeposits,
        @Nullable BigDecimal investmentsOutsideAct,
        @Nullable BigDecimal contingentLiabilities) {

    public static final Facts NONE = of(Map.of());

    public Facts {
        new Checks()
                .rate("dividendRate", dividendRate)
                .notNegative("dividendBase", dividendBase)
                .rate("refundRate", refundRate)
                .notNegative("refundPaid", refundPaid)
                .rate("bondYield", bondYield)
                .notNegative("nonPerformingLoans", nonPerformingLoans)
                .notNegative("welfareAllocation", welfareAllocation)
                .notNegative("lossBroughtForward", lossBroughtForward)
                .notNegative("members", members)
                .notNegative("bonusAndFunds", bonusAndFunds)
                .notNegative("equalisationDraw", equalisationDraw)
                .notNegative("pledgedAssets", pledgedAssets)
                .notNegative("pledgedSecurities", pledgedSecurities)
                .notNegative("largeCoopDeposits", largeCoopDeposits)
                .notNegative("investmentsOutsideAct", investmentsOutsideAct)
                .notNegative("contingentLiabilities", contingentLiabilities)
                .that(
                        members == null || members.stripTrailingZeros().scale() <= 0,
                        "members",
                        Text.of("problem.wholeNumber"))
                .done();
    }

    public Facts(
            @Nullable BigDecimal dividendRate,
            @Nullable BigDecimal dividendBase,
            @Nullable BigDecimal refundRate,
            @Nullable BigDecimal refundPaid,
            @Nullable BigDecimal bondYield,
            @Nullable BigDecimal nonPerformingLoans,
            @Nullable BigDecimal welfareAllocation,
            @Nullable BigDecimal lossBroughtForward,
            @Nullable BigDecimal members) {
        this(
                dividendRate,
                dividendBase,
                refundRate,
                refundPaid,
                bondYield,
                nonPerformingLoans,
                welfareAllocation,
                lossBroughtForward,
                members,
                null,
                null,
                null,
                null,
                null,
                null,
                null);
    }

    public static Facts of(Map<Fact, BigDecimal> known) {
        return new Facts(
                known.get(Fact.DIVIDEND_RATE),
                known.get(Fact.DIVIDEND_BASE),
                known.get(Fact.REFUND_RATE),
                known.get(Fact.REFUND_PAID),
                known.get(Fact.BOND_YIELD),
                known.get(Fact.NON_PERFORMING_LOANS),
                known.get(Fact.WELFARE_ALLOCATION),
                known.get(Fact.LOSS_BROUGHT_FORWARD),
                known.get(Fact.MEMBERS),
                known.get(Fact.BONUS_AND_FUNDS),
                known.get(Fact.EQUALISATION_DRAW),
                known.get(Fact.PLEDGED_ASSETS),
                known.get(Fact.PLEDGED_SECURITIES),
                known.get(Fact.LARGE_COOP_DEPOSITS),
                known.get(Fact.INVESTMENTS_OUTSIDE_ACT),
                known.get(Fact.CONTINGENT_LIABILITIES));
    }

    public @Nullable BigDecimal get(Fact fact) {
        return switch (fact) {
            case DIVIDEND_RATE -> dividendRate;
            case DIVIDEND_BASE -> dividendBase;
            case REFUND_RATE -> refundRate;
            case REFUND_PAID -> refundPaid;
            case BOND_YIELD -> bondYield;
            case NON_PERFORMING_LOANS -> nonPerformingLoans;
            case WELFARE_ALLOCATION -> welfareAllocation;
            case LOSS_BROUGHT_FORWARD -> lossBroughtForward;
            case MEMBERS -> members;
            case BONUS_AND_FUNDS -> bonusAndFunds;
            case EQUALISATION_DRAW -> equalisationDraw;
            case PLEDGED_ASSETS -> pledgedAssets;
            case PLEDGED_SECURITIES -> pledgedSecurities;
            case LARGE_COOP_DEPOSITS -> largeCoopDeposits;
            case INVESTMENTS_OUTSIDE_ACT -> investmentsOutsideAct;
            case CONTINGENT_LIABILITIES -> contingentLiabilities;
        };
    }

    /** The facts that have a value, in the order of {@link Fact}. */
    public Map<Fact, BigDecimal> known() {
        Map<Fact, BigDecimal> known = new EnumMap<>(Fact.class);
        for (Fact fact : Fact.values()) {
            BigDecimal value = get(fact);
            if (value != null) {
                known.put(fact, value);
            }
        }
        return known;
    }

    /** A copy with one fact set or, given null, unknown. */
    public Facts with(Fact fact, @Nullable BigDecimal value) {
        Map<Fact, BigDecimal> known = known();
        known.compute(fact, (key, before) -> value);
        return of(known);
    }
}
