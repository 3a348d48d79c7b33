package org.tonthun.domain.forecast;

import org.jspecify.annotations.Nullable;
import org.tonthun.domain.dashboard.Measures;
import org.tonthun.domain.dashboard.Policy;
import org.tonthun.domain.text.Text;

/**
 * Something that goes wrong in a forecast year.
 *
 * @param target the one missed; otherwise null
 */
record Setback(Kind kind, int year, Policy.@Nullable Target target) {

    /** The gravest first. */
    enum Kind {
        INSOLVENT,
        LOSS,
        PAYOUT_CUT,
        TARGET
    }

    /** For the middle of a sentence. */
    Text text() {
        return target == null
                ? Text.of("setback." + kind, Text.year(year))
                : Text.of("setback.TARGET", Text.year(year), Measures.label(target.figure()), target.describe());
    }
}
