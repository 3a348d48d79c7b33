package org.tonthun.web.machinery.files;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CancellationException;
import org.apache.poi.poifs.filesystem.FileMagic;
import org.jspecify.annotations.Nullable;
import org.tonthun.domain.text.Text;

/** Decodes a file a row at a time. Text may be of any length; a workbook is held packed, and so has a limit. */
public final class StreamedFile {
    private static final int MOST_WORKBOOK_BYTES = 30 << 20;
    private static final int HEAD = 1 << 16;

    private StreamedFile() {}

    /** Throws {@link UnreadableFile} for a fault of the file's, and lets the sink's own through. */
    public static void read(Path file, RowSink sink) {
        Guarded guarded = new Guarded(sink);
        try {
            byte[] head = headOf(file);
            Charset charset = charsetOf(file, head);
            String start = new String(head, charset).replace("\uFEFF", "");
            boolean text = !Set.of(FileMagic.OOXML, FileMagic.OLE2, FileMagic.PDF, FileMagic.JPEG, FileMagic.PNG)
                            .contains(FileMagic.valueOf(Arrays.copyOf(head, 64)))
                    && !HtmlFile.isMarkup(start)
                    && !XmlSpreadsheetFile.is(start);
            Character separator = text ? DelimitedFile.separator(start) : null;
            if (separator != null) {
                delimited(file, charset, separator, guarded);
            } else if (file.toFile().length() > MOST_WORKBOOK_BYTES) {
                throw UnreadableFile.pastLimit(Text.of("register.saveAsCsv"));
            } else {
                CellCollector cells = new CellCollector(guarded);
                FileDecoder.decode(Files.readAllBytes(file), cells);
                cells.take();
            }
        } catch (IOException | RuntimeException failure) {
            throw guarded.failure != null
                    ? guarded.failure
                    : failure instanceof UnreadableFile refusal
                            ? refusal
                            : UnreadableFile.because(Text.of("file.broken"));
        }
    }

    /** The first rows of each sheet; none if it can't be read. */
    public static List<List<String>> firstRows(Path file, int count) {
        List<List<String>> rows = new ArrayList<>();
        try {
            read(file, new RowSink() {
                private int inSheet;

                @Override
                public void start(String sheet) {
                    inSheet = 0;
                }

                @Override
                public void row(int number, List<String> cells) {
                    if (++inSheet <= count) {
                        rows.add(cells);
                    } else if (inSheet > 10 * count) {
                        throw new CancellationException();
                    }
                }
            });
        } catch (CancellationException | UnreadableFile enough) {
            return rows;
        }
        return rows;
    }

    /** Tells the sink's failures from the parsers', which are of every kind and may quote the file. */
    private static final class Guarded implements RowSink {
        private final RowSink sink;
        private @Nullable RuntimeException failure;

        Guarded(RowSink sink) {
            this.sink = sink;
        }

        @Override
        public void start(String sheet) {
            guard(() -> sink.start(sheet));
        }

        @Override
        public void row(int number, List<String> cells) {
            guard(() -> sink.row(number, cells));
        }

        private void guard(Runnable step) {
            try {
                step.run();
            } catch (RuntimeException own) {
                failure = own;
                throw own;
            }
        }
    }

    private static byte[] headOf(Path file) throws IOException {
        try (InputStream in = Files.newInputStream(file)) {
            return in.readNBytes(HEAD);
        }
    }

    /** English headings and figures are the same in UTF-8 and windows-874, so the first stretch with other letters decides. */
    private static Charset charsetOf(Path file, byte[] head) throws IOException {
        Charset first = Encodings.charset(head);
        if (first.name().startsWith("UTF-16")) {
            return first;
        }
        try (InputStream in = Files.newInputStream(file)) {
            for (byte[] part = in.readNBytes(HEAD); part.length > 0; part = in.readNBytes(HEAD)) {
                for (byte each : part) {
                    if (each < 0) {
                        return Encodings.charset(part);
                    }
                }
            }
        }
        return first;
    }

    private static void delimited(Path file, Charset charset, char separator, RowSink sink) throws IOException {
        sink.start("");
        int number = 0;
        try (BufferedReader text =
                new BufferedReader(new InputStreamReader(Files.newInputStream(file), charset), HEAD)) {
            text.mark(1);
            if (text.read() != '\uFEFF') {
                text.reset();
            }
            try (CsvReader<CsvRecord> records = DelimitedFile.reader(separator).ofCsvRecord(text)) {
                for (CsvRecord record : records) {
                    sink.row(++number, record.getFields());
                }
            }
        } catch (CsvParseException fault) {
            if (fault.getCause() instanceof RuntimeException own && !(own instanceof CsvParseException)) {
                throw own;
            }
            throw UnreadableFile.because(Text.of("file.openQuote", Text.count(number + 1L)));
        }
    }
}
