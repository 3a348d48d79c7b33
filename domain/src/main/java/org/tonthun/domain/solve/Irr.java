package org.tonthun.domain.solve;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;

/** Internal rates of return, in percent. The first flow is now, and each later one falls a period after the last. */
public final class Irr {
    private static final BigDecimal HUNDRED = BigDecimal.valueOf(100);
    private static final MathContext REPORTED = new MathContext(18);

    private Irr() {}

    /** Every rate above −100% at which NPV is 0, ascending. One at which it only touches 0 counts once. */
    public static List<BigDecimal> all(List<BigDecimal> flows) {
        double[] rough = flows.stream().mapToDouble(BigDecimal::doubleValue).toArray();
        int changes = signChanges(rough);
        if (changes == 0) {
            return List.of();
        }
        double only = changes == 1 ? only(rough) : Double.NaN;
        if (only > -99.99) {
            return List.of(BigDecimal.valueOf(only).setScale(11, RoundingMode.HALF_EVEN));
        }
        // NPV is a polynomial in 1 ÷ (1 + rate) for gains, and, read backwards, in 1 + rate for losses.
        List<BigDecimal> forwards =
                flows.stream().dropWhile(flow -> flow.signum() == 0).collect(Collectors.toCollection(ArrayList::new));
        while (forwards.get(forwards.size() - 1).signum() == 0) {
            forwards.remove(forwards.size() - 1);
        }
        List<BigDecimal> backwards = new ArrayList<>(forwards);
        Collections.reverse(backwards);
        List<BigDecimal> growths = new ArrayList<>(Polynomial.rootsUpToOne(backwards));
        Polynomial.rootsUpToOne(forwards)
                .forEach(discount -> growths.add(BigDecimal.ONE.divide(discount, MathContext.DECIMAL128)));
        return growths.stream()
                .map(growth -> growth.round(REPORTED).stripTrailingZeros())
                .distinct()
                .sorted()
                .map(growth -> growth.subtract(BigDecimal.ONE).multiply(HUNDRED))
                .toList();
    }

    public static int signChanges(double[] flows) {
        int changes = 0;
        double last = 0;
        for (double flow : flows) {
            if (flow != 0) {
                changes += last != 0 && (flow < 0) != (last < 0) ? 1 : 0;
                last = flow;
            }
        }
        return changes;
    }

    /** For flows that change sign exactly once, which have exactly one rate (Descartes' rule of signs). */
    public static double only(double[] flows) {
        int first = 0;
        int last = flows.length - 1;
        double total = 0;
        for (double flow : flows) {
            total += flow;
        }
        while (flows[first] == 0) {
            first++;
        }
        while (flows[last] == 0) {
            last--;
        }
        if (total == 0) {
            return 0;
        }
        boolean gain = (total > 0) != (flows[first] > 0);
        return gain ? 100 / rootUpToOne(flows, first, last, -1) - 100 : 100 * rootUpToOne(flows, last, first, 1) - 100;
    }

    /** Halley's method inside a bracket. Powers of a number up to 1 can't overflow, however long the series. */
    private static double rootUpToOne(double[] flows, int constant, int leading, int towardsConstant) {
        boolean negativeAtZero = flows[constant] < 0;
        double low = 0;
        double high = 1;
        double x = 0.9;
        double lastStep = 1;
        while (true) {
            double value = flows[leading];
            double slope = 0;
            double bend = 0;
            for (int index = leading; index != constant; ) {
                index += towardsConstant;
                bend = bend * x + slope;
                slope = slope * x + value;
                value = value * x + flows[index];
            }
            if (value == 0) {
                return x;
            }
            if ((value < 0) == negativeAtZero) {
                low = x;
            } else {
                high = x;
            }
            double step = value * slope / (slope * slope - value * bend);
            double next = x - step;
            // Both corrections are tiny only at the root, and the error left is about the cube of this one.
            if (Math.abs(step) < 1e-7 * x && Math.abs(value) < 1e-7 * x * Math.abs(slope)) {
                return next;
            }
            if (!(next > low && next < high && Math.abs(step) <= lastStep / 2)) {
                next = (low + high) / 2;
                if (next <= low || next >= high) {
                    return high;
                }
            }
            lastStep = Math.abs(next - x);
            x = next;
        }
    }
}
