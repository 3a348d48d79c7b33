package org.tonthun.db.embedded;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tonthun.db.background.Chore;

/** One database serves all the tests, since making one takes seconds. Each leaves it running. */
@Timeout(120)
class EmbeddedDatabaseTest {
    private static DataFolder folder;
    private static EmbeddedDatabase database;

    @BeforeAll
    static void start(@TempDir Path scratch) throws SQLException {
        folder = DataFolder.prepare(scratch.resolve("co-op's data"));
        database = EmbeddedDatabase.start(folder);
        try (Connection connection = connect(database.login().password());
                var statement = connection.createStatement()) {
            statement.execute("create table kept as select 'ต้นทุน' as word");
        }
    }

    @AfterAll
    static void stop() {
        database.close();
    }

    @ParameterizedTest
    @CsvSource({
        "fsync, on",
        "synchronous_commit, on",
        "full_page_writes, on",
        "data_checksums, on",
        "listen_addresses, 127.0.0.1",
        "unix_socket_directories, ''",
        "server_encoding, UTF8"
    })
    void isDurableAndLocal(String setting, String value) throws SQLException {
        assertThat(query("show " + setting)).isEqualTo(value);
    }

    @Test
    void admitsOnlyItsGeneratedPassword() throws SQLException {
        assertThat(query("select string_agg(distinct auth_method, ',') from pg_hba_file_rules"))
                .isEqualTo("scram-sha-256");
        assertThatThrownBy(() -> connect("postgres").close()).hasMessageContaining("password authentication failed");
    }

    @Test
    void needsNoSystemLocaleToSortThai() throws SQLException {
        assertThat(query("select datlocprovider from pg_database where datname = current_database()"))
                .isEqualTo("b");
        // A leading vowel sorts after its consonant, so เงิน (ง) comes before ทุน (ท).
        assertThat(query("select min(word collate \"th-x-icu\") from (values ('ทุน'), ('เงิน')) as words(word)"))
                .isEqualTo("เงิน");
    }

    @Test
    void refusesASecondStart() throws SQLException {
        assertThatThrownBy(() -> EmbeddedDatabase.start(folder)).hasMessageContaining("console.folderInUse");
        assertDataIsKept();
    }

    @Test
    void replacesALostPassword() throws Exception {
        String lost = database.login().password();
        database.close();
        Files.delete(folder.path().resolve("database.password"));

        database = EmbeddedDatabase.start(folder);

        assertThat(database.login().password()).isNotEqualTo(lost);
        assertDataIsKept();
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void sparesAProcessThatReusesTheOldServersNumber() throws Exception {
        String record = Files.readString(pidFile());
        database.close();
        Process bystander = new ProcessBuilder("sleep", "120").start();
        try {
            Files.writeString(pidFile(), record.replaceFirst("\\d+", String.valueOf(bystander.pid())));

            database = EmbeddedDatabase.start(folder);

            assertThat(bystander.isAlive()).isTrue();
            assertDataIsKept();
        } finally {
            bystander.destroy();
        }
    }

    @Test
    void restartsAServerThatWasKilled() throws Exception {
        String killed = Files.readAllLines(pidFile()).get(0);
        ProcessHandle.of(Long.parseLong(killed)).orElseThrow().destroyForcibly();

        do {
            Thread.sleep(200);
        } while (!answers());

        assertThat(Files.readAllLines(pidFile()).get(0)).isNotEqualTo(killed);
        assertThat(Chore.all()).extracting(Chore::name).contains("database-watcher");
        assertDataIsKept();
    }

    @Test
    void hasTheVersionThatItClaims() throws SQLException {
        assertThat(query("show server_version")).startsWith(Cluster.MAJOR_VERSION + ".");
    }

    @ParameterizedTest
    @CsvSource({"16, console.otherPostgres, =16]", "damaged, not a valid data directory, database.log"})
    void explainsADatabaseThatItCannotOpenAndLeavesItAlone(String mark, String reason, String detail) throws Exception {
        database.close();
        Path version = folder.path().resolve("database/PG_VERSION");
        String right = Files.readString(version);
        Files.writeString(version, mark + "\n");
        try {
            assertThatThrownBy(() -> EmbeddedDatabase.start(folder))
                    .isInstanceOf(CannotStart.class)
                    .hasMessageContainingAll(reason, detail);
        } finally {
            Files.writeString(version, right);
            database = EmbeddedDatabase.start(folder);
        }
        assertDataIsKept();
    }

    private static Path pidFile() {
        return folder.path().resolve("database/postmaster.pid");
    }

    private static void assertDataIsKept() throws SQLException {
        assertThat(query("select word from kept")).isEqualTo("ต้นทุน");
    }

    private static boolean answers() {
        try {
            return query("select 1").equals("1");
        } catch (SQLException down) {
            return false;
        }
    }

    private static String query(String sql) throws SQLException {
        try (Connection connection = connect(database.login().password());
                var statement = connection.createStatement();
                var rows = statement.executeQuery(sql)) {
            rows.next();
            return rows.getString(1);
        }
    }

    private static Connection connect(String password) throws SQLException {
        return DriverManager.getConnection(
                database.login().url(), database.login().user(), password);
    }
}
