package org.tonthun.domain.scorecard;

import static org.assertj.core.api.Assertions.assertThat;
import static org.tonthun.domain.Samples.*;

import java.math.BigDecimal;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tonthun.domain.books.History;
import org.tonthun.domain.figure.Figure;
import org.tonthun.domain.ratios.Ratio;
import org.tonthun.domain.ratios.Ratios;
import org.tonthun.domain.ratios.RatiosAnalysis;
import org.tonthun.domain.ratios.RatiosRequest;
import org.tonthun.domain.report.Report;
import org.tonthun.domain.statement.Fact;
import org.tonthun.domain.statement.FiscalYear;
import org.tonthun.domain.statement.OrganisationKind;
import org.tonthun.domain.statement.SizeClass;
import org.tonthun.domain.text.Text;

class ScorecardTest {
    private static Scorecard score(Standard standard, Deductions deductions, FiscalYear... years) {
        return Scorecard.of(
                Ratios.of(History.of(List.of(years))),
                Scoring.Entry.of(standard),
                OrganisationKind.SAVINGS,
                SizeClass.MEDIUM,
                deductions);
    }

    private static Mark mark(Scorecard card, Ratio ratio) {
        return card.marks().stream()
                .filter(mark -> mark.ratio() == ratio)
                .findFirst()
                .orElseThrow();
    }

    private static BigDecimal pointsAt(Benchmark benchmark, Criterion criterion, BigDecimal value) {
        Figure figure = Figure.constant(value, criterion.ratio().unit());
        return Mark.of(criterion, new Ratios.Fraction(figure, figure, figure, null), benchmark)
                .points()
                .value();
    }

    private static Criterion criterion(Benchmark benchmark, OrganisationKind kind, SizeClass size, Ratio ratio) {
        return benchmark.criteriaFor(kind, size).stream()
                .filter(criterion -> criterion.ratio() == ratio)
                .findFirst()
                .orElseThrow();
    }

    @Test
    void theFourteenRatiosByHand() {
        Report report = RatiosAnalysis.report(new RatiosRequest(List.of(yearBefore(), simple())));
        double[] expected = {70, 40, 40, 10, 15, 0.5, 7.5, 0.6, 2, 40.0 / 60, 700.0 / 460, 25, 25, 0.5};
        for (int index = 0; index < expected.length; index++) {
            assertFigure(report, List.of(Ratio.values()).get(index).key(), expected[index]);
        }
        assertFigure(report, "returnOnAssets", 30 / 9.0);
        assertFigure(report, "debtPerMember", 70);
    }

    @Test
    void theFederationScoreIsItsPointsLessDeductions() {
        Scorecard card =
                score(Standard.FEDERATION, new Deductions(4, "unapproved investment", 0, null), yearBefore(), simple());
        assertValue(card.score(), 8 + 7 + 7 + 6 + 8 + 6 + 10 + 8 + 4 + 2 + 5 + 6 + 5 + 5 - 4);
        assertThat(card.grade()).contains("A");
        assertThat(card.weaknesses())
                .extracting(Mark::ratio)
                .containsExactly(Ratio.NPL_TO_LOANS, Ratio.FIXED_ASSETS_TO_RESERVE);
        assertValue(mark(card, Ratio.FIXED_ASSETS_TO_RESERVE).toNext(), 0.5 * 60 - 40);
        assertRefused(() -> new Deductions(3, "why", 2, null), "legal", "controlReason");
    }

    @Test
    void aSmallCooperativeLendingNinetyFourPercentGetsThreeOfEight() {
        Criterion loans = criterion(
                Standard.FEDERATION.benchmark(), OrganisationKind.SAVINGS, SizeClass.SMALL, Ratio.LOANS_TO_ASSETS);
        assertThat(pointsAt(Standard.FEDERATION.benchmark(), loans, n(94))).isEqualByComparingTo("3");
        assertThat(loans.weight()).isEqualByComparingTo("8");
    }

    @Test
    void everyStarterEdgeBelongsToTheBandAboveIt() {
        Benchmark federation = Standard.FEDERATION.benchmark();
        for (Criterion criterion : federation.criteria()) {
            for (int index = 1; index < criterion.bands().size(); index++) {
                Band band = criterion.bands().get(index);
                assertThat(pointsAt(federation, criterion, band.from())).isEqualByComparingTo(band.points());
                assertThat(pointsAt(federation, criterion, band.from().subtract(n(1e-9))))
                        .isEqualByComparingTo(criterion.bands().get(index - 1).points());
            }
        }
    }

    @ParameterizedTest
    @CsvSource(textBlock = """
            LIABILITIES_TO_EQUITY, 3, false, 0.5 1 0.5 1 0.75 1.75
            RESERVE_TO_ASSETS,     2, true,  4 10 5 11 10 20
            RETURN_ON_ASSETS,      4, true,  2 4 2 4 1.5 3
            EXPENSE_TO_PROFIT,     4, false, 25 35 40 60 45 65
            CURRENT_RATIO,         3, true,  0.5 1 0.5 1 0.75 1.75
            PERFORMING_LOANS,      4, true,  85 95 60 90 60 90
            """)
    void theStrengthGradingsMiddleBandIncludesBothEnds(
            Ratio ratio, double weight, boolean higherIsBetter, String edges) {
        List<Double> edge =
                Pattern.compile(" ").splitAsStream(edges).map(Double::valueOf).toList();
        Benchmark strength = Standard.STRENGTH.benchmark();
        for (int type = 0; type < 3; type++) {
            Criterion criterion = criterion(
                    strength,
                    List.of(OrganisationKind.SAVINGS, OrganisationKind.CREDIT_UNION, OrganisationKind.AGRICULTURAL)
                            .get(type),
                    SizeClass.LARGE,
                    ratio);
            double from = edge.get(2 * type);
            double to = edge.get(2 * type + 1);
            assertThat(Stream.of(from - 1e-6, from, to, to + 1e-6)
                            .map(value -> Math.round(
                                    pointsAt(strength, criterion, n(value)).doubleValue() * 3 / weight)))
                    .containsExactly(higherIsBetter ? 1L : 3L, 2L, 2L, higherIsBetter ? 3L : 1L);
        }
    }

    @ParameterizedTest
    @CsvSource({
        "NET_LOANS_TO_ASSETS,70,69.999",
        "NET_LOANS_TO_ASSETS,80,80.001",
        "SAVINGS_TO_ASSETS,70,69.999",
        "SAVINGS_TO_ASSETS,80,80.001",
        "BORROWING_TO_ASSETS,5,5.001",
        "RESERVE_TO_ASSETS,10,9.999",
        "NPL_TO_LOANS,5,5.001",
        "NON_EARNING_ASSETS,5,5.001",
        "EXPENSE_TO_AVERAGE_ASSETS,5,5.001",
        "LIQUID_ASSETS_TO_SAVINGS,15,14.999"
    })
    void aPearlsGoalIsMetOnItsEdge(Ratio ratio, BigDecimal met, BigDecimal missed) {
        Benchmark pearls = Standard.PEARLS.benchmark();
        Criterion goal = criterion(pearls, OrganisationKind.SAVINGS, SizeClass.SMALL, ratio);
        assertThat(pointsAt(pearls, goal, met)).isOne();
        assertThat(pointsAt(pearls, goal, missed)).isZero();
    }

    @ParameterizedTest
    @CsvSource({"85,A+,A", "80,A,B+", "75,B+,B", "70,B,C+", "65,C+,C", "60,C,D+", "55,D+,D"})
    void aGradeNeedsMoreThanItsEdge(BigDecimal edge, String above, String onIt) {
        assertThat(Standard.FEDERATION
                        .benchmark()
                        .gradeOf(edge.add(n(0.01)))
                        .orElseThrow()
                        .name())
                .isEqualTo(above);
        assertThat(Standard.FEDERATION.benchmark().gradeOf(edge).orElseThrow().name())
                .isEqualTo(onIt);
    }

    @Test
    void aMissingFactMakesTheScoreIncompleteNotLow() {
        Scorecard card = score(
                Standard.FEDERATION, Deductions.NONE, yearBefore(), simple().with(Fact.NON_PERFORMING_LOANS, null));
        assertThat(card.grade()).isEmpty();
        assertValue(card.soFar(), 83);
        assertValue(card.atBest(), 93);
        assertThat(card.weaknesses()).extracting(Mark::ratio).doesNotContain(Ratio.NPL_TO_LOANS);
    }

    @Test
    void aFirstYearHasNoGrowth() {
        Scorecard card = score(Standard.FEDERATION, Deductions.NONE, simple());
        assertThat(card.score().reason()).isEqualTo(Text.of("undefined.noPreviousYear", Text.year(2567)));
        assertValue(card.soFar(), 87 - 6 - 5);
    }

    @Test
    void aLossAndNegativeEquityGetNoPointsThoughTheirRatiosLookLow() {
        FiscalYear ruined =
                withAmount(withAmount(withAmount(simple(), "bad debts", 531), "profit", -500), "borrowing", 630);
        Scorecard card = score(Standard.STRENGTH, Deductions.NONE, yearBefore(), ruined);
        for (Ratio ratio : List.of(Ratio.LIABILITIES_TO_EQUITY, Ratio.RETURN_ON_ASSETS, Ratio.EXPENSE_TO_PROFIT)) {
            assertValue(mark(card, ratio).points(), 0);
        }
        assertValue(card.score(), 2 * 2 / 3.0 + 2 + 4);
        assertThat(Ratios.of(History.of(List.of(ruined)))
                        .value(Ratio.RETURN_ON_EQUITY)
                        .value())
                .isNull();
    }

    @Test
    void gapsOverlapsAndWrongTotalsAreRefused() {

        assertRefused(() -> belowFiveAnd(new Band(n(6), null, null, n(0))), "bands");
        assertRefused(() -> belowFiveAnd(new Band(n(5), null, Band.Ends.NEITHER, n(0))), "bands");
        assertRefused(() -> belowFiveAnd(new Band(n(4), null, null, n(0))), "bands");
        assertRefused(() -> belowFiveAnd(new Band(n(5), n(9), null, n(0))), "bands");
        List<Criterion> tooGenerous = List.of(belowFiveAnd(new Band(n(5), null, null, n(2))));
        assertRefused(
                () -> new Benchmark(
                        "mine", Benchmark.Provenance.OWN, n(100), null, false, false, false, tooGenerous, List.of()),
                "criteria[0].bands",
                "total");
    }

    private static Criterion belowFiveAnd(Band high) {
        return new Criterion(
                Segment.ALL, Ratio.NPL_TO_LOANS, n(1), List.of(high, new Band(null, n(5), Band.Ends.LOWER, n(1))));
    }
}
