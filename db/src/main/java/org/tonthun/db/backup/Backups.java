package org.tonthun.db.backup;

import static java.util.Objects.requireNonNull;

import jakarta.enterprise.context.ApplicationScoped;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.sql.Connection;
import java.sql.SQLException;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import javax.sql.DataSource;
import org.postgresql.PGConnection;
import org.tonthun.db.json.StoredJson;

/** Writes everything in the database as it stood at one moment, while work goes on. */
@ApplicationScoped
public class Backups {
    private final DataSource database;

    Backups(DataSource database) {
        this.database = database;
    }

    /** The file appears whole or not at all, and only its owner can read it. */
    public void writeTo(Path file) throws IOException {
        Path partial = Files.createTempFile(requireNonNull(file.toAbsolutePath().getParent()), "backup-", ".partial");
        try {
            try (FileChannel channel = FileChannel.open(partial, StandardOpenOption.WRITE);
                    ZipOutputStream zip =
                            new ZipOutputStream(new BufferedOutputStream(Channels.newOutputStream(channel)));
                    Connection connection = database.getConnection()) {
                write(connection, zip);
                zip.finish();
                zip.flush();
                channel.force(true);
            }
            Files.move(partial, file, StandardCopyOption.ATOMIC_MOVE, StandardCopyOption.REPLACE_EXISTING);
        } catch (SQLException e) {
            throw new IOException(e);
        } finally {
            Files.deleteIfExists(partial);
        }
    }

    private static void write(Connection connection, ZipOutputStream zip) throws SQLException, IOException {
        connection.setAutoCommit(false);
        try {
            Tables.run(connection, "set transaction isolation level repeatable read, read only");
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
            String schema = Tables.column(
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
