package org.tonthun.domain.reading;

/** What a column of a table holds. */
public enum ColumnRole {
    NAME,
    CATEGORY,
    RATE,
    /** Whether a line falls due within a year. */
    CURRENT,
    AMOUNT,
    ACCOUNT_CODE,
    DEBIT,
    CREDIT,
    /** A printed percentage of the total. */
    SHARE,
    /** A printed share × rate. */
    WEIGHTED,
    IGNORED,
    /** Whether a line will not happen again. Last, so that the released constants keep their ordinals. */
    ONE_OFF;

    public boolean holdsMoney() {
        return this == AMOUNT || this == DEBIT || this == CREDIT;
    }
}
