package org.tonthun.web.machinery.language;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.LongPredicate;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.tonthun.domain.allocation.AllocationAnalysis;
import org.tonthun.domain.allocation.Limit;
import org.tonthun.domain.allocation.Limits;
import org.tonthun.domain.allocation.Proposal;
import org.tonthun.domain.books.Books;
import org.tonthun.domain.books.History;
import org.tonthun.domain.books.Statements;
import org.tonthun.domain.dashboard.Dashboard;
import org.tonthun.domain.figure.Figure;
import org.tonthun.domain.forecast.Forecast;
import org.tonthun.domain.forecast.ForecastAnalysis;
import org.tonthun.domain.forecast.ForecastPlan;
import org.tonthun.domain.forecast.PlanProposal;
import org.tonthun.domain.forecast.PlannedAmount;
import org.tonthun.domain.forecast.StressAnalysis;
import org.tonthun.domain.forecast.StressSizes;
import org.tonthun.domain.forecast.Yardsticks;
import org.tonthun.domain.outlook.OutlookAnalysis;
import org.tonthun.domain.outlook.OutlookRequest;
import org.tonthun.domain.report.Report;
import org.tonthun.domain.scorecard.Deductions;
import org.tonthun.domain.scorecard.Scoring;
import org.tonthun.domain.scorecard.Standard;
import org.tonthun.domain.spread.SpreadAnalysis;
import org.tonthun.domain.spread.SpreadRequest;
import org.tonthun.domain.statement.Fact;
import org.tonthun.domain.statement.FiscalYear;
import org.tonthun.domain.statement.OrganisationKind;
import org.tonthun.domain.statement.SizeClass;
import org.tonthun.domain.whatif.WhatIf;
import org.tonthun.domain.whatif.WhatIfRequest;

/** What must hold of the advice on any cooperative. */
class AdviceAgreesTest {
    private static final String HIGHEST = "dividendRate.affordable";
    private static final Scoring SCORING =
            new Scoring(OrganisationKind.SAVINGS, SizeClass.SMALL, List.of(Scoring.Entry.of(Standard.FEDERATION)), "");

    /** Some know their base, their funds or last year's, and some have limits of their own. */
    private static List<FiscalYear> yearsOf(long seed) {
        AwkwardCooperative cooperative = AwkwardCooperative.of(seed);
        Random random = new Random(seed + 1);
        Supplier<BigDecimal> funds = () -> random.nextBoolean() ? null : BigDecimal.valueOf(random.nextInt(4));
        return List.of(
                cooperative.before().with(Fact.BONUS_AND_FUNDS, funds.get()),
                cooperative
                        .year()
                        .with(Fact.BONUS_AND_FUNDS, funds.get())
                        .with(
                                Fact.DIVIDEND_BASE,
                                random.nextBoolean() ? null : BigDecimal.valueOf(100 + random.nextInt(900))));
    }

    private static List<Limit> limitsOf(long seed) {
        Random random = new Random(seed + 2);
        return Stream.of(Limit.Rule.values())
                .filter(rule -> random.nextInt(4) == 0)
                .map(rule -> new Limit(rule, BigDecimal.valueOf(1 + random.nextInt(30)), 2560, "by-laws"))
                .toList();
    }

    private static Forecast proposedPlan(List<FiscalYear> years, List<Limit> limits) {
        Statements statements = new Statements(years, List.of());
        return PlanProposal.of(statements, limits).request(statements, limits).forecast();
    }

    @Test
    void everyPageGivesTheSameHighestDividend() {
        forSeeds(300, seed -> {
            List<FiscalYear> years = yearsOf(seed);
            List<Limit> limits = limitsOf(seed);
            History history = History.of(years);
            Books books = history.last();
            Figure overview = Dashboard.of(history, SCORING, Deductions.NONE, List.of(), limits)
                    .report()
                    .figures()
                    .get(HIGHEST);
            if (overview == null || !overview.isDefined() || !books.profit().isPositive()) {
                return false;
            }

            Map<String, Report> pages = Map.of(
                    "spread", SpreadAnalysis.report(new SpreadRequest(years, List.of(), limits)),
                    "scenarios", WhatIf.report(new WhatIfRequest(years, List.of(), limits, List.of())),
                    "allocation",
                            AllocationAnalysis.report(Proposal.from(books, new Limits(limits), "funds")
                                    .plan(books, new Limits(limits))),
                    "forecast", ForecastAnalysis.report(proposedPlan(years, limits), List.of()));
            pages.forEach((page, report) -> {
                // A plan that waits for a rate has no answer at all.
                if (!page.equals("forecast") || report.missing().isEmpty()) {
                    assertThat(report.figure(HIGHEST).value()).as(page).isEqualByComparingTo(overview.value());
                }
            });
            return true;
        });
    }

    @Test
    void theOutlookOfATwelfthMonthIsItsYears() {
        forSeeds(200, seed -> {
            List<FiscalYear> years = yearsOf(seed);
            FiscalYear year = years.get(1).with(Fact.BONUS_AND_FUNDS, null);
            List<Limit> limits = limitsOf(seed);
            Figure closed = SpreadAnalysis.report(new SpreadRequest(List.of(years.get(0), year), List.of(), limits))
                    .figure(HIGHEST);
            if (!closed.isDefined() || year.facts().refundRate() == null) {
                return false;
            }

            Report outlook = OutlookAnalysis.report(new OutlookRequest(
                    List.of(years.get(0)), List.of(year.withPeriod(2568, 12, null)), null, null, limits));
            assertThat(outlook.figure(HIGHEST).value()).isEqualByComparingTo(closed.value());
            return true;
        });
    }

    @Test
    void noStressImprovesAnAnswer() {
        forSeeds(80, seed -> {
            Forecast plan = proposedPlan(yearsOf(seed), limitsOf(seed));
            if (plan.waitsFor() != null) {
                return false;
            }
            Random random = new Random(seed);
            Report report = StressAnalysis.report(
                    plan,
                    new StressSizes(
                            BigDecimal.valueOf(1 + random.nextInt(5)),
                            BigDecimal.valueOf(1 + random.nextInt(60)),
                            BigDecimal.valueOf(2 + random.nextInt(9))));

            for (String stress : List.of("fundingRates", "withdrawal", "badDebts")) {
                assertNoHigher(report.figure("profit.lowest." + stress), report.figure("profit.lowest.plan"));
                assertNoHigher(
                        report.figure("dividendRate.lasting." + stress), report.figure("dividendRate.lasting.plan"));
                assertNoHigher(report.figure("fundingGap.most.plan"), report.figure("fundingGap.most." + stress));
            }
            return true;
        });
    }

    @Test
    void noLossInAPlanImprovesAnAnswer() {
        forSeeds(150, seed -> {
            Statements statements = new Statements(yearsOf(seed), List.of());
            ForecastPlan plan = PlanProposal.of(statements, List.of()).plan("plan");
            Yardsticks yardsticks = new Yardsticks(SCORING, List.of(), List.of());
            if (plan.from(statements, yardsticks).waitsFor() != null) {
                return false;
            }
            Random random = new Random(seed);
            PlannedAmount loss = new PlannedAmount(
                    PlannedAmount.Purpose.ONE_OFF_LOSS,
                    BigDecimal.valueOf(1 + random.nextInt(200)),
                    1 + random.nextInt(5));

            Report before = ForecastAnalysis.report(plan.from(statements, yardsticks), List.of());
            Report after = ForecastAnalysis.report(
                    new ForecastPlan("loss", plan.horizon(), plan.assumptions(), null, null, List.of(loss))
                            .from(statements, yardsticks),
                    List.of());
            int year = loss.inYear() - 1;
            assertNoHigher(after.figure("dividendRate.lasting"), before.figure("dividendRate.lasting"));
            for (String series : List.of("profit.byYear", "dividendRate.maximum.byYear")) {
                assertNoHigher(
                        after.series().get(series).get(year),
                        before.series().get(series).get(year));
            }
            return true;
        });
    }

    /** A check returns false for a cooperative that has no answer to compare. */
    private static void forSeeds(int count, LongPredicate check) {
        int compared = 0;
        for (long seed = 0; seed < count * 7919L; seed += 7919) {
            try {
                compared += check.test(seed) ? 1 : 0;
            } catch (AssertionError failure) {
                throw new AssertionError("Seed " + seed + ": " + failure.getMessage(), failure);
            }
        }
        assertThat(compared).isGreaterThan(count / 4);
    }

    private static void assertNoHigher(Figure figure, Figure than) {
        assertThat(figure.minus(than).shownSign())
                .as("%s against %s", figure, than)
                .isNotPositive();
    }
}
