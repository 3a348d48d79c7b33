package org.tonthun.db.backup;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.persistence.EntityManager;
import jakarta.transaction.Transactional;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import org.apache.commons.codec.digest.DigestUtils;
import org.tonthun.db.sql.Sql;

/** The record of the daily backups that this installation made. A file is its own only if its bytes are those recorded. */
@ApplicationScoped
@Transactional
public class MadeBackups {
    static final String TABLE = "backup_made";

    private final EntityManager manager;

    /**
     * @param order rises with each backup, whatever the clock said
     * @param outdated whether a restore or a new passphrase has come since
     */
    record Made(
            long order,
            String digest,
            LocalDate day,
            long bytes,
            Instant madeAt,
            boolean heldNothing,
            boolean outdated) {
        boolean is(Path file) throws IOException {
            return Files.size(file) == bytes && digestOf(file).equals(digest);
        }
    }

    MadeBackups(EntityManager manager) {
        this.manager = manager;
    }

    /** Latest first. */
    List<Made> all() {
        return manager.createQuery(
                        "select id, digest, day, bytes, madeAt, heldNothing, outdated from MadeBackupRow order by id desc",
                        Made.class)
                .getResultList();
    }

    void add(Path file, LocalDate day, boolean heldNothing) throws IOException {
        MadeBackupRow row = new MadeBackupRow();
        row.digest = digestOf(file);
        row.day = day;
        row.bytes = Files.size(file);
        row.madeAt = Instant.now();
        row.heldNothing = heldNothing;
        manager.persist(row);
    }

    void outdateAll() {
        manager.createQuery("update MadeBackupRow set outdated = true where not outdated")
                .executeUpdate();
    }

    /**
     * For a restore, which leaves this record in place. A backup that held anything may hold work that the restored one
     * lacks, so it is disowned, and nothing will replace it.
     */
    static void disownAllButEmpty(Connection connection) throws SQLException {
        Sql.run(connection, "delete from backup_made where not held_nothing; update backup_made set outdated = true");
    }

    private static String digestOf(Path file) throws IOException {
        try (InputStream in = Files.newInputStream(file)) {
            return DigestUtils.sha256Hex(in);
        }
    }
}
