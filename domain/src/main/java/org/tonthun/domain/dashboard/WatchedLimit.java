package org.tonthun.domain.dashboard;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import org.tonthun.domain.text.Unit;

/** The limits that a board watches each month. Their values are the organisation's own, as targets of its {@link Policy}. */
public enum WatchedLimit {
    BORROWING("borrowing", Policy.Bound.AT_MOST),
    LIQUID_ASSETS("liquidAssetsToSavings", Policy.Bound.AT_LEAST),
    ONE_DEPOSIT("largestCoopDeposit", Policy.Bound.AT_MOST);

    private final String figure;
    private final Policy.Bound bound;

    WatchedLimit(String figure, Policy.Bound bound) {
        this.figure = figure;
        this.bound = bound;
    }

    /** One of {@link Measures#keys()}. */
    public String figure() {
        return figure;
    }

    public Unit unit() {
        return Measures.unit(figure);
    }

    public Policy.Target at(BigDecimal value) {
        return new Policy.Target(figure, bound, value);
    }

    public Optional<Policy.Target> among(List<Policy.Target> targets) {
        return targets.stream()
                .filter(target -> target.figure().equals(figure) && target.bound() == bound)
                .findFirst();
    }
}
