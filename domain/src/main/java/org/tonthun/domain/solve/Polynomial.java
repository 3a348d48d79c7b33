package org.tonthun.domain.solve;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tonthun.domain.effort.Effort;

/**
 * Finds every root in (0, 1] of a polynomial with a non-zero constant term. It halves the interval until, on each piece,
 * a Taylor bound proves that some derivative has no root. Rolle's theorem then separates the roots of each lower
 * derivative in turn, down to the polynomial's own, so a root that only touches zero is found as well.
 */
final class Polynomial {
    private static final MathContext WORKING = new MathContext(70);
    /** A value this small beside the terms that made it is rounding, not a miss. */
    private static final BigDecimal NOISE = new BigDecimal("1e-58");

    private static final BigDecimal CONVERGED = new BigDecimal("1e-45");
    private static final BigDecimal NARROWEST = new BigDecimal("1e-12");
    private static final BigDecimal HALF = new BigDecimal("0.5");
    private static final int USUAL_ORDER = 8;

    /** Entry k holds the coefficients of the k-th derivative ÷ k!, lowest power first. */
    private final List<BigDecimal[]> derivatives = new ArrayList<>();

    private final List<BigDecimal> roots = new ArrayList<>();

    private Polynomial(List<BigDecimal> coefficients) {
        derivatives.add(coefficients.toArray(BigDecimal[]::new));
    }

    /** A root on the border of two pieces may be listed twice. */
    static List<BigDecimal> rootsUpToOne(List<BigDecimal> coefficients) {
        BigDecimal constant = coefficients.get(0).abs();
        BigDecimal largest = coefficients.stream().map(BigDecimal::abs).reduce(BigDecimal.ZERO, BigDecimal::max);
        // Cauchy's bound: no root is smaller than this.
        BigDecimal smallest = constant.divide(constant.add(largest), new MathContext(3, RoundingMode.DOWN))
                .multiply(HALF);
        Polynomial polynomial = new Polynomial(coefficients);
        polynomial.search(smallest, BigDecimal.ONE, USUAL_ORDER);
        return polynomial.roots;
    }

    private void search(BigDecimal low, BigDecimal high, int order) {
        if (high.compareTo(low.multiply(BigDecimal.valueOf(4))) > 0) {
            BigDecimal middle = low.multiply(high).sqrt(new MathContext(3));
            search(low, middle, order);
            search(middle, high, order);
            return;
        }
        BigDecimal centre = low.add(high).multiply(HALF);
        BigDecimal radius = high.subtract(centre);
        int rootless = firstRootless(centre, radius, high, Math.min(order, derivatives.get(0).length - 1));
        if (rootless >= 0) {
            List<BigDecimal> found = List.of();
            for (int derivative = rootless - 1; derivative >= 0; derivative--) {
                found = rootsBetween(
                        derivative,
                        Stream.of(List.of(low), found, List.of(high))
                                .flatMap(List::stream)
                                .toList());
            }
            roots.addAll(found);
        } else if (radius.compareTo(centre.multiply(NARROWEST)) < 0
                || (order < derivatives.get(0).length - 1 && signAt(order, centre) == 0 && signAt(0, centre) == 0)) {
            // A root of still higher multiplicity.
            search(low, high, order * 2);
        } else {
            int next = isFlat(centre) ? Math.min(order * 2, derivatives.get(0).length) : order;
            search(low, centre, next);
            search(centre, high, next);
        }
    }

    /** Where terms cancel over many digits, a longer Taylor series is cheaper than more halving. */
    private boolean isFlat(BigDecimal at) {
        return value(0, at).abs().compareTo(magnitude(0, at).movePointLeft(12)) < 0;
    }

    /** The lowest derivative that provably has no root within the radius, or −1. */
    private int firstRootless(BigDecimal centre, BigDecimal radius, BigDecimal high, int order) {
        BigDecimal[] terms = new BigDecimal[order + 2];
        for (int k = 0; k <= order; k++) {
            terms[k] = value(k, centre).abs();
        }
        terms[order + 1] = magnitude(order + 1, high);
        for (int derivative = 0; derivative <= order; derivative++) {
            BigDecimal reach = magnitude(derivative, high).multiply(NOISE);
            BigDecimal factor = BigDecimal.ONE;
            for (int k = derivative + 1; k <= order + 1; k++) {
                factor = factor.multiply(radius.multiply(BigDecimal.valueOf(k)))
                        .divide(BigDecimal.valueOf((long) k - derivative), MathContext.DECIMAL64);
                reach = reach.add(terms[k].multiply(factor, MathContext.DECIMAL64), MathContext.DECIMAL64);
            }
            if (terms[derivative].compareTo(reach.multiply(new BigDecimal("1.001"))) > 0) {
                return derivative;
            }
        }
        return -1;
    }

    /** The derivative is monotonic between neighbouring points. */
    private List<BigDecimal> rootsBetween(int derivative, List<BigDecimal> points) {
        List<BigDecimal> found = new ArrayList<>();
        int before = 0;
        for (int index = 0; index < points.size(); index++) {
            int sign = signAt(derivative, points.get(index));
            if (sign == 0) {
                found.add(points.get(index));
            } else if (sign == -before) {
                found.add(refine(derivative, points.get(index - 1), points.get(index), before));
            }
            before = sign;
        }
        return found;
    }

    /** Newton's method inside a bracket, halving it whenever a step would leave it or gain too little. */
    private BigDecimal refine(int derivative, BigDecimal from, BigDecimal to, int signAtFrom) {
        BigDecimal low = from;
        BigDecimal high = to;
        BigDecimal x = low.add(high).multiply(HALF, WORKING);
        BigDecimal step = high.subtract(low);
        while (step.compareTo(x.multiply(CONVERGED)) > 0) {
            BigDecimal value = value(derivative, x);
            if (value.signum() == 0) {
                break;
            }
            if (value.signum() == signAtFrom) {
                low = x;
            } else {
                high = x;
            }
            BigDecimal slope = value(derivative + 1, x).multiply(BigDecimal.valueOf(derivative + 1L));
            BigDecimal next = slope.signum() == 0 ? null : x.subtract(value.divide(slope, WORKING), WORKING);
            if (next == null
                    || next.compareTo(low) < 0
                    || next.compareTo(high) > 0
                    || next.subtract(x).abs().compareTo(step.multiply(HALF)) > 0) {
                next = low.add(high).multiply(HALF, WORKING);
            }
            step = next.subtract(x).abs();
            x = next;
        }
        return x;
    }

    private int signAt(int derivative, BigDecimal x) {
        BigDecimal value = value(derivative, x);
        return value.abs().compareTo(magnitude(derivative, x).multiply(NOISE)) <= 0 ? 0 : value.signum();
    }

    private BigDecimal value(int derivative, BigDecimal x) {
        BigDecimal[] coefficients = coefficients(derivative);
        Effort.spend(1 + coefficients.length / 8);
        BigDecimal sum = BigDecimal.ZERO;
        for (int power = coefficients.length - 1; power >= 0; power--) {
            sum = sum.multiply(x).add(coefficients[power], WORKING);
        }
        return sum;
    }

    /** What the value would be if no terms cancelled. */
    private BigDecimal magnitude(int derivative, BigDecimal x) {
        BigDecimal[] coefficients = coefficients(derivative);
        BigDecimal rough = x.round(new MathContext(9, RoundingMode.UP));
        MathContext upwards = new MathContext(9, RoundingMode.UP);
        BigDecimal sum = BigDecimal.ZERO;
        for (int power = coefficients.length - 1; power >= 0; power--) {
            sum = sum.multiply(rough).add(coefficients[power].abs(), upwards);
        }
        return sum;
    }

    private BigDecimal[] coefficients(int derivative) {
        while (derivatives.size() <= derivative) {
            BigDecimal[] last = derivatives.get(derivatives.size() - 1);
            BigDecimal order = BigDecimal.valueOf(derivatives.size());
            derivatives.add(IntStream.range(1, last.length)
                    .mapToObj(power ->
                            last[power].multiply(BigDecimal.valueOf(power)).divide(order, WORKING))
                    .toArray(BigDecimal[]::new));
        }
        return derivatives.get(derivative);
    }
}
