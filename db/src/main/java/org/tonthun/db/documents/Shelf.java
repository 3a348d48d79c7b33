package org.tonthun.db.documents;

/**
 * Where documents of one kind are kept: an organisation's, and perhaps one year's.
 *
 * @param year {@link #ANY_YEAR} where they belong to no one year
 */
public record Shelf<T extends Record>(long organisation, Kind<T> kind, int year) {
    public static final int ANY_YEAR = 0;

    /** The name is stored, so it never changes. */
    public record Kind<T extends Record>(String name, Class<T> type) {

        public Shelf<T> of(long organisation) {
            return new Shelf<>(organisation, this, ANY_YEAR);
        }

        public Shelf<T> of(long organisation, int year) {
            return new Shelf<>(organisation, this, year);
        }
    }
}
