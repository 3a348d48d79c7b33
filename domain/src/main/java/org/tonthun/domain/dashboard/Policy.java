package org.tonthun.domain.dashboard;

import java.math.BigDecimal;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tonthun.domain.check.Checks;
import org.tonthun.domain.figure.Figure;
import org.tonthun.domain.text.Text;

/**
 * What an organisation has resolved, and the targets that it holds itself to.
 *
 * @param benchmark the key of the one whose grade its dashboard shows
 */
public record Policy(
        @Nullable String vision,
        @Nullable String mission,
        @Nullable String interestRates,
        @Nullable String risk,
        @Nullable String allocation,
        @Nullable String dividends,
        @Nullable String benchmark,
        List<Target> targets,
        List<CorePolicy> core) {

    public static final Policy NONE = new Policy(null, null, null, null, null, null, null, List.of());
    private static final int LONGEST = 10_000;

    public enum Bound {
        AT_LEAST,
        AT_MOST
    }

    /** The figure is one of {@link Measures#keys()}. */
    public record Target(String figure, Bound bound, BigDecimal value) {
        public Target {
            new Checks()
                    .that(Measures.keys().contains(figure), "figure", Text.of("problem.required"))
                    .done();
        }

        /** False while the figure is undefined. */
        public boolean isMissedBy(Figure actual) {
            Figure excess = actual.minus(Figure.constant(value, actual.unit()));
            return bound == Bound.AT_LEAST ? excess.isNegative() : excess.isPositive();
        }

        public Text describe() {
            return Text.of(
                    bound == Bound.AT_LEAST ? "target.atLeast" : "target.atMost",
                    new Text.Quantity(value, Measures.unit(figure)));
        }
    }

    public Policy {
        new Checks()
                .length("vision", vision, LONGEST)
                .length("mission", mission, LONGEST)
                .length("interestRates", interestRates, LONGEST)
                .length("risk", risk, LONGEST)
                .length("allocation", allocation, LONGEST)
                .length("dividends", dividends, LONGEST)
                .atMost("targets", targets, 100)
                .atMost("core", core, 30)
                .done();
        targets = List.copyOf(targets);
        core = List.copyOf(core);
    }

    public Policy(
            @Nullable String vision,
            @Nullable String mission,
            @Nullable String interestRates,
            @Nullable String risk,
            @Nullable String allocation,
            @Nullable String dividends,
            @Nullable String benchmark,
            List<Target> targets) {
        this(vision, mission, interestRates, risk, allocation, dividends, benchmark, targets, List.of());
    }
}
