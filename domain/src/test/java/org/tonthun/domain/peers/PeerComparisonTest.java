package org.tonthun.domain.peers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.tonthun.domain.Samples.assertFigure;

import java.math.BigDecimal;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.tonthun.domain.Samples;
import org.tonthun.domain.books.History;
import org.tonthun.domain.dashboard.Measures;
import org.tonthun.domain.figure.Tone;
import org.tonthun.domain.report.Report;
import org.tonthun.domain.scorecard.Deductions;
import org.tonthun.domain.scorecard.Scoring;
import org.tonthun.domain.scorecard.Standard;
import org.tonthun.domain.statement.OrganisationKind;
import org.tonthun.domain.statement.SizeClass;

class PeerComparisonTest {

    private static final Measures OWN = Measures.of(
            History.of(List.of(Samples.yearBefore(), Samples.simple())),
            new Scoring(OrganisationKind.SAVINGS, SizeClass.SMALL, List.of(Scoring.Entry.of(Standard.FEDERATION)), ""),
            Deductions.NONE);

    /** Every figure of the group is 11, 12, 13 and so on. */
    private static PeerComparison among(int size, boolean anonymous) {
        return PeerComparison.of(
                2568,
                OWN,
                new PeerComparison.Group(
                        size,
                        key -> Distribution.of(
                                IntStream.rangeClosed(11, 10 + size).asDoubleStream()),
                        anonymous),
                List.of());
    }

    @Test
    void lowIsAStrengthOnlyWhereLowIsGood() {
        PeerComparison comparison = among(5, false);

        assertThat(comparison.marked(Tone.GOOD))
                .extracting(Standing::key)
                .contains("nplToLoans", "wacc")
                .doesNotContain("loansToAssets", "totalAssets");
        assertThat(comparison.marked(Tone.BAD)).extracting(Standing::key).contains("spread.economic", "returnOnAssets");
        assertThat(among(3, false).marked(Tone.BAD)).isEmpty();
    }

    @Test
    void aPoolShowsOnlyQuartilesAndOnlyOfTen() {
        assertThat(among(9, true).standings()).isEmpty();
        assertThat(among(9, true).report().figure("median.wacc").isDefined()).isFalse();

        Report ten = among(10, true).report();
        assertFigure(ten, "lowerQuartile.wacc", 13.25);
        assertFigure(ten, "upperQuartile.wacc", 17.75);
        assertThat(ten.figures().keySet()).noneMatch(key -> key.matches("(lowest|highest|percentile)\\..*"));
    }

    @Test
    void anEnteredAverageWinsAndNoneIsOlderThanAYear() {
        SectorAverages averages = new SectorAverages(
                List.of(new SectorAverages.Average(2025, "currentRatio", new BigDecimal("0.6"), null)));
        Report report = PeerComparison.of(
                        2568,
                        OWN,
                        new PeerComparison.Group(1, key -> Distribution.of(DoubleStream.empty()), false),
                        averages.inForce(OrganisationKind.SAVINGS, 2568))
                .report();

        assertFigure(report, "sector.currentRatio", 0.6);
        assertFigure(report, "sector.returnOnAverageEquity", 6.58);
        // 30 on the mean of 392 and 490.
        assertFigure(report, "returnOnAverageEquity", 3000 / 441.0);
        assertThat(averages.inForce(OrganisationKind.AGRICULTURAL, 2569)).hasSize(1);
        assertThat(averages.inForce(OrganisationKind.SAVINGS, 2570)).isEmpty();
    }
}
