package org.tonthun.db.backup;

import java.io.FileOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.time.Duration;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/** A folder of daily backups, of which the last fourteen are kept. Files with other names are left alone. */
record BackupFolder(Path path) {

    private static final int KEPT = 14;

    /** Latest first. */
    List<Path> list() throws IOException {
        return matching("tonthun-\\d{4}-\\d\\d-\\d\\d\\.zip");
    }

    /** The copy appears whole or not at all. */
    void copyIn(Path backup) throws IOException {
        Path copy = path.resolve(backup.getFileName().toString());
        if (Files.exists(copy) && Files.size(copy) == Files.size(backup)) {
            return;
        }
        Path partial = Files.createTempFile(path, "backup-", ".partial");
        try {
            try (FileOutputStream out = new FileOutputStream(partial.toFile())) {
                Files.copy(backup, out);
                out.getFD().sync();
            }
            Files.move(partial, copy, StandardCopyOption.ATOMIC_MOVE, StandardCopyOption.REPLACE_EXISTING);
        } finally {
            Files.deleteIfExists(partial);
        }
        tidy();
    }

    void tidy() throws IOException {
        for (Path old : list().stream().skip(KEPT).toList()) {
            Files.deleteIfExists(old);
        }
        for (Path abandoned : matching("backup-.*\\.partial")) {
            if (Files.getLastModifiedTime(abandoned)
                    .toInstant()
                    .isBefore(Instant.now().minus(Duration.ofDays(1)))) {
                Files.deleteIfExists(abandoned);
            }
        }
    }

    private List<Path> matching(String pattern) throws IOException {
        try (Stream<Path> files = Files.list(path)) {
            return files.filter(file -> file.getFileName().toString().matches(pattern))
                    .sorted(Comparator.reverseOrder())
                    .toList();
        }
    }
}
