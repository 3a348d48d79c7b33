package org.tonthun.domain.forecast;

import java.util.function.Function;
import org.tonthun.domain.books.Books;
import org.tonthun.domain.figure.Figure;
import org.tonthun.domain.statement.CalendarMonth;
import org.tonthun.domain.text.Text;
import org.tonthun.domain.text.Unit;

/**
 * The allocation of one year's profit, which is paid in the next.
 *
 * @param deficitLeft what remains of the loss brought forward or, with none, the part of this year's loss that the reserve can't bear
 */
record Payout(int year, Figure planned, Figure paid, Figure retained, Figure deficitLeft) {

    /** The reserve must get a tenth: Cooperative Act B.E. 2542, section 60. */
    static final Figure MOST = Figure.constant(90, Unit.PERCENT);

    private static final Figure NOTHING = Figure.constant(0, Unit.MONEY);

    static Payout of(int year, Figure profit, Figure toMembers, Figure otherShare, Figure deficit, Figure reserve) {
        Function<String, Text> label = key -> Text.of("label.ofYear", Text.of(key), Text.year(year));
        // A loss pays nothing, so its rates need not be known.
        Figure members = toMembers.isDefined() || profit.isPositive() ? toMembers : NOTHING;
        Figure planned = members.plus(profit.notBelowZero().at(otherShare)).labelled(label.apply("forecast.planned"));
        Figure paid = planned.atMost(
                        profit.at(MOST).atMost(profit.minus(deficit)).notBelowZero())
                .labelled(label.apply("forecast.paid"));
        Figure retained = profit.minus(paid).labelled(label.apply("forecast.retained"));
        // A loss adds to a deficit that is there, but starts one only once it has used up the reserve.
        Figure left = Figure.ifBelow(
                        NOTHING, deficit, deficit, reserve.notBelowZero().negated())
                .minus(retained)
                .notBelowZero()
                .labelled(label.apply("figure.deficit.remaining"));
        return new Payout(year, planned, paid, retained, left);
    }

    /** For the months that the statements cover, as their profit is. */
    static Figure refundOf(Books books) {
        return books.isWholeYear()
                ? books.refund()
                : books.refund()
                        .times(Figure.constant(books.year().length(), Unit.COUNT))
                        .over(Figure.constant(CalendarMonth.A_YEAR, Unit.COUNT));
    }

    boolean isCut() {
        return planned.minus(paid).shownSign() > 0;
    }
}
