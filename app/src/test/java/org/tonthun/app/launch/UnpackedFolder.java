package org.tonthun.app.launch;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.stream.Stream;
import org.apache.commons.io.FileUtils;
import org.tonthun.db.embedded.DataFolder;
import org.tonthun.db.embedded.EmbeddedDatabase;

/** New data folders that have PostgreSQL's programs already, since unpacking them takes seconds each time. */
final class UnpackedFolder {
    private static Path programs;

    private UnpackedFolder() {}

    static synchronized Path at(Path folder) {
        try {
            if (programs == null) {
                Path original = Files.createTempDirectory("tonthun-test-");
                Runtime.getRuntime().addShutdownHook(new Thread(() -> FileUtils.deleteQuietly(original.toFile())));
                EmbeddedDatabase.start(DataFolder.prepare(original)).close();
                programs = original.resolve("programs");
            }
            DataFolder.prepare(folder);
            try (Stream<Path> files = Files.walk(programs)) {
                for (Path file : files.toList()) {
                    Files.copy(
                            file,
                            folder.resolve("programs").resolve(programs.relativize(file)),
                            StandardCopyOption.COPY_ATTRIBUTES,
                            LinkOption.NOFOLLOW_LINKS);
                }
            }
            return folder;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
