package org.tonthun.domain.allocation;

import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;
import org.tonthun.domain.check.Checks;
import org.tonthun.domain.figure.Figure;
import org.tonthun.domain.statement.Era;
import org.tonthun.domain.text.Text;
import org.tonthun.domain.text.Unit;

/**
 * A legal limit that takes the place of the built-in one, with where it comes from.
 *
 * @param fromYear the first fiscal year to which it applies
 */
public record Limit(Rule rule, BigDecimal value, int fromYear, String source) {

    /** The built-in value of each is null where it is off by default. */
    public enum Rule {
        RESERVE_MINIMUM(Unit.PERCENT, 10),
        LEAGUE_FEE_RATE(Unit.PERCENT, 1),
        LEAGUE_FEE_CAP(Unit.MONEY, 30_000),
        DIVIDEND_RATE_CAP(Unit.PERCENT, 10),
        BONUS_CAP(Unit.PERCENT, 10),
        /** The share of net profit that may be paid as dividend. */
        DIVIDEND_SHARE_CAP(Unit.PERCENT, null);

        final Unit unit;
        final @Nullable Integer builtIn;

        Rule(Unit unit, @Nullable Integer builtIn) {
            this.unit = unit;
            this.builtIn = builtIn;
        }

        /** The nearest value that the Cooperative Act B.E. 2542, section 60, allows. */
        Figure withinTheAct(Figure value) {
            return switch (this) {
                case RESERVE_MINIMUM -> value.atLeast(Figure.constant(10, unit));
                case LEAGUE_FEE_RATE -> value.atMost(Figure.constant(5, unit));
                case BONUS_CAP -> value.atMost(Figure.constant(10, unit));
                case LEAGUE_FEE_CAP, DIVIDEND_RATE_CAP, DIVIDEND_SHARE_CAP -> value;
            };
        }
    }

    public Limit {
        new Checks()
                .between("value", value, 0, rule.unit == Unit.PERCENT ? 100 : 1_000_000_000)
                .that(Era.isPlausible(fromYear), "fromYear", Text.of("problem.year"))
                .name("source", source)
                .done();
        fromYear = Era.buddhist(fromYear);
    }

    Figure allowed() {
        return rule.withinTheAct(Figure.constant(value, rule.unit));
    }

    boolean passesTheAct() {
        return !allowed().minus(Figure.constant(value, rule.unit)).isZero();
    }
}
