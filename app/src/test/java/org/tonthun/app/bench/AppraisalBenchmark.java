package org.tonthun.app.bench;

import java.util.List;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import org.tonthun.app.examples.ExampleFiles;
import org.tonthun.domain.project.FeasibilityStudy;
import org.tonthun.domain.project.Simulation;
import org.tonthun.domain.solve.Irr;

/** The bank branch: 100,000 trials with percentiles, and the IRR of its flows beside Apache POI's. Run by bin/bench. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@Fork(1)
@Warmup(iterations = 3, time = 1)
@Measurement(iterations = 5, time = 1)
public class AppraisalBenchmark {
    private final FeasibilityStudy branch = ExampleFiles.read("bank-branch", FeasibilityStudy.class);
    private final double[] flows = {-10.85, 2.44, 2.58, 2.71, 2.85, 3.0, 3.15, 3.3};

    @Benchmark
    @OutputTimeUnit(TimeUnit.MILLISECONDS)
    public Object simulation() {
        return simulate(Runtime.getRuntime().availableProcessors());
    }

    @Benchmark
    @OutputTimeUnit(TimeUnit.MILLISECONDS)
    public Object simulationOnOneThread() {
        return simulate(1);
    }

    @Benchmark
    @OutputTimeUnit(TimeUnit.NANOSECONDS)
    public double irr() {
        return Irr.signChanges(flows) == 1 ? Irr.only(flows) : Double.NaN;
    }

    @Benchmark
    @OutputTimeUnit(TimeUnit.NANOSECONDS)
    public double irrOfApachePoi() {
        return org.apache.poi.ss.formula.functions.Irr.irr(flows);
    }

    private Object simulate(int threads) {
        Simulation.Outcome outcome = branch.risk().simulation().run(branch.project(), threads);
        return List.of(outcome.npv().percentiles(5, 50, 95), outcome.irr().percentiles(5, 50, 95));
    }
}
