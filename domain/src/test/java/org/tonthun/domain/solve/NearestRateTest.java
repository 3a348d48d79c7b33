package org.tonthun.domain.solve;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class NearestRateTest {
    @Test
    void findsTheNearerOfTwoRatesFromAnyDistance() {
        // NPV is 0 at 25% and at 400%.
        double[] pump = {-1600, 10_000, -10_000};
        assertThat(NearestRate.of(pump, 10)).isCloseTo(25, within(1e-9));
        assertThat(NearestRate.of(pump, 200)).isCloseTo(25, within(1e-9));
        assertThat(NearestRate.of(pump, 230)).isCloseTo(400, within(1e-9));
        assertThat(NearestRate.of(new double[] {-1, 3, -2.5}, 10)).isNaN();
    }

    @Property(seed = "12", tries = 2000)
    void givingUpEarlyMissesNothingThatEveryStepWouldFind(@ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        double outlay = random.nextDouble(5000);
        double costGrowth = random.nextDouble(1, 1.08);
        double noise = random.nextBoolean() ? 0 : 1000;
        double[] flows = IntStream.rangeClosed(0, random.nextInt(2, 101))
                .mapToDouble(year -> year == 0
                        ? -outlay
                        : 400 * Math.pow(1.02, year) - 200 * Math.pow(costGrowth, year) + noise * random.nextGaussian())
                .toArray();
        double rate = random.nextBoolean() ? random.nextDouble(20) : random.nextDouble(-99.9, 600);
        DoubleUnaryOperator npv = shift -> {
            double sum = 0;
            for (int year = flows.length - 1; year >= 0; year--) {
                sum = sum / (1 + (rate + shift) / 100) + flows[year];
            }
            return sum;
        };

        assertThat(NearestRate.of(flows, rate))
                .isCloseTo(rate + Roots.nearestToZero(npv, 2, -99 - rate, 500).orElse(Double.NaN), within(1e-8));
    }
}
