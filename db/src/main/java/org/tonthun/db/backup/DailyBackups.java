package org.tonthun.db.backup;

import jakarta.enterprise.context.ApplicationScoped;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.Instant;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.commons.io.function.IOSupplier;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.jspecify.annotations.Nullable;
import org.tonthun.db.disk.DiskSpace;

/** A backup for each day on which Tonthun runs, in the data folder and, if one is set, in a second folder. */
@ApplicationScoped
public class DailyBackups {
    private static final System.Logger LOG = System.getLogger(DailyBackups.class.getName());

    private final BackupFolder first;
    private final Optional<String> secondFolder;
    private final Backups backups;
    private final MadeBackups made;
    private volatile @Nullable Trouble trouble;
    private volatile @Nullable Instant readBack;
    private volatile @Nullable Instant copyReadBack;

    public enum Fault {
        NOT_WRITTEN,
        DISK_FULL,
        NOT_COPIED,
        SECOND_DISK_FULL,
        SECOND_FOLDER_MISSING,
        SECOND_FOLDER_IS_FIRST
    }

    /** Why the last attempt fell short. The detail is a folder, or the system's own words. */
    public record Trouble(Fault fault, String detail) {}

    public DailyBackups(
            @ConfigProperty(name = "tonthun.data-dir") String dataFolder,
            @ConfigProperty(name = "tonthun.backup-copy-dir") Optional<String> secondFolder,
            Backups backups,
            MadeBackups made) {
        this.first = new BackupFolder(Path.of(dataFolder, "backups"), made);
        this.secondFolder = secondFolder;
        this.backups = backups;
        this.made = made;
    }

    public Path folder() throws IOException {
        return Files.createDirectories(first.path());
    }

    /** Whether or not it is there. */
    public String folderName() {
        return first.path().toString();
    }

    public Optional<String> secondFolder() {
        return secondFolder;
    }

    public Optional<Trouble> trouble() {
        return Optional.ofNullable(trouble);
    }

    /** When a backup was last found whole. Each was when it was made, which stands in until the first look after a start. */
    public Optional<Instant> lastReadBack() {
        return Optional.ofNullable(readBack)
                .or(() -> made.all().stream().findFirst().map(MadeBackups.Made::madeAt));
    }

    /** The same for the second folder, since the start. */
    public Optional<Instant> copyLastReadBack() {
        return Optional.ofNullable(copyReadBack);
    }

    /** A new backup, for sending away. It is written whole first, so that a failure is an error and not a short file. */
    public InputStream openNew() throws IOException {
        Path file = WholeFile.partialIn(folder());
        try {
            backups.writeTo(file);
            return Files.newInputStream(file, StandardOpenOption.DELETE_ON_CLOSE);
        } catch (IOException | RuntimeException e) {
            Files.deleteIfExists(file);
            throw e;
        }
    }

    /** After a restore or a new passphrase. A failure shows in {@link #trouble}, and each later {@link #ensure} tries again. */
    public synchronized void remake(LocalDate day) {
        made.outdateAll();
        try {
            ensure(day);
        } catch (IOException e) {
            LOG.log(System.Logger.Level.DEBUG, "The day's backup was not remade", e);
        }
    }

    /** Reads that day's backup and its copy back, and does whatever is still to do, so a copy that failed is made once its folder is back. */
    public synchronized void ensure(LocalDate day) throws IOException {
        String name;
        BackupFolder.Claimed backup;
        try {
            name = backups.nameFor(day);
            backup = soundBackup(day, name);
            readBack = Instant.now();
        } catch (IOException | RuntimeException e) {
            throw failed(
                    DiskSpace.ranOutIn(e) || DiskSpace.isFull(first.path())
                            ? new Trouble(Fault.DISK_FULL, folderName())
                            : new Trouble(Fault.NOT_WRITTEN, e.toString()),
                    e);
        }
        Optional<Trouble> unusable;
        try {
            unusable = secondFolder.isEmpty() ? Optional.empty() : copy(backup, name, Path.of(secondFolder.get()));
        } catch (IOException | RuntimeException e) {
            throw failed(
                    DiskSpace.ranOutIn(e)
                            ? new Trouble(Fault.SECOND_DISK_FULL, secondFolder.orElseThrow())
                            : new Trouble(Fault.NOT_COPIED, e.toString()),
                    e);
        }
        if (unusable.isPresent()) {
            throw failed(unusable.get(), null);
        }
        trouble = null;
    }

    /** Latest first. */
    public List<KeptBackup> list() {
        return listOf(first::list);
    }

    /** Latest first. */
    public List<KeptBackup> listCopies() {
        return secondFolder
                .map(second -> listOf(() -> new BackupFolder(Path.of(second), made).list()))
                .orElse(List.of());
    }

    /** Those of both folders that may hold something, latest first. One dated in the future is from a wrong clock, and comes last. */
    public List<KeptBackup> worthRestoring() {
        return Stream.concat(list().stream(), listCopies().stream())
                .filter(each -> each.maker() != KeptBackup.Maker.THIS_INSTALLATION_WHILE_EMPTY)
                .distinct()
                .sorted(Comparator.comparing(KeptBackup::isFromTheFuture).thenComparing(KeptBackup.LATEST_FIRST))
                .toList();
    }

    /** The latest that another installation left, while this one could still take it. */
    public Optional<KeptBackup> leftByAnother() {
        return backups.holdsNothing()
                ? worthRestoring().stream().filter(each -> !each.isOurs()).findFirst()
                : Optional.empty();
    }

    private BackupFolder.Claimed soundBackup(LocalDate day, String name) throws IOException {
        Optional<BackupFolder.Claimed> sound = first.soundOf(day)
                .filter(found ->
                        !found.made().outdated() && found.file().toString().endsWith(".zip") == name.endsWith(".zip"));
        if (sound.isPresent()) {
            return sound.get();
        }
        folder();
        Path file = first.placeFor(name);
        boolean heldNothing = backups.holdsNothing();
        backups.writeTo(file, written -> made.add(written, day, heldNothing && backups.holdsNothing()));
        first.tidyAround(file, day);
        return first.soundOf(day).orElseThrow(() -> new IOException(file + " has changed since it was written"));
    }

    /** The folder is never made here: with its drive unplugged, that could put the copies on this computer's own disk. */
    private Optional<Trouble> copy(BackupFolder.Claimed backup, String name, Path second) throws IOException {
        if (!Files.isDirectory(second)) {
            return Optional.of(new Trouble(Fault.SECOND_FOLDER_MISSING, second.toString()));
        }
        if (Files.isSameFile(second, first.path())) {
            return Optional.of(new Trouble(Fault.SECOND_FOLDER_IS_FIRST, second.toString()));
        }
        // Beside another installation's, an empty backup would pass for the latest of them.
        if (!backup.made().heldNothing() || leftByAnother().isEmpty()) {
            new BackupFolder(second, made).copyIn(backup, name);
            copyReadBack = Instant.now();
        }
        return Optional.empty();
    }

    /** A folder that can't be read has nothing to offer, and {@link #ensure} reports it. */
    private static List<KeptBackup> listOf(IOSupplier<List<KeptBackup>> folder) {
        try {
            return folder.get();
        } catch (IOException | InvalidPathException unreadable) {
            return List.of();
        }
    }

    private IOException failed(Trouble found, @Nullable Exception cause) {
        trouble = found;
        return new IOException(found.fault() + ": " + found.detail(), cause);
    }
}
