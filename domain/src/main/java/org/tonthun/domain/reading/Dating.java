package org.tonthun.domain.reading;

import org.jspecify.annotations.Nullable;

/**
 * What the figures of one of a file's years are.
 *
 * @param printedYear the year of its columns; the fiscal year may be the next
 * @param kind null while a user must say
 */
public record Dating(int printedYear, @Nullable PeriodKind kind) {

    /** The code of the finding that asks. */
    public static final String UNCLEAR = "PERIOD_UNCLEAR";
}
