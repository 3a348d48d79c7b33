package org.tonthun.domain.reading.layout;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import org.tonthun.domain.reading.Grid;
import org.tonthun.domain.reading.vocabulary.ThaiRepair;

/** Undoes what copying from a PDF does to a sheet's words and rows. */
final class CopiedText {
    /** So many doubled rows in a run are no coincidence. */
    private static final int LEAST_DOUBLED = 3;

    private CopiedText() {}

    static Grid respelt(Grid grid) {
        return grid.withRows(grid.rows().stream()
                .map(row -> {
                    List<Grid.Cell> cells = row.cells();
                    List<Grid.Cell> mended = cells.stream()
                            .map(cell -> new Grid.Cell(cell.column(), cell.type(), ThaiRepair.of(cell.text())))
                            .toList();
                    return mended.equals(cells) ? row : new Grid.Row(row.number(), mended);
                })
                .toList());
    }

    /** A PDF that draws its text twice, for a bold face, hands every row out twice. */
    static Grid undoubled(Grid grid) {
        List<Grid.Row> rows = grid.rows();
        IntPredicate repeats = at -> at > 0
                && at < rows.size()
                && rows.get(at).cells().equals(rows.get(at - 1).cells());
        List<Grid.Row> kept = new ArrayList<>();
        for (int at = 0; at < rows.size(); ) {
            int end = at;
            while (repeats.test(end + 1) && !repeats.test(end + 2)) {
                end += 2;
            }
            int step = end - at >= 2 * LEAST_DOUBLED ? 2 : 1;
            do {
                kept.add(rows.get(at));
                at += step;
            } while (at < end);
        }
        return grid.withRows(kept);
    }
}
