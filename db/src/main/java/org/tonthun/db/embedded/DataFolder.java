package org.tonthun.db.embedded;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import org.tonthun.db.disk.DiskSpace;
import org.tonthun.domain.text.Text;

/** The folder in which an installation keeps its files. It exists and can be written. */
public final class DataFolder {
    private final Path path;

    private DataFolder(Path path) {
        this.path = path;
    }

    /** Makes the folder if it is missing. One that already holds files may be shared, so it keeps its permissions. */
    public static DataFolder prepare(Path wanted) {
        Path absolute = wanted.toAbsolutePath();
        try {
            if (!Files.isDirectory(absolute)) {
                Files.createDirectories(absolute);
            }
            boolean unused = Disk.children(absolute).isEmpty();
            Files.delete(Files.createTempFile(absolute, "write-test", null));
            if (unused) {
                makePrivateIfOurs(absolute);
            }
            return new DataFolder(absolute.toRealPath());
        } catch (IOException e) {
            throw unwritable(absolute, e);
        }
    }

    /** Whether an installation has kept anything there. A failed first start leaves a folder that has not. */
    public static boolean holdsData(Path folder) {
        return Files.exists(folder.resolve(Cluster.NAME)) || Files.exists(folder.resolve("backups"));
    }

    /** The absolute path, with links resolved. */
    public Path path() {
        return path;
    }

    /** Keeps other processes out until the channel closes. The system frees the lock of a process that is killed. */
    FileChannel lock() {
        try {
            FileChannel channel =
                    FileChannel.open(path.resolve("lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
            if (!tryLock(channel)) {
                channel.close();
                throw new CannotStart(Text.of("console.folderInUse", Text.literal(path.toString())));
            }
            return channel;
        } catch (IOException e) {
            throw unwritable(path, e);
        }
    }

    static CannotStart unwritable(Path folder, IOException cause) {
        Text where = Text.literal(folder.toString());
        // What could not be written whole may have been removed, which leaves the disk looking less full.
        return CannotStart.ifDiskIsFull(folder, cause)
                .orElseGet(() -> new CannotStart(
                        DiskSpace.ranOutIn(cause)
                                ? Text.of("console.diskFull", where)
                                : Text.of("console.folderUnwritable", where, reason(cause)),
                        cause));
    }

    private static boolean tryLock(FileChannel channel) throws IOException {
        try {
            return channel.tryLock() != null;
        } catch (OverlappingFileLockException heldByThisProcess) {
            return false;
        }
    }

    private static void makePrivateIfOurs(Path folder) throws IOException {
        if (Windows.isHere()) {
            Windows.makePrivate(folder);
            return;
        }
        // A mounted volume can be writable and yet belong to someone else.
        if (Files.getOwner(folder).getName().equals(System.getProperty("user.name"))) {
            Disk.setPermissions(folder, "rwx------");
        }
    }

    private static Text reason(IOException cause) {
        Text said = Text.literal(String.valueOf(cause.getMessage()));
        if (cause instanceof AccessDeniedException) {
            return Text.of("console.denied", said);
        }
        return cause instanceof FileAlreadyExistsException ? Text.of("console.isAFile", said) : said;
    }
}
