package org.tonthun.domain.forecast;

import java.util.List;
import org.tonthun.domain.figure.Figure;
import org.tonthun.domain.statement.Category;
import org.tonthun.domain.stress.internal.StandingEvent;
import org.tonthun.domain.text.Unit;

/** A shock to a plan, of a size that can be chosen. */
public enum Stress {
    /** Points on every rate that is paid, the gap's too, in all years. Loan rates stay. */
    FUNDING_RATES(StandingEvent.RISE_IN_POINTS, 0, 20, Unit.POINTS),
    /** The percent of today's savings that leaves at once, and is replaced by dearer money. */
    WITHDRAWAL(StandingEvent.PERCENT_WITHDRAWN, 0, 100, Unit.PERCENT),
    /** A multiple of the planned bad debts, in all years. */
    BAD_DEBTS(3, 1, 100, Unit.TIMES);

    final int usual;

    /** The size that changes nothing. */
    final int least;

    final int most;
    final Unit unit;

    Stress(int usual, int least, int most, Unit unit) {
        this.usual = usual;
        this.least = least;
        this.most = most;
        this.unit = unit;
    }

    Premises on(Premises plan, Figure size, Figure premium) {
        Figure all = Figure.constant(100, Unit.PERCENT);
        return switch (this) {
            case FUNDING_RATES ->
                plan.with(
                        List.of(
                                Premise.rateOf(Category.MEMBER_SAVINGS),
                                Premise.rateOf(Category.COOP_SAVINGS),
                                Premise.rateOf(Category.BORROWING),
                                Premise.of(Assumed.BORROWING_RATE)),
                        rate -> rate.plus(size));
            case WITHDRAWAL -> plan.with(new Premises.Run(size, premium));
            case BAD_DEBTS ->
                plan.with(
                        List.of(Premise.of(Assumed.BAD_DEBT_RATE)),
                        rate -> rate.times(size).atMost(all));
        };
    }
}
