package org.tonthun.domain.peers;

import java.util.stream.DoubleStream;

/** One figure across a group of organisations. Those for which it is undefined take no part. */
public final class Distribution {
    private final double[] sorted;

    private Distribution(double[] sorted) {
        this.sorted = sorted;
    }

    /** NaN stands for an undefined figure. */
    public static Distribution of(DoubleStream values) {
        return new Distribution(
                values.filter(value -> !Double.isNaN(value)).sorted().toArray());
    }

    public int count() {
        return sorted.length;
    }

    /** NaN for an empty group. */
    public double median() {
        return sorted.length == 0 ? Double.NaN : (sorted[(sorted.length - 1) / 2] + sorted[sorted.length / 2]) / 2;
    }

    /** As a spreadsheet's QUARTILE.INC: 0 is the lowest, 2 the median and 4 the highest. NaN for an empty group. */
    public double quartile(int which) {
        if (sorted.length == 0) {
            return Double.NaN;
        }
        double at = (sorted.length - 1) * which / 4.0;
        double below = sorted[(int) Math.floor(at)];
        return below + (sorted[(int) Math.ceil(at)] - below) * (at - Math.floor(at));
    }

    /** The share of the group below a value, counting half of those equal to it. High is not always good. */
    public double percentile(double value) {
        return sorted.length == 0 || Double.isNaN(value)
                ? Double.NaN
                : 50.0 * (countBelow(value) + countBelow(Math.nextUp(value))) / sorted.length;
    }

    private int countBelow(double value) {
        int low = 0;
        int high = sorted.length;
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (sorted[middle] < value) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }
}
