package org.tonthun.domain.figure;

/** Which way a figure should move, for the cooperative. */
public enum Better {
    HIGHER,
    LOWER,
    /** Either way may be good, as with the share of assets that is lent. */
    NEITHER;

    /** Goes by the sign that a reader sees. */
    public Tone toneOf(Figure change) {
        if (this == NEITHER || change.shownSign() == 0) {
            return Tone.PLAIN;
        }
        return (change.shownSign() > 0) == (this == HIGHER) ? Tone.GOOD : Tone.BAD;
    }
}
