package org.tonthun.domain.project.risk;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tonthun.domain.check.Checks;
import org.tonthun.domain.effort.Effort;
import org.tonthun.domain.project.Project;
import org.tonthun.domain.project.Sample;
import org.tonthun.domain.project.Simulation;
import org.tonthun.domain.project.Uncertainty;
import org.tonthun.domain.text.Text;

/** Runs a {@link Simulation}. */
public final class Simulator {

    private static final int BLOCK = 512;
    /** Blocks × years that each thread works out before the caller, which alone is watched, can hold or stop the rest. */
    private static final int ROUND = 3200;
    /** Trials × years × the lines that each trial must work out again: a few seconds of work. */
    private static final long MOST_WORK = 2_000_000_000L;

    private final Simulation simulation;
    private final List<Uncertainty> inputs;

    public Simulator(Simulation simulation) {
        this.simulation = simulation;
        inputs = simulation.inputs();
    }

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
                        simulation.count() * perTrial <= MOST_WORK,
                        "trials",
                        Text.of("problem.range", Text.count(1), Text.count(MOST_WORK / perTrial)))
                .done();
    }

    public Simulation.Outcome run(Project project, int threads) {
        checkAgainst(project);
        Model model = new Model(project);
        int[] varied = inputs.stream()
                .mapToInt(uncertainty -> model.indexOf(uncertainty.input()))
                .toArray();
        int count = simulation.count();
        Effort.spend(count / 4);
        double[] npv = new double[count];
        double[] irr = new double[count];
        long[] seeds = new SplittableRandom(Objects.requireNonNullElse(simulation.seed(), 1))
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
        return new Simulation.Outcome(samples.get(0), samples.get(1));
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
