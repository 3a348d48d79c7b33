package org.tonthun.domain.solve;

import java.util.OptionalDouble;

/**
 * Finds the rate of return nearest to a given rate, for flows that may have several or none. It looks outwards in steps of
 * two points, from −99% to 500 points above the given rate, and gives up on a side once no root can lie further out.
 */
public final class NearestRate {
    private static final double STEP = 2;
    private static final int STRIDE = 8;
    private static final int NONE = Integer.MAX_VALUE;

    private final double[] flows;
    private final double rate;

    private NearestRate(double[] flows, double rate) {
        this.flows = flows;
        this.rate = rate;
    }

    /** In percent; NaN where none is found. */
    public static double of(double[] flows, double rate) {
        return rate + new NearestRate(flows, rate).shift();
    }

    private double shift() {
        double start = npv(0);
        Side above = new Side(1, 500, start);
        Side below = new Side(-1, 99 + rate, start);
        for (int first = 0; above.open || below.open; first += STRIDE) {
            int up = above.crossing(first);
            int down = below.crossing(first);
            if (up != NONE || down != NONE) {
                double higher = up <= down ? above.root(up) : Double.POSITIVE_INFINITY;
                double lower = down <= up ? below.root(down) : Double.NEGATIVE_INFINITY;
                return higher <= -lower ? higher : lower;
            }
        }
        return Double.NaN;
    }

    private double discount(double shift) {
        return 100 / (100 + rate + shift);
    }

    private double npv(double shift) {
        double discount = discount(shift);
        double sum = 0;
        for (int year = flows.length - 1; year >= 0; year--) {
            sum = sum * discount + flows[year];
        }
        return sum;
    }

    /** The search in one direction. */
    private final class Side {
        private final int direction;
        private final double reach;
        private final double[] values = new double[STRIDE];
        private double last;
        private boolean open;

        Side(int direction, double reach, double start) {
            this.direction = direction;
            this.reach = reach;
            this.last = start;
            this.open = reach > 0;
        }

        /** Of the next few steps, the first over which NPV changes sign. */
        int crossing(int first) {
            if (!open) {
                return NONE;
            }
            evaluate(first + 1);
            for (int step = first; step < first + STRIDE && step * STEP < reach; step++) {
                double next = values[step - first];
                if (Double.isFinite(last - next) && Math.signum(last) * Math.signum(next) <= 0) {
                    return step;
                }
                last = next;
            }
            open = (first + STRIDE) * STEP < reach && mayHaveRootBeyond(at(first + STRIDE));
            return NONE;
        }

        double root(int step) {
            double inner = at(step);
            double outer = at(step + 1);
            OptionalDouble root = Roots.between(NearestRate.this::npv, Math.min(inner, outer), Math.max(inner, outer));
            return root.orElseThrow();
        }

        private double at(int step) {
            return direction * Math.min(reach, step * STEP);
        }

        /** Eight sums side by side take as long as one, in which each year waits for the last. */
        private void evaluate(int step) {
            double x0 = discount(at(step)), x1 = discount(at(step + 1));
            double x2 = discount(at(step + 2)), x3 = discount(at(step + 3));
            double x4 = discount(at(step + 4)), x5 = discount(at(step + 5));
            double x6 = discount(at(step + 6)), x7 = discount(at(step + 7));
            double s0 = 0, s1 = 0, s2 = 0, s3 = 0, s4 = 0, s5 = 0, s6 = 0, s7 = 0;
            for (int year = flows.length - 1; year >= 0; year--) {
                double flow = flows[year];
                s0 = s0 * x0 + flow;
                s1 = s1 * x1 + flow;
                s2 = s2 * x2 + flow;
                s3 = s3 * x3 + flow;
                s4 = s4 * x4 + flow;
                s5 = s5 * x5 + flow;
                s6 = s6 * x6 + flow;
                s7 = s7 * x7 + flow;
            }
            values[0] = s0;
            values[1] = s1;
            values[2] = s2;
            values[3] = s3;
            values[4] = s4;
            values[5] = s5;
            values[6] = s6;
            values[7] = s7;
        }

        /**
         * Laguerre's rule: there are no more roots above a rate than changes of sign in the running total of the flows
         * discounted at it, and no more below than in that total taken from the last year backwards.
         */
        private boolean mayHaveRootBeyond(double shift) {
            double factor = direction > 0 ? 1 / discount(shift) : discount(shift);
            boolean positive = false;
            boolean negative = false;
            double total = 0;
            for (int index = 0; index < flows.length && !(positive && negative); index++) {
                total = total * factor + flows[direction > 0 ? index : flows.length - 1 - index];
                positive |= total > 0;
                negative |= total < 0;
            }
            // A rate that was drawn below −100% is outside the rule.
            return (positive && negative) || factor <= 0;
        }
    }
}
