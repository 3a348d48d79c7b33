package org.tonthun.domain.figure;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.tonthun.domain.text.Text;
import org.tonthun.domain.text.Unit;

/** The named functions of finance, on figures. Rates are in percent, and the first flow is now. */
public final class Finance {
    private static final MathContext PRECISION = Operation.PRECISION;

    private Finance() {}

    /** Amount × (1 + rate)^periods; negative periods discount. */
    public static Figure compound(Figure amount, Figure rate, int periods) {
        return periods == 0
                ? amount
                : Figure.computed(
                        Operation.COMPOUND, amount.unit(), List.of(amount, rate, Figure.constant(periods, Unit.COUNT)));
    }

    public static Figure npv(Figure rate, List<Figure> flows) {
        return Figure.computed(
                Operation.NPV,
                Unit.MONEY,
                Stream.concat(Stream.of(rate), flows.stream()).toList());
    }

    /** The present value of 1 at the end of each of these periods. It needs no special case at a rate of 0. */
    public static Figure annuityFactor(Figure rate, int periods) {
        List<Figure> operands = new ArrayList<>(List.of(rate, Figure.constant(0, Unit.NUMBER)));
        operands.addAll(Collections.nCopies(periods, Figure.constant(1, Unit.NUMBER)));
        return Figure.computed(Operation.NPV, Unit.NUMBER, operands)
                .labelled(Text.of("project.annuityFactor", Text.count(periods)));
    }

    /** One of the flows' rates of return, as {@link Irr#all} found it. */
    public static Figure irr(BigDecimal root, List<Figure> flows) {
        return Figure.computed(
                Operation.IRR,
                Unit.PERCENT,
                Stream.concat(Stream.of(Figure.constant(root, Unit.PERCENT)), flows.stream())
                        .toList());
    }

    public static Figure mirr(Figure financeRate, Figure reinvestRate, List<Figure> flows) {
        if (flows.stream().noneMatch(Figure::isNegative) || flows.stream().noneMatch(Figure::isPositive)) {
            return Figure.undefined(Unit.PERCENT, Text.of("undefined.oneSigned"));
        }
        return Figure.computed(
                Operation.MIRR,
                Unit.PERCENT,
                Stream.concat(Stream.of(financeRate, reinvestRate), flows.stream())
                        .toList());
    }

    /** When running totals turn non-negative for good, interpolated within that period. */
    public static Figure payback(List<Figure> runningTotals) {
        return runningTotals.get(runningTotals.size() - 1).isNegative()
                ? Figure.undefined(Unit.YEARS, Text.of("undefined.neverPaysBack"))
                : Figure.computed(Operation.PAYBACK, Unit.YEARS, runningTotals);
    }

    static BigDecimal compound(BigDecimal amount, BigDecimal rate, int periods) {
        return amount.multiply(factor(rate).pow(periods, PRECISION), PRECISION);
    }

    static BigDecimal presentValue(BigDecimal rate, List<BigDecimal> flows) {
        BigDecimal factor = factor(rate);
        BigDecimal value = BigDecimal.ZERO;
        for (int period = flows.size() - 1; period >= 0; period--) {
            value = value.divide(factor, PRECISION).add(flows.get(period), PRECISION);
        }
        return value;
    }

    static BigDecimal modifiedReturn(BigDecimal financeRate, BigDecimal reinvestRate, List<BigDecimal> flows) {
        int periods = flows.size() - 1;
        BigDecimal paid = presentValue(
                financeRate,
                flows.stream().map(flow -> flow.min(BigDecimal.ZERO).negate()).toList());
        BigDecimal gained = compound(
                presentValue(
                        reinvestRate,
                        flows.stream().map(flow -> flow.max(BigDecimal.ZERO)).toList()),
                reinvestRate,
                periods);
        // The multiple may be beyond a double's range, so its logarithm is taken in two parts.
        BigDecimal multiple = gained.divide(paid, PRECISION);
        int exponent = multiple.precision() - multiple.scale() - 1;
        double logarithm = Math.log(multiple.scaleByPowerOfTen(-exponent).doubleValue()) + exponent * Math.log(10);
        return BigDecimal.valueOf(100 * Math.expm1(logarithm / periods));
    }

    static BigDecimal paybackPeriod(List<BigDecimal> totals) {
        for (int period = totals.size() - 2; period >= 0; period--) {
            BigDecimal owed = totals.get(period);
            if (owed.signum() < 0) {
                return BigDecimal.valueOf(period).add(owed.divide(owed.subtract(totals.get(period + 1)), PRECISION));
            }
        }
        return BigDecimal.ZERO;
    }

    private static BigDecimal factor(BigDecimal rate) {
        return BigDecimal.ONE.add(rate.scaleByPowerOfTen(-2));
    }
}
