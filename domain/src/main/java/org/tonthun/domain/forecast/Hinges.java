package org.tonthun.domain.forecast;

import java.math.BigDecimal;
import java.util.List;
import java.util.stream.Stream;
import org.tonthun.domain.figure.Figure;
import org.tonthun.domain.text.Unit;

/** Finds the unconfirmed proposals that a plan's verdict turns on: those where a small miss, either way, would reverse it. */
final class Hinges {
    private Hinges() {}

    static List<Premise> of(Forecast plan) {
        boolean pays = plan.paysAsPlanned();
        return plan.premises.unconfirmed().stream()
                .filter(premise -> Stream.of(
                                smallMiss(premise.kind()),
                                smallMiss(premise.kind()).negated())
                        .anyMatch(miss -> plan.under(plan.premises.with(
                                                List.of(premise), value -> missed(premise.kind(), value, miss)))
                                        .paysAsPlanned()
                                != pays))
                .toList();
    }

    /** Our own sizes, in points. */
    private static Figure smallMiss(Assumed kind) {
        return Figure.constant(
                new BigDecimal(
                        switch (kind) {
                            case GROWTH, EXPENSE_GROWTH -> "2";
                            case OTHER_PAYOUT -> "5";
                            case BORROWING_RATE, SURPLUS_RATE, REFUND_RATE -> "1";
                            case RATE_CHANGE, DIVIDEND_RATE -> "0.25";
                            case BAD_DEBT_RATE -> "0.1";
                        }),
                Unit.PERCENT);
    }

    private static Figure missed(Assumed kind, Figure value, Figure miss) {
        return kind.isByCategory() || kind == Assumed.EXPENSE_GROWTH
                ? value.plus(miss)
                : value.plus(miss).notBelowZero();
    }
}
