package org.tonthun.domain.realised;

/** Which balances a realised rate is measured on. */
public enum Basis {
    /** The mean of the opening and closing balances. */
    AVERAGE,
    CLOSING,
    /** The mean of the opening balance and every month-end: 13 points for a year. */
    MONTHLY
}
