package org.tonthun.domain.whatif;

import java.math.BigDecimal;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tonthun.domain.allocation.Limit;
import org.tonthun.domain.statement.FiscalYear;

/**
 * Asks which rate would change the yearly economic spread by {@code target} baht.
 *
 * @param line the one whose rate is wanted as {@code requiredRate}; every lever is tabled either way
 * @param limits the organisation's own, which replace the built-in ones
 */
public record GoalSeekRequest(
        List<FiscalYear> years,
        BigDecimal target,
        @Nullable String line,
        List<Limit> limits,
        List<FiscalYear> monthEnds) {
    public GoalSeekRequest(List<FiscalYear> years, BigDecimal target, @Nullable String line) {
        this(years, target, line, List.of());
    }

    public GoalSeekRequest(List<FiscalYear> years, BigDecimal target, @Nullable String line, List<Limit> limits) {
        this(years, target, line, limits, List.of());
    }
}
