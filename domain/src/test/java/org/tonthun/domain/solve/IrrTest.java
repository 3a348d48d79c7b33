package org.tonthun.domain.solve;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class IrrTest {
    private static List<BigDecimal> numbers(String text) {
        return text == null
                ? List.of()
                : Pattern.compile(" ").splitAsStream(text).map(BigDecimal::new).toList();
    }

    /** Multiplies the flows by (1 + rate) − (1 + root), which adds that root. */
    private static List<BigDecimal> withRoot(List<BigDecimal> flows, BigDecimal percent) {
        BigDecimal growth = BigDecimal.ONE.add(percent.movePointLeft(2));
        List<BigDecimal> longer = new ArrayList<>(flows);
        longer.add(BigDecimal.ZERO);
        for (int index = 0; index < flows.size(); index++) {
            longer.set(
                    index + 1, longer.get(index + 1).subtract(flows.get(index).multiply(growth)));
        }
        return longer;
    }

    private static void assertRoots(List<BigDecimal> flows, List<BigDecimal> expected) {
        assertThat(Irr.all(flows))
                .hasSameSizeAs(expected)
                .zipSatisfy(
                        expected, (found, root) -> assertThat(found).isCloseTo(root, within(new BigDecimal("1e-7"))));
    }

    @ParameterizedTest
    @CsvSource({
        "1 2 3,",
        "0 0,",
        "-1 2 -1.0001,",
        "-1.6 10 -10, 25 400",
        "-100 220 -121, 10",
        "-2 1 1, 0",
        "-15000 6630, -55.8",
        "0 0 -100 0 121 0, 10",
        "-1 101, 10000",
        "-1e12 0.01, -99.999999999999",
        "-1 3 -3 1, 0",
        "100 -110, 10",
        "-0.000001 0 1e6, 99999900"
    })
    void seriesWorkedByHand(String flows, String roots) {
        assertRoots(numbers(flows), numbers(roots));
    }

    @Test
    void aRootNearMinusOneHundredStaysAboveIt() {
        assertThat(Irr.all(numbers("-1e17 1e-30")))
                .singleElement()
                .satisfies(root -> assertThat(root).isGreaterThan(BigDecimal.valueOf(-100)));
    }

    /** A bond bought at par returns its coupon. */
    @Test
    void fourHundredAndEightyPeriods() {
        List<BigDecimal> bond = new ArrayList<>(Collections.nCopies(481, new BigDecimal("0.5")));
        bond.set(0, new BigDecimal("-100"));
        bond.set(480, new BigDecimal("100.5"));
        assertRoots(bond, numbers("0.5"));
        assertRoots(withRoot(bond, new BigDecimal("-20")), numbers("-20 0.5"));
    }

    /** 1 − x + x² − … to an odd power is (1 − x^n) ÷ (1 + x), whose only positive root is 1. */
    @Test
    void theLongestSeriesWithASignChangeEveryPeriod() {
        assertRoots(
                IntStream.range(0, 1200)
                        .mapToObj(period -> BigDecimal.valueOf(period % 2 == 0 ? -1 : 1))
                        .toList(),
                numbers("0"));
    }

    @Test
    void aRootOfHighMultiplicityCountsOnce() {
        List<BigDecimal> flows = numbers("1 2 3");
        for (int times = 0; times < 12; times++) {
            flows = withRoot(flows, BigDecimal.TEN);
        }
        assertRoots(flows, numbers("10"));
    }

    /** Positive flows have no root, so the product has exactly the roots that were multiplied in, some of them twice. */
    @Property(seed = "6")
    void aSeriesBuiltFromKnownRootsGivesBackExactlyThose(
            @ForAll @Size(min = 1, max = 6) List<@IntRange(min = -9999, max = 500_000) Integer> hundredths,
            @ForAll @Size(min = 1, max = 12) List<@IntRange(min = 1, max = 1_000_000) Integer> rootless,
            @ForAll boolean touching) {
        List<BigDecimal> roots =
                hundredths.stream().map(each -> BigDecimal.valueOf(each, 2)).toList();
        List<BigDecimal> flows = rootless.stream().map(BigDecimal::valueOf).toList();
        for (BigDecimal root : roots) {
            flows = withRoot(flows, root);
        }
        assertRoots(
                touching ? withRoot(flows, roots.get(0)) : flows,
                roots.stream().distinct().sorted().toList());
    }
}
