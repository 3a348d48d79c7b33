package org.tonthun.web.machinery.scan;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** A copy of an upload on the disk, for as long as it is being read. */
public record ScratchFile(Path path) implements AutoCloseable {

    public interface Content {
        void writeTo(OutputStream out) throws IOException;
    }

    public static ScratchFile of(Content content) {
        try {
            ScratchFile file = new ScratchFile(Files.createTempFile("tonthun-scan-", null));
            try (OutputStream out = Files.newOutputStream(file.path)) {
                content.writeTo(out);
                return file;
            } catch (IOException | RuntimeException failure) {
                file.close();
                throw failure;
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Override
    public void close() {
        try {
            Files.deleteIfExists(path);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
