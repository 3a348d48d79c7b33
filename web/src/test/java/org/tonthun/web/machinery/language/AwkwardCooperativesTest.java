package org.tonthun.web.machinery.language;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.tonthun.domain.allocation.Limits;
import org.tonthun.domain.allocation.Proposal;
import org.tonthun.domain.books.History;
import org.tonthun.domain.bridge.BridgeAnalysis;
import org.tonthun.domain.bridge.BridgeRequest;
import org.tonthun.domain.budget.Budget;
import org.tonthun.domain.budget.BudgetAnalysis;
import org.tonthun.domain.check.Finding;
import org.tonthun.domain.comparative.ComparativeStatements;
import org.tonthun.domain.dashboard.Dashboard;
import org.tonthun.domain.dashboard.Measures;
import org.tonthun.domain.dashboard.MonthOverview;
import org.tonthun.domain.dashboard.MonthRequest;
import org.tonthun.domain.dashboard.Policy;
import org.tonthun.domain.eva.CooperativeEva;
import org.tonthun.domain.figure.Figure;
import org.tonthun.domain.outlook.OutlookAnalysis;
import org.tonthun.domain.outlook.OutlookRequest;
import org.tonthun.domain.peers.Distribution;
import org.tonthun.domain.peers.PeerComparison;
import org.tonthun.domain.ratios.RatiosAnalysis;
import org.tonthun.domain.ratios.RatiosRequest;
import org.tonthun.domain.realised.RealisedAnalysis;
import org.tonthun.domain.realised.RealisedRequest;
import org.tonthun.domain.report.Report;
import org.tonthun.domain.scorecard.Deductions;
import org.tonthun.domain.scorecard.ScorecardAnalysis;
import org.tonthun.domain.scorecard.ScorecardRequest;
import org.tonthun.domain.scorecard.Scoring;
import org.tonthun.domain.scorecard.Standard;
import org.tonthun.domain.spread.SpreadAnalysis;
import org.tonthun.domain.spread.SpreadRequest;
import org.tonthun.domain.statement.Category;
import org.tonthun.domain.statement.Fact;
import org.tonthun.domain.statement.FiscalYear;
import org.tonthun.domain.statement.OrganisationKind;
import org.tonthun.domain.statement.Side;
import org.tonthun.domain.statement.SizeClass;
import org.tonthun.domain.text.Text;
import org.tonthun.domain.trends.Trends;
import org.tonthun.domain.trends.TrendsRequest;
import org.tonthun.domain.whatif.GoalSeek;
import org.tonthun.domain.whatif.GoalSeekRequest;
import org.tonthun.domain.whatif.Move;
import org.tonthun.domain.whatif.RateShock;
import org.tonthun.domain.whatif.RateShockRequest;
import org.tonthun.domain.whatif.Scenario;
import org.tonthun.domain.whatif.WhatIf;
import org.tonthun.domain.whatif.WhatIfRequest;

/** Every analysis of a year, over seeded cooperatives in every kind of trouble. */
class AwkwardCooperativesTest {
    private static final List<AwkwardCooperative> COOPERATIVES = LongStream.range(0, 250)
            .map(seed -> seed * 7919)
            .mapToObj(AwkwardCooperative::of)
            .toList();
    private static final Set<String> PRAISE = Set.of("dashboard.covers", "dashboard.trades", "eva.adds");
    /** For a sentence that claims a direction: which of its numbers must show which sign. */
    private static final Map<String, Claim> CLAIMS = Stream.of(
                    claims(
                            0,
                            1,
                            "dashboard.covers",
                            "dashboard.insolvent",
                            "dashboard.loss",
                            "dashboard.deficit",
                            "dashboard.againstDeficit",
                            "spread.reserveNotCovered",
                            "realised.shortAfter",
                            "allocation.overDeficit",
                            "allocation.allToDeficit",
                            "rateShock.answer",
                            "rateShock.answerNever",
                            "trends.within",
                            "budget.ahead",
                            "bridge.profit.better",
                            "bridge.profit.worse",
                            "bridge.result.better",
                            "bridge.result.worse",
                            "budget.behind"),
                    claims(
                            0,
                            -1,
                            "dashboard.short",
                            "dashboard.interestShort",
                            "rateShock.alreadyNegative",
                            "rateShock.neverMended"),
                    claims(1, 1, "eva.adds", "finding.lossYear", "finding.negativeEquity", "dashboard.tradesAtLoss"),
                    claims(1, 1, "outlook.loss", "month.lossToDate", "finding.lossToDate"),
                    claims(2, 1, "outlook.mayAfford"),
                    claims(1, 1, "bridge.added", "bridge.took", "comparative.more", "comparative.less"),
                    claims(1, -1, "eva.destroys", "eva.loss"),
                    claims(2, 1, "spread.shortfall"),
                    claims(0, 1, "allocation.mayFit", "dividend.mayAfford"))
            .flatMap(Function.identity())
            .collect(Collectors.toMap(Claim::key, Function.identity()));

    private record Claim(String key, int argument, int sign) {}

    private static Stream<Claim> claims(int argument, int sign, String... keys) {
        return Stream.of(keys).map(key -> new Claim(key, argument, sign));
    }

    private static Map<String, Report> analyses(AwkwardCooperative cooperative) {
        List<FiscalYear> years = cooperative.years();
        Scoring scoring = new Scoring(
                OrganisationKind.SAVINGS, SizeClass.SMALL, List.of(Scoring.Entry.of(Standard.FEDERATION)), "");
        List<Move> moves = List.of(new Move.SetRate("SHARE_CAPITAL", BigDecimal.valueOf(3)));
        List<Policy.Target> targets = List.of(
                new Policy.Target("liabilitiesToEquity", Policy.Bound.AT_MOST, BigDecimal.ONE),
                new Policy.Target("spread.economic", Policy.Bound.AT_LEAST, BigDecimal.ONE));
        Map<String, Report> reports = new LinkedHashMap<>();
        reports.put(
                "overview",
                Dashboard.of(years, scoring, Deductions.NONE, targets).report());
        reports.put("spread", SpreadAnalysis.report(new SpreadRequest(years)));
        reports.put("realised", RealisedAnalysis.report(new RealisedRequest(years, null)));
        List<FiscalYear> twoYears = List.of(
                AwkwardCooperative.of(
                                cooperative.year().total(Category.SHARE_CAPITAL).longValue())
                        .year()
                        .withPeriod(2567, null, null),
                cooperative.year());
        reports.put("why", BridgeAnalysis.report(new BridgeRequest(twoYears, null, List.of())));
        reports.put(
                "side by side",
                ComparativeStatements.report(
                        History.of(twoYears), ComparativeStatements.Beside.EARLIER_MONTHS, 2, 100));
        reports.put("trends", Trends.report(new TrendsRequest(years, null)));
        reports.put("ratios", RatiosAnalysis.report(new RatiosRequest(years)));
        reports.put("eva", new CooperativeEva(years).report());
        reports.put(
                "allocation",
                Proposal.from(cooperative.year().with(Fact.REFUND_RATE, null))
                        .report(cooperative.year(), new Limits(List.of()), null));
        reports.put("what-if", WhatIf.attempt(new WhatIfRequest(years, moves)).report());
        reports.put("scenarios", WhatIf.compare(years, List.of(new Scenario("three", moves))));
        reports.put("goal seek", GoalSeek.report(new GoalSeekRequest(years, BigDecimal.TEN, null)));
        reports.put("rate shock", RateShock.report(new RateShockRequest(years, List.of())));
        reports.put(
                "peers",
                PeerComparison.report(
                        2568,
                        Measures.of(History.of(years), scoring, Deductions.NONE),
                        2,
                        key -> Distribution.of(DoubleStream.of(Double.NaN, Double.NaN))));
        List<FiscalYear> month = List.of(cooperative
                .year()
                .withPeriod(
                        2568,
                        1
                                + cooperative
                                                .year()
                                                .total(Category.SHARE_CAPITAL)
                                                .abs()
                                                .intValue()
                                        % 12,
                        null));
        Budget budget = new Budget(
                List.of(new Budget.Item("OPERATING_EXPENSE", Side.EXPENSE, BigDecimal.TEN, List.of(), false, null)),
                List.of());
        OutlookRequest outlook = new OutlookRequest(years, month, null, null, List.of());
        reports.put("outlook", OutlookAnalysis.report(outlook));
        reports.put(
                "month",
                MonthOverview.of(MonthRequest.of(outlook, budget, targets)).report());
        reports.put("budget", BudgetAnalysis.report(History.atMonthEnd(years, month), budget));
        reports.put("months", Trends.report(new TrendsRequest(List.of(), null, month)));
        for (Standard standard : Standard.values()) {
            reports.put(
                    standard.name(),
                    ScorecardAnalysis.report(
                            new ScorecardRequest(years, null, SizeClass.SMALL, standard, null, Deductions.NONE)));
        }
        return reports;
    }

    private static Stream<Text.Message> messagesIn(Text text) {
        if (text instanceof Text.Joined joined) {
            return joined.parts().stream().flatMap(AwkwardCooperativesTest::messagesIn);
        }
        return text instanceof Text.Message message
                ? Stream.concat(
                        Stream.of(message), message.arguments().stream().flatMap(AwkwardCooperativesTest::messagesIn))
                : Stream.empty();
    }

    private static void forEveryReport(BiConsumer<AwkwardCooperative, Report> check) {
        COOPERATIVES.forEach(
                cooperative -> analyses(cooperative).values().forEach(report -> check.accept(cooperative, report)));
    }

    @Test
    void noSentenceHoldsAnUndefinedFigureOrContradictsItsNumbers() {
        Set<String> seen = new HashSet<>();
        forEveryReport((cooperative, report) -> Stream.concat(
                        Stream.of(report.answer()), report.findings().stream().map(Finding::message))
                .forEach(sentence -> {
                    String said = Language.EN.say(sentence) + " " + Language.TH.say(sentence);
                    assertThat(said).doesNotContain("⟦", "undefined", "หาค่าไม่ได้");
                    messagesIn(sentence)
                            .filter(message -> CLAIMS.containsKey(message.key()))
                            .forEach(message -> {
                                Claim claim = CLAIMS.get(message.key());
                                seen.add(claim.key());
                                BigDecimal shown = ((Text.Quantity)
                                                message.arguments().get(claim.argument()))
                                        .value()
                                        .setScale(2, RoundingMode.HALF_UP);
                                assertThat(shown.signum()).as(said).isEqualTo(claim.sign());
                            });
                }));
        assertThat(seen).as("the cooperatives reach nearly every claim").hasSizeGreaterThan(CLAIMS.size() - 4);
    }

    @Test
    void troubleIsAlwaysSaidAndNeverPraised() {
        forEveryReport((cooperative, report) -> {
            boolean loss = cooperative.year().total(Category.NET_PROFIT).signum() < 0;
            boolean insolvent = cooperative.year().total(Side.EQUITY).signum() < 0;
            List<String> codes = report.findings().stream()
                    .filter(finding -> Language.TH.say(finding.message()).contains("2568"))
                    .map(Finding::code)
                    .toList();
            String title = Language.EN.say(report.title());
            assertThat(codes.contains("LOSS_YEAR")).as(title).isEqualTo(loss);
            assertThat(codes.contains("NEGATIVE_EQUITY")).as(title).isEqualTo(insolvent);
            if (loss || insolvent) {
                assertThat(messagesIn(report.answer())).as(title).noneMatch(message -> PRAISE.contains(message.key()));
            }
        });
    }

    @Test
    void aWorseProfitNeverGivesABetterVerdict() {
        Map<String, List<String>> higherIsBetter = Map.of(
                "spread",
                List.of("spread.economic", "spread.accounting"),
                "realised",
                List.of("margin.afterExpenses"),
                "ratios",
                List.of("returnOnAssets", "profitToShares", "netMargin"),
                "eva",
                List.of("eva"),
                "outlook",
                List.of("outlook", "dividendRate.affordable"),
                "allocation",
                List.of("headroom", "dividendRate.maximum"),
                "FEDERATION",
                List.of("score", "score.soFar", "score.atBest"),
                "STRENGTH",
                List.of("score", "score.soFar", "score.atBest"),
                "PEARLS",
                List.of("score"));
        Set<String> worsened = new HashSet<>();
        Random random = new Random(12);
        for (AwkwardCooperative cooperative : COOPERATIVES.subList(0, 125)) {
            Map<String, Report> better = analyses(cooperative);
            Map<String, Report> worse =
                    analyses(cooperative.poorerBy(1 + random.nextInt(random.nextBoolean() ? 20 : 900)));
            higherIsBetter.forEach((analysis, keys) -> keys.forEach(key -> {
                Figure before = better.get(analysis).figures().get(key);
                Figure after = worse.get(analysis).figures().get(key);
                // A figure that is missing or always undefined would pass unseen, so each must be seen to fall.
                if (before != null && after != null && after.minus(before).isNegative()) {
                    worsened.add(analysis + " " + key);
                }
                assertThat(before != null && after != null && !before.isDefined() && after.isPositive())
                        .as("%s: %s comes to be, for %s", analysis, key, cooperative.year())
                        .isFalse();
                assertThat(before != null
                                && after != null
                                && after.minus(before).isPositive())
                        .as("%s: %s, then %s, for %s", analysis, before, after, cooperative.year())
                        .isFalse();
            }));
            better.forEach((analysis, report) -> assertThat(praises(worse.get(analysis)) && !praises(report))
                    .as("%s of %s", analysis, cooperative.year())
                    .isFalse());
        }
        higherIsBetter.forEach((analysis, keys) -> assertThat(worsened)
                .containsAll(keys.stream().map(key -> analysis + " " + key).toList()));
    }

    private static boolean praises(Report report) {
        return messagesIn(report.answer())
                .anyMatch(message ->
                        PRAISE.contains(message.key()) || message.key().equals("allocation.mayFit"));
    }
}
