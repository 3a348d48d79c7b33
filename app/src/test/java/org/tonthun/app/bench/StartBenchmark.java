package org.tonthun.app.bench;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.tonthun.app.examples.MadeUpCooperative;
import org.tonthun.app.launch.PackagedApp;
import org.tonthun.domain.peers.Distribution;
import org.tonthun.web.machinery.files.StatementTemplate;
import org.tonthun.web.machinery.language.Language;

/** Times restarts of the packaged jar on its embedded database, and the first upload after each. Run by bin/bench. */
public final class StartBenchmark {
    private static final int ROUNDS = 9;
    private static final List<String> OPTIONS = List.of("@src/dist/jvm.options", "-Xshare:auto");

    /** Less than a person takes to sign in and choose a file. */
    private static final int PAUSE_MILLIS = 4_000;

    private StartBenchmark() {}

    public static void main(String[] arguments) throws Exception {
        Path data = Files.createTempDirectory(Path.of("target").toAbsolutePath(), "bench-");
        byte[] workbook = StatementTemplate.xlsx(MadeUpCooperative.years(1, 1e9, 2567, 2), 2568, Language.TH::say);
        PackagedApp.start(data).close();
        double[][] starts = new double[OPTIONS.size()][ROUNDS];
        double[][] uploads = new double[OPTIONS.size()][ROUNDS];
        // The options take turns, since the machine's speed drifts by more than they differ.
        for (int round = 0; round < ROUNDS; round++) {
            for (int way = 0; way < OPTIONS.size(); way++) {
                long launched = System.nanoTime();
                try (PackagedApp app = PackagedApp.start(data, Map.of("JDK_JAVA_OPTIONS", OPTIONS.get(way)))) {
                    starts[way][round] = (System.nanoTime() - launched) / 1e9;
                    uploads[way][round] = secondsToRead(app, workbook);
                }
            }
        }
        System.out.println("| JVM options | Restart: s | First upload: s |\n|---|---|---|");
        for (int way = 0; way < OPTIONS.size(); way++) {
            System.out.printf(
                    Locale.ROOT, "| %s | %.1f | %.2f |%n", OPTIONS.get(way), median(starts[way]), median(uploads[way]));
        }
    }

    private static double secondsToRead(PackagedApp app, byte[] workbook) throws Exception {
        Thread.sleep(PAUSE_MILLIS);
        app.signIn();
        long sent = System.nanoTime();
        if (app.send("POST", "/api/v1/statements/read", workbook).statusCode() != 200) {
            throw new IllegalStateException(app.console());
        }
        return (System.nanoTime() - sent) / 1e9;
    }

    private static double median(double[] times) {
        return Distribution.of(Arrays.stream(times)).median();
    }
}
