package org.tonthun.domain.trends;

import static org.assertj.core.api.Assertions.assertThat;
import static org.tonthun.domain.Samples.*;
import static org.tonthun.domain.Samples.assertFigure;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tonthun.domain.Samples;
import org.tonthun.domain.report.Cell;
import org.tonthun.domain.report.Report;
import org.tonthun.domain.report.Table;

class TrendsTest {
    @Test
    void fundsAndRatesAreFollowedOverTheYears() {
        Report report = Trends.report(new TrendsRequest(List.of(yearBefore(), simple()), null));
        assertFigure(report, "internalShare", 89);
        assertFigure(report, "fundsGrowth", 25);
        assertFigure(report, "wacc.2567", 3.38);
        assertFigure(report, "warr.2568", 43.8 / 9);
    }

    /** 8 on savings that average 360, and 42 less a refund of 10% on loans that average 630. */
    @ParameterizedTest
    @CsvSource({"costBySource,8,3.6", "returnByUse,37.8,6.3"})
    void eachSourceAndUseHasItsOwnRate(String key, double interest, double hundreds) {
        Table table = Trends.report(new TrendsRequest(List.of(yearBefore(), simple()), null)).tables().stream()
                .filter(each -> each.key().equals(key))
                .findFirst()
                .orElseThrow();
        assertThat(table.rows())
                .allMatch(row -> row.cells().size() == 2)
                .anySatisfy(
                        row -> Samples.assertValue(((Cell.Value) row.cells().get(1)).figure(), interest / hundreds));
    }

    @Test
    void aYearThatIsNotShownStillGivesOpeningBalances() {
        Report report = Trends.report(new TrendsRequest(List.of(yearBefore(), simple()), 1));
        assertThat(report.figures()).doesNotContainKey("warr.2567");
        assertFigure(report, "warr.2568", 43.8 / 9);
    }
}
