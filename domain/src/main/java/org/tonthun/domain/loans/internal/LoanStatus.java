package org.tonthun.domain.loans.internal;

/** What a register says of a contract besides its arrears. Each that bears on its class is a mark, and marks add up as bits. */
public enum LoanStatus {
    NORMAL(0),
    /** Or under judgment. */
    SUED(1),
    EX_MEMBER(2),
    RESTRUCTURED(4),
    PAID(0);

    /** A borrower's standing is the band of their worst arrears × this, plus all their marks. */
    public static final int MARKS = 8;

    public final int mark;

    LoanStatus(int mark) {
        this.mark = mark;
    }

    public boolean isIn(int marksOrStanding) {
        return (marksOrStanding & mark) != 0;
    }
}
