package org.tonthun.domain.reading.layout;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.tonthun.domain.reading.ColumnRole;
import org.tonthun.domain.reading.spelling.PrintedPeriod;
import org.tonthun.domain.reading.vocabulary.HeadingWord;
import org.tonthun.domain.statement.CalendarMonth;

/**
 * One amount for each line: a column, or a debit column with its credit column.
 *
 * @param roles of its columns, should it be the one that is read
 * @param values debit less credit, in a trial balance
 * @param year that its headings name
 */
@SuppressWarnings("ArrayRecordComponent") // compared by identity, which is what is wanted
record FigureSeries(
        Map<Integer, ColumnRole> roles,
        double[] values,
        String heading,
        @Nullable Integer year) {
    boolean says(HeadingWord... any) {
        return !Collections.disjoint(HeadingWord.in(heading).words(), List.of(any));
    }

    /** "Opening balance" holds the word for a closing one too. */
    boolean isClosing() {
        return says(HeadingWord.CLOSING) && !isOnTheWay();
    }

    /** Whether it is headed as only a step towards the closing balance. */
    boolean isOnTheWay() {
        return says(HeadingWord.OPENING, HeadingWord.MOVEMENT, HeadingWord.ADJUSTMENT)
                || (says(HeadingWord.MONTH_ALONE) && !says(HeadingWord.TO_DATE, HeadingWord.CLOSING));
    }

    boolean isSided() {
        return !roles.containsValue(ColumnRole.AMOUNT);
    }

    int lastColumn() {
        return Collections.max(roles.keySet());
    }

    @Nullable
    CalendarMonth date() {
        return PrintedPeriod.in(heading).end();
    }
}
