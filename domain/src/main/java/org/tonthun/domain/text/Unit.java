package org.tonthun.domain.text;

/** What a number measures. A percentage is held as printed: 5.45 means 5.45%. */
public enum Unit {
    MONEY,
    PERCENT,
    /** A difference between two percentages. */
    POINTS,
    TIMES,
    NUMBER,
    COUNT,
    YEARS
}
