package org.tonthun.domain.treasury;

import static org.assertj.core.api.Assertions.assertThat;
import static org.tonthun.domain.Samples.assertFigure;
import static org.tonthun.domain.Samples.assertRefused;
import static org.tonthun.domain.Samples.assertValue;
import static org.tonthun.domain.Samples.codesOf;
import static org.tonthun.domain.Samples.keysOf;
import static org.tonthun.domain.Samples.line;
import static org.tonthun.domain.Samples.n;
import static org.tonthun.domain.Samples.withAmount;
import static org.tonthun.domain.treasury.MadeUpTreasury.DATE;
import static org.tonthun.domain.treasury.MadeUpTreasury.YEARS;
import static org.tonthun.domain.treasury.MadeUpTreasury.position;

import java.math.BigDecimal;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.tonthun.domain.allocation.Limits;
import org.tonthun.domain.allocation.Proposal;
import org.tonthun.domain.allocation.internal.DividendRoom;
import org.tonthun.domain.figure.Figure;
import org.tonthun.domain.forecast.ForecastAnalysis;
import org.tonthun.domain.forecast.ForecastPlan;
import org.tonthun.domain.forecast.PlannedAmount;
import org.tonthun.domain.forecast.Yardsticks;
import org.tonthun.domain.report.Cell;
import org.tonthun.domain.report.Report;
import org.tonthun.domain.report.Row;
import org.tonthun.domain.scorecard.Scoring;
import org.tonthun.domain.scorecard.Standard;
import org.tonthun.domain.statement.Category;
import org.tonthun.domain.statement.Fact;
import org.tonthun.domain.statement.Facts;
import org.tonthun.domain.statement.FiscalYear;
import org.tonthun.domain.statement.Line;
import org.tonthun.domain.statement.OrganisationKind;
import org.tonthun.domain.statement.SizeClass;
import org.tonthun.domain.stress.Failure;
import org.tonthun.domain.stress.LineLoss;
import org.tonthun.domain.stress.internal.Chain;
import org.tonthun.domain.stress.internal.Events;
import org.tonthun.domain.stress.internal.Expected;
import org.tonthun.domain.stress.internal.Paying;
import org.tonthun.domain.stress.internal.StartingPoint;
import org.tonthun.domain.stress.internal.StressReport;
import org.tonthun.domain.text.Text;
import org.tonthun.domain.treasury.internal.CashInputs;
import org.tonthun.domain.treasury.internal.Holdings;

/** Every expected value is worked by hand from the made-up balance sheet: a profit of 100, shares of 900 and a reserve of 100. */
class StressTestTest {
    private static final List<ListedPosition> POSITIONS = List.of(
            position("Bank", Party.BANK, Category.BANK_DEPOSIT, 100),
            position("Federation", Party.FEDERATION, Category.COOP_DEPOSIT, 300, "rate", 2),
            position("River", Party.COOPERATIVE, Category.COOP_DEPOSIT, 100, "rate", 4),
            position("State", Party.GOVERNMENT, Category.SECURITIES, 300, "rate", 3),
            position("Bank", Party.BANK, Category.BORROWING, 400, "maturity", "2569-03-31", "renewal", 100));

    /** A dividend of 5% on 900 and other payouts of 8.4 need a profit of 53.4 / 0.89 = 60. */
    private static StartingPoint start(List<FiscalYear> years, List<ListedPosition> positions) {
        return StartingPoint.stated(
                Holdings.of(years, List.of(), DATE, positions),
                CashInputs.ALL_RENEWED,
                List.of(),
                new Expected(n(100), n(900), n(5), n(8.4), null, null, null),
                null);
    }

    private static Report test(List<ListedPosition> positions, Events events) {
        return StressReport.ofRequest(start(YEARS, positions), events);
    }

    private static Events events(
            String failing, double loss, double allowance, double shift, double withdrawn, double renewed) {
        return new Events(
                failing == null ? List.of() : List.of(new Failure(failing, n(loss))),
                List.of(),
                null,
                n(allowance),
                n(shift),
                new CashPlanRequest.Withdrawal(n(withdrawn), null),
                n(renewed));
    }

    private static Events losing(LineLoss... losses) {
        return new Events(List.of(), List.of(losses), null, null, null, null, null);
    }

    private static Row row(Report report, String table, Text label) {
        return report.tables().stream()
                .filter(each -> each.key().equals(table))
                .flatMap(each -> each.rows().stream())
                .filter(row -> row.label().equals(label))
                .findFirst()
                .orElseThrow();
    }

    private static Figure cell(Row row, int at) {
        return ((Cell.Value) row.cells().get(at)).figure();
    }

    @Test
    void aFailureRunsThroughProfitDividendAndCash() {
        Report report = test(POSITIONS, events("river", 50, 0, 0, 0, 100));
        // 50 of principal and 4 of interest leave 46, of which 89% less 8.4 is for the dividend.
        assertFigure(report, "profit.after", 46);
        assertFigure(report, "dividendRate.maximum", (46 * 0.89 - 8.4) / 9);
        assertFigure(report, "loss.bearable", -14);
        assertFigure(report, "dividendRate.provided", 0);
        // Cash of 100, the federation's 300, and 80% of the bonds. The frozen 100 is no backstop.
        assertFigure(report, "cover", 640);
        assertThat(codesOf(report)).contains("DIVIDEND_CUT", "PROVIDED_IN_FULL").doesNotContain("RESERVE_EXHAUSTED");
    }

    @Test
    void whatTheReserveCannotBearFallsOnTheShares() {
        Report report = test(POSITIONS, Events.failing("Federation"));
        assertFigure(report, "reserve.after", -106);
        assertFigure(report, "shareValue", 794 / 9.0);
        assertThat(keysOf(report.answer())).contains("test.says.loss", "test.says.shares");
    }

    @Test
    void aLenderThatRenewsHalfOverrulesThePositionsOwnRenewal() {
        assertFigure(test(POSITIONS, events(null, 0, 0, 0, 0, 50)), "cash.lowest", -100);
    }

    @Test
    void aLossOnALineIsHeldToWhatTheStatementHas() {
        assertFigure(test(List.of(), losing(new LineLoss("placed", n(50), n(40)))), "loss.principal", 20);
        assertFigure(
                test(
                        List.of(),
                        losing(new LineLoss("placed", n(9000), n(100)), new LineLoss("COOP_DEPOSIT", null, n(100)))),
                "loss.principal",
                400);
        assertFigure(test(List.of(), losing(new LineLoss("bank", n(30), n(0)))), "cash.lowest", 70);
    }

    @Test
    void aNameThatIsNotThereIsSaidFirst() {
        Report report = test(POSITIONS, Events.failing("Nobody"));
        assertThat(codesOf(report)).contains("EVENT_LEFT_OUT");
        assertThat(keysOf(report.answer())).contains("test.unknown");
        assertRefused(
                () -> new Events(
                        List.of(new Failure("River", n(1)), new Failure("river ", n(2))),
                        List.of(),
                        null,
                        null,
                        null,
                        null,
                        null),
                "failures[1].counterparty");
    }

    @Test
    void statementsAloneNeverSayThatWeCannotPay() {
        assertThat(new Chain(start(YEARS, List.of()), events(null, 0, 0, 0, 100, 0), true).paying())
                .isEqualTo(Paying.NOT_SHOWN);
        assertThat(new Chain(start(YEARS, POSITIONS), events(null, 0, 0, 0, 100, 0), true).paying())
                .isEqualTo(Paying.CANNOT);
    }

    @Test
    void itRunsBackwards() {
        Report report = test(POSITIONS, Events.NONE);
        Row any = row(report, "thresholds", Text.of("test.any"));
        assertValue(cell(any, 0), 40);
        assertValue(cell(any, 1), 200);
        // 100 in cash, 300 at the federation, and 80% of 400, against savings of 1,000.
        assertValue(cell(row(report, "thresholds", Text.of("test.savingsLeave")), 2), 72);
        Row federation = row(report, "decisive", Text.literal("Federation"));
        assertValue(cell(federation, 1), (40 - 6) / 3.0);
        assertValue(cell(federation, 2), (200 - 6) / 3.0);
        assertThat(row(report, "decisive", Text.literal("River")).cells().get(2))
                .isEqualTo(Cell.of(Text.of("test.never")));
    }

    @Test
    void aLossThatIsInTheStatementComesOffTheReserveFirst() {
        List<FiscalYear> fragile = List.of(withAmount(withAmount(YEARS.get(0), "profit", -30), "savings", 1130));
        Holdings holdings = Holdings.of(fragile, List.of(), DATE, List.of());
        StartingPoint proposed = StartingPoint.proposed(
                holdings, CashInputs.ALL_RENEWED, DividendRoom.of(holdings.books(), List.of()), null);
        // The year that has closed, and another like it.
        assertFigure(StressReport.of(new Chain(proposed, Events.NONE, true), null), "reserve.after", 40);
        assertThat(codesOf(StressReport.ofRequest(start(fragile, List.of()), Events.NONE)))
                .contains("LOSS_NOT_CHARGED");
    }

    @Test
    void aLargerLossRunOrShortfallNeverGivesABetterAnswer() {
        Random random = new Random(30);
        StartingPoint start = start(YEARS, POSITIONS);
        Set<Paying> verdicts = new HashSet<>();
        for (int trial = 0; trial < 400; trial++) {
            String failing = List.of("Bank", "Federation", "River").get(random.nextInt(3));
            double[] size = {
                random.nextInt(50), random.nextInt(40), random.nextInt(3), random.nextInt(50), random.nextInt(50)
            };
            Chain mild = new Chain(start, events(failing, size[0], size[1], size[2], size[3], 100 - size[4]), true);
            size[trial % size.length] += 1 + random.nextInt(49);
            Chain harsh = new Chain(start, events(failing, size[0], size[1], size[2], size[3], 100 - size[4]), true);
            Report before = StressReport.of(mild, null);
            Report after = StressReport.of(harsh, null);
            for (String key : List.of(
                    "profit.after",
                    "dividendRate.maximum",
                    "dividendRate.affordable",
                    "reserve.after",
                    "shareValue",
                    "loss.bearable",
                    "cash.lowest",
                    "cover")) {
                assertThat(after.figure(key).value())
                        .as("%s in trial %d", key, trial)
                        .isLessThanOrEqualTo(before.figure(key).value());
            }
            assertThat(harsh.paying()).isGreaterThanOrEqualTo(mild.paying());
            verdicts.add(harsh.paying());
        }
        assertThat(verdicts).contains(Paying.FROM_CASH, Paying.BY_RAISING, Paying.CANNOT);
    }

    @Test
    void withNoEventTheHighestDividendIsTheAllocations() {
        Random random = new Random(31);
        Set<BigDecimal> rates = new HashSet<>();
        for (int trial = 0; trial < 200; trial++) {
            double profit = 1 + random.nextInt(12_000) / 100.0;
            FiscalYear year = withAmount(withAmount(YEARS.get(0), "profit", profit), "savings", 1100 - profit)
                    .with(Fact.DIVIDEND_RATE, n(5))
                    .with(Fact.REFUND_PAID, n(random.nextInt(20)))
                    .with(Fact.LOSS_BROUGHT_FORWARD, n(random.nextInt(4) == 0 ? random.nextInt(40) : 0))
                    .with(Fact.BONUS_AND_FUNDS, n(random.nextInt(10)));
            Holdings holdings = Holdings.of(List.of(year), List.of(), DATE, POSITIONS);
            Limits limits = new Limits(List.of());
            Figure allocated = Proposal.from(holdings.books(), limits, "funds")
                    .report(holdings.books(), limits, null)
                    .figure("dividendRate.affordable");
            Chain calm = new Chain(
                    StartingPoint.proposed(
                            holdings, CashInputs.ALL_RENEWED, DividendRoom.of(holdings.books(), List.of()), null),
                    Events.NONE,
                    true);
            assertThat(StressReport.of(calm, null)
                            .figure("dividendRate.affordable")
                            .value())
                    .as("trial %d", trial)
                    .isEqualByComparingTo(allocated.value());
            rates.add(allocated.value());
        }
        assertThat(rates).hasSizeGreaterThan(100);
    }

    @Test
    void aWriteOffInAPlanLowersProfitAndTheReserveRecovers() {
        FiscalYear year = new FiscalYear(
                        2568,
                        List.of(
                                new Line("placed", Category.COOP_DEPOSIT, n(1000), n(10), false),
                                line("shares", Category.SHARE_CAPITAL, 800),
                                new Line("cash", Category.CASH, n(0), null, false),
                                line("costs", Category.OPERATING_EXPENSE, 0),
                                line("reserve", Category.RESERVE, 200),
                                line("profit", Category.NET_PROFIT, 0)),
                        Facts.NONE)
                .with(Fact.DIVIDEND_RATE, n(0))
                .with(Fact.REFUND_PAID, n(0));
        ForecastPlan plan = new ForecastPlan(
                "hit",
                4,
                List.of(),
                null,
                null,
                List.of(new PlannedAmount(PlannedAmount.Purpose.ONE_OFF_LOSS, n(250), 1, Category.COOP_DEPOSIT)));
        Report report = ForecastAnalysis.report(
                plan.from(
                        List.of(year),
                        new Yardsticks(
                                new Scoring(
                                        OrganisationKind.SAVINGS,
                                        SizeClass.MEDIUM,
                                        List.of(Scoring.Entry.of(Standard.PEARLS)),
                                        Standard.PEARLS.name()),
                                List.of(),
                                List.of())),
                List.of());
        // Interest of 100 less the loss; then 10% of the 750 that is left, which makes good 150 in two years.
        assertThat(report.series().get("profit.byYear").stream()
                        .map(profit -> profit.value().doubleValue()))
                .containsExactly(-150.0, 75.0, 75.0, 75.0);
        assertThat(report.answer().toString())
                .contains(
                        Text.of("recovery.back", Text.year(2571), Text.count(2)).toString());
    }
}
