package org.tonthun.db.backup;

import jakarta.enterprise.context.ApplicationScoped;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.microprofile.config.inject.ConfigProperty;

/** The backups in the data folder: one for each of the last fourteen days on which Tonthun ran. */
@ApplicationScoped
public class DailyBackups {
    private static final int KEPT = 14;

    private final Path folder;
    private final Backups backups;

    DailyBackups(@ConfigProperty(name = "tonthun.data-dir") String dataFolder, Backups backups) {
        this.folder = Path.of(dataFolder, "backups");
        this.backups = backups;
    }

    public Path folder() throws IOException {
        return Files.createDirectories(folder);
    }

    public static String nameFor(LocalDate day) {
        return "tonthun-" + day + ".zip";
    }

    public void ensure(LocalDate day) throws IOException {
        Path file = folder().resolve(nameFor(day));
        if (Files.exists(file)) {
            return;
        }
        backups.writeTo(file);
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

    /** Latest first. */
    public List<Path> list() throws IOException {
        return matching("tonthun-\\d{4}-\\d\\d-\\d\\d\\.zip");
    }

    private List<Path> matching(String pattern) throws IOException {
        try (Stream<Path> files = Files.list(folder())) {
            return files.filter(file -> file.getFileName().toString().matches(pattern))
                    .sorted(Comparator.reverseOrder())
                    .toList();
        }
    }
}
