package org.tonthun.domain.forecast;

import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;
import org.tonthun.domain.check.Checks;
import org.tonthun.domain.figure.Figure;
import org.tonthun.domain.stress.internal.StartingPoint;
import org.tonthun.domain.text.Text;
import org.tonthun.domain.text.Unit;

/**
 * The size of each {@link Stress}; the usual one if absent.
 *
 * @param premium the points over their rate that money in place of withdrawn savings costs at least; 1 if absent
 * @param unusedCredit in baht; unknown if absent
 */
public record StressSizes(
        @Nullable BigDecimal fundingRates,
        @Nullable BigDecimal withdrawal,
        @Nullable BigDecimal badDebts,
        @Nullable BigDecimal premium,
        @Nullable BigDecimal unusedCredit) {

    public static final StressSizes USUAL = new StressSizes(
            BigDecimal.valueOf(Stress.FUNDING_RATES.usual),
            BigDecimal.valueOf(Stress.WITHDRAWAL.usual),
            BigDecimal.valueOf(Stress.BAD_DEBTS.usual),
            BigDecimal.valueOf(StartingPoint.USUAL_PREMIUM),
            null);

    public StressSizes {
        new Checks()
                .between("fundingRates", fundingRates, Stress.FUNDING_RATES.least, Stress.FUNDING_RATES.most)
                .between("withdrawal", withdrawal, Stress.WITHDRAWAL.least, Stress.WITHDRAWAL.most)
                .between("badDebts", badDebts, Stress.BAD_DEBTS.least, Stress.BAD_DEBTS.most)
                .between("premium", premium, 0, Stress.FUNDING_RATES.most)
                .notNegative("unusedCredit", unusedCredit)
                .done();
    }

    public StressSizes(
            @Nullable BigDecimal fundingRates, @Nullable BigDecimal withdrawal, @Nullable BigDecimal badDebts) {
        this(fundingRates, withdrawal, badDebts, null, null);
    }

    Figure premiumFigure() {
        return Figure.field(
                "stress.premium",
                Text.of("plan.premium"),
                Unit.PERCENT,
                premium == null ? BigDecimal.valueOf(StartingPoint.USUAL_PREMIUM) : premium);
    }

    static String keyOf(Stress stress) {
        return switch (stress) {
            case FUNDING_RATES -> "fundingRates";
            case WITHDRAWAL -> "withdrawal";
            case BAD_DEBTS -> "badDebts";
        };
    }

    Figure of(Stress stress) {
        BigDecimal chosen = switch (stress) {
            case FUNDING_RATES -> fundingRates;
            case WITHDRAWAL -> withdrawal;
            case BAD_DEBTS -> badDebts;
        };
        return Figure.field(
                "stress." + keyOf(stress),
                Text.of(stress),
                stress.unit,
                chosen == null ? BigDecimal.valueOf(stress.usual) : chosen);
    }
}
