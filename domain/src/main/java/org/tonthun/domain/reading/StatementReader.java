package org.tonthun.domain.reading;

import java.util.List;
import java.util.Map;
import org.tonthun.domain.statement.Category;

/** Reads financial statements from sheets of cells. It keeps no state: after a mend, read again. */
@SuppressWarnings("DoNotCallSuggester")
public final class StatementReader {
    private StatementReader() {}

    /** An organisation's earlier choices are remembered by {@link Reading.Row#memoryKey()}. */
    public static Reading read(List<Grid> sheets, Map<String, Category> remembered, Mends mends) {
        throw new UnsupportedOperationException("Tables are not read yet");
    }
}
