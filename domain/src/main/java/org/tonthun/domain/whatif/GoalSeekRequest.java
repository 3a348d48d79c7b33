package org.tonthun.domain.whatif;

import java.math.BigDecimal;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tonthun.domain.allocation.Limit;
import org.tonthun.domain.check.Checks;
import org.tonthun.domain.statement.FiscalYear;

/**
 * Asks which rate would change the yearly economic spread by {@code target} baht.
 *
 * @param line the one whose rate is wanted as {@code requiredRate}; every lever is tabled either way
 * @param limits the organisation's own, which replace the built-in ones
 * @param share the levers that reach the target together, in equal baht
 */
public record GoalSeekRequest(
        List<FiscalYear> years,
        BigDecimal target,
        @Nullable String line,
        List<Limit> limits,
        List<FiscalYear> monthEnds,
        List<LeverShare> share) {

    public GoalSeekRequest {
        new Checks().atMost("share", share, Scenario.MOST_MOVES).done();
    }

    public GoalSeekRequest(List<FiscalYear> years, BigDecimal target, @Nullable String line) {
        this(years, target, line, List.of(), List.of(), List.of());
    }
}
