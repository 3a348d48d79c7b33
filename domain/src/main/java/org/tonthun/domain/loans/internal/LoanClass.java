package org.tonthun.domain.loans.internal;

import java.util.List;

/** From the best to the worst. */
public enum LoanClass {
    NORMAL,
    SPECIAL_MENTION,
    SUBSTANDARD,
    DOUBTFUL,
    DOUBTFUL_OF_LOSS;

    public static final List<LoanClass> ALL = List.of(values());

    public boolean isNonPerforming() {
        return compareTo(SUBSTANDARD) >= 0;
    }

    /** The worst stays as it is. */
    public LoanClass next() {
        return ALL.get(Math.min(ALL.size() - 1, ALL.indexOf(this) + 1));
    }
}
