package org.tonthun.web.machinery.files;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.poi.poifs.filesystem.FileMagic;
import org.tonthun.domain.reading.Grid;
import org.tonthun.domain.text.Text;

/** Turns a file into sheets of cells. Its type is told from its content, never from its name. */
public final class FileDecoder {
    public static final int MOST_BYTES = 10 * 1024 * 1024;

    private static final int SIGNATURE_BYTES = 64;

    private FileDecoder() {}

    /** Hidden sheets come last, without their cells. Throws {@link UnreadableFile} if it is past a limit, broken, or not a spreadsheet or text. */
    public static List<Grid> decode(byte[] content) {
        requireSize(content.length);
        CellCollector sheets = new CellCollector();
        try {
            decode(content, sheets);
        } catch (UnreadableFile refusal) {
            throw refusal;
        } catch (IOException | RuntimeException damage) {
            // The parsers meet a damaged file with unchecked exceptions of every kind.
            throw UnreadableFile.broken(damage);
        }
        List<Grid> grids = sheets.take();
        if (grids.isEmpty()) {
            throw UnreadableFile.because(
                    sheets.passedOver().isEmpty() ? Text.of("file.empty") : Text.of("file.onlyHidden"));
        }
        return Stream.concat(grids.stream(), sheets.passedOver().stream()).toList();
    }

    public static List<Grid> decode(Path file) {
        return decode(contentOf(file));
    }

    public static byte[] contentOf(Path file) {
        requireSize(file.toFile().length());
        try {
            return Files.readAllBytes(file);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public static void requireSize(long bytes) {
        if (bytes > MOST_BYTES) {
            throw UnreadableFile.pastLimit(Text.of("file.tooLarge", Text.count(MOST_BYTES >> 20)));
        }
    }

    private static void unzip(byte[] content, CellCollector sheets) throws IOException {
        try (ZippedXml parts = new ZippedXml(content)) {
            parts.checkSize();
            if (parts.has("xl/workbook.xml")) {
                XlsxFile.read(parts, sheets);
            } else if (parts.has(WordFile.BODY)) {
                WordFile.read(parts, sheets);
            } else {
                OdsFile.read(parts, sheets);
            }
        }
    }

    static void decode(byte[] content, CellCollector sheets) throws IOException {
        switch (FileMagic.valueOf(Arrays.copyOf(content, SIGNATURE_BYTES))) {
            case OOXML -> unzip(content, sheets);
            case OLE2 -> XlsFile.read(content, sheets);
            case PDF -> throw UnreadableFile.because(Text.of("file.pdf"));
            case JPEG, PNG, GIF, TIFF -> throw UnreadableFile.because(Text.of("file.picture"));
            case RTF -> throw UnreadableFile.because(Text.of("file.notSpreadsheet"));
            default -> {
                refuseOtherPictures(content);
                String text = Encodings.decode(content);
                if (XmlSpreadsheetFile.is(text)) {
                    XmlSpreadsheetFile.read(text, sheets);
                } else if (HtmlFile.isMarkup(text)) {
                    HtmlFile.read(text, sheets);
                } else {
                    DelimitedFile.read(text, sheets);
                }
            }
        }
    }

    /** Phones and browsers save these unasked. */
    private static void refuseOtherPictures(byte[] content) {
        String head = new String(content, 0, Math.min(content.length, 12), StandardCharsets.ISO_8859_1);
        Map.of(
                        "....ftyp(hei|hev|mif1|msf1).?",
                        "HEIC",
                        "....ftypavi.",
                        "AVIF",
                        "RIFF....WEBP",
                        "WebP",
                        "....jP  ....",
                        "JPEG 2000")
                .forEach((signature, format) -> {
                    if (head.matches("(?s)" + signature)) {
                        throw UnreadableFile.because(Text.of("file.otherPicture", Text.literal(format)));
                    }
                });
    }
}
