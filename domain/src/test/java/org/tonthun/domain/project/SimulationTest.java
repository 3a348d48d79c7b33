package org.tonthun.domain.project;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.tonthun.domain.Samples.*;
import static org.tonthun.domain.project.Projects.*;

import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.DoubleStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.tonthun.domain.effort.Effort;
import org.tonthun.domain.report.Report;

class SimulationTest {
    /** Its NPV is 100 × the change in revenue. */
    private static final Project EVEN = Projects.of(
            1,
            0,
            0,
            false,
            List.of(new Investment("outlay", Investment.Kind.PRE_OPERATING, n(100), null, null, null)),
            List.of(values("sales", 100)),
            List.of());

    private static Sample npv(Uncertainty uncertainty) {
        return new Simulation(200_000, 1, List.of(uncertainty)).run(EVEN, 2).npv();
    }

    @Property(seed = "8", tries = 100)
    void theFastPathAgreesWithTheExactOne(@ForAll long seed, @ForAll boolean lineByLine) {
        Project project = random(seed);
        Report exact = Appraisal.report(project);
        Uncertainty certain =
                new Uncertainty(lineByLine ? "price:sales" : "costs", Uncertainty.Shape.NORMAL, null, null, null, n(0));
        Simulation.Outcome fast = new Simulation(20, 1, List.of(certain)).run(project, 1);

        assertFigure(exact, "npv", fast.npv().mean());
        if (exact.series().get("irr.all").size() == 1) {
            assertFigure(exact, "irr", fast.irr().mean());
        }
    }

    @Property(seed = "9", tries = 30)
    void atItsSwitchingValueAProjectJustBreaksEven(@ForAll long seed) {
        Project p = random(seed);
        Shock shock = new Shock(
                Appraisal.report(p).figure("switching.revenues").value(),
                p.shock().costs(),
                p.shock().investments());
        assertFigure(
                Appraisal.report(new Project(
                        null,
                        p.years(),
                        p.discountRate(),
                        p.taxRate(),
                        p.carryLosses(),
                        null,
                        null,
                        List.of(),
                        p.investments(),
                        p.revenues(),
                        p.costs(),
                        shock)),
                "npv",
                0);
    }

    @Test
    void eachDistributionHasItsKnownPercentiles() {
        assertThat(npv(new Uncertainty("revenues", Uncertainty.Shape.NORMAL, null, null, null, n(10)))
                        .percentiles(5, 50))
                .containsExactly(new double[] {-16.449, 0}, within(0.15));
        assertThat(npv(new Uncertainty("values:sales", Uncertainty.Shape.UNIFORM, n(-10), null, n(30), null))
                        .percentNegative())
                .isCloseTo(25, within(0.4));
        // The area left of 0 is 10² ÷ (40 × 20).
        assertThat(npv(new Uncertainty("revenues", Uncertainty.Shape.TRIANGULAR, n(-10), n(10), n(30), null))
                        .percentNegative())
                .isCloseTo(12.5, within(0.3));
    }

    @Test
    void aSeedGivesTheSameResultOnAnyNumberOfThreads() {
        List<Uncertainty> inputs =
                List.of(new Uncertainty("revenues", Uncertainty.Shape.NORMAL, null, null, null, n(5)));
        Simulation.Outcome one = new Simulation(5000, 7, inputs).run(bankBranch(), 1);
        Simulation.Outcome five = new Simulation(5000, 7, inputs).run(bankBranch(), 5);

        assertThat(five.irr().percentiles(0, 5, 50, 100))
                .containsExactly(one.irr().percentiles(0, 5, 50, 100));
        assertThat(five.npv().mean())
                .isEqualTo(one.npv().mean())
                .isNotEqualTo(new Simulation(5000, 8, inputs)
                        .run(bankBranch(), 1)
                        .npv()
                        .mean());
        assertRefused(() -> new Simulation(1_000_001, 7, inputs), "trials");
    }

    @Test
    void aWatcherCanStopASimulationPartWay() {
        AtomicLong reports = new AtomicLong();
        Effort.watch(steps -> {
            if (steps > 1000 && reports.incrementAndGet() == 3) {
                throw new CancellationException();
            }
        });
        try {
            assertThatThrownBy(() -> new Simulation(1_000_000, 1, List.of()).run(bankBranch(), 2))
                    .isInstanceOf(CancellationException.class);
        } finally {
            Effort.unwatch();
        }
    }

    @Property(seed = "10")
    void percentilesAreThoseOfTheSortedSample(
            @ForAll long seed,
            @ForAll @IntRange(min = 1, max = 3000) int size,
            @ForAll @IntRange(max = 100) int percent) {
        double[] values = new SplittableRandom(seed)
                .doubles(size)
                .map(even -> Math.rint(Math.tan(3 * even) * 50))
                .toArray();
        double[] sorted = DoubleStream.of(values).sorted().toArray();
        double rank = percent / 100.0 * (size - 1);
        double expected = sorted[(int) rank] + (rank % 1) * (sorted[(int) Math.ceil(rank)] - sorted[(int) rank]);
        assertThat(new Sample(values).percentiles(3, percent, 97)[1]).isCloseTo(expected, within(1e-6));
    }
}
