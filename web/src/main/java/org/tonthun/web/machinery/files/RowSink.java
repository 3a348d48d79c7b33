package org.tonthun.web.machinery.files;

import java.util.List;

/** Takes a file's rows as they are decoded, for a file that is too large to hold. */
public interface RowSink {
    /** The name is empty for a file that has no sheets. */
    void start(String sheet);

    /** Rows are numbered from 1. */
    void row(int number, List<String> cells);
}
