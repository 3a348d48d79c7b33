package org.tonthun.domain.forecast;

import java.util.function.Function;
import org.tonthun.domain.figure.Figure;
import org.tonthun.domain.text.Text;
import org.tonthun.domain.text.Unit;

/**
 * The allocation of one year's profit, which is paid in the next.
 *
 * @param deficitLeft what remains of the loss brought forward
 */
record Payout(int year, Figure planned, Figure paid, Figure retained, Figure deficitLeft) {

    /** The reserve must get a tenth: Cooperative Act B.E. 2542, section 60. */
    static final Figure MOST = Figure.constant(90, Unit.PERCENT);

    private static final Figure NOTHING = Figure.constant(0, Unit.MONEY);

    static Payout of(int year, Figure profit, Figure toMembers, Figure otherShare, Figure deficit) {
        Function<String, Text> label = key -> Text.of("label.ofYear", Text.of(key), Text.year(year));
        // A loss pays nothing, so its rates need not be known.
        Figure members = toMembers.isDefined() || profit.isPositive() ? toMembers : NOTHING;
        Figure planned = members.plus(profit.notBelowZero().at(otherShare)).labelled(label.apply("forecast.planned"));
        Figure paid = planned.atMost(
                        profit.at(MOST).atMost(profit.minus(deficit)).notBelowZero())
                .labelled(label.apply("forecast.paid"));
        Figure retained = profit.minus(paid).labelled(label.apply("forecast.retained"));
        Figure left = Figure.ifBelow(NOTHING, deficit, deficit.minus(retained).notBelowZero(), NOTHING)
                .labelled(label.apply("figure.deficit.remaining"));
        return new Payout(year, planned, paid, retained, left);
    }

    boolean isCut() {
        return planned.minus(paid).shownSign() > 0;
    }
}
