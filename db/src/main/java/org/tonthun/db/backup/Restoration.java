package org.tonthun.db.backup;

import com.fasterxml.jackson.databind.JsonNode;
import jakarta.enterprise.context.ApplicationScoped;
import java.io.EOFException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.channels.SeekableByteChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.sql.Connection;
import java.sql.SQLException;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.zip.ZipException;
import javax.sql.DataSource;
import org.flywaydb.core.Flyway;
import org.flywaydb.core.api.FlywayException;
import org.postgresql.PGConnection;
import org.tonthun.db.accounts.AccessEvent.Happening;
import org.tonthun.db.accounts.AccessLog;
import org.tonthun.db.disk.DiskSpace;
import org.tonthun.db.json.StoredJson;
import org.tonthun.db.scoring.Summaries;
import org.tonthun.db.sql.Sql;
import org.tonthun.domain.text.Text;

/**
 * Loads a backup into an empty installation. It is first rebuilt in a schema of its own, as its release had it, and taken
 * through the later migrations there. One transaction then moves it into place.
 */
@ApplicationScoped
public class Restoration {
    private static final String STAGING = "tonthun_restoring";

    /** A lock's number, so that two restores don't share the staging schema. */
    private static final long ONE_AT_A_TIME = 0x546f6e7468756eL;

    private final DataSource database;
    private final Flyway flyway;
    private final Summaries summaries;
    private final AccessLog log;

    Restoration(DataSource database, Flyway flyway, Summaries summaries, AccessLog log) {
        this.summaries = summaries;
        this.log = log;
        this.database = database;
        this.flyway = flyway;
    }

    /** Returns when the backup was made. The passphrase is asked for only if the file is encrypted. */
    public String restore(Path file, Supplier<Optional<String>> passphrase, String address) throws BackupRefused {
        return restore(file, Set.of(StandardOpenOption.READ), passphrase, address);
    }

    /** For an upload, which the system then removes even if this process is killed. */
    public String restoreAndRemove(Path file, Supplier<Optional<String>> passphrase, String address)
            throws BackupRefused {
        return restore(file, Set.of(StandardOpenOption.READ, StandardOpenOption.DELETE_ON_CLOSE), passphrase, address);
    }

    /** Drops the tables that a killed restore left, unless one is under way. */
    public void tidy() throws SQLException {
        try (Connection connection = database.getConnection()) {
            if (takeTurn(connection)) {
                endTurn(connection);
            }
        }
    }

    private String restore(
            Path path, Set<StandardOpenOption> opening, Supplier<Optional<String>> passphrase, String address)
            throws BackupRefused {
        String madeAt;
        try (SeekableByteChannel file = Files.newByteChannel(path, opening);
                BackupArchive archive =
                        new BackupArchive(BackupKey.encrypts(file) ? decrypted(file, passphrase.get()) : file)) {
            madeAt = restore(archive);
        } catch (ZipException | EOFException | UncheckedIOException e) {
            throw new BackupRefused(Text.of("restore.damaged", said(e)), e);
        } catch (IOException e) {
            throw new BackupRefused(Text.of("restore.unreadable", said(e)), e);
        } catch (SQLException | FlywayException e) {
            throw new BackupRefused(
                    DiskSpace.ranOutIn(e) ? Text.of("disk.full") : Text.of("restore.notTaken", said(e)), e);
        }
        summaries.fillMissing();
        log.add(Happening.BACKUP_RESTORED, "", "", madeAt, address);
        return madeAt;
    }

    private static SeekableByteChannel decrypted(SeekableByteChannel file, Optional<String> passphrase)
            throws IOException, BackupRefused {
        String words = passphrase
                .filter(given -> !given.isBlank())
                .orElseThrow(() -> new BackupRefused(Text.of("restore.needsPassphrase"), null));
        if (BackupPassphrase.isGarbled(words)) {
            throw new BackupRefused(Text.of("passphrase.garbled"), null);
        }
        return BackupKey.of(file, words)
                .orElseThrow(() -> new BackupRefused(Text.of("restore.wrongPassphrase"), null))
                .decrypting(file);
    }

    private String restore(BackupArchive zip) throws IOException, SQLException, BackupRefused {
        try (Connection connection = database.getConnection()) {
            Manifest manifest = manifestOf(zip);
            if (!takeTurn(connection)) {
                throw new BackupRefused(Text.of("restore.underWay"), null);
            }
            try {
                requireEmpty(connection);
                dropStaging(connection);
                migrateStagingTo(manifest.schema());
                for (Manifest.Contents table : manifest.tables()) {
                    load(connection, zip, table);
                }
                migrateStagingTo("latest");
                // Running instances sign their forms with the key that they started with.
                Sql.run(
                        connection,
                        "update " + STAGING + ".installation set secret = (select secret from installation)");
                // They also remember figures by organisation and revision, perhaps of one that was deleted to make
                // room.
                Sql.run(
                        connection,
                        "update " + STAGING + ".organisation set revision = revision + "
                                + Instant.now().toEpochMilli());
                moveIntoPlace(connection);
            } finally {
                endTurn(connection);
            }
            return manifest.madeAt();
        }
    }

    private static boolean takeTurn(Connection connection) throws SQLException {
        return Sql.column(connection, "select pg_try_advisory_lock(" + ONE_AT_A_TIME + ")")
                .contains("t");
    }

    private static void endTurn(Connection connection) throws SQLException {
        try {
            dropStaging(connection);
        } finally {
            Sql.run(connection, "select pg_advisory_unlock(" + ONE_AT_A_TIME + ")");
        }
    }

    private static Text said(Exception failure) {
        return Text.literal(
                String.valueOf(failure.getMessage()).lines().findFirst().orElse(""));
    }

    private Manifest manifestOf(BackupArchive zip) throws IOException, BackupRefused {
        String text = zip.manifestJson();
        JsonNode fields = StoredJson.read(text, JsonNode.class);
        boolean knownSchema = Arrays.stream(flyway.info().all())
                .anyMatch(migration -> String.valueOf(migration.getVersion())
                        .equals(fields.path("schema").asText()));
        if (fields.path("format").asInt() != Manifest.FORMAT || !knownSchema) {
            throw new BackupRefused(Text.of("restore.newer"), null);
        }
        return StoredJson.read(text, Manifest.class);
    }

    private static void requireEmpty(Connection connection) throws SQLException, BackupRefused {
        if (Sql.column(connection, Tables.HOLDS_DATA).contains("t")) {
            throw new BackupRefused(Text.of("restore.notEmpty"), null);
        }
    }

    private void migrateStagingTo(String version) {
        Flyway.configure(flyway.getConfiguration().getClassLoader())
                .configuration(flyway.getConfiguration())
                .schemas(STAGING)
                .defaultSchema(STAGING)
                .target(version)
                .load()
                .migrate();
    }

    private static void load(Connection connection, BackupArchive zip, Manifest.Contents table)
            throws SQLException, IOException {
        String staged = STAGING + "." + Tables.quoted(table.name());
        // A migration may have put rows there already.
        Sql.run(connection, "delete from " + staged);
        zip.read(table.entry(), csv -> {
            long rows = connection
                    .unwrap(PGConnection.class)
                    .getCopyAPI()
                    .copyIn(
                            "copy " + staged + " (" + Tables.quoted(table.columns())
                                    + ") from stdin (format csv, header)",
                            csv);
            if (rows != table.rows()) {
                throw new ZipException(rows + " rows");
            }
        });
        resumeNumbering(connection, staged, table.columns());
    }

    private static void moveIntoPlace(Connection connection) throws SQLException, BackupRefused {
        connection.setAutoCommit(false);
        try {
            List<String> tables = Tables.inLoadingOrder(connection).stream()
                    .filter(table -> !table.equals(MadeBackups.TABLE))
                    .toList();
            Sql.run(connection, "lock table " + Tables.quoted(tables));
            requireEmpty(connection);
            Sql.run(connection, "truncate " + Tables.quoted(tables));
            for (String table : tables) {
                List<String> columns = Tables.columnsOf(connection, table);
                Sql.run(
                        connection,
                        "insert into %1$s (%2$s) select %2$s from %3$s.%1$s"
                                .formatted(Tables.quoted(table), Tables.quoted(columns), STAGING));
                resumeNumbering(connection, Tables.quoted(table), columns);
            }
            MadeBackups.disownAllButEmpty(connection);
            connection.commit();
        } finally {
            connection.rollback();
            connection.setAutoCommit(true);
        }
    }

    private static void resumeNumbering(Connection connection, String table, List<String> columns) throws SQLException {
        String sequence = columns.contains("id")
                ? Sql.column(connection, "select coalesce(pg_get_serial_sequence(?, 'id'), '')", table)
                        .get(0)
                : "";
        if (!sequence.isEmpty()) {
            Sql.column(
                    connection,
                    "select setval(cast(? as regclass), coalesce(max(id), 0) + 1, false) from " + table,
                    sequence);
        }
    }

    private static void dropStaging(Connection connection) throws SQLException {
        Sql.run(connection, "drop schema if exists " + STAGING + " cascade");
    }
}
