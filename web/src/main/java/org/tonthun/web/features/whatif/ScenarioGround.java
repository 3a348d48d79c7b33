package org.tonthun.web.features.whatif;

import java.math.BigDecimal;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tonthun.domain.allocation.Limit;
import org.tonthun.domain.books.Statements;
import org.tonthun.domain.outlook.OutlookInputs;
import org.tonthun.domain.report.Report;
import org.tonthun.domain.whatif.GoalSeek;
import org.tonthun.domain.whatif.GoalSeekRequest;
import org.tonthun.domain.whatif.LeverShare;
import org.tonthun.domain.whatif.Move;
import org.tonthun.domain.whatif.Scenario;
import org.tonthun.domain.whatif.WhatIf;
import org.tonthun.domain.whatif.WhatIfRequest;

/**
 * What the scenarios of a period are tried on.
 *
 * @param outlook null for a closed year
 */
record ScenarioGround(
        Statements statements, List<Limit> limits, @Nullable OutlookInputs outlook) {
    WhatIfRequest trying(List<Move> moves) {
        return new WhatIfRequest(statements.years(), moves, limits, statements.monthEnds(), outlook);
    }

    Report compare(List<Scenario> scenarios) {
        return WhatIf.compare(statements.history(), scenarios, limits, outlook);
    }

    GoalSeek.Solution seek(GoalSeekRequest.Aim aim, BigDecimal target, List<Move> start, List<LeverShare> share) {
        return GoalSeek.solve(new GoalSeekRequest(
                statements.years(), target, null, limits, statements.monthEnds(), share, aim, start, outlook));
    }
}
