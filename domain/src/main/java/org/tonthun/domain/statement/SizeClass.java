package org.tonthun.domain.statement;

/** A cooperative's size class, as its staff choose it. */
public enum SizeClass {
    SMALL,
    MEDIUM,
    LARGE,
    VERY_LARGE
}
