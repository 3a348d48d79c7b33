package org.tonthun.db.embedded;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.io.FileUtils;

/** File operations that leave either the old state or the new one, whenever the process is killed. */
final class Disk {
    private Disk() {}

    /**
     * A private folder in which to build {@code target}. Its name is new each time, because a program that a killed
     * start left running may still be writing to the last one.
     */
    static Path newDraftOf(Path target) throws IOException {
        return Files.createTempDirectory(parentOf(target), draftPrefix(target));
    }

    /** What cannot be removed now is tried again at the next start. */
    static void discardDraftsOf(Path target) throws IOException {
        for (Path child : children(parentOf(target))) {
            if (child.getFileName().toString().startsWith(draftPrefix(target))) {
                FileUtils.deleteQuietly(child.toFile());
            }
        }
    }

    static void publish(Path draft, Path target) throws IOException {
        Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
        if (isPosix(target)) {
            try (FileChannel folder = FileChannel.open(parentOf(target))) {
                folder.force(true);
            }
        }
    }

    static void writeSecret(Path target, String text) throws IOException {
        Path draft = Files.createTempFile(parentOf(target), draftPrefix(target), "");
        Files.writeString(draft, text, StandardOpenOption.WRITE, StandardOpenOption.SYNC);
        publish(draft, target);
    }

    static void setPermissions(Path path, String permissions) throws IOException {
        if (isPosix(path)) {
            Files.setPosixFilePermissions(path, PosixFilePermissions.fromString(permissions));
        }
    }

    static List<Path> children(Path folder) throws IOException {
        try (Stream<Path> children = Files.list(folder)) {
            return children.toList();
        }
    }

    static Path parentOf(Path path) {
        return requireNonNull(path.getParent());
    }

    private static boolean isPosix(Path path) {
        return path.getFileSystem().supportedFileAttributeViews().contains("posix");
    }

    private static String draftPrefix(Path target) {
        return target.getFileName() + ".draft-";
    }
}
