package org.tonthun.db.backup;

import jakarta.enterprise.context.ApplicationScoped;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.jspecify.annotations.Nullable;

/** A backup for each day on which Tonthun runs, in the data folder and, if one is set, in a second folder. */
@ApplicationScoped
public class DailyBackups {

    private final Path folder;
    private final Optional<String> secondFolder;
    private final Backups backups;
    private volatile @Nullable Trouble trouble;
    private boolean remakeOwed;

    public enum Fault {
        NOT_WRITTEN,
        NOT_COPIED,
        SECOND_FOLDER_MISSING,
        SECOND_FOLDER_IS_FIRST
    }

    /** Why the last attempt fell short. The detail is a folder, or the system's own words. */
    public record Trouble(Fault fault, String detail) {}

    public DailyBackups(
            @ConfigProperty(name = "tonthun.data-dir") String dataFolder,
            @ConfigProperty(name = "tonthun.backup-copy-dir") Optional<String> secondFolder,
            Backups backups) {
        this.folder = Path.of(dataFolder, "backups");
        this.secondFolder = secondFolder;
        this.backups = backups;
    }

    public Path folder() throws IOException {
        return Files.createDirectories(folder);
    }

    public Optional<String> secondFolder() {
        return secondFolder;
    }

    public Optional<Trouble> trouble() {
        return Optional.ofNullable(trouble);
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

    /** For a new passphrase. If it fails, each later {@link #ensure} tries again. */
    public synchronized void remake(LocalDate day) throws IOException {
        remakeOwed = true;
        ensure(day);
    }

    /** Does whatever is still to do for that day, so a copy that failed is made once its folder is back. */
    public synchronized void ensure(LocalDate day) throws IOException {
        Path file;
        try {
            file = folder().resolve(backups.nameFor(day));
            if (remakeOwed || !Files.exists(file)) {
                backups.writeTo(file);
                new BackupFolder(folder).tidyAround(file);
                remakeOwed = false;
            }
        } catch (IOException | RuntimeException e) {
            throw failed(new Trouble(Fault.NOT_WRITTEN, e.toString()), e);
        }
        Optional<Trouble> unusable;
        try {
            unusable = secondFolder.isEmpty() ? Optional.empty() : copy(file, Path.of(secondFolder.get()));
        } catch (IOException | RuntimeException e) {
            throw failed(new Trouble(Fault.NOT_COPIED, e.toString()), e);
        }
        if (unusable.isPresent()) {
            throw failed(unusable.get(), null);
        }
        trouble = null;
    }

    /** Whether or not it is there. */
    public String folderName() {
        return folder.toString();
    }

    /** Latest first. */
    public List<Path> list() throws IOException {
        return new BackupFolder(folder).list();
    }

    /** Latest first. */
    public List<Path> listCopies() throws IOException {
        return secondFolder.isEmpty() ? List.of() : new BackupFolder(Path.of(secondFolder.get())).list();
    }

    /** The folder is never made here: with its drive unplugged, that could put the copies on this computer's own disk. */
    private Optional<Trouble> copy(Path file, Path second) throws IOException {
        if (!Files.isDirectory(second)) {
            return Optional.of(new Trouble(Fault.SECOND_FOLDER_MISSING, second.toString()));
        }
        if (Files.isSameFile(second, folder)) {
            return Optional.of(new Trouble(Fault.SECOND_FOLDER_IS_FIRST, second.toString()));
        }
        new BackupFolder(second).copyIn(file);
        return Optional.empty();
    }

    private IOException failed(Trouble found, @Nullable Exception cause) {
        trouble = found;
        return new IOException(found.fault() + ": " + found.detail(), cause);
    }
}
