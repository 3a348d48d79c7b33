package org.tonthun.db.backup;

import com.fasterxml.jackson.databind.JsonNode;
import jakarta.enterprise.context.ApplicationScoped;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import javax.sql.DataSource;
import org.flywaydb.core.Flyway;
import org.postgresql.PGConnection;
import org.tonthun.db.json.StoredJson;
import org.tonthun.domain.text.Text;

/**
 * Loads a backup into an empty installation. It is first rebuilt in a schema of its own, as its release had it, and taken
 * through the later migrations there. One transaction then moves it into place.
 */
@ApplicationScoped
public class Restoration {
    private static final String STAGING = "tonthun_restoring";

    private final DataSource database;
    private final Flyway flyway;

    Restoration(DataSource database, Flyway flyway) {
        this.database = database;
        this.flyway = flyway;
    }

    /** Returns when the backup was made. */
    public String restore(Path file) throws BackupRefused {
        try (ZipFile zip = new ZipFile(file.toFile());
                Connection connection = database.getConnection()) {
            Manifest manifest = manifestOf(zip);
            requireEmpty(connection);
            try {
                dropStaging(connection);
                migrateStagingTo(manifest.schema());
                for (Manifest.Contents table : manifest.tables()) {
                    load(connection, zip, table);
                }
                migrateStagingTo("latest");
                moveIntoPlace(connection);
            } finally {
                dropStaging(connection);
            }
            return manifest.madeAt();
        } catch (ZipException | EOFException | UncheckedIOException e) {
            throw new BackupRefused(Text.of("restore.damaged", said(e)), e);
        } catch (IOException e) {
            throw new BackupRefused(Text.of("restore.unreadable", said(e)), e);
        } catch (SQLException e) {
            throw new BackupRefused(Text.of("restore.notTaken", said(e)), e);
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
        if (Tables.column(connection, "select exists (select from organisation) or (select count(*) from account) > 1")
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
        Tables.run(connection, "delete from " + staged);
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
            Tables.run(connection, "lock table " + Tables.quoted(tables));
            requireEmpty(connection);
            Tables.run(connection, "truncate " + Tables.quoted(tables));
            for (String table : tables) {
                List<String> columns = Tables.columnsOf(connection, table);
                Tables.run(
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
                ? Tables.column(connection, "select coalesce(pg_get_serial_sequence(?, 'id'), '')", table)
                        .get(0)
                : "";
        if (!sequence.isEmpty()) {
            Tables.column(
                    connection,
                    "select setval(cast(? as regclass), coalesce(max(id), 0) + 1, false) from " + table,
                    sequence);
        }
    }

    private static ZipEntry entry(ZipFile zip, String name) throws ZipException {
        return Optional.ofNullable(zip.getEntry(name)).orElseThrow(() -> new ZipException(name + " is missing"));
    }

    private static void dropStaging(Connection connection) throws SQLException {
        Tables.run(connection, "drop schema if exists " + STAGING + " cascade");
    }
}
