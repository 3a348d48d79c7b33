package org.tonthun.db.backup;

import com.fasterxml.jackson.databind.JsonNode;
import jakarta.enterprise.context.ApplicationScoped;
import java.io.BufferedInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import javax.sql.DataSource;
import org.flywaydb.core.Flyway;
import org.postgresql.PGConnection;
import org.tonthun.db.accounts.AccessEvent.Happening;
import org.tonthun.db.accounts.AccessLog;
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
        String madeAt;
        try {
            madeAt = BackupKey.encrypts(file)
                    ? restoreEncrypted(file, passphrase.get().filter(given -> !given.isBlank()))
                    : restoreZip(file);
        } catch (ZipException | EOFException | UncheckedIOException e) {
            throw new BackupRefused(Text.of("restore.damaged", said(e)), e);
        } catch (IOException e) {
            throw new BackupRefused(Text.of("restore.unreadable", said(e)), e);
        } catch (SQLException e) {
            throw new BackupRefused(Text.of("restore.notTaken", said(e)), e);
        }
        summaries.fillMissing();
        log.add(Happening.BACKUP_RESTORED, "", "", madeAt, address);
        return madeAt;
    }

    private String restoreEncrypted(Path file, Optional<String> passphrase)
            throws IOException, SQLException, BackupRefused {
        if (passphrase.isEmpty()) {
            throw new BackupRefused(Text.of("restore.needsPassphrase"), null);
        }
        // A zip is read from its end, so it has to be a file.
        Path zip = Files.createTempFile("tonthun-restoring-", ".zip");
        try {
            try (InputStream in = new BufferedInputStream(Files.newInputStream(file));
                    OutputStream out = Files.newOutputStream(zip)) {
                InputStream plain = BackupKey.of(in, passphrase.get())
                        .orElseThrow(() -> new BackupRefused(Text.of("restore.wrongPassphrase"), null))
                        .decrypting(in);
                byte[] buffer = new byte[1 << 16];
                for (int count = readSealed(plain, buffer); count >= 0; count = readSealed(plain, buffer)) {
                    out.write(buffer, 0, count);
                }
            }
            return restoreZip(zip);
        } finally {
            Files.deleteIfExists(zip);
        }
    }

    /** Keeps a broken seal apart from a full disk. */
    private static int readSealed(InputStream plain, byte[] buffer) throws ZipException {
        try {
            return plain.read(buffer);
        } catch (IOException e) {
            throw (ZipException) new ZipException("it does not decrypt").initCause(e);
        }
    }

    private String restoreZip(Path file) throws IOException, SQLException, BackupRefused {
        try (ZipFile zip = new ZipFile(file.toFile());
                Connection connection = database.getConnection()) {
            Manifest manifest = manifestOf(zip);
            if (!Sql.column(connection, "select pg_try_advisory_lock(" + ONE_AT_A_TIME + ")")
                    .get(0)
                    .equals("t")) {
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
                moveIntoPlace(connection);
            } finally {
                dropStaging(connection);
                Sql.run(connection, "select pg_advisory_unlock(" + ONE_AT_A_TIME + ")");
            }
            return manifest.madeAt();
        }
    }

    private static Text said(Exception failure) {
        return Text.literal(
                String.valueOf(failure.getMessage()).lines().findFirst().orElse(""));
    }

    private Manifest manifestOf(ZipFile zip) throws IOException, BackupRefused {
        try (InputStream json = zip.getInputStream(entry(zip, Manifest.ENTRY))) {
            String text = new String(json.readNBytes(1 << 20), StandardCharsets.UTF_8);
            JsonNode fields = StoredJson.read(text, JsonNode.class);
            boolean knownSchema = Arrays.stream(flyway.info().all())
                    .anyMatch(migration -> String.valueOf(migration.getVersion())
                            .equals(fields.path("schema").asText()));
            if (fields.path("format").asInt() != Manifest.FORMAT || !knownSchema) {
                throw new BackupRefused(Text.of("restore.newer"), null);
            }
            return StoredJson.read(text, Manifest.class);
        }
    }

    /** A first administrator, made only to look around, is no obstacle. */
    private static void requireEmpty(Connection connection) throws SQLException, BackupRefused {
        if (Sql.column(connection, "select exists (select from organisation) or (select count(*) from account) > 1")
                .get(0)
                .equals("t")) {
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

    private static void load(Connection connection, ZipFile zip, Manifest.Contents table)
            throws SQLException, IOException {
        String staged = STAGING + "." + Tables.quoted(table.name());
        // A migration may have put rows there already.
        Sql.run(connection, "delete from " + staged);
        ZipEntry entry = entry(zip, table.entry());
        try (CheckedInputStream csv = new CheckedInputStream(zip.getInputStream(entry), new CRC32())) {
            long rows = connection
                    .unwrap(PGConnection.class)
                    .getCopyAPI()
                    .copyIn(
                            "copy " + staged + " (" + Tables.quoted(table.columns())
                                    + ") from stdin (format csv, header)",
                            csv);
            if (rows != table.rows() || csv.getChecksum().getValue() != entry.getCrc()) {
                throw new ZipException(table.entry() + " is not as it was written");
            }
        }
        resumeNumbering(connection, staged, table.columns());
    }

    private static void moveIntoPlace(Connection connection) throws SQLException, BackupRefused {
        connection.setAutoCommit(false);
        try {
            List<String> tables = Tables.inLoadingOrder(connection);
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

    private static ZipEntry entry(ZipFile zip, String name) throws ZipException {
        return Optional.ofNullable(zip.getEntry(name)).orElseThrow(() -> new ZipException(name + " is missing"));
    }

    private static void dropStaging(Connection connection) throws SQLException {
        Sql.run(connection, "drop schema if exists " + STAGING + " cascade");
    }
}
