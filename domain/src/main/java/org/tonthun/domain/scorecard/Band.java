package org.tonthun.domain.scorecard;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tonthun.domain.check.Checks;
import org.tonthun.domain.text.Text;

/**
 * The points for a range of a ratio. An absent end is unbounded.
 *
 * @param ends which ends belong to it; the lower one alone if absent
 */
public record Band(
        @Nullable BigDecimal from,
        @Nullable BigDecimal to,
        @Nullable Ends ends,
        BigDecimal points) {

    public enum Ends {
        LOWER,
        UPPER,
        BOTH,
        NEITHER
    }

    public Band {
        int order = from == null || to == null ? -1 : from.compareTo(to);
        new Checks()
                .notNegative("points", points)
                .that(order < 0 || (order == 0 && ends == Ends.BOTH), "to", Text.of("problem.emptyBand"))
                .done();
    }

    boolean includesFrom() {
        return ends == null || ends == Ends.LOWER || ends == Ends.BOTH;
    }

    boolean includesTo() {
        return ends == Ends.UPPER || ends == Ends.BOTH;
    }

    boolean liesAbove(BigDecimal value) {
        return from != null && (includesFrom() ? value.compareTo(from) < 0 : value.compareTo(from) <= 0);
    }

    boolean liesBelow(BigDecimal value) {
        return to != null && (includesTo() ? value.compareTo(to) > 0 : value.compareTo(to) >= 0);
    }

    /** In symbols that need no translation, such as {@code ≥ 70, < 85}. */
    public Text range() {
        List<Text> limits = new ArrayList<>();
        if (from != null) {
            limits.add(Text.of(includesFrom() ? "band.atLeast" : "band.above", Text.number(from)));
        }
        if (to != null) {
            limits.add(Text.of(includesTo() ? "band.atMost" : "band.below", Text.number(to)));
        }
        return Text.joined(limits);
    }
}
