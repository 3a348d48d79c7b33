package org.tonthun.app.bench;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.BufferedWriter;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.Callable;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.tonthun.app.bench.PageTimer.Request;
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
            try (PackagedApp app = PackagedApp.start(scratch.resolve("data"), settings(server))) {
                app.signIn();
                load(app, server, register);
                pages(app);
            }
            backUpAndRestore(server, scratch);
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

    private static void pages(PackagedApp app) throws Exception {
        Session admin = Session.at(app.url("")).signIn("admin", PackagedApp.ADMIN_PASSWORD);
        String book = "/organisations/1/loans/2568-12";
        Random random = new Random(1);
        Supplier<Map<String, Request>> pages = () -> {
            Map<String, Request> all = new LinkedHashMap<>();
            all.put("floor", new Request("/account", ""));
            all.put("the book", new Request(book, ""));
            for (String query :
                    List.of("of=all", "of=class.SUBSTANDARD", "of=unit.2.npl", "of=age.2", "of=borrower.0")) {
                all.put(query, new Request(book + "/contracts?" + query, ""));
            }
            all.put("a new search", new Request(book + "/contracts?q=" + (1001 + random.nextInt(LOANS / 3)), ""));
            return all;
        };
        pages.get().values().stream()
                .filter(page -> page.path().contains("?"))
                .forEach(list ->
                        assertThat(admin.read(list.path())).as(list.path()).containsPattern("Contracts: [1-9]"));
        PageTimer timer = new PageTimer(app);
        Map<String, Double> times = Map.of();
        for (int warmUp = 0; warmUp < 3; warmUp++) {
            times = timer.medians(admin, pages);
        }
        for (var page : times.entrySet()) {
            System.out.printf(
                    Locale.ROOT,
                    "%s: %.1f ms, %.1f times the floor%n",
                    page.getKey(),
                    page.getValue(),
                    page.getValue() / times.get("floor"));
        }
    }

    /** Of all three books, into an empty server. */
    private static void backUpAndRestore(SharedServer server, Path scratch) throws Exception {
        String backup = scratch.resolve("backup.zip").toString();
        double written = seconds(() -> runs(server, scratch, "backup", backup));
        try (SharedServer empty = new SharedServer(scratch.resolve("empty"))) {
            double restored = seconds(() -> runs(empty, scratch, "restore", backup));
            System.out.printf(
                    Locale.ROOT,
                    "A backup of %d MB: written in %.0f s, restored in %.0f s%n",
                    Files.size(Path.of(backup)) >> 20,
                    written,
                    restored);
        }
    }

    private static boolean runs(SharedServer server, Path scratch, String... command) throws Exception {
        try (PackagedApp app = PackagedApp.launch(scratch.resolve("data"), settings(server), command)) {
            return app.awaitExit(Duration.ofMinutes(10)) == 0;
        }
    }

    private static Map<String, String> settings(SharedServer server) {
        Map<String, String> settings = new HashMap<>(server.settings());
        settings.put("JDK_JAVA_OPTIONS", "-Xmx256m");
        return settings;
    }

    private static double seconds(Callable<Boolean> work) throws Exception {
        long start = System.nanoTime();
        if (!work.call()) {
            throw new IllegalStateException("What was timed failed");
        }
        return (System.nanoTime() - start) / 1e9;
    }
}
