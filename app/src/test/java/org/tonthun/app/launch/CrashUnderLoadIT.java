package org.tonthun.app.launch;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.tonthun.app.support.Session;
import org.tonthun.db.embedded.DataFolder;
import org.tonthun.db.embedded.EmbeddedDatabase;
import org.tonthun.db.json.StoredJson;
import org.tonthun.domain.statement.Category;
import org.tonthun.domain.statement.Facts;
import org.tonthun.domain.statement.FiscalYear;
import org.tonthun.domain.statement.Line;
import org.tonthun.web.machinery.language.Digits;

/** Several writers number their saves while first the database and then the application is killed. */
@DisabledOnOs(OS.WINDOWS)
class CrashUnderLoadIT {
    private static final int WRITERS = 4;
    private static final int LINES = 60;
    private static final int MOST_SAVES = 5000;

    private final Map<Integer, Set<Integer>> acknowledged = new ConcurrentHashMap<>();
    private final AtomicBoolean writing = new AtomicBoolean(true);

    @TempDir
    Path data;

    @AfterEach
    void leaveNoServer() {
        writing.set(false);
        if (Files.exists(data.resolve("database/postmaster.pid"))) {
            EmbeddedDatabase.start(DataFolder.prepare(data)).close();
        }
    }

    @Test
    void everyAcknowledgedSaveSurvivesAndNoneIsHalfMade() throws Exception {
        var threads = Executors.newFixedThreadPool(WRITERS);
        try (PackagedApp app = PackagedApp.start(data)) {
            app.signIn();
            app.call("POST", "/api/v1/organisations", "{\"name\": \"Made up\"}");
            CompletableFuture<?>[] writers = IntStream.range(2561, 2561 + WRITERS)
                    .mapToObj(year -> CompletableFuture.runAsync(() -> write(app, year), threads))
                    .toArray(CompletableFuture[]::new);
            awaitMoreSaves(app);
            ProcessHandle.of(Long.parseLong(Files.readAllLines(data.resolve("database/postmaster.pid"))
                            .get(0)))
                    .orElseThrow()
                    .destroyForcibly();
            app.await("the database is back", () -> app.console().contains("has been started again"));
            awaitMoreSaves(app);
            app.kill();
            writing.set(false);
            CompletableFuture.allOf(writers).join();
        } finally {
            threads.shutdownNow();
        }

        try (PackagedApp app = PackagedApp.start(data)) {
            app.signIn();
            Session admin = Session.at(app.url("")).signIn("admin", PackagedApp.ADMIN_PASSWORD);
            assertThat(acknowledged).hasSize(WRITERS);
            for (var saves : acknowledged.entrySet()) {
                List<JsonNode> amounts = app.call("GET", "/api/v1/organisations/1/years/" + saves.getKey(), "")
                        .findValues("amount");
                assertThat(amounts).hasSize(LINES).containsOnly(amounts.get(0));
                assertThat(amounts.get(0).asInt()).isGreaterThanOrEqualTo(Collections.max(saves.getValue()));
                String history = admin.get("/organisations/1/years/" + saves.getKey() + "/statements/history")
                        .asString();
                assertThat(saves.getValue())
                        .allMatch(number -> history.contains(
                                "<strong>" + Digits.fixed(BigDecimal.valueOf(number), 2) + "</strong>"));
                // The league's figures are written in the same transaction.
                assertThat(admin.get("/league?year=" + saves.getKey()).asString())
                        .contains(Digits.fixed(BigDecimal.valueOf(amounts.get(0).asLong() * LINES), 2));
            }
        }
    }

    private void awaitMoreSaves(PackagedApp app) throws Exception {
        Supplier<Integer> saves =
                () -> acknowledged.values().stream().mapToInt(Set::size).sum();
        int before = saves.get();
        app.await("saves go through", () -> acknowledged.size() == WRITERS && saves.get() > before + 20);
    }

    private void write(PackagedApp app, int year) {
        for (int number = 1; writing.get() && number < MOST_SAVES; number++) {
            BigDecimal amount = BigDecimal.valueOf(number);
            FiscalYear content = new FiscalYear(
                    year,
                    IntStream.range(0, LINES)
                            .mapToObj(line -> Line.of("line " + line, Category.CASH, amount))
                            .toList(),
                    Facts.NONE);
            try {
                if (app.send("PUT", "/api/v1/organisations/1/years/" + year, StoredJson.write(content))
                                .statusCode()
                        == 200) {
                    acknowledged
                            .computeIfAbsent(year, key -> ConcurrentHashMap.newKeySet())
                            .add(number);
                } else {
                    Thread.sleep(50);
                }
            } catch (Exception cutOff) {
                return;
            }
        }
    }
}
