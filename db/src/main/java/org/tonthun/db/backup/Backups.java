package org.tonthun.db.backup;

import jakarta.enterprise.context.ApplicationScoped;
import java.io.IOException;
import java.nio.channels.SeekableByteChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import javax.sql.DataSource;
import org.postgresql.PGConnection;
import org.tonthun.db.json.StoredJson;
import org.tonthun.db.sql.Sql;

/** Writes everything in the database as it stood at one moment, while work goes on. */
@ApplicationScoped
public class Backups {
    private final DataSource database;
    private final BackupPassphrase passphrase;

    Backups(DataSource database, BackupPassphrase passphrase) {
        this.passphrase = passphrase;
        this.database = database;
    }

    /** The name says whether it is encrypted, so that nobody takes it for a damaged zip. */
    public String nameFor(LocalDate day) {
        return "tonthun-" + day + (passphrase.source() == BackupPassphrase.Source.NONE ? ".zip" : ".zip.enc");
    }

    /** Whether a backup could be restored here. */
    public boolean holdsNothing() {
        return Sql.column(database, Tables.HOLDS_DATA).contains("f");
    }

    /** Encrypted, if there is a passphrase. The file appears only once it has been read back whole. */
    public void writeTo(Path file) throws IOException {
        writeTo(file, sound -> {});
    }

    void writeTo(Path file, WholeFile.Inspection onceReadBack) throws IOException {
        Optional<BackupKey> key = passphrase.key();
        WholeFile.write(
                file,
                out -> {
                    try (ZipOutputStream zip = new ZipOutputStream(
                                    key.isPresent() ? key.get().encrypting(out) : out);
                            Connection connection = database.getConnection()) {
                        write(connection, zip);
                    } catch (SQLException e) {
                        throw new IOException(e);
                    }
                },
                written -> {
                    try (SeekableByteChannel bytes = Files.newByteChannel(written);
                            BackupArchive archive = new BackupArchive(
                                    key.isPresent() ? key.get().decrypting(bytes) : bytes)) {
                        archive.readEveryTable();
                    }
                    onceReadBack.of(written);
                });
    }

    private static void write(Connection connection, ZipOutputStream zip) throws SQLException, IOException {
        connection.setAutoCommit(false);
        try {
            Sql.run(connection, "set transaction isolation level repeatable read, read only");
            List<Manifest.Contents> tables = new ArrayList<>();
            for (String table : Tables.inLoadingOrder(connection)) {
                List<String> columns = Tables.columnsOf(connection, table);
                zip.putNextEntry(new ZipEntry(table + ".csv"));
                long rows = connection
                        .unwrap(PGConnection.class)
                        .getCopyAPI()
                        .copyOut(
                                "copy " + Tables.quoted(table) + " (" + Tables.quoted(columns)
                                        + ") to stdout (format csv, header)",
                                zip);
                tables.add(new Manifest.Contents(table, columns, rows));
            }
            String schema = Sql.column(
                            connection,
                            "select version from flyway_schema_history where version is not null order by installed_rank desc limit 1")
                    .get(0);
            zip.putNextEntry(new ZipEntry(Manifest.ENTRY));
            zip.write(StoredJson.write(
                            new Manifest(Manifest.FORMAT, schema, Instant.now().toString(), tables))
                    .getBytes(StandardCharsets.UTF_8));
        } finally {
            connection.rollback();
            connection.setAutoCommit(true);
        }
    }
}
