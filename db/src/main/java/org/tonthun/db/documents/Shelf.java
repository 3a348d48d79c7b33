package org.tonthun.db.documents;

import org.tonthun.db.years.PeriodKey;

/**
 * Where documents of one kind are kept: an organisation's, and perhaps one year's.
 *
 * @param year {@link #ANY_YEAR} where they belong to no one year, or a period's {@linkplain #numberOf number}
 */
public record Shelf<T extends Record>(long organisation, Kind<T> kind, int year) {
    public static final int ANY_YEAR = 0;

    /** The name is stored, so it never changes. */
    public record Kind<T extends Record>(String name, Class<T> type) {

        public Shelf<T> of(long organisation) {
            return new Shelf<>(organisation, this, ANY_YEAR);
        }

        public Shelf<T> of(long organisation, PeriodKey period) {
            return of(organisation, numberOf(period));
        }

        public Shelf<T> of(long organisation, int year) {
            return new Shelf<>(organisation, this, year);
        }
    }

    /** A year's own, or 256806 for the end of June 2568, which stays the same if months are numbered again. */
    public static int numberOf(PeriodKey period) {
        return Integer.parseInt(period.toString().replace("-", ""));
    }
}
