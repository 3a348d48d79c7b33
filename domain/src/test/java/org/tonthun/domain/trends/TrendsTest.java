package org.tonthun.domain.trends;

import static org.assertj.core.api.Assertions.assertThat;
import static org.tonthun.domain.Samples.*;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.tonthun.domain.report.Report;

class TrendsTest {
    @Test
    void fundsAndRatesAreFollowedOverTheYears() {
        Report report = Trends.report(new TrendsRequest(List.of(yearBefore(), simple()), null));
        assertFigure(report, "internalShare", 89);
        assertFigure(report, "fundsGrowth", 25);
        assertFigure(report, "wacc.2567", 3.38);
        assertFigure(report, "warr.2568", 43.8 / 9);
    }

    @Test
    void aYearThatIsNotShownStillGivesOpeningBalances() {
        Report report = Trends.report(new TrendsRequest(List.of(yearBefore(), simple()), 1));
        assertThat(report.figures()).doesNotContainKey("warr.2567");
        assertFigure(report, "warr.2568", 43.8 / 9);
    }
}
