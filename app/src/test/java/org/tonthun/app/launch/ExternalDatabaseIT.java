package org.tonthun.app.launch;

import static org.assertj.core.api.Assertions.assertThat;
import static org.tonthun.app.launch.Refusals.refusal;

import java.io.IOException;
import java.nio.file.Path;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.util.Map;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.tonthun.db.embedded.DataFolder;
import org.tonthun.db.embedded.EmbeddedDatabase;
import org.tonthun.db.embedded.Login;

/** The external server is an embedded one that this test runs, entered as a user without privileges. */
class ExternalDatabaseIT {
    private static final String PASSWORD = "a${b}$$c\\$d,e\\";

    private static EmbeddedDatabase server;

    @TempDir
    Path data;

    @BeforeAll
    static void startServer(@TempDir Path folder) throws SQLException {
        server = EmbeddedDatabase.start(DataFolder.prepare(UnpackedFolder.at(folder)));
        administer("create role coop login password '" + PASSWORD + "'");
        administer("create database coop owner coop");
        administer("create database not_ours");
        administer("create database latin owner coop encoding 'LATIN1' builtin_locale 'C' template template0");
    }

    @AfterAll
    static void stopServer() {
        server.close();
    }

    @Test
    void servesFromItAndRecoversFromLostConnections() throws Exception {
        try (PackagedApp app = PackagedApp.start(data, settings("coop", PASSWORD))) {
            assertThat(app.send("GET", "/q/health/ready", "").statusCode()).isEqualTo(200);
            assertThat(data.resolve("database")).doesNotExist();

            administer("select pg_terminate_backend(pid, 10000) from pg_stat_activity where usename = 'coop'");

            app.signIn();
            assertThat(app.call("POST", "/api/v1/organisations", "{\"name\": \"Made up\"}")
                            .hasNonNull("id"))
                    .isTrue();
        }
    }

    @Test
    void aWrongPassword() throws IOException {
        assertThat(refusal(data, settings("coop", "mistyped")))
                .contains("refused the sign-in", "TONTHUN_DB_PASSWORD")
                .doesNotContain("mistyped");
    }

    @Test
    void aMissingDatabase() throws IOException {
        assertThat(refusal(data, settings("absent", PASSWORD))).contains("no such database", "Create it");
    }

    @Test
    void anEncodingWithoutThai() throws IOException {
        assertThat(refusal(data, settings("latin", PASSWORD))).contains("LATIN1", "UTF8");
    }

    @Test
    void aDatabaseInWhichTablesCannotBeMade() throws IOException {
        assertThat(refusal(data, settings("not_ours", PASSWORD))).contains("permission denied", "TONTHUN_DB_USER owns");
        assertThat(data.resolve("failed-start.log")).content().contains("Flyway");
    }

    private static Map<String, String> settings(String database, String password) {
        String url = server.login().url().replaceFirst("[^/]+$", database);
        return Map.of("TONTHUN_DB_URL", url, "TONTHUN_DB_USER", "coop", "TONTHUN_DB_PASSWORD", password);
    }

    private static void administer(String sql) throws SQLException {
        Login login = server.login();
        try (var connection = DriverManager.getConnection(login.url(), login.user(), login.password());
                var statement = connection.createStatement()) {
            statement.execute(sql);
        }
    }
}
