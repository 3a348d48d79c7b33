package org.tonthun.domain.reading.structure;

import java.util.ArrayList;
import java.util.List;
import org.tonthun.domain.reading.vocabulary.AccountName;
import org.tonthun.domain.reading.vocabulary.Cue;

/** Joins names that take more than one row. The row with the figures gets the whole name, and the others lose theirs. */
final class WrappedNames {
    /** A name this long may have run out of room, whatever its second part means alone. */
    private static final int FILLS_A_ROW = 30;

    private WrappedNames() {}

    static List<PrintedRow> join(List<PrintedRow> printed) {
        List<PrintedRow> rows = new ArrayList<>(printed);
        for (int at = 1; at < rows.size(); at++) {
            PrintedRow above = rows.get(at - 1);
            PrintedRow row = rows.get(at);
            if (above.atTop()
                    || row.atTop()
                    || above.name().text().isEmpty()
                    || (row.givenCategory() != null && !row.isChosen())
                    || row.name().section() != null) {
                continue;
            }
            boolean carriesOn = row.name().is(Cue.CONTINUATION)
                    || (above.name().is(Cue.UNFINISHED) && above.name().section() == null);
            boolean downwards = !above.figures().hasAmounts() && (carriesOn || begins(above.name(), row));
            if (downwards || (above.figures().hasAmounts() && !row.figures().hasAmounts() && carriesOn)) {
                AccountName whole = above.name().followedBy(row.name());
                rows.set(at - 1, above.as(above.kind(), downwards ? AccountName.NONE : whole));
                rows.set(at, row.as(row.kind(), downwards ? whole : AccountName.NONE));
            }
        }
        return rows;
    }

    /** Whether a row of words is the start of a name whose figures are in the next, though no word shows it. */
    private static boolean begins(AccountName start, PrintedRow row) {
        AccountName rest = row.name();
        boolean loneOperator = start.isBlank() && start.operator() != AccountName.Operator.NONE;
        boolean halfTotal = start.is(Cue.TOTAL)
                && start.totalled().section() == null
                && (rest.alone().isEmpty() || start.text().length() > FILLS_A_ROW);
        return row.figures().hasAmounts()
                && (loneOperator
                        || halfTotal
                        || (rest.isBlank() && !row.figures().isNil()));
    }
}
