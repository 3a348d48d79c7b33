package org.tonthun.domain.whatif;

import static org.assertj.core.api.Assertions.assertThat;
import static org.tonthun.domain.Samples.*;

import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.tonthun.domain.report.Report;
import org.tonthun.domain.statement.FiscalYear;
import org.tonthun.domain.text.Text;

class GoalSeekTest {
    @Test
    void theDividendThatFreesTheWelfareFund() {
        Report report = GoalSeek.report(new GoalSeekRequest(List.of(thongEk()), n(1_200_000), "ทุนเรือนหุ้น"));
        assertFigure(report, "requiredRate", 5.45 - 1.2e8 / 818595610);
        assertFigure(report, "requiredRate.onDividendBase", 5.45 - 1.2e8 / 795097846.67);
    }

    @Test
    void aLeverThatCannotGetThereSaysSo() {
        assertFigure(GoalSeek.report(new GoalSeekRequest(List.of(simple()), n(8), "savings")), "requiredRate", 0);
        assertThat(GoalSeek.report(new GoalSeekRequest(List.of(simple()), n(8.01), "savings"))
                        .figure("requiredRate")
                        .reason())
                .isEqualTo(Text.of("goalSeek.belowZero"));
    }

    @Property(seed = "4", tries = 50)
    void aSolvedRateReachesItsTarget(
            @ForAll @IntRange(min = -20, max = 20) int target, @ForAll @IntRange(min = 30, max = 50) int office) {
        List<FiscalYear> years = List.of(withAmount(simple(), "office", office));
        List<Lever> reaching = GoalSeek.solve(new GoalSeekRequest(years, n(target), null)).levers().stream()
                .filter(lever -> lever.required().isDefined())
                .toList();

        assertThat(reaching).isNotEmpty().allSatisfy(lever -> {
            Move move = lever.line() == null
                    ? new Move.SetRefundRate(lever.required().value())
                    : new Move.SetRate(lever.line(), lever.required().value());
            assertFigure(WhatIf.report(new WhatIfRequest(years, List.of(move))), "change.amount", target);
        });
    }

    /** The spread is 6.80 a year; savings are 400, loans 700 less a tenth refunded, and deposits earn only 3.60. */
    @Test
    void aRateShockFindsWhereTheSpreadIsZero() {
        Report report = RateShock.report(new RateShockRequest(List.of(simple()), List.of()));
        assertFigure(report, "zeroAt.savings", 1.7);
        assertFigure(report, "zeroAt.loans", -6.8 / 6.3);
        assertFigure(report, "onePoint.together", 6.3 + 1.8 - 4 - 1);
        assertThat(report.figure("zeroAt.deposits").value()).isNull();
    }
}
