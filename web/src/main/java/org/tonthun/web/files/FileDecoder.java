package org.tonthun.web.files;

import java.util.List;
import org.tonthun.domain.reading.Grid;

/** Turns a file into sheets of cells. Its type is told from its content, never from its name. */
@SuppressWarnings("DoNotCallSuggester")
public final class FileDecoder {
    public static final int MOST_BYTES = 10 * 1024 * 1024;

    private FileDecoder() {}

    /** Throws {@link UnreadableFile} if it is past a limit, broken, or not a spreadsheet or text. */
    public static List<Grid> decode(byte[] content) {
        throw new UnsupportedOperationException("Files are not decoded yet");
    }
}
