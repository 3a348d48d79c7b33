package org.tonthun.domain.forecast;

import static org.assertj.core.api.Assertions.assertThat;
import static org.tonthun.domain.Samples.assertFigure;
import static org.tonthun.domain.Samples.assertValue;
import static org.tonthun.domain.Samples.codesOf;
import static org.tonthun.domain.Samples.keysOf;
import static org.tonthun.domain.Samples.line;
import static org.tonthun.domain.Samples.n;
import static org.tonthun.domain.Samples.withAmount;
import static org.tonthun.domain.statement.Category.BANK_DEPOSIT;
import static org.tonthun.domain.statement.Category.BORROWING;
import static org.tonthun.domain.statement.Category.BORROWING_INTEREST_EXPENSE;
import static org.tonthun.domain.statement.Category.DEPOSIT_INTEREST_INCOME;
import static org.tonthun.domain.statement.Category.MEMBER_LOAN;
import static org.tonthun.domain.statement.Category.MEMBER_LOAN_INTEREST;
import static org.tonthun.domain.statement.Category.MEMBER_SAVINGS;
import static org.tonthun.domain.statement.Category.NET_PROFIT;
import static org.tonthun.domain.statement.Category.OPERATING_EXPENSE;
import static org.tonthun.domain.statement.Category.RESERVE;
import static org.tonthun.domain.statement.Category.SAVINGS_INTEREST_EXPENSE;
import static org.tonthun.domain.statement.Category.SHARE_CAPITAL;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tonthun.domain.allocation.Limit;
import org.tonthun.domain.books.Statements;
import org.tonthun.domain.dashboard.Policy;
import org.tonthun.domain.dashboard.WatchedLimit;
import org.tonthun.domain.figure.Figure;
import org.tonthun.domain.report.Report;
import org.tonthun.domain.statement.Fact;
import org.tonthun.domain.statement.Facts;
import org.tonthun.domain.statement.FiscalYear;

class CautiousPlanTest {
    /** Lends 1,000 at 6%, and pays 2% on savings of 400, 3% on borrowing of 100, and 9 in salaries. Of its 40, the dividend takes 20. */
    private static final FiscalYear BASE = new FiscalYear(
            2568,
            List.of(
                    line("loans", MEMBER_LOAN, 990),
                    line("bank", BANK_DEPOSIT, 10),
                    line("savings", MEMBER_SAVINGS, 400),
                    line("borrowing", BORROWING, 100),
                    line("shares", SHARE_CAPITAL, 400),
                    line("reserve", RESERVE, 60),
                    line("profit", NET_PROFIT, 40),
                    line("interest", MEMBER_LOAN_INTEREST, 59.8),
                    line("bank interest", DEPOSIT_INTEREST_INCOME, 0.2),
                    line("paid", SAVINGS_INTEREST_EXPENSE, 8),
                    line("owed", BORROWING_INTEREST_EXPENSE, 3),
                    line("salaries", OPERATING_EXPENSE, 9)),
            Facts.of(Map.of(Fact.DIVIDEND_RATE, n(5), Fact.REFUND_RATE, n(0))));

    private static ForecastRequest proposed(FiscalYear... years) {
        Statements statements = new Statements(List.of(years), List.of());
        return PlanProposal.of(statements, List.of()).request(statements, List.of());
    }

    /** The years up to 2568, in which one line had these amounts. */
    private static ForecastRequest proposedAfter(String name, double... amounts) {
        return proposed(IntStream.range(0, amounts.length)
                .mapToObj(at -> withAmount(BASE, name, amounts[at]).withPeriod(2569 - amounts.length + at, null, null))
                .toArray(FiscalYear[]::new));
    }

    private static double loanGrowth(ForecastRequest request) {
        return request.growth().stream()
                .filter(each -> each.category() == MEMBER_LOAN)
                .findFirst()
                .orElseThrow()
                .percent()
                .doubleValue();
    }

    /** Two years in which nothing grows, borrowing costs 4%, and a surplus earns nothing. */
    private static Forecast still(
            double dividend,
            boolean repayFirst,
            List<PlannedAmount> amounts,
            List<Limit> limits,
            List<Premise> unconfirmed,
            Policy.Target... targets) {
        return new ForecastRequest(
                        List.of(BASE),
                        2,
                        List.of(),
                        null,
                        null,
                        n(dividend),
                        null,
                        null,
                        n(4),
                        null,
                        List.of(),
                        List.of(),
                        List.of(),
                        List.of(targets),
                        limits,
                        List.of(),
                        amounts,
                        repayFirst,
                        unconfirmed)
                .forecast();
    }

    private static Report with(PlannedAmount.Purpose purpose, double amount) {
        return report(still(5, false, List.of(new PlannedAmount(purpose, n(amount), 1)), List.of(), List.of()));
    }

    private static Report report(Forecast forecast) {
        return ForecastAnalysis.report(forecast, List.of());
    }

    private static Figure first(Report report, String series) {
        return report.series().get(series).get(0);
    }

    @Test
    void growthIsTheMedianAndIsHeldToFiveOnAShortHistory() {
        // 10%, 40% and 8%.
        assertThat(loanGrowth(proposedAfter("loans", 500, 550, 770, 831.6))).isEqualTo(10);
        assertThat(loanGrowth(proposedAfter("loans", 550, 770, 831.6))).isEqualTo(5);
        assertThat(loanGrowth(proposedAfter("loans", 1200, 990))).isEqualTo(-5);
    }

    @Test
    void expenseIsNeverProposedToFall() {
        assertThat(proposedAfter("salaries", 12, 11, 10, 9).expenseGrowth()).isZero();
    }

    @ParameterizedTest
    @CsvSource({"owed, 3.5, 3.5, 2", "owed, 9, 3, 2", "owed, 1.5, 1.5, 1.5", "bank interest, 1.557, 3, 1"})
    void aDoubtfulRateIsNeverProposedAndASurplusEarnsNoMoreThanBorrowingCosts(
            String name, double interest, double borrowing, double surplus) {
        ForecastRequest request = proposed(withAmount(BASE, name, interest));

        assertThat(List.of(request.borrowingRate(), request.surplusRate()))
                .map(BigDecimal::doubleValue)
                .containsExactly(borrowing, surplus);
    }

    @Test
    void otherPayoutsAreTheAdoptedPlansWithTheFee() {
        assertThat(proposed(BASE.with(Fact.BONUS_AND_FUNDS, n(4))).otherPayout())
                .isEqualByComparingTo("11");
        assertThat(codesOf(report(proposed(BASE).forecast()))).contains("NOTHING_SET_ASIDE");
    }

    @Test
    void aSurplusRepaysBorrowingAndSavesItsRate() {
        // 20 is kept, and saves half a year at 3%.
        assertValue(
                first(report(still(5, true, List.of(), List.of(), List.of())), "profit.byYear"),
                40 + 20 / 0.985 * 0.015);
        assertValue(first(report(still(5, false, List.of(), List.of(), List.of())), "profit.byYear"), 40);
    }

    @Test
    void amountsInBahtFallInTheirYearAlone() {
        assertValue(first(with(PlannedAmount.Purpose.BUILDING, 118), "fundingGap.byYear"), 98 / 0.98);
        // Repaying 10 saves half a year at 3%.
        assertValue(first(with(PlannedAmount.Purpose.REPAYMENT, 10), "profit.byYear"), 40.15);
        assertThat(with(PlannedAmount.Purpose.ONE_OFF_LOSS, 15).series().get("profit.byYear"))
                .extracting(each -> each.value().doubleValue())
                .containsExactly(25.0, 40.0);
    }

    @Test
    void theSavedLimitsBindThePlan() {
        // A reserve of 60% and the fee leave 15.60 for shares of 400.
        Report report = report(still(
                5,
                false,
                List.of(),
                List.of(new Limit(Limit.Rule.RESERVE_MINIMUM, n(60), 2569, "by-laws")),
                List.of()));

        assertFigure(report, "dividendRate.lasting", 3.9);
        assertThat(codesOf(report)).contains("PAYOUT_CUT");
    }

    @ParameterizedTest
    @CsvSource({"8.89, true", "5, false"})
    void theHeadlineSaysWhenItTurnsOnAProposal(double dividend, boolean turns) {
        Report report =
                report(still(dividend, false, List.of(), List.of(), List.of(Premise.of(Assumed.EXPENSE_GROWTH))));

        assertThat(keysOf(report.answer()).contains("forecast.turnsOn")).isEqualTo(turns);
    }

    @Test
    void aRunIsHeldAgainstTodaysCashThenCreditAndTheCeiling() {
        Forecast plan = still(5, false, List.of(), List.of(), List.of(), WatchedLimit.BORROWING.at(n(200)));
        Function<BigDecimal, Report> withCredit =
                credit -> StressAnalysis.report(plan, new StressSizes(null, n(10), null, null, credit));

        // Savers take 40, and the bank holds 10.
        assertFigure(withCredit.apply(null), "run.beyondCash", 30);
        assertThat(codesOf(withCredit.apply(null))).contains("CASH_NOT_SHOWN");
        assertFigure(withCredit.apply(n(18)), "run.shortfall", 12);
        assertThat(codesOf(withCredit.apply(n(30)))).contains("CASH_COVERS");
    }
}
