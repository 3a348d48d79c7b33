package org.tonthun.domain.project;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tonthun.domain.check.Checks;
import org.tonthun.domain.effort.Effort;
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
    private static final int BLOCK = 512;
    /** Blocks × years that each thread works out before the caller, which alone is watched, can hold or stop the rest. */
    private static final int ROUND = 3200;
    /** Trials × years × the lines that each trial must work out again: a few seconds of work. */
    private static final long MOST_WORK = 2_000_000_000L;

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

    /** Refuses an input that the project does not have, or more work than can be done while a user waits. */
    public void checkAgainst(Project project) {
        Model model = new Model(project);
        Checks checks = new Checks();
        for (int index = 0; index < inputs.size(); index++) {
            checks.that(
                    model.indexOf(inputs.get(index).input()) >= 0,
                    "inputs[" + index + "].input",
                    Text.of("problem.unknownInput"));
        }
        long perTrial = (long) project.years()
                * (detailsOf(model).length == 0
                        ? 1
                        : 1 + project.lines().size() + project.investments().size());
        checks.that(
                        count() * perTrial <= MOST_WORK,
                        "trials",
                        Text.of("problem.range", Text.count(1), Text.count(MOST_WORK / perTrial)))
                .done();
    }

    public Outcome run(Project project, int threads) {
        checkAgainst(project);
        Model model = new Model(project);
        int[] varied = inputs.stream()
                .mapToInt(uncertainty -> model.indexOf(uncertainty.input()))
                .toArray();
        int count = count();
        Effort.spend(count / 4);
        double[] npv = new double[count];
        double[] irr = new double[count];
        long[] seeds = new SplittableRandom(seed == null ? 1 : seed)
                .longs((count + BLOCK - 1) / BLOCK)
                .toArray();
        double guess = plannedIrr(model);
        List<Trials> blocks = Stream.generate(() -> new Trials(model, BLOCK, detailsOf(model)))
                .limit(threads)
                .toList();
        int round = ROUND / project.years() * threads;
        for (int done = 0; done < seeds.length; done += round) {
            int from = done;
            int to = Math.min(seeds.length, from + round);
            Effort.spend((long) (to - from) * BLOCK / 4);
            IntStream.range(0, threads).parallel().forEach(thread -> {
                Trials block = blocks.get(thread);
                for (int index = from + thread; index < to; index += threads) {
                    SplittableRandom random = new SplittableRandom(seeds[index]);
                    int size = Math.min(BLOCK, count - index * BLOCK);
                    for (int input = 0; input < varied.length; input++) {
                        inputs.get(input).draw(random, model.planned[varied[input]], block.values(varied[input]), size);
                    }
                    block.run(size);
                    System.arraycopy(block.npv, 0, npv, index * BLOCK, size);
                    block.irr(size, guess, irr, index * BLOCK);
                }
            });
        }
        List<Sample> samples = (threads > 1 ? Stream.of(npv, irr).parallel() : Stream.of(npv, irr))
                .map(Sample::new)
                .toList();
        return new Outcome(samples.get(0), samples.get(1));
    }

    int count() {
        return trials == null ? USUAL_TRIALS : trials;
    }

    private int[] detailsOf(Model model) {
        return inputs.stream()
                .mapToInt(uncertainty -> model.indexOf(uncertainty.input()))
                .filter(input -> input >= Model.FIRST_DETAIL)
                .toArray();
    }

    private static double plannedIrr(Model model) {
        Trials one = new Trials(model, 1, new int[0]);
        one.run(1);
        double irr = Trials.irrOf(
                Arrays.stream(one.flows).mapToDouble(year -> year[0]).toArray(), model.planned[Model.DISCOUNT_RATE]);
        return irr > -100 ? irr : 10;
    }
}
