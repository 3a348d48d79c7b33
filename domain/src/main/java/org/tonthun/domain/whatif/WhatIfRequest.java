package org.tonthun.domain.whatif;

import java.util.List;
import org.tonthun.domain.check.Checks;
import org.tonthun.domain.statement.FiscalYear;

/** Asks what these moves would do to the last of these years. */
public record WhatIfRequest(List<FiscalYear> years, List<Move> moves) {
    public WhatIfRequest {
        new Checks().atMost("moves", moves, Scenario.MOST_MOVES).done();
    }
}
