package org.tonthun.db.backup;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/** A folder of daily backups, of which the last fourteen are kept. Files with other names are left alone. */
record BackupFolder(Path path) {

    private static final int KEPT = 14;
    private static final String ENCRYPTED = ".enc";

    /** Latest first. */
    List<Path> list() throws IOException {
        return !Files.isDirectory(path) ? List.of() : matching("tonthun-\\d{4}-\\d\\d-\\d\\d\\.zip(\\.enc)?");
    }

    void copyIn(Path backup) throws IOException {
        Path copy = path.resolve(backup.getFileName().toString());
        if (!Files.exists(copy)
                || Files.size(copy) != Files.size(backup)
                || Files.getLastModifiedTime(copy).compareTo(Files.getLastModifiedTime(backup)) < 0) {
            WholeFile.write(copy, out -> Files.copy(backup, out));
            tidyAround(copy);
        }
    }

    /** The new backup replaces that day's other one, which would show what an encrypted one hides. */
    void tidyAround(Path latest) throws IOException {
        String name = latest.getFileName().toString();
        Files.deleteIfExists(path.resolve(name.endsWith(ENCRYPTED) ? name.replace(ENCRYPTED, "") : name + ENCRYPTED));
        for (Path old : list().stream().skip(KEPT).toList()) {
            Files.deleteIfExists(old);
        }
        for (Path abandoned : matching(WholeFile.PARTIAL)) {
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
