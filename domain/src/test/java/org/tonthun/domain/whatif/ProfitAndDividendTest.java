package org.tonthun.domain.whatif;

import static org.assertj.core.api.Assertions.assertThat;
import static org.tonthun.domain.Samples.assertFigure;
import static org.tonthun.domain.Samples.changing;
import static org.tonthun.domain.Samples.codesOf;
import static org.tonthun.domain.Samples.keysOf;
import static org.tonthun.domain.Samples.n;
import static org.tonthun.domain.Samples.simple;
import static org.tonthun.domain.Samples.withAmount;
import static org.tonthun.domain.Samples.yearBefore;
import static org.tonthun.domain.statement.Category.MEMBER_LOAN;
import static org.tonthun.domain.statement.Category.MEMBER_SAVINGS;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.tonthun.domain.report.Report;
import org.tonthun.domain.statement.FiscalYear;

class ProfitAndDividendTest {
    private static final Move DEARER_LOANS = new Move.ChangeRate(null, MEMBER_LOAN, n(1), null, null);

    private static Report whatIf(FiscalYear year, Move... moves) {
        return WhatIf.report(new WhatIfRequest(List.of(year), List.of(moves)));
    }

    private static Move raise(double amount, double rate, String onto) {
        return new Move.RaiseFunds(
                n(amount),
                new Move.Target(null, "offer", MEMBER_SAVINGS, n(rate)),
                new Move.Target(onto, null, null, null));
    }

    private static Report seek(GoalSeekRequest.Aim aim, double target, String line, Move... moves) {
        return GoalSeek.report(new GoalSeekRequest(
                List.of(simple()), n(target), line, List.of(), List.of(), List.of(), aim, List.of(moves), null));
    }

    @Test
    void theAnswerIsInProfitAndTheHighestDividend() {
        Report report = whatIf(simple(), DEARER_LOANS);

        assertFigure(report, "change.profit", 7);
        assertFigure(report, "dividendRate.affordable", 5.62);
        // 89% of 37, less a refund of 4.90, on shares of 400.
        assertFigure(report, "dividendRate.affordable.after", 7);
        assertThat(keysOf(report.answer())).startsWith("whatIf.profit.up");
    }

    @Test
    void noRateGoesBelowZero() {
        assertFigure(whatIf(simple(), new Move.ChangeRate("savings", null, n(-5), null, null)), "change.profit", 8);
    }

    @Test
    void aLateStartOnNewContractsGivesThisYearsEffectAndAFullYears() {
        Report report = whatIf(simple(), new Move.ChangeRate(null, MEMBER_LOAN, n(1), 10, n(40)));

        assertFigure(report, "change.profit", 2.8);
        assertFigure(report, "change.profit.thisYear", 0.7);
    }

    @Test
    void moneyPlacedBelowItsCostLosesEvenWhereTheBalanceShrank() {
        // Deposits fell from 300 to 180, and earned 7.20: 3% on their mean, though 4% on their close.
        Report report = WhatIf.report(new WhatIfRequest(
                List.of(withAmount(yearBefore(), "bank", 300), withAmount(simple(), "bank interest", 7.2)),
                List.of(raise(200, 3.25, "bank"))));

        assertFigure(report, "change.profit", -0.5);
        assertThat(codesOf(report)).contains("RATE_ASSUMED");
    }

    @Test
    void aDoubtfulRateGivesNewMoneyNoVerdict() {
        assertThat(keysOf(whatIf(withAmount(simple(), "bank interest", 27), raise(200, 3.25, "bank"))
                        .answer()))
                .containsExactly("whatIf.needsRate");
    }

    @Test
    void oldSavingsThatFollowABetterRateAreACostOfTheNewMoney() {
        Report report = whatIf(
                changing(simple(), "savings", line -> line.withRate(n(2.25))),
                raise(100, 3.25, "loans"),
                new Move.Transfer(
                        List.of(new Move.Withdrawal("savings", n(200))), new Move.Target("offer", null, null, null)));

        assertFigure(report, "newMoney.rate", 5.25);
        assertFigure(report, "change.profit", 6 - 5.25);
    }

    @Test
    void aGoalCanBeAProfitAndStartFromAScenario() {
        assertFigure(seek(GoalSeekRequest.Aim.PROFIT, 37, "loans"), "requiredRate", 7);
        assertFigure(seek(GoalSeekRequest.Aim.PROFIT, 41, "savings", DEARER_LOANS), "requiredRate", 1);
    }

    @Test
    void aGoalCanBeADividend() {
        // 7% on 400 and the refund need (28 + 4.20) ÷ 0.89 = 36.18 of profit, or 37 in whole baht.
        assertFigure(seek(GoalSeekRequest.Aim.DIVIDEND_RATE, 7, "savings"), "requiredRate", 0.25);
        assertThat(codesOf(seek(GoalSeekRequest.Aim.DIVIDEND_RATE, 11, null))).contains("ABOVE_LIMIT");
    }
}
