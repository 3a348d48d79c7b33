package org.tonthun.domain.project;

import java.math.BigDecimal;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.tonthun.domain.check.Checks;
import org.tonthun.domain.project.risk.Simulator;
import org.tonthun.domain.text.Text;

/**
 * A seeded simulation of a project's NPV and IRR. Inputs vary independently, and each holds for all years of a trial.
 * Every block of trials has its own random stream, so the result does not depend on the number of threads.
 *
 * @param trials 10,000 if absent
 */
public record Simulation(@Nullable Integer trials, @Nullable Integer seed, List<Uncertainty> inputs) {
    public static final int MOST_TRIALS = 1_000_000;

    private static final int USUAL_TRIALS = 10_000;

    public record Outcome(Sample npv, Sample irr) {}

    public Simulation {
        Checks checks = new Checks()
                .between("trials", trials == null ? null : BigDecimal.valueOf(trials), 1, MOST_TRIALS)
                .atMost("inputs", inputs, 100);
        Set<String> seen = new HashSet<>();
        for (int index = 0; index < inputs.size(); index++) {
            checks.that(
                    seen.add(inputs.get(index).input()), "inputs[" + index + "].input", Text.of("problem.inputTwice"));
        }
        checks.done();
        inputs = List.copyOf(inputs);
    }

    public int count() {
        return trials == null ? USUAL_TRIALS : trials;
    }

    /** Refuses an input that the project does not have, or more work than can be done while a user waits. */
    public void checkAgainst(Project project) {
        new Simulator(this).checkAgainst(project);
    }

    public Outcome run(Project project, int threads) {
        return new Simulator(this).run(project, threads);
    }
}
