package org.tonthun.db.years;

/** An approved year can't be changed until a manager reopens it. */
public final class YearLocked extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final int year;

    YearLocked(int year) {
        super("year " + year + " is approved");
        this.year = year;
    }

    public int year() {
        return year;
    }
}
