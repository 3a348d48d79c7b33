package org.tonthun.domain.project;

import java.util.Arrays;

/** The outcomes of a simulation. Trials with no finite outcome take no part. */
public final class Sample {
    private static final int BUCKETS = 4096;

    private final double[] values;
    private final int[] counts = new int[BUCKETS];
    private final double lowest;
    private final double scale;
    private final int size;
    private final int negative;
    private final double mean;

    public Sample(double[] values) {
        this.values = values;
        double min = Double.POSITIVE_INFINITY;
        double max = Double.NEGATIVE_INFINITY;
        double sum = 0;
        int finite = 0;
        long below = 0;
        for (double value : values) {
            if (Double.isFinite(value)) {
                min = value < min ? value : min;
                max = value > max ? value : max;
                sum += value;
                // The sign bit, as a branch here would be mispredicted half the time.
                below += Double.doubleToRawLongBits(value + 0.0) >>> 63;
                finite++;
            }
        }
        lowest = min;
        scale = max > min ? (BUCKETS - 1) / (max - min) : 0;
        size = finite;
        negative = (int) below;
        mean = sum / finite;
        for (double value : values) {
            if (Double.isFinite(value)) {
                counts[bucketOf(value)]++;
            }
        }
    }

    public int size() {
        return size;
    }

    public double mean() {
        return mean;
    }

    public double percentNegative() {
        return 100.0 * negative / size;
    }

    /** Interpolated between neighbours, as a spreadsheet's PERCENTILE does. Only the buckets that hold them are sorted. */
    public double[] percentiles(double... percents) {
        double[] found = new double[percents.length];
        if (size == 0) {
            Arrays.fill(found, Double.NaN);
            return found;
        }
        boolean[] wanted = new boolean[BUCKETS];
        int[] skipped = new int[BUCKETS];
        int[] bucketOfRank = new int[percents.length];
        int kept = 0;
        for (int bucket = 0, before = 0; bucket < BUCKETS; before += counts[bucket++]) {
            skipped[bucket] = before - kept;
            for (int index = 0; counts[bucket] > 0 && index < percents.length; index++) {
                int rank = (int) (percents[index] / 100 * (size - 1));
                wanted[bucket] |= rank + 1 >= before && rank < before + counts[bucket];
                bucketOfRank[index] = rank >= before ? bucket : bucketOfRank[index];
            }
            kept += wanted[bucket] ? counts[bucket] : 0;
        }
        double[] near = new double[kept];
        int filled = 0;
        for (double value : values) {
            if (Double.isFinite(value) && wanted[bucketOf(value)]) {
                near[filled++] = value;
            }
        }
        Arrays.sort(near);
        for (int index = 0; index < percents.length; index++) {
            double rank = percents[index] / 100 * (size - 1);
            int at = (int) rank - skipped[bucketOfRank[index]];
            found[index] = near[at] + (rank - (int) rank) * (near[Math.min(at + 1, kept - 1)] - near[at]);
        }
        return found;
    }

    /** Counts in bins of the given width; the outer bins also take what lies beyond them. */
    public int[] histogram(double from, double width, int bins) {
        int[] histogram = new int[bins];
        Arrays.stream(values)
                .filter(Double::isFinite)
                .forEach(value ->
                        histogram[(int) Math.max(0, Math.min(bins - 1, Math.floor((value - from) / width)))]++);
        return histogram;
    }

    private int bucketOf(double value) {
        return (int) ((value - lowest) * scale);
    }
}
