package org.tonthun.app.launch;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import java.io.File;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.Arrays;
import java.util.stream.Stream;
import org.eclipse.microprofile.config.Config;
import org.tonthun.db.background.Chore;
import org.tonthun.db.backup.Restoration;
import org.tonthun.db.disk.DiskSpace;

/** Removes the copies of users' figures that a killed process left behind. */
@ApplicationScoped
class Leftovers {
    /** Another instance on this computer may be at work on a younger file. */
    private static final Duration ABANDONED_AFTER = Duration.ofHours(1);

    void sweep(@Observes Serving.Ready ready, Config config, Restoration restoration) {

        Path uploads = Path.of(config.getValue("quarkus.http.body.uploads-directory", String.class));
        Chore.once("leftovers", () -> {
            // Only an earlier release decrypted a backup there.
            remove(DiskSpace.TEMPORARY, "tonthun-restoring-", Duration.ZERO);
            remove(DiskSpace.TEMPORARY, "tonthun-scan-", ABANDONED_AFTER);
            remove(uploads, "", ABANDONED_AFTER);
            restoration.tidy();
        });
    }

    private static void remove(Path folder, String prefix, Duration age) {
        long before = Instant.now().minus(age).toEpochMilli();
        Stream.ofNullable(folder.toFile().listFiles())
                .flatMap(Arrays::stream)
                .filter(file -> file.getName().startsWith(prefix) && file.lastModified() < before)
                .forEach(File::delete);
    }
}
