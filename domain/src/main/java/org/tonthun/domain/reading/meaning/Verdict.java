package org.tonthun.domain.reading.meaning;

import org.jspecify.annotations.Nullable;
import org.tonthun.domain.reading.Reading;
import org.tonthun.domain.statement.Category;
import org.tonthun.domain.statement.Side;
import org.tonthun.domain.text.Text;

/**
 * A line's category, and how it came by it.
 *
 * @param reason what speaks for it or, of a guess, what makes it doubtful
 * @param negative whether its name says that it is a deduction from its category
 * @param standsOn the side that it is printed among, where that is not its own
 */
public record Verdict(
        @Nullable Category category,
        Reading.Origin origin,
        @Nullable Text reason,
        boolean negative,
        @Nullable Side standsOn) {
    static final Verdict NONE = new Verdict(null, Reading.Origin.NONE, null, false, null);

    Verdict as(@Nullable Category other, Reading.Origin by, @Nullable Text why) {
        return new Verdict(other, by, why, negative, standsOn);
    }
}
