package org.tonthun.db.backup;

import static java.util.Objects.requireNonNull;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.regex.Pattern;

/** Writes a file so that it appears whole or not at all, and only its owner can read it. */
final class WholeFile {
    /** What a killed process may leave behind. */
    static final Pattern PARTIAL = Pattern.compile("backup-.*\\.partial");

    interface Content {
        void writeTo(OutputStream out) throws IOException;
    }

    /** Looks at what was written, before it takes its name. */
    interface Inspection {
        void of(Path written) throws IOException;
    }

    private WholeFile() {}

    static Path partialIn(Path folder) throws IOException {
        return Files.createTempFile(folder, "backup-", ".partial");
    }

    static void write(Path file, Content content, Inspection inspection) throws IOException {
        Path partial = partialIn(requireNonNull(file.toAbsolutePath().getParent()));
        try {
            try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(partial))) {
                content.writeTo(out);
            }
            try (FileChannel written = FileChannel.open(partial, StandardOpenOption.WRITE)) {
                written.force(true);
            }
            inspection.of(partial);
            Files.move(partial, file, StandardCopyOption.ATOMIC_MOVE, StandardCopyOption.REPLACE_EXISTING);
        } finally {
            Files.deleteIfExists(partial);
        }
    }
}
