package org.tonthun.domain.figure;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Collections;
import java.util.List;

/** The arithmetic that figures know. Results carry 34 significant digits. */
public enum Operation {
    SUM,
    DIFFERENCE,
    PRODUCT,
    QUOTIENT,
    /** An amount × a rate in percent. */
    AT_RATE,
    /** A part ÷ its whole, in percent. */
    AS_PERCENT,
    MIN,
    MAX,
    /** To the number of decimals that the second operand gives; halves go away from zero. */
    ROUND,
    /** Away from zero. */
    ROUND_UP,
    /** Towards zero. */
    ROUND_DOWN,
    /** The third operand if the first is below the second, otherwise the fourth. */
    IF_BELOW,
    /** An amount, a rate in percent, and a whole number of periods. */
    COMPOUND,
    /** A rate, then the flows from now on. */
    NPV,
    /** The root that was found, then the flows. */
    IRR,
    /** The finance rate, the reinvestment rate, then the flows. */
    MIRR,
    /** The running totals from now on. */
    PAYBACK;

    static final MathContext PRECISION = MathContext.DECIMAL128;

    private static final BigDecimal TWO = BigDecimal.valueOf(2);

    boolean divides() {
        return this == QUOTIENT || this == AS_PERCENT;
    }

    BigDecimal apply(List<BigDecimal> values) {
        return switch (this) {
            case SUM -> sum(values);
            case DIFFERENCE -> values.get(0).subtract(values.get(1), PRECISION);
            case PRODUCT -> values.get(0).multiply(values.get(1), PRECISION);
            case QUOTIENT -> quotient(values.get(0), values.get(1));
            case AT_RATE -> values.get(0).multiply(values.get(1), PRECISION).scaleByPowerOfTen(-2);
            case AS_PERCENT -> values.get(0).divide(values.get(1), PRECISION).scaleByPowerOfTen(2);
            case IF_BELOW -> values.get(values.get(0).compareTo(values.get(1)) < 0 ? 2 : 3);
            case COMPOUND ->
                Finance.compound(values.get(0), values.get(1), values.get(2).intValue());
            case NPV -> Finance.presentValue(values.get(0), values.subList(1, values.size()));
            case IRR -> values.get(0);
            case MIRR -> Finance.modifiedReturn(values.get(0), values.get(1), values.subList(2, values.size()));
            case PAYBACK -> Finance.paybackPeriod(values);
            case MIN -> Collections.min(values);
            case MAX -> Collections.max(values);
            case ROUND -> values.get(0).setScale(values.get(1).intValue(), RoundingMode.HALF_UP);
            case ROUND_UP -> values.get(0).setScale(values.get(1).intValue(), RoundingMode.UP);
            case ROUND_DOWN -> values.get(0).setScale(values.get(1).intValue(), RoundingMode.DOWN);
        };
    }

    private static BigDecimal sum(List<BigDecimal> terms) {
        BigDecimal sum = BigDecimal.ZERO;
        for (BigDecimal term : terms) {
            sum = sum.add(term, PRECISION);
        }
        return sum;
    }

    /** Halving, as every average does, is exact. To 34 digits it gives the same, but then drops the zeros one by one. */
    private static BigDecimal quotient(BigDecimal dividend, BigDecimal divisor) {
        return divisor.compareTo(TWO) == 0 && dividend.precision() < PRECISION.getPrecision()
                ? dividend.divide(divisor)
                : dividend.divide(divisor, PRECISION);
    }
}
