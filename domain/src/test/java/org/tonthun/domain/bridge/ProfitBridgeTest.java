package org.tonthun.domain.bridge;

import static org.assertj.core.api.Assertions.assertThat;
import static org.tonthun.domain.Samples.assertFigure;
import static org.tonthun.domain.Samples.codesOf;
import static org.tonthun.domain.Samples.keysOf;
import static org.tonthun.domain.Samples.line;
import static org.tonthun.domain.statement.Category.BORROWING;
import static org.tonthun.domain.statement.Category.BORROWING_INTEREST_EXPENSE;
import static org.tonthun.domain.statement.Category.MEMBER_LOAN;
import static org.tonthun.domain.statement.Category.MEMBER_LOAN_INTEREST;
import static org.tonthun.domain.statement.Category.NET_PROFIT;
import static org.tonthun.domain.statement.Category.OPERATING_EXPENSE;
import static org.tonthun.domain.statement.Category.SHARE_CAPITAL;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.tonthun.domain.Samples;
import org.tonthun.domain.figure.Tone;
import org.tonthun.domain.report.Report;
import org.tonthun.domain.statement.Facts;
import org.tonthun.domain.statement.FiscalYear;

class ProfitBridgeTest {

    private static FiscalYear year(
            int year, double loans, double interest, double borrowing, double paid, double salaries) {
        double profit = interest - paid - salaries;
        return new FiscalYear(
                year,
                List.of(
                        line("loans", MEMBER_LOAN, loans),
                        line("borrowing", BORROWING, borrowing),
                        line("shares", SHARE_CAPITAL, loans - borrowing - profit),
                        line("profit", NET_PROFIT, profit),
                        line("interest", MEMBER_LOAN_INTEREST, interest),
                        line("paid", BORROWING_INTEREST_EXPENSE, paid),
                        line("salaries", OPERATING_EXPENSE, salaries)),
                Facts.NONE);
    }

    private static Report report(FiscalYear... years) {
        return BridgeAnalysis.report(new BridgeRequest(List.of(years), null, List.of()));
    }

    @Test
    void ratesAndBalancesAreSignedByTheirEffectOnProfit() {
        // Loans go from 1,000 at 6% to 1,400 at 5%, and borrowing from 200 at 3% to 400 at 2%.
        Report report = report(year(2567, 1000, 60, 200, 6, 10), year(2568, 1400, 70, 400, 8, 13));

        assertFigure(report, "rate.memberLoans", -12);
        assertFigure(report, "volume.memberLoans", 22);
        assertFigure(report, "rate.borrowing", 3);
        assertFigure(report, "volume.borrowing", -5);
        assertFigure(report, "effect.operatingExpense", -3);
        assertFigure(report, "effect.other", 0);
        assertFigure(report, "change.profit", 5);
        assertThat(keysOf(report.answer()))
                .containsSubsequence(
                        "bridge.profit.better",
                        "bridge.added",
                        "bridge.earned.more",
                        "bridge.took",
                        "bridge.moreExpense");
        assertThat(report.figure("rate.borrowing").tone()).isEqualTo(Tone.GOOD);
    }

    @Test
    void threeBalanceSheetsGiveAverages() {
        // On means of 900 and 1,200, the rate goes from 6% to 5%.
        assertFigure(
                report(year(2566, 800, 50, 0, 0, 0), year(2567, 1000, 54, 0, 0, 0), year(2568, 1400, 60, 0, 0, 0)),
                "rate.memberLoans",
                -10.5);
    }

    @Test
    void aLoanThatCameAndWentIsAllVolumeAndNoBalanceIsBlamed() {
        Report report = report(year(2567, 1000, 60, 0, 0, 10), year(2568, 1000, 60, 0, 70, 10));

        assertFigure(report, "rate.borrowing", 0);
        assertFigure(report, "volume.borrowing", -70);
        assertThat(keysOf(report.answer()))
                .contains("bridge.result.worse", "bridge.paid.more")
                .noneMatch(key -> key.contains("chiefly"));
        assertThat(codesOf(report)).contains("LOSS_YEAR");
    }

    @Test
    void periodsOfUnequalLengthAreBothAnnualised() {
        Report report = report(year(2567, 1000, 30, 0, 0, 5).withPeriod(2567, 6, null), year(2568, 1000, 60, 0, 0, 10));

        assertFigure(report, "change.profit", 0);
        assertFigure(report, "effect.rate", 0);
        assertThat(codesOf(report)).contains("PART_YEAR");
    }

    @Test
    void aYearToDateIsComparedAsItStands() {
        // Over three months the yearly rate goes from 6% to 8%: 2% × 1,000 × 3 ÷ 12.
        Report report = BridgeAnalysis.report(new BridgeRequest(
                List.of(),
                null,
                List.of(
                        year(2567, 1000, 15, 0, 0, 2).withPeriod(2567, 3, null),
                        year(2568, 1000, 20, 0, 0, 3).withPeriod(2568, 3, null))));

        assertFigure(report, "rate.memberLoans", 5);
        assertFigure(report, "volume.memberLoans", 0);
        assertFigure(report, "change.profit", 4);
    }

    @Test
    void aFirstYearOrAMissingExpenseGivesNoCause() {
        assertThat(keysOf(report(Samples.simple()).answer())).contains("bridge.nothingEarlier");

        Report partial = report(Samples.yearBefore(), Samples.without(Samples.simple(), "salaries"));
        assertFigure(partial, "change.profit", 6);
        assertThat(keysOf(partial.answer())).contains("bridge.unexplained");
        assertThat(partial.charts()).isEmpty();
    }

    @Test
    void theMarginIsReconciledWithTheSpread() {
        // On averages of 900: earned 43.8, paid 30, and 1.62 forgone. On the closing 1,000: paid 32, and 5 to run.
        Report report = report(Samples.yearBefore(), Samples.simple());

        assertFigure(report, "margin", 12.18 / 9);
        assertFigure(report, "toSpread.opportunityCost", 0.18);
        assertFigure(report, "toSpread.adminCost", -0.5);
        assertFigure(report, "toSpread.balances", 1.18 - 13.8 / 9);
        // Closing balances are a ninth above the means, so the net interest of 36 runs at 40.
        assertFigure(report, "toSpread.rates", 0.4);
        assertFigure(report, "spread.economic", 1.08);
    }
}
