package org.tonthun.domain.whatif;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.tonthun.domain.Samples.assertFigure;
import static org.tonthun.domain.Samples.assertRefused;
import static org.tonthun.domain.Samples.keysOf;
import static org.tonthun.domain.Samples.n;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.tonthun.domain.Samples;
import org.tonthun.domain.report.Report;
import org.tonthun.domain.statement.FiscalYear;

class SharedGoalTest {

    private static final List<FiscalYear> YEAR = List.of(Samples.simple());

    private static GoalSeek.Solution share(double target, LeverShare... shares) {
        return GoalSeek.solve(new GoalSeekRequest(YEAR, n(target), null, List.of(), List.of(), List.of(shares)));
    }

    @Test
    void aLeverAtItsLimitPassesTheRestOn() {
        // Shares of 400 can give only 0.4. Savings of 400, and loans of 700 less a tenth in refund, give 2.8 each.
        Report report = share(
                        6,
                        new LeverShare("shares", n(4.9)),
                        new LeverShare("savings", null),
                        new LeverShare("loans", null))
                .report();

        assertFigure(report, "share.borne.SHAREHOLDERS", 0.4);
        assertFigure(report, "share.rate.1", 1.3);
        assertFigure(report, "share.rate.2", 6 + 2.8 / 6.3);
        assertFigure(report, "share.unmet", 0);
    }

    @ParameterizedTest
    @ValueSource(doubles = {4, -4})
    void itsMovesReachTheTargetThoughTheRefundFollowsTheLoanRate(double target) {
        List<Move> moves = share(target, new LeverShare(null, null), new LeverShare("loans", null))
                .shared();

        assertThat(WhatIf.report(new WhatIfRequest(YEAR, moves))
                        .figure("change.amount")
                        .value()
                        .doubleValue())
                .isCloseTo(target, within(0.001));
    }

    @Test
    void whatNoLeverCanBearIsSaidFirst() {
        // Savings pay only 8, and a limit above the present dividend leaves it no room.
        Report report = share(10, new LeverShare("savings", null), new LeverShare("shares", n(6)))
                .report();

        assertFigure(report, "share.unmet", 2);
        assertThat(keysOf(report.answer())).containsSubsequence("share.short", "share.answer");
        assertRefused(() -> share(1, new LeverShare("office", null)), "share[0].line");
    }
}
