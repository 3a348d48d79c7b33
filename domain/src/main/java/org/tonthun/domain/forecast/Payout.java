package org.tonthun.domain.forecast;

import org.tonthun.domain.figure.Figure;
import org.tonthun.domain.statement.Category;
import org.tonthun.domain.text.Text;
import org.tonthun.domain.text.Unit;

/**
 * The allocation of one year's profit, which is paid in the next.
 *
 * @param drawn the part of what is paid that comes from the dividend-equalisation fund
 * @param deficitLeft what remains of the loss brought forward or, with none, the part of this year's loss that the reserve can't bear
 */
record Payout(int year, Figure planned, Figure paid, Figure drawn, Figure retained, Figure deficitLeft) {
    private static final Figure NOTHING = Figure.constant(0, Unit.MONEY);

    /** What is planned is paid as far as the minimum reserve and any deficit allow. */
    static Payout withinLimits(ForecastYear year, Figure toMembers, Figure otherShare) {
        Figure profit = year.profit;
        // A loss pays nothing, so its rates need not be known.
        Figure members = toMembers.isDefined() || profit.isPositive() ? toMembers : NOTHING;
        return of(
                year,
                members.plus(profit.notBelowZero().at(otherShare)),
                profit.minus(year.limits.minimumReserve(profit)).atMost(profit.minus(year.deficit)),
                NOTHING);
    }

    /** An allocation that has been adopted is paid as it was. */
    static Payout adopted(ForecastYear year, Figure toMembers, Figure setAside, Figure drawn) {
        return of(
                year,
                toMembers.plus(setAside).plus(year.limits.leagueFee(year.profit)),
                year.profit.plus(drawn),
                drawn);
    }

    private static Payout of(ForecastYear year, Figure wanted, Figure most, Figure drawn) {
        Figure planned = wanted.labelled(year.label(Text.of("forecast.planned")));
        Figure paid = planned.atMost(most.notBelowZero()).labelled(year.label(Text.of("forecast.paid")));
        Figure retained = (drawn.isZero() ? year.profit : year.profit.plus(drawn))
                .minus(paid)
                .labelled(year.label(Text.of("forecast.retained")));
        // A loss adds to a deficit that is there, but starts one only once it has used up the reserve.
        Figure left = Figure.ifBelow(
                        NOTHING,
                        year.deficit,
                        year.deficit,
                        year.balance(Category.RESERVE).notBelowZero().negated())
                .minus(retained)
                .notBelowZero()
                .labelled(year.label(Text.of("figure.deficit.remaining")));
        return new Payout(year.year, planned, paid, drawn, retained, left);
    }

    boolean isCut() {
        return planned.minus(paid).shownSign() > 0;
    }
}
