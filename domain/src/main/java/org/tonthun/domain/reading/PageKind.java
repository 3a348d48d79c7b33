package org.tonthun.domain.reading;

/** What a page's title announces. */
public enum PageKind {
    BALANCE_SHEET,
    INCOME_STATEMENT,
    TRIAL_BALANCE,
    /** A cash-flow statement, the notes or the like. */
    OTHER,
    UNTITLED;

    public boolean isStatement() {
        return this != OTHER && this != UNTITLED;
    }
}
