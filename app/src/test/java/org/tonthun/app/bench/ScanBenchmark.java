package org.tonthun.app.bench;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.tonthun.app.support.MadeUpScan;
import org.tonthun.db.uploads.UploadKind;
import org.tonthun.domain.reading.FiscalCalendar;
import org.tonthun.domain.reading.Mends;
import org.tonthun.web.machinery.scan.DecodedFile;
import org.tonthun.web.machinery.scan.ScanReader;
import org.tonthun.web.machinery.scan.ScratchFile;
import org.tonthun.web.machinery.scan.Tesseract;

/** Reads a page, beside bare Tesseract on the same page. Run by bin/bench, on a made-up page or on the pictures that it is given. */
public final class ScanBenchmark {
    private static final int RUNS = 5;

    private ScanBenchmark() {}

    public static void main(String[] pictures) throws Exception {
        Tesseract tesseract = Tesseract.find(Optional.empty())
                .orElseThrow(() -> new IllegalStateException("Tesseract with Thai is missing"));
        try (ScratchFile madeUp = ScratchFile.of(out -> out.write(MadeUpScan.picture(
                MadeUpScan.page(MadeUpScan.ASSETS + MadeUpScan.SOURCES, "Regular", null, 0.5), "png")))) {
            for (Path page : pictures.length == 0
                    ? List.of(madeUp.path())
                    : Stream.of(pictures).map(Path::of).toList()) {
                ProcessBuilder bare = new ProcessBuilder(
                                "tesseract", page.toString(), "stdout", "-l", "tha+eng", "--psm", "6")
                        .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                        .redirectError(ProcessBuilder.Redirect.DISCARD);
                bare.environment().put("OMP_THREAD_LIMIT", "1");
                double floor = medianSeconds(() -> bare.start().waitFor());
                double own = medianSeconds(() -> new DecodedFile(
                                List.of(),
                                ScanReader.read(page, List.of(), UploadKind.STATEMENTS, tesseract, (done, of) -> {})
                                        .scan())
                        .asStatements(Map.of(), Mends.NONE, FiscalCalendar.UNKNOWN));
                System.out.printf(
                        Locale.ROOT,
                        "%s: %.1f s, bare Tesseract %.1f s, %.1f times%n",
                        page.getFileName(),
                        own,
                        floor,
                        own / floor);
            }
        }
    }

    private static double medianSeconds(Callable<?> work) throws Exception {
        double[] seconds = new double[RUNS];
        for (int run = 0; run < RUNS; run++) {
            long start = System.nanoTime();
            work.call();
            seconds[run] = (System.nanoTime() - start) / 1e9;
        }
        Arrays.sort(seconds);
        return seconds[RUNS / 2];
    }
}
