package org.tonthun.domain.whatif;

import java.math.BigDecimal;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tonthun.domain.allocation.Limit;
import org.tonthun.domain.check.Checks;
import org.tonthun.domain.outlook.OutlookInputs;
import org.tonthun.domain.statement.FiscalYear;

/**
 * Asks which rate would reach a target.
 *
 * @param line the one whose rate is wanted as {@code requiredRate}; every lever is tabled either way
 * @param limits the organisation's own, which replace the built-in ones
 * @param share the levers that reach the target together, in equal baht
 * @param aim what the target is; a change in the spread if absent
 * @param moves a scenario to start from
 * @param outlook from a month-end, what has been said about where its year will land
 */
public record GoalSeekRequest(
        List<FiscalYear> years,
        BigDecimal target,
        @Nullable String line,
        List<Limit> limits,
        List<FiscalYear> monthEnds,
        List<LeverShare> share,
        @Nullable Aim aim,
        List<Move> moves,
        @Nullable OutlookInputs outlook) {
    public enum Aim {
        /** A change in the yearly economic spread, in baht. */
        SPREAD,
        /** A year's profit, in baht. */
        PROFIT,
        /** The highest dividend, in percent. */
        DIVIDEND_RATE
    }

    public GoalSeekRequest {
        new Checks()
                .atMost("share", share, Scenario.MOST_MOVES)
                .atMost("moves", moves, Scenario.MOST_MOVES)
                .rate("target", aim == Aim.DIVIDEND_RATE ? target : null)
                .done();
    }

    public GoalSeekRequest(
            List<FiscalYear> years,
            BigDecimal target,
            @Nullable String line,
            List<Limit> limits,
            List<FiscalYear> monthEnds,
            List<LeverShare> share) {
        this(years, target, line, limits, monthEnds, share, null, List.of(), null);
    }

    public GoalSeekRequest(List<FiscalYear> years, BigDecimal target, @Nullable String line) {
        this(years, target, line, List.of(), List.of(), List.of());
    }
}
