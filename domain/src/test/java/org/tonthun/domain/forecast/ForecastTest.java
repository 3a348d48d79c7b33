package org.tonthun.domain.forecast;

import static org.assertj.core.api.Assertions.assertThat;
import static org.tonthun.domain.Samples.assertFigure;
import static org.tonthun.domain.Samples.assertRefused;
import static org.tonthun.domain.Samples.assertValue;
import static org.tonthun.domain.Samples.codesOf;
import static org.tonthun.domain.Samples.keysOf;
import static org.tonthun.domain.Samples.line;
import static org.tonthun.domain.Samples.n;
import static org.tonthun.domain.statement.Category.MEMBER_LOAN;
import static org.tonthun.domain.statement.Category.MEMBER_LOAN_INTEREST;
import static org.tonthun.domain.statement.Category.MEMBER_SAVINGS;
import static org.tonthun.domain.statement.Category.NET_PROFIT;
import static org.tonthun.domain.statement.Category.OPERATING_EXPENSE;
import static org.tonthun.domain.statement.Category.RESERVE;
import static org.tonthun.domain.statement.Category.SAVINGS_INTEREST_EXPENSE;
import static org.tonthun.domain.statement.Category.SHARE_CAPITAL;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.tonthun.domain.Samples;
import org.tonthun.domain.dashboard.Policy;
import org.tonthun.domain.dashboard.WatchedLimit;
import org.tonthun.domain.report.Cell;
import org.tonthun.domain.report.Report;
import org.tonthun.domain.report.Row;
import org.tonthun.domain.statement.Category;
import org.tonthun.domain.statement.Fact;
import org.tonthun.domain.statement.Facts;
import org.tonthun.domain.statement.FiscalYear;
import org.tonthun.domain.whatif.Move;

class ForecastTest {

    /** Lends 1,000 at 6%, pays 2% on savings of 500 and 10 in salaries, and so makes 40. Its dividend of 5% takes 20. */
    private static final FiscalYear BASE = new FiscalYear(
            2568,
            List.of(
                    line("loans", MEMBER_LOAN, 1000),
                    line("savings", MEMBER_SAVINGS, 500),
                    line("shares", SHARE_CAPITAL, 400),
                    line("reserve", RESERVE, 60),
                    line("profit", NET_PROFIT, 40),
                    line("interest", MEMBER_LOAN_INTEREST, 60),
                    line("paid", SAVINGS_INTEREST_EXPENSE, 10),
                    line("salaries", OPERATING_EXPENSE, 10)),
            Facts.of(Map.of(Fact.DIVIDEND_RATE, n(5), Fact.REFUND_RATE, n(0))));

    private static final class Asked {
        FiscalYear base = BASE;
        int horizon = 3;
        double borrowingRate;
        double surplusRate;
        double badDebtRate;
        final List<ForecastRequest.Growth> growth = new ArrayList<>();
        final List<ForecastRequest.RateChange> rates = new ArrayList<>();
        final List<ForecastRequest.LaterValue> changes = new ArrayList<>();
        final List<Move> moves = new ArrayList<>();
        final List<Policy.Target> targets = new ArrayList<>();

        Forecast forecast() {
            return new ForecastRequest(
                            List.of(base),
                            horizon,
                            growth,
                            null,
                            n(badDebtRate),
                            null,
                            null,
                            null,
                            n(borrowingRate),
                            n(surplusRate),
                            rates,
                            changes,
                            moves,
                            targets,
                            List.of())
                    .forecast();
        }

        Report report() {
            return ForecastAnalysis.report(forecast(), List.of());
        }
    }

    private final Asked asked = new Asked();

    private static void assertSeries(Report report, String key, double... expected) {
        IntStream.range(0, expected.length)
                .forEach(year -> assertValue(report.series().get(key).get(year), expected[year]));
    }

    @Test
    void theGapBearsHalfAYearsInterestAtEachEnd() {
        asked.growth.addAll(List.of(
                new ForecastRequest.Growth(MEMBER_LOAN, n(20), null),
                new ForecastRequest.Growth(MEMBER_LOAN, n(0), 2)));
        asked.borrowingRate = 4;
        Report report = asked.report();

        // Year 1: 1,200 − 500 − 400 − 80 − (66 − 20) = 174 is needed before the gap's own 2%.
        double first = 174 / 0.98;
        // Year 2: 20 is paid out again, 52 is made, and the opening gap bears 2% more.
        double second = (first + 20 - 52 + first * 0.02) / 0.98;
        assertSeries(report, "fundingGap.byYear", first, second);
        assertSeries(report, "profit.byYear", 46 - first * 0.02, 52 - (first + second) * 0.02);
        assertFigure(report, "fundingGap.most", first);
        assertThat(keysOf(report.answer())).contains("forecast.borrow", "forecast.payoutHoldsBeforeFunds");
    }

    @Test
    void aSurplusEarnsAndCountsAmongTheAssets() {
        asked.surplusRate = 2;

        assertSeries(asked.report(), "totalAssets.byYear", 1000 + 20 / 0.99);
    }

    @Test
    void rateChangesAddUpAndStopAtZero() {
        asked.rates.addAll(List.of(
                new ForecastRequest.RateChange(MEMBER_SAVINGS, n(-4), 3),
                new ForecastRequest.RateChange(MEMBER_SAVINGS, n(1), 2)));

        assertSeries(asked.report(), "profit.byYear", 40, 35, 50);
    }

    @Test
    void nothingIsPaidUntilTheLossBroughtForwardIsCovered() {
        asked.base = BASE.with(Fact.LOSS_BROUGHT_FORWARD, n(70));
        Report report = asked.report();

        // All of 40, then the last 30 of the next 40, then the usual 20.
        assertSeries(report, "reserve.byYear", 100, 130, 150);
        assertThat(codesOf(report)).contains("PAYOUT_CUT");
        assertThat(keysOf(report.answer())).contains("setback.PAYOUT_CUT").doesNotContain("forecast.payoutHolds");
    }

    @Test
    void aLossGoesToTheReserveAndIsSaid() {
        asked.changes.add(new ForecastRequest.LaterValue(Assumed.BAD_DEBT_RATE, n(6), 2));
        Report report = asked.report();

        assertSeries(report, "profit.byYear", 40, -20, -20);
        assertSeries(report, "reserve.byYear", 80, 100, 80);
        assertSeries(report, "dividendRate.maximum.byYear", 8.9, 0, 0);
        assertThat(keysOf(report.answer())).contains("forecast.loss", "setback.LOSS");
    }

    @Test
    void whatTheReserveCannotBearOfALossIsMadeGoodBeforeAnyDividend() {
        asked.horizon = 5;
        asked.badDebtRate = 20;
        asked.changes.add(new ForecastRequest.LaterValue(Assumed.BAD_DEBT_RATE, n(0), 2));
        Report report = asked.report();
        // A loss of 160 meets a reserve of 80. The other 80 takes two profits of 40, and only the third pays its 20.
        assertSeries(report, "profit.byYear", -160, 40, 40, 40, 40);
        assertSeries(report, "reserve.byYear", 80, -80, -40, 0, 20);
        assertSeries(report, "dividendRate.maximum.byYear", 0, 0, 0, 8.9, 8.9);
    }

    @Test
    void aBaseYearsLossBeyondItsReserveIsCarriedForwardToo() {
        asked.base = new FiscalYear(
                2568,
                List.of(
                        line("loans", MEMBER_LOAN, 1000),
                        line("savings", MEMBER_SAVINGS, 640),
                        line("shares", SHARE_CAPITAL, 400),
                        line("reserve", RESERVE, 20),
                        line("loss", NET_PROFIT, -60),
                        line("interest", MEMBER_LOAN_INTEREST, 60),
                        line("paid", SAVINGS_INTEREST_EXPENSE, 10),
                        line("salaries", OPERATING_EXPENSE, 10),
                        line("bad debts", Category.BAD_DEBT_EXPENSE, 100)),
                BASE.facts());
        // The reserve bears 20 of the 60, so the first profit of 40 is all kept.
        assertSeries(asked.report(), "reserve.byYear", -40, 0, 20);
    }

    @Test
    void theCeilingIsReachedInTheYearThatTheGapPassesIt() {
        asked.growth.add(new ForecastRequest.Growth(MEMBER_LOAN, n(10), null));
        asked.targets.add(WatchedLimit.BORROWING.at(n(100)));

        // The gap is 77, then 157.7.
        assertThat(asked.forecast().setbacks()).extracting(Setback::year).containsExactly(2570, 2571);
        assertThat(codesOf(asked.report())).contains("TARGET", "FREE_BORROWING");
    }

    @Test
    void aWhatIfIsTheStartingPointButTheBaseYearsDividendIsItsOwn() {
        asked.moves.addAll(List.of(new Move.SetRate("loans", n(7)), new Move.SetRate("shares", n(3))));

        assertSeries(asked.report(), "profit.byYear", 50);
        assertSeries(asked.report(), "reserve.byYear", 80, 118);
    }

    @Test
    void aMissingExpenseOrDividendIsAskedFor() {
        for (FiscalYear lacking : List.of(Samples.without(BASE, "salaries"), BASE.with(Fact.DIVIDEND_RATE, null))) {
            asked.base = lacking;

            assertThat(keysOf(asked.report().answer())).contains("answer.undefined");
            assertThat(asked.report().missing()).isNotEmpty();
        }
        assertRefused(() -> new ForecastRequest.Growth(RESERVE, n(1), 11), "fromYear", "category");
    }

    @Test
    void eachStressIsSizedToWhereItFirstHurts() {
        asked.horizon = 1;
        asked.badDebtRate = 0.4;
        asked.targets.add(WatchedLimit.BORROWING.at(n(29)));
        Report report = StressAnalysis.report(asked.forecast(), StressSizes.USUAL);

        // Of a profit of 36, two points on savings take 10. The dividend of 20 needs 22.22, and each point costs 5.
        assertFigure(report, "profit.lowest.fundingRates", 26);
        assertFigure(report, "breaks.fundingRates.PAYOUT_CUT", 2.76);
        // With no profit the gap is 16, on which a point costs 0.08 more: 36 ÷ 5.08.
        assertFigure(report, "breaks.fundingRates.LOSS", 7.09);
        // Each multiple costs 4, of 40.
        assertFigure(report, "breaks.badDebts.PAYOUT_CUT", 4.45);
        // The year's surplus is not there yet on the day of a run. Each percent takes 5, and the ceiling is 29.
        assertFigure(report, "breaks.withdrawal.TARGET", 5.81);
        assertThat(report.figure("breaks.withdrawal.LOSS").isDefined()).isFalse();
    }

    @Test
    void theFirstYearBecomesABudgetAndIsHeldAgainstWhatCame() {
        asked.growth.add(new ForecastRequest.Growth(MEMBER_LOAN, n(20), null));

        assertThat(PlanBudget.of(asked.forecast(), Object::toString))
                .extracting(line -> line.name() + " " + line.budget())
                .containsExactly("interest 66", "paid 10", "salaries 10");
        Row profit = PlanReview.of(asked.forecast(), List.of(BASE.withPeriod(2569, null, null)))
                .orElseThrow()
                .table()
                .rows()
                .get(1);
        assertValue(((Cell.Value) profit.cells().get(2)).figure(), -6);
    }

    @Test
    void aProposalExtendsWhatMembersDidAndSaysWhatItGuessed() {
        Map<Premise, PlanProposal.Suggestion> proposed = PlanProposal.of(
                        List.of(Samples.withAmount(BASE, "loans", 800).withPeriod(2567, null, null), BASE))
                .suggestions()
                .stream()
                .collect(Collectors.toMap(PlanProposal.Suggestion::premise, each -> each));

        // One year's 25% is no trend.
        assertThat(proposed.get(Premise.growthOf(MEMBER_LOAN)).value()).isEqualByComparingTo("5");
        assertThat(proposed.get(Premise.of(Assumed.BORROWING_RATE)).guessed()).isTrue();
        // The reserve did not rise, so the movements in equity don't tell what was set aside.
        assertThat(proposed.get(Premise.of(Assumed.OTHER_PAYOUT)).value()).isZero();
    }

    @Test
    void aPartYearsProfitIsSetAgainstTheRefundThatItPaid() {
        FiscalYear half = Samples.withAmount(BASE, "reserve", 50)
                .with(Fact.REFUND_PAID, n(4))
                .withPeriod(2567, 6, null);
        // Of 40, the dividend took 20, the refund 4 and the reserve 10.
        assertValue(
                PlanProposal.of(List.of(half, BASE)).suggestions().stream()
                        .filter(each -> each.premise().equals(Premise.of(Assumed.OTHER_PAYOUT)))
                        .findFirst()
                        .orElseThrow()
                        .past()
                        .get(0),
                15);
    }
}
