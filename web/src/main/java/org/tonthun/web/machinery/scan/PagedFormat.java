package org.tonthun.web.machinery.scan;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.regex.Pattern;

/** The kinds of file that have pages rather than cells, told by their first bytes. */
enum PagedFormat {
    PDF,
    JPEG,
    PNG;

    /** Readers of PDFs allow this many bytes before the header, and web servers do put some there. */
    private static final int HEAD = 1024;

    private static final Pattern PDF_HEADER = Pattern.compile("%PDF-\\d\\.\\d\\s*[\\r\\n]");

    static Optional<PagedFormat> of(Path file) {
        try (InputStream in = Files.newInputStream(file)) {
            String head = new String(in.readNBytes(HEAD + 16), StandardCharsets.ISO_8859_1);
            if (head.startsWith("\u00FF\u00D8\u00FF")) {
                return Optional.of(JPEG);
            }
            if (head.startsWith("\u0089PNG")) {
                return Optional.of(PNG);
            }
            return Optional.of(PDF)
                    .filter(any -> head.startsWith("%PDF")
                            || (!head.startsWith("PK")
                                    && PDF_HEADER.matcher(head).find()));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
