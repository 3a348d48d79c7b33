package org.tonthun.app.bench;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import org.tonthun.domain.reading.Grid;
import org.tonthun.domain.reading.Mends;
import org.tonthun.domain.reading.Reading;
import org.tonthun.domain.reading.StatementReader;

/** Reads a made-up balance sheet of two years, whose names are all different. Run by bin/bench. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Fork(value = 1, jvmArgs = "-Xmx256m")
@Warmup(iterations = 3, time = 3)
@Measurement(iterations = 5, time = 3)
public class ReadingBenchmark {
    private static final List<String> NAMES = List.of(
            "เงินฝากธนาคาร - กระแสรายวัน",
            "เงินฝากชุมนุมสหกรณ์",
            "เงินให้กู้ยืมระยะยาว - สุทธิ",
            "ดอกเบี้ยเงินให้กู้ค้างรับ",
            "หุ้นกู้",
            "ที่ดิน อาคารและอุปกรณ์",
            "บัญชีพัก");

    @Param({"100", "19990"})
    public int lines;

    private List<Grid> sheets;

    @Setup
    public void makeUp() {
        Random random = new Random(1);
        Supplier<String> amount = () -> String.format(Locale.ROOT, "%,.2f", random.nextDouble(1e7));
        List<List<String>> rows = new ArrayList<>(
                List.of(List.of("งบฐานะการเงิน"), List.of("รายการ", "2568", "2567"), List.of("สินทรัพย์")));
        for (int line = 0; line < lines; line++) {
            rows.add(List.of(NAMES.get(line % NAMES.size()) + " " + line, amount.get(), amount.get()));
        }
        sheets = List.of(Grid.ofText("", rows));
    }

    @Benchmark
    public Reading read() {
        return StatementReader.read(sheets, Map.of(), Mends.NONE);
    }
}
