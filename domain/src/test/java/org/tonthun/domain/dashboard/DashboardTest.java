package org.tonthun.domain.dashboard;

import static org.assertj.core.api.Assertions.assertThat;
import static org.tonthun.domain.Samples.assertFigure;
import static org.tonthun.domain.Samples.assertValue;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.tonthun.domain.Samples;
import org.tonthun.domain.figure.Tone;
import org.tonthun.domain.report.Chart;
import org.tonthun.domain.scorecard.Deductions;
import org.tonthun.domain.scorecard.Scoring;
import org.tonthun.domain.scorecard.Standard;
import org.tonthun.domain.statement.Fact;
import org.tonthun.domain.statement.Facts;
import org.tonthun.domain.statement.FiscalYear;
import org.tonthun.domain.statement.OrganisationKind;
import org.tonthun.domain.statement.SizeClass;

class DashboardTest {

    private static Dashboard of(FiscalYear... years) {
        return Dashboard.of(
                List.of(years),
                new Scoring(
                        OrganisationKind.SAVINGS, SizeClass.SMALL, List.of(Scoring.Entry.of(Standard.FEDERATION)), ""),
                Deductions.NONE,
                List.of());
    }

    @Test
    void theStatementsAloneGiveAnAnswerAndNoDash() {
        Dashboard dashboard =
                of(Samples.yearBefore().withFacts(Facts.NONE), Samples.simple().withFacts(Facts.NONE));

        assertThat(Samples.keysOf(dashboard.report().answer()))
                .contains("dashboard.profit", "dashboard.assetsGrew", "spread.beforeDividend")
                .doesNotContain("answer.undefined", "dashboard.covers");
        assertThat(dashboard.headlines())
                .hasSize(6)
                .allMatch(headline -> headline.figure().isDefined());
        // Net interest of 36 on the means runs at 40 on the closing 1,000, and salaries take 5.
        assertFigure(dashboard.report(), "spread.accounting", 3.5);
        assertThat(Samples.codesOf(dashboard.report())).contains("WHY");
    }

    @Test
    void theChartsReturnLessItsCostIsItsSpread() {
        List<Chart.Series> series = of(Samples.yearBefore(), Samples.simple())
                .report()
                .charts()
                .get(0)
                .series();

        // Interest runs a ninth above what was booked: 48 earned and 12 paid. The refund is 4.20, shares take 20, and
        // salaries 5.
        assertValue(series.get(0).points().get(1), 4.8 / 0.9);
        assertValue(series.get(1).points().get(1), 1.2 / 0.9 + 0.42 + 2.5);
        assertValue(series.get(2).points().get(1), 1.08);
    }

    @Test
    void risingBadLoansAreBadAndAFallingCostIsGood() {
        Map<String, Tone> tones = of(
                        Samples.yearBefore().with(Fact.NON_PERFORMING_LOANS, BigDecimal.ONE),
                        Samples.simple().with(Fact.DIVIDEND_RATE, BigDecimal.ONE))
                .headlines()
                .stream()
                .collect(Collectors.toMap(
                        Dashboard.Headline::key, headline -> headline.change().tone()));

        assertThat(tones)
                .containsEntry("nplToLoans", Tone.BAD)
                .containsEntry("totalCost.economic", Tone.GOOD)
                .containsEntry("totalAssets", Tone.PLAIN);
    }
}
