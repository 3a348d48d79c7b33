package org.tonthun.domain.project;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;
import org.tonthun.domain.check.Checks;
import org.tonthun.domain.text.Text;

/**
 * How one input may differ from plan, in percent of its planned value: normal with a {@code deviation}, uniform from
 * {@code low} to {@code high}, or triangular between them and most likely at {@code mode} (0 if absent).
 *
 * @param input the key of a {@link Driver}
 */
public record Uncertainty(
        String input,
        Shape distribution,
        @Nullable BigDecimal low,
        @Nullable BigDecimal mode,
        @Nullable BigDecimal high,
        @Nullable BigDecimal deviation) {

    public enum Shape {
        TRIANGULAR,
        NORMAL,
        UNIFORM
    }

    public Uncertainty {
        boolean normal = distribution == Shape.NORMAL;
        Checks checks = new Checks()
                .together("deviation", deviation, normal, true)
                .together("low", low, !normal, true)
                .together("high", high, !normal, true)
                .together("mode", mode, distribution == Shape.TRIANGULAR, false)
                .between("deviation", deviation, 0, 1000)
                .between("low", low, -1000, 1000)
                .between("high", high, -1000, 1000);
        if (low != null && high != null) {
            BigDecimal likeliest = mode == null ? BigDecimal.ZERO : mode;
            checks.that(low.compareTo(high) < 0, "high", Text.of("problem.highAboveLow"))
                    .that(
                            distribution != Shape.TRIANGULAR
                                    || (likeliest.compareTo(low) >= 0 && likeliest.compareTo(high) <= 0),
                            "mode",
                            Text.of("problem.modeBetween"));
        }
        checks.done();
    }

    public void draw(SplittableRandom random, double planned, double[] into, int count) {
        if (deviation != null) {
            double spread = planned * deviation.doubleValue() / 100;
            for (int trial = 0; trial < count; trial++) {
                into[trial] = planned + spread * random.nextGaussian();
            }
            return;
        }
        double from = requireNonNull(low).doubleValue();
        double width = requireNonNull(high).doubleValue() - from;
        double peak = ((mode == null ? 0 : mode.doubleValue()) - from) / width;
        for (int trial = 0; trial < count; trial++) {
            double even = random.nextDouble();
            double position = distribution == Shape.UNIFORM
                    ? even
                    : even < peak ? Math.sqrt(even * peak) : 1 - Math.sqrt((1 - even) * (1 - peak));
            into[trial] = planned * (1 + (from + width * position) / 100);
        }
    }
}
