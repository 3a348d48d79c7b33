package org.tonthun.domain.solve;

import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.numbers.rootfinder.BrentSolver;

/** Finds where a continuous function is zero. It returns only a root that it has bracketed, never a last guess. */
public final class Roots {
    private static final BrentSolver SOLVER = new BrentSolver(1e-15, 1e-12, 0);

    private Roots() {}

    /** Empty unless the function changes sign between the two ends, or is zero at one. */
    public static OptionalDouble between(DoubleUnaryOperator function, double low, double high) {
        double atLow = function.applyAsDouble(low);
        double atHigh = function.applyAsDouble(high);
        boolean bracketed = Double.isFinite(atLow - atHigh) && Math.signum(atLow) * Math.signum(atHigh) <= 0;
        return bracketed ? OptionalDouble.of(SOLVER.findRoot(function, low, high)) : OptionalDouble.empty();
    }

    /** Looks outwards from 0 in steps, as far as the two limits. */
    public static OptionalDouble nearestToZero(
            DoubleUnaryOperator function, double step, double lowest, double highest) {
        for (int steps = 0; steps * step < Math.max(-lowest, highest); steps++) {
            double inner = steps * step;
            OptionalDouble above = inner < highest
                    ? between(function, inner, Math.min(highest, inner + step))
                    : OptionalDouble.empty();
            OptionalDouble below = inner < -lowest
                    ? between(function, Math.max(lowest, -inner - step), -inner)
                    : OptionalDouble.empty();
            if (above.isPresent() || below.isPresent()) {
                return below.isEmpty() || (above.isPresent() && above.getAsDouble() <= -below.getAsDouble())
                        ? above
                        : below;
            }
        }
        return OptionalDouble.empty();
    }
}
