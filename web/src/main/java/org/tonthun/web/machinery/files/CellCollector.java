package org.tonthun.web.machinery.files;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.tonthun.domain.reading.Grid;
import org.tonthun.domain.text.Text;

/** Gathers a file's cells as they stream in, and refuses the file as soon as it passes a limit. */
final class CellCollector {
    static final int MOST_ROWS = 20_000;
    static final int MOST_COLUMNS = 200;

    /** Over all sheets. With the next, it keeps a file that is small only when packed from filling the heap. */
    static final int MOST_ROWS_IN_ALL = 100_000;

    static final int MOST_CHARACTERS = 30_000_000;
    static final int LONGEST_CELL = 1_000;

    /** What a cell costs beside its text, in characters. */
    private static final int CELL_OVERHEAD = 4;

    private final @Nullable RowSink sink;
    private final List<Grid> grids = new ArrayList<>();
    private final List<Grid.Row> rows = new ArrayList<>();
    private final Map<Integer, Grid.Cell> cells = new HashMap<>();
    private final Set<Integer> columns = new HashSet<>();
    private String name = "";
    private boolean hidden;
    private final List<Grid> passedOver = new ArrayList<>();
    private int rowNumber;
    private int rowsInAll;
    private long characters;

    CellCollector() {
        sink = null;
    }

    /** Hands each row on and keeps none, so the limits on what is held don't apply. */
    CellCollector(RowSink sink) {
        this.sink = sink;
    }

    void start(String sheetName) {
        endSheet();
        if (sink != null) {
            sink.start(sheetName);
        }
        name = sheetName;
        hidden = false;
    }

    /** A hidden sheet is a draft or an old year that its owner doesn't see, so its cells are passed over. */
    void startHidden(String sheetName) {
        endSheet();
        hidden = true;
        passedOver.add(Grid.hidden(sheetName));
    }

    boolean isReading() {
        return !hidden;
    }

    List<Grid> passedOver() {
        return passedOver;
    }

    /** Takes a cell. Rows are numbered from 1 and columns from 0, and a row's cells come together. */
    void put(int row, int column, Grid.Type type, String text) {
        if (hidden || text.isBlank()) {
            return;
        }
        if (row != rowNumber) {
            endRow();
            rowNumber = row;
        }
        String kept = text.length() > LONGEST_CELL ? text.substring(0, LONGEST_CELL) : text;
        characters += kept.length() + CELL_OVERHEAD;
        if (characters > MOST_CHARACTERS && sink == null) {
            throw tooMuch();
        }
        if (columns.add(column) && columns.size() > MOST_COLUMNS) {
            throw tooManyColumns();
        }
        cells.put(column, new Grid.Cell(column, type, kept));
    }

    /** Hands over the sheets that aren't empty, and starts afresh. */
    List<Grid> take() {
        endSheet();
        List<Grid> taken = List.copyOf(grids);
        grids.clear();
        rowsInAll = 0;
        characters = 0;
        return taken;
    }

    static UnreadableFile tooMuch() {
        return UnreadableFile.pastLimit(Text.of("file.tooMuch"));
    }

    static UnreadableFile tooManyColumns() {
        return UnreadableFile.pastLimit(Text.of("file.tooManyColumns", Text.count(MOST_COLUMNS)));
    }

    private void endRow() {
        if (cells.isEmpty()) {
            return;
        }
        if (sink != null) {
            String[] texts = new String[Math.min(4 * MOST_COLUMNS, Collections.max(cells.keySet())) + 1];
            Arrays.setAll(
                    texts,
                    column -> cells.containsKey(column) ? cells.get(column).text() : "");
            cells.clear();
            sink.row(rowNumber, List.of(texts));
            return;
        }
        if (rows.size() == MOST_ROWS) {
            throw UnreadableFile.pastLimit(Text.of("file.tooManyRows", Text.count(MOST_ROWS)));
        }
        if (++rowsInAll > MOST_ROWS_IN_ALL) {
            throw tooMuch();
        }
        rows.add(new Grid.Row(rowNumber, List.copyOf(cells.values())));
        cells.clear();
    }

    private void endSheet() {
        endRow();
        if (!rows.isEmpty()) {
            grids.add(new Grid(name, rows));
        }
        rows.clear();
        columns.clear();
    }
}
