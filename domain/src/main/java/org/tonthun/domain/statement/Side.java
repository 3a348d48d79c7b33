package org.tonthun.domain.statement;

/** The part of the statements that a category belongs to. */
public enum Side {
    ASSET,
    LIABILITY,
    EQUITY,
    INCOME,
    EXPENSE;

    /** Liabilities and equity are the sources of funds; assets are their uses. */
    public boolean isSource() {
        return this == LIABILITY || this == EQUITY;
    }

    public boolean isOnBalanceSheet() {
        return this == ASSET || isSource();
    }
}
