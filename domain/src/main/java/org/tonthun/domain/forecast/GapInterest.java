package org.tonthun.domain.forecast;

import org.jspecify.annotations.Nullable;
import org.tonthun.domain.figure.Figure;
import org.tonthun.domain.text.Unit;

/**
 * The interest on a year's funding gap. A positive gap is borrowed. A surplus first repays what can be repaid, and the rest
 * is placed.
 *
 * @param repayable the borrowing that a surplus may repay, or null where it repays none
 */
record GapInterest(
        Figure borrowingRate, Figure surplusRate, @Nullable Repayable repayable) {
    private static final Figure NOTHING = Figure.constant(0, Unit.MONEY);
    private static final Figure ONE = Figure.constant(1, Unit.NUMBER);
    private static final Figure TWO = Figure.constant(2, Unit.COUNT);

    /** The rate is what repaying saves. */
    record Repayable(Figure balance, Figure rate) {}

    /** The closing gap bears half a year's interest, which widens it. That is linear in each stretch, so it has a closed form. */
    Figure gapFor(Figure need) {
        Figure plain = grossedUp(need, rateOn(need));
        if (repayable == null) {
            return plain;
        }
        Figure repaying = grossedUp(need, repayable.rate);
        Figure beyond = grossedUp(
                need.minus(
                        repayable.balance.at(repayable.rate.minus(surplusRate)).over(TWO)),
                surplusRate);
        return Figure.ifBelow(
                need, NOTHING, Figure.ifBelow(repaying, repayable.balance.negated(), beyond, repaying), plain);
    }

    Figure repaidBy(Figure gap) {
        return repayable == null ? NOTHING : gap.negated().notBelowZero().atMost(repayable.balance);
    }

    /** Paid if positive. */
    Figure halfYearOn(Figure gap, Figure repaid) {
        return repayable == null
                ? gap.at(rateOn(gap)).over(TWO)
                : gap.plus(repaid).at(rateOn(gap)).over(TWO).minus(halfYearSaved(repaid));
    }

    Figure halfYearSaved(Figure repaid) {
        return repayable == null ? NOTHING : repaid.at(repayable.rate).over(TWO);
    }

    private Figure rateOn(Figure gap) {
        return Figure.ifBelow(gap, NOTHING, surplusRate, borrowingRate);
    }

    private static Figure grossedUp(Figure need, Figure rate) {
        return need.over(ONE.minus(ONE.at(rate).over(TWO)));
    }
}
