package org.tonthun.app.launch;

import static org.assertj.core.api.Assertions.assertThat;
import static org.tonthun.app.launch.Refusals.refusal;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.util.Map;
import java.util.concurrent.FutureTask;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.tonthun.db.embedded.DataFolder;
import org.tonthun.db.embedded.EmbeddedDatabase;

/** One data folder through every way of stopping. It is one story because each start takes seconds. */
@DisabledOnOs(value = OS.WINDOWS, disabledReason = "Windows has no signal that asks a process to stop")
class DurabilityIT {
    private Path data;
    private String years;

    @Test
    void whatWasSavedSurvivesEveryKindOfStop(@TempDir Path scratch) throws Exception {
        boolean thaiNames = "UTF-8".equals(System.getProperty("sun.jnu.encoding"));
        data = scratch.resolve(thaiNames ? "ข้อมูล สหกรณ์" : "coop data");
        killWhileTheDatabaseIsBeingMade();

        try (PackagedApp app = PackagedApp.start(data)) {
            assertThat(app.console())
                    .contains("Tonthun is ready at " + app.url(""))
                    .doesNotContain("WARN", "ERROR");
            assertThat(refusal(data, Map.of())).contains("Another Tonthun is already using", "TONTHUN_DATA_DIR");
            app.signIn();
            JsonNode organisation = app.call("POST", "/api/v1/organisations", "{\"name\": \"สหกรณ์สมมติ\"}");
            years = "/api/v1/organisations/" + organisation.required("id").asText() + "/years/";
            save(app, 2561);
            killTheDatabaseUnder(app);
            assertSaved(app, 2561);
            save(app, 2562);
            app.kill();
        }

        ProcessHandle leftRunning = server();
        try (PackagedApp app = PackagedApp.start(data)) {
            assertThat(leftRunning.info().command()).isEmpty();
            app.signIn();
            assertSaved(app, 2561, 2562);
            stopWhileSaving(app, 2563);
            assertThat(pidFile()).doesNotExist();
        }

        try (PackagedApp app = PackagedApp.start(data)) {
            app.signIn();
            assertSaved(app, 2561, 2562, 2563);
        }
        assertThat(data).isDirectoryNotContaining("glob:**.draft-*");
    }

    /** Starting stops the server that a failure after the kill has left. */
    @AfterEach
    void leaveNoServer() {
        if (Files.exists(pidFile())) {
            EmbeddedDatabase.start(DataFolder.prepare(data)).close();
        }
    }

    private void killWhileTheDatabaseIsBeingMade() throws Exception {
        Files.createDirectory(data);
        try (PackagedApp app = PackagedApp.launch(data, Map.of())) {
            app.await("initdb has begun", () -> {
                try (Stream<Path> children = Files.list(data)) {
                    return children.anyMatch(child -> Files.exists(child.resolve("PG_VERSION")));
                }
            });
            app.kill();
        }
        assertThat(data.resolve("database")).doesNotExist();
    }

    private void killTheDatabaseUnder(PackagedApp app) throws Exception {
        server().destroyForcibly();
        app.await("the database is back", () -> app.console().contains("has been started again"));
    }

    /** A lock holds the request up until the application has begun to stop. */
    private void stopWhileSaving(PackagedApp app, int year) throws Exception {
        FutureTask<JsonNode> saving = new FutureTask<>(() -> save(app, year));
        try (Connection connection = connect();
                var statement = connection.createStatement()) {
            connection.setAutoCommit(false);
            statement.execute(
                    "lock table "
                            + ask(
                                    connection,
                                    "select string_agg(quote_ident(tablename), ',') from pg_tables where schemaname = 'public'"));
            new Thread(saving).start();
            app.await(
                    "the request waits",
                    () -> ask(connection, "select bool_or(not granted) from pg_locks")
                            .equals("t"));
            app.signalStop();
            app.await("it has begun to stop", () -> isStopping(app));
            connection.rollback();
        }
        assertThat(saving.get().required("year").asInt()).isEqualTo(year);
        app.awaitExit();
    }

    /** While it waits for requests, Quarkus still answers new ones, but closes their connections. */
    private static boolean isStopping(PackagedApp app) throws Exception {
        return app.send("GET", "/q/health/live", "")
                .headers()
                .allValues("Connection")
                .contains("close");
    }

    private JsonNode save(PackagedApp app, int year) throws Exception {
        String madeUp = """
                {"year": YEAR, "facts": {}, "lines": [
                  {"name": "เงินสด", "category": "cash", "amount": YEAR.25},
                  {"name": "ทุนเรือนหุ้น", "category": "share_capital", "amount": YEAR.25}]}""";
        return app.call("PUT", years + year, madeUp.replace("YEAR", String.valueOf(year)));
    }

    private void assertSaved(PackagedApp app, int... saved) throws Exception {
        for (int year : saved) {
            JsonNode line = app.call("GET", years + year, "").at("/lines/0");
            assertThat(line.path("name").asText()).isEqualTo("เงินสด");
            assertThat(line.path("amount").decimalValue()).isEqualByComparingTo(year + ".25");
        }
    }

    private Path pidFile() {
        return data.resolve("database/postmaster.pid");
    }

    private ProcessHandle server() throws IOException {
        return ProcessHandle.of(Long.parseLong(Files.readAllLines(pidFile()).get(0)))
                .orElseThrow();
    }

    private Connection connect() throws IOException, SQLException {
        String url =
                "jdbc:postgresql://127.0.0.1:" + Files.readAllLines(pidFile()).get(3) + "/postgres";
        return DriverManager.getConnection(url, "tonthun", Files.readString(data.resolve("database.password")));
    }

    private static String ask(Connection connection, String sql) throws SQLException {
        try (var statement = connection.createStatement();
                var rows = statement.executeQuery(sql)) {
            rows.next();
            return rows.getString(1);
        }
    }
}
