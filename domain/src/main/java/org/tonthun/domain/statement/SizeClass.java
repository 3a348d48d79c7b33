package org.tonthun.domain.statement;

import java.math.BigDecimal;

/** A cooperative's size class, as its staff choose it. */
public enum SizeClass {
    SMALL,
    MEDIUM,
    LARGE,
    VERY_LARGE;

    /** By total assets in baht. The edges are ours, not the federation's. */
    public static SizeClass suggestedFor(BigDecimal assets) {
        double millions = assets.movePointLeft(6).doubleValue();
        return millions < 100 ? SMALL : millions < 500 ? MEDIUM : millions < 5_000 ? LARGE : VERY_LARGE;
    }
}
