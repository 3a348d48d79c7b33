package org.tonthun.domain;

import static org.assertj.core.api.Assertions.assertThat;
import static org.tonthun.domain.Samples.*;
import static org.tonthun.domain.Samples.assertFigure;
import static org.tonthun.domain.Samples.assertValue;
import static org.tonthun.domain.statement.Category.*;

import java.util.List;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import org.tonthun.domain.allocation.Limit;
import org.tonthun.domain.books.Books;
import org.tonthun.domain.dashboard.Dashboard;
import org.tonthun.domain.dashboard.Policy;
import org.tonthun.domain.eva.Adjustment;
import org.tonthun.domain.eva.CooperativeEva;
import org.tonthun.domain.eva.EvaStudy;
import org.tonthun.domain.eva.EvaYear;
import org.tonthun.domain.figure.Figure;
import org.tonthun.domain.figure.Source;
import org.tonthun.domain.ratios.Ratio;
import org.tonthun.domain.ratios.RatiosAnalysis;
import org.tonthun.domain.ratios.RatiosRequest;
import org.tonthun.domain.realised.RealisedAnalysis;
import org.tonthun.domain.realised.RealisedRequest;
import org.tonthun.domain.report.Report;
import org.tonthun.domain.scorecard.Band;
import org.tonthun.domain.scorecard.Benchmark;
import org.tonthun.domain.scorecard.Criterion;
import org.tonthun.domain.scorecard.Deductions;
import org.tonthun.domain.scorecard.ScorecardAnalysis;
import org.tonthun.domain.scorecard.ScorecardRequest;
import org.tonthun.domain.scorecard.Scoring;
import org.tonthun.domain.scorecard.Segment;
import org.tonthun.domain.scorecard.Standard;
import org.tonthun.domain.spread.Position;
import org.tonthun.domain.spread.Spread;
import org.tonthun.domain.spread.SpreadAnalysis;
import org.tonthun.domain.spread.SpreadRequest;
import org.tonthun.domain.spread.SpreadToProfit;
import org.tonthun.domain.statement.Fact;
import org.tonthun.domain.statement.FiscalYear;
import org.tonthun.domain.statement.Line;
import org.tonthun.domain.statement.OrganisationKind;
import org.tonthun.domain.statement.SizeClass;
import org.tonthun.domain.text.Text;
import org.tonthun.domain.trends.Trends;
import org.tonthun.domain.trends.TrendsRequest;
import org.tonthun.domain.whatif.GoalSeek;
import org.tonthun.domain.whatif.GoalSeekRequest;
import org.tonthun.domain.whatif.Move;
import org.tonthun.domain.whatif.WhatIf;
import org.tonthun.domain.whatif.WhatIfRequest;

/** Expected values are worked by hand from the made-up years in {@link Samples}. */
class HardTimesTest {
    private static final List<FiscalYear> INSOLVENT = List.of(insolvent());

    private static Dashboard overview(FiscalYear year, Policy.Target... targets) {
        return Dashboard.of(
                List.of(year),
                new Scoring(
                        OrganisationKind.SAVINGS, SizeClass.SMALL, List.of(Scoring.Entry.of(Standard.FEDERATION)), ""),
                Deductions.NONE,
                List.of(targets));
    }

    private static String headline(FiscalYear year) {
        return keysOf(overview(year).report().answer()).get(0);
    }

    @Test
    void aLossBearsNoOpportunityCost() {
        assertFigure(RealisedAnalysis.report(new RealisedRequest(INSOLVENT, null)), "wacc", 1.5);
        Report eva = new CooperativeEva(INSOLVENT).report();
        assertFigure(eva, "capitalCharge", 0);
        assertFigure(eva, "eva", -10);
    }

    @Test
    void aPositiveEvaOnNoEquityIsNotPraised() {
        FiscalYear mending = withAmount(withAmount(insolvent(), "profit", 10), "deficit", -1010);
        assertThat(keysOf(new CooperativeEva(List.of(mending)).report().answer()))
                .startsWith("eva.noEquity");
    }

    @Test
    void ratiosOverOwnFundsThatAreNotPositiveAreUndefinedAndMissTheirTargets() {
        Report ratios = RatiosAnalysis.report(new RatiosRequest(INSOLVENT));
        assertThat(List.of("liabilitiesToEquity", "returnOnEquity", "expenseToProfit", "fixedAssetsToReserve"))
                .noneMatch(key -> ratios.figure(key).isDefined());
        assertThat(overview(insolvent(), new Policy.Target("liabilitiesToEquity", Policy.Bound.AT_MOST, n(2)))
                        .concerns())
                .anyMatch(concern -> concern.matter() == Dashboard.Matter.TARGET);
    }

    @Test
    void anyBenchmarkGivesSuchARatioNothing() {
        List<Band> lowerIsBetter = List.of(new Band(null, n(1), null, n(10)), new Band(n(1), null, null, n(0)));
        Benchmark own = new Benchmark(
                "Ours",
                Benchmark.Provenance.OWN,
                n(10),
                null,
                false,
                false,
                false,
                List.of(new Criterion(Segment.ALL, Ratio.LIABILITIES_TO_EQUITY, n(10), lowerIsBetter)),
                List.of());
        assertFigure(
                ScorecardAnalysis.report(new ScorecardRequest(INSOLVENT, null, null, null, own, Deductions.NONE)),
                "score",
                0);
    }

    @Test
    void theHeadlineIsTheWorstTrueThing() {
        FiscalYear carrying = simple().with(Fact.LOSS_BROUGHT_FORWARD, n(5)).with(Fact.DIVIDEND_RATE, n(9));
        assertThat(headline(insolvent())).isEqualTo("dashboard.insolvent");
        assertThat(headline(withAmount(carrying, "profit", -1))).isEqualTo("dashboard.loss");
        assertThat(headline(carrying)).isEqualTo("dashboard.deficit");
        assertThat(headline(carrying.with(Fact.LOSS_BROUGHT_FORWARD, null))).isEqualTo("dashboard.short");
        assertThat(headline(simple())).isEqualTo("dashboard.covers");
    }

    @Test
    void aSpreadUnlikeTheProfitNamesWhatLiesBetween() {
        Books books = Books.of(insolvent());
        SpreadToProfit bridge =
                SpreadToProfit.of(books, Spread.of(Position.of(books))).orElseThrow();
        assertThat(bridge.items()).extracting(Figure::label).containsExactly(Text.of(BAD_DEBT_EXPENSE));
        assertValue(bridge.items().get(0), -50);
        assertThat(codesOf(SpreadAnalysis.report(new SpreadRequest(INSOLVENT)))).contains("PROFIT_UNLIKE_SPREAD");
        // 31 against a profit of 30.
        assertThat(codesOf(SpreadAnalysis.report(new SpreadRequest(List.of(simple())))))
                .doesNotContain("PROFIT_UNLIKE_SPREAD");
    }

    @Test
    void whatCannotBeSoIsPointedOutAndStillCalculated() {
        Report realised =
                RealisedAnalysis.report(new RealisedRequest(List.of(withAmount(simple(), "coupons", 15)), null));
        assertFigure(realised, "return.securities", 25);
        assertThat(codesOf(realised)).contains("IMPLAUSIBLE_RATE");
        Report ratios =
                RatiosAnalysis.report(new RatiosRequest(List.of(simple().with(Fact.NON_PERFORMING_LOANS, n(1400)))));
        assertFigure(ratios, "nplToLoans", 200);
        assertThat(codesOf(ratios)).containsExactly("NPL_ABOVE_LOANS");
    }

    @Test
    void withNoLoansTheScoreLeavesTheirRatioOut() {
        UnaryOperator<FiscalYear> noLoans =
                year -> changing(year, "loans", line -> Line.of("loans", SECURITIES, line.amount()))
                        .with(Fact.NON_PERFORMING_LOANS, null);
        Report report = ScorecardAnalysis.report(new ScorecardRequest(
                List.of(noLoans.apply(yearBefore()), noLoans.apply(simple())),
                null,
                null,
                Standard.STRENGTH,
                null,
                Deductions.NONE));
        // Debt 1.04: 1. Reserve 6%: 4/3. Return 3.3%: 8/3. Expense 14%: 4. Current 0.5: 2. That is 11 of 16.
        assertFigure(report, "score", 11 * 20 / 16.0);
        assertThat(codesOf(report)).contains("RATIOS_LEFT_OUT");
        assertThat(report.missing()).isEmpty();
    }

    @Test
    void costOfSalesIsInNoExpenseRatio() {
        Report ratios = RatiosAnalysis.report(new RatiosRequest(List.of(trading())));
        assertFigure(ratios, "expensesToAssets", 6);
        assertFigure(ratios, "grossMargin", 12.5);
        assertFigure(ratios, "netMargin", 5);
    }

    @Test
    void aTradingCooperativesHiddenInterestIsAskedForAsRates() {
        Report waiting = SpreadAnalysis.report(new SpreadRequest(List.of(trading())));
        assertThat(waiting.figure("return").isDefined()).isFalse();
        assertThat(waiting.missing())
                .containsExactlyInAnyOrder(new Source.StatementLine(2568, 0), new Source.StatementLine(2568, 2));

        List<FiscalYear> rated = List.of(changing(
                changing(trading(), "loans", line -> line.withRate(n(8))), "savings", line -> line.withRate(n(2))));
        assertFigure(SpreadAnalysis.report(new SpreadRequest(rated)), "return", 4);
        Report realised = RealisedAnalysis.report(new RealisedRequest(rated, null));
        assertFigure(realised, "wacc", (400 * 2 + 450 * 4 + 150 * 2) / 1000.0);
        assertThat(codesOf(realised)).contains("INTEREST_ESTIMATED", "TRADING");
    }

    @Test
    void aSavingsCooperativeIsNeverAskedForSales() {
        assertThat(RatiosAnalysis.report(new RatiosRequest(List.of(without(simple(), "salaries"))))
                        .missing())
                .contains(new Source.AbsentLine(2568, OPERATING_EXPENSE))
                .doesNotContain(new Source.AbsentLine(2568, SALES));
    }

    @Test
    void aTradingCooperativeIsGradedByStrengthUnlessItAsks() {
        assertThat(keysOf(ScorecardAnalysis.report(
                                new ScorecardRequest(List.of(trading()), null, null, null, null, Deductions.NONE))
                        .title()))
                .contains("Standard.STRENGTH");
        assertThat(codesOf(ScorecardAnalysis.report(new ScorecardRequest(
                        List.of(trading()), null, null, Standard.FEDERATION, null, Deductions.NONE))))
                .contains("FOR_SAVINGS_COOPERATIVES");
    }

    @Test
    void onlyEquityIsInternal() {
        Report report = Trends.report(new TrendsRequest(List.of(simple()), null));
        assertFigure(report, "internalShare.equity", 49);
        assertFigure(report, "internalShare", 89);
    }

    @Test
    void aRatePastTheCapOrAPaidOutReserveIsWorkedOutAndObjectedTo() {
        List<FiscalYear> year = List.of(simple());
        Report seek = GoalSeek.report(new GoalSeekRequest(year, n(-24), "shares"));
        assertFigure(seek, "requiredRate", 11);
        assertThat(codesOf(seek)).containsExactly("IMPLIED_RATES", "ABOVE_LIMIT");

        List<Move> nine = List.of(new Move.SetRate("shares", n(9)));
        assertThat(codesOf(WhatIf.report(new WhatIfRequest(year, nine)))).containsExactly("IMPLIED_RATES");
        assertThat(codesOf(WhatIf.report(new WhatIfRequest(
                        year,
                        nine,
                        List.of(new Limit(Limit.Rule.DIVIDEND_RATE_CAP, n(8), 2567, "by-laws")),
                        List.of()))))
                .containsExactly("ABOVE_LIMIT", "IMPLIED_RATES");
        assertThat(codesOf(
                        WhatIf.report(new WhatIfRequest(year, List.of(new Move.RepayFunds(n(10), "reserve", "bank"))))))
                .containsExactly("RESERVE_PAID_OUT", "IMPLIED_RATES");
    }

    private static EvaYear business(int year, double profit, double owed, double unusualGain) {
        Adjustment unusual = new Adjustment(
                Adjustment.Type.UNUSUAL_ITEM,
                null,
                null,
                null,
                null,
                null,
                null,
                n(unusualGain),
                null,
                null,
                null,
                null);
        return new EvaYear(
                year,
                n(20),
                n(10),
                n(profit),
                null,
                null,
                null,
                n(1000),
                n(owed),
                null,
                null,
                unusualGain == 0 ? List.of() : List.of(unusual));
    }

    @Test
    void anUnusualItemStaysInCapital() {
        Report report = new EvaStudy(
                        "Land",
                        null,
                        List.of(business(2566, 500, 0, 500), business(2567, 100, 0, 0), business(2568, 100, 0, -125)))
                .report();
        assertFigure(report, "investedCapital", 1000 - 400 + 100);
        assertThat(report.series().get("eva.byYear"))
                .extracting(eva -> eva.value().intValueExact())
                .containsExactly(40, 40, 130);
    }

    @Test
    void aBusinessWithNoCapitalHasNoEvaAndOneThatJustEarnsItSaysSo() {
        assertThat(business(2568, -10, 1500, 0).report().figure("eva").isDefined())
                .isFalse();
        assertThat(keysOf(business(2568, 100, 0, 0).report().answer())).startsWith("eva.justEarns");
    }
}
