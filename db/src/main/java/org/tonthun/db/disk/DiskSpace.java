package org.tonthun.db.disk;

import jakarta.enterprise.context.ApplicationScoped;
import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.Comparator;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.tonthun.domain.text.Text;

/** Tells a full disk from other failures, for the data folder and the system's temporary one. */
@ApplicationScoped
public class DiskSpace {
    /** PostgreSQL stops when it can't make its next log file, which has this size. */
    private static final long FULL_BELOW = 16L << 20;

    private static final long DATA_LOW_BELOW = 500L << 20;
    /** Room for the largest upload, which is there twice for a moment. */
    private static final long TEMPORARY_LOW_BELOW = 150L << 20;

    private static final String POSTGRES_DISK_FULL = "53100";
    private static final Pattern SYSTEM_SAYS_FULL =
            Pattern.compile("No space left on device|not enough space on the disk|Disk quota exceeded");
    public static final Path TEMPORARY = Path.of(System.getProperty("java.io.tmpdir"));

    private final Path dataFolder;

    /** A folder whose disk is full, or nearly. */
    public record Shortage(Path folder, long freeBytes) {
        public boolean isFull() {
            return freeBytes < FULL_BELOW;
        }

        public Text text() {
            Text where = Text.literal(folder.toString());
            return isFull() ? Text.of("disk.fullAt", where) : Text.of("disk.low", where, Text.count(freeBytes >> 20));
        }
    }

    public DiskSpace(@ConfigProperty(name = "tonthun.data-dir") String dataFolder) {
        this.dataFolder = Path.of(dataFolder);
    }

    /** The worse of the two. */
    public Optional<Shortage> shortage() {
        return shortageAround(dataFolder);
    }

    public boolean isFull() {
        return shortage().filter(Shortage::isFull).isPresent();
    }

    /** The system's words may be in any language, and a database that has stopped says nothing, so the disks are measured too. */
    public boolean explains(Throwable failure) {
        return ranOutIn(failure) || isFull();
    }

    /** For a start that failed, before there are any beans. */
    public static Optional<Path> fullAround(Path dataFolder) {
        return shortageAround(dataFolder).filter(Shortage::isFull).map(Shortage::folder);
    }

    public static boolean isFull(Path folder) {
        return below(FULL_BELOW, folder).isPresent();
    }

    /** Whether the failure itself says so, as one on a database server does. */
    public static boolean ranOutIn(Throwable failure) {
        return Stream.iterate(failure, Objects::nonNull, Throwable::getCause)
                .anyMatch(cause -> cause instanceof SQLException sql
                        ? POSTGRES_DISK_FULL.equals(sql.getSQLState())
                        : cause instanceof IOException
                                && SYSTEM_SAYS_FULL
                                        .matcher(String.valueOf(cause.getMessage()))
                                        .find());
    }

    private static Optional<Shortage> shortageAround(Path dataFolder) {
        return Stream.of(below(DATA_LOW_BELOW, dataFolder), below(TEMPORARY_LOW_BELOW, TEMPORARY))
                .flatMap(Optional::stream)
                .min(Comparator.comparingLong(Shortage::freeBytes));
    }

    /** A folder that could not be made is on its parent's disk. A disk with no size is one that the system can't measure. */
    private static Optional<Shortage> below(long bytes, Path folder) {
        return Stream.iterate(folder.toAbsolutePath().toFile(), Objects::nonNull, File::getParentFile)
                .filter(File::exists)
                .findFirst()
                .filter(disk -> disk.getTotalSpace() > 0)
                .map(disk -> new Shortage(folder, disk.getUsableSpace()))
                .filter(found -> found.freeBytes < bytes);
    }
}
