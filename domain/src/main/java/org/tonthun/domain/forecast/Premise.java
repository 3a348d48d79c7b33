package org.tonthun.domain.forecast;

import org.jspecify.annotations.Nullable;
import org.tonthun.domain.check.Checks;
import org.tonthun.domain.statement.Category;
import org.tonthun.domain.statement.Side;
import org.tonthun.domain.text.Text;

/**
 * Something that a forecast assumes, in percent.
 *
 * @param category for growth and for a change of rate; otherwise null
 */
public record Premise(Assumed kind, @Nullable Category category) {

    public Premise {
        new Checks()
                .together("category", category, kind.isByCategory(), true)
                .that(
                        category == null || !kind.isByCategory() || applies(kind, category),
                        "category",
                        Text.of(kind == Assumed.GROWTH ? "problem.growthCategory" : "problem.rateCategory"))
                .done();
    }

    public static Premise of(Assumed kind) {
        return new Premise(kind, null);
    }

    static Premise growthOf(Category category) {
        return new Premise(Assumed.GROWTH, category);
    }

    static Premise rateOf(Category category) {
        return new Premise(Assumed.RATE_CHANGE, category);
    }

    /** Equity other than shares moves only by profit, and shares bear a dividend rather than interest. */
    static boolean applies(Assumed kind, Category category) {
        return category.side() == Side.ASSET
                || category.side() == Side.LIABILITY
                || (kind == Assumed.GROWTH && category == Category.SHARE_CAPITAL);
    }

    public Text label() {
        return category == null ? Text.of(kind) : Text.of("label.partOf", Text.of(kind), Text.of(category));
    }
}
