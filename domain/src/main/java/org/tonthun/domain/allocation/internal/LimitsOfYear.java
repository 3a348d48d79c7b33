package org.tonthun.domain.allocation.internal;

import static java.util.Objects.requireNonNull;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.tonthun.domain.allocation.Limit;
import org.tonthun.domain.allocation.Limits;
import org.tonthun.domain.figure.Figure;

/** The limits in force in one year, and what they take from a profit. Amounts are not rounded. */
public final class LimitsOfYear {
    private final Map<Limit.Rule, Limits.InForce> inForce = new EnumMap<>(Limit.Rule.class);

    /** Given no year, the latest of each. */
    public LimitsOfYear(List<Limit> own, @Nullable Integer year) {
        Limits limits = new Limits(own);
        for (Limit.Rule rule : Limit.Rule.values()) {
            inForce.put(rule, limits.inForce(rule, year));
        }
    }

    public List<Limits.InForce> all() {
        return List.copyOf(inForce.values());
    }

    public Figure value(Limit.Rule rule) {
        return requireNonNull(inForce.get(rule)).value();
    }

    public Figure minimumReserve(Figure profit) {
        return profit.at(value(Limit.Rule.RESERVE_MINIMUM));
    }

    public Figure leagueFee(Figure profit) {
        return profit.at(value(Limit.Rule.LEAGUE_FEE_RATE)).atMost(value(Limit.Rule.LEAGUE_FEE_CAP));
    }
}
