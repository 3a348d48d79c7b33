package org.tonthun.app.bench;

import java.io.BufferedWriter;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.tonthun.app.examples.MadeUpLoans;
import org.tonthun.app.launch.PackagedApp;
import org.tonthun.app.launch.SharedServer;
import org.tonthun.app.support.Session;

/** Loads a made-up register of a million loans on a 256 MB heap, beside {@code psql} on the same file and server. Run by bin/bench. */
public final class LoansBenchmark {
    private static final int LOANS = 1_000_000;
    private static final String BOOKS = "/api/v1/organisations/%d/loan-books/2568-12";

    private LoansBenchmark() {}

    public static void main(String[] arguments) throws Exception {
        Path scratch = Files.createTempDirectory(Path.of("target").toAbsolutePath(), "bench-");
        Path register = scratch.resolve("register.csv");
        try (BufferedWriter out = Files.newBufferedWriter(register)) {
            Iterator<List<String>> rows = Stream.concat(
                            Stream.of(MadeUpLoans.HEADINGS), MadeUpLoans.rows(LOANS, new BigDecimal("4e11"), 6))
                    .iterator();
            while (rows.hasNext()) {
                out.write(String.join(",", rows.next()) + "\n");
            }
        }
        try (SharedServer server = new SharedServer(scratch.resolve("server"))) {
            Map<String, String> settings = new HashMap<>(server.settings());
            settings.put("JDK_JAVA_OPTIONS", "-Xmx256m");
            try (PackagedApp app = PackagedApp.start(scratch.resolve("data"), settings)) {
                app.signIn();
                load(app, server, register);
                pages(Session.at(app.url("")).signIn("admin", PackagedApp.ADMIN_PASSWORD));
            }
        }
    }

    private static void load(PackagedApp app, SharedServer server, Path register) throws Exception {
        byte[] content = Files.readAllBytes(register);
        ProcessBuilder psql = new ProcessBuilder(
                        "psql",
                        "-q",
                        "-v",
                        "ON_ERROR_STOP=1",
                        server.address(),
                        "-c",
                        "create table floor (member text, number text, product text, balance numeric, rate numeric, method text, instalment numeric, missed integer, unit text, shares numeric)",
                        "-c",
                        "\\copy floor from '" + register + "' csv header",
                        "-c",
                        "select count(*) from (select member, sum(balance), max(missed) from floor group by member) borrowers")
                .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                .redirectError(ProcessBuilder.Redirect.INHERIT);
        for (int run = 1; run <= 3; run++) {
            String book = BOOKS.formatted(app.call("POST", "/api/v1/organisations", "{\"name\": \"Made up\"}")
                    .get("id")
                    .asInt());
            double floor = seconds(() -> psql.start().waitFor() == 0);
            server.execute("drop table floor");
            double own = seconds(() -> app.send("PUT", book, content).statusCode() == 200);
            System.out.printf(
                    Locale.ROOT,
                    "%,d loans, %d MB: %.1f s, psql %.1f s, %.1f times%n",
                    LOANS,
                    content.length >> 20,
                    own,
                    floor,
                    own / floor);
        }
    }

    private static void pages(Session admin) throws Exception {
        String book = "/organisations/1/loans/2568-12";
        double floor = 0;
        for (String page : List.of(
                "/account",
                "/account",
                book,
                book + "/contracts",
                book + "/contracts?of=class.SUBSTANDARD",
                book + "/contracts?q=300000")) {
            double[] times = new double[page.contains("q=") ? 9 : 301];
            for (int run = 0; run < times.length; run++) {
                times[run] = 1000 * seconds(() -> admin.get(page).statusCode() == 200);
            }
            Arrays.sort(times);
            floor = page.equals("/account") ? times[times.length / 2] : floor;
            System.out.printf(
                    Locale.ROOT,
                    "%s: %.1f ms, %.1f times the floor%n",
                    page,
                    times[times.length / 2],
                    times[times.length / 2] / floor);
        }
    }

    private static double seconds(Callable<Boolean> work) throws Exception {
        long start = System.nanoTime();
        if (!work.call()) {
            throw new IllegalStateException("What was timed failed");
        }
        return (System.nanoTime() - start) / 1e9;
    }
}
