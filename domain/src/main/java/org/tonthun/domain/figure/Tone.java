package org.tonthun.domain.figure;

/** What a figure means for the cooperative, whatever its sign. */
public enum Tone {
    GOOD,
    BAD,
    PLAIN
}
