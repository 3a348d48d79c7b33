package org.tonthun.domain.realised;

/** Which balances a realised rate is measured on. */
public enum Basis {
    /** The mean of the opening and closing balances. */
    AVERAGE,
    CLOSING
}
