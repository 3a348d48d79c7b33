package org.tonthun.db.years;

/** An approved year or month-end can't be changed until a manager reopens it. */
public final class YearLocked extends RuntimeException {

    private static final long serialVersionUID = 1L;

    private final transient PeriodKey key;

    YearLocked(PeriodKey key) {
        super(key + " is approved");
        this.key = key;
    }

    public PeriodKey key() {
        return key;
    }
}
