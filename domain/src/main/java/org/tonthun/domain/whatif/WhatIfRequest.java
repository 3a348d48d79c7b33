package org.tonthun.domain.whatif;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tonthun.domain.allocation.Limit;
import org.tonthun.domain.check.Checks;
import org.tonthun.domain.outlook.OutlookInputs;
import org.tonthun.domain.statement.FiscalYear;

/**
 * Asks what these moves would do to the last of these years.
 *
 * @param limits the organisation's own, which replace the built-in ones
 * @param outlook from a month-end, what has been said about where its year will land
 */
public record WhatIfRequest(
        List<FiscalYear> years,
        List<Move> moves,
        List<Limit> limits,
        List<FiscalYear> monthEnds,
        @Nullable OutlookInputs outlook) {
    public WhatIfRequest {
        new Checks().atMost("moves", moves, Scenario.MOST_MOVES).done();
    }

    public WhatIfRequest(List<FiscalYear> years, List<Move> moves) {
        this(years, moves, List.of(), List.of());
    }

    public WhatIfRequest(List<FiscalYear> years, List<Move> moves, List<Limit> limits, List<FiscalYear> monthEnds) {
        this(years, moves, limits, monthEnds, null);
    }
}
