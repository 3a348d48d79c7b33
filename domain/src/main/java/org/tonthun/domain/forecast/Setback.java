package org.tonthun.domain.forecast;

import java.util.Comparator;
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
        /** Savers ask for more than can be raised. */
        CASH_SHORT,
        LOSS,
        PAYOUT_CUT,
        /** The planned dividend is above the highest that the limits allow. */
        ABOVE_HIGHEST,
        /** Savers ask for more than the cash, and nothing shows where the rest would come from. */
        CASH_UNPROVEN,
        TARGET
    }

    static final Comparator<Setback> WORST_FIRST =
            Comparator.comparing(Setback::kind).thenComparingInt(Setback::year);

    /** For the middle of a sentence. */
    Text text() {
        return target == null
                ? Text.of("setback." + kind, Text.year(year))
                : Text.of("setback.TARGET", Text.year(year), Measures.label(target.figure()), target.describe());
    }
}
