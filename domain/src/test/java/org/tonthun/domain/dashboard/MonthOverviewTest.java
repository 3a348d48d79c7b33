package org.tonthun.domain.dashboard;

import static org.assertj.core.api.Assertions.assertThat;
import static org.tonthun.domain.Samples.assertFigure;
import static org.tonthun.domain.Samples.codesOf;
import static org.tonthun.domain.Samples.keysOf;
import static org.tonthun.domain.Samples.line;
import static org.tonthun.domain.Samples.n;
import static org.tonthun.domain.Samples.withAmount;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.tonthun.domain.Months;
import org.tonthun.domain.figure.Figure;
import org.tonthun.domain.report.Report;
import org.tonthun.domain.report.Table;
import org.tonthun.domain.statement.CalendarMonth;
import org.tonthun.domain.statement.Category;
import org.tonthun.domain.statement.FiscalYear;
import org.tonthun.domain.text.Text;
import org.tonthun.domain.trends.Trends;
import org.tonthun.domain.trends.TrendsRequest;

class MonthOverviewTest {

    private static MonthOverview of(FiscalYear month, Policy.Target... targets) {
        return MonthOverview.of(new MonthRequest(
                List.of(Months.lastYear()), List.of(month), null, List.of(targets), null, null, List.of()));
    }

    private static List<String> missed(MonthOverview overview) {
        return overview.concerns().stream()
                .filter(concern -> concern.matter() == Dashboard.Matter.TARGET)
                .map(Dashboard.Concern::key)
                .toList();
    }

    private static FiscalYear withDeposits(FiscalYear month) {
        return month.withLines(Stream.concat(
                        month.lines().stream(),
                        Stream.of(
                                line("federation", Category.COOP_DEPOSIT, 900),
                                line("neighbour", Category.COOP_DEPOSIT, 300),
                                line("bank loan", Category.BORROWING, 1200)))
                .toList());
    }

    @Test
    void watchesTheThreeLimitsButNoTargetThatNeedsAWholeYear() {
        MonthOverview overview = of(
                withDeposits(Months.of(2568, 1)),
                WatchedLimit.BORROWING.at(n(1200)),
                WatchedLimit.LIQUID_ASSETS.at(n(20)),
                WatchedLimit.ONE_DEPOSIT.at(n(10)),
                new Policy.Target("netProfit", Policy.Bound.AT_LEAST, n(400)),
                new Policy.Target("loanGrowth", Policy.Bound.AT_LEAST, n(5)));

        assertFigure(overview.report(), "largestCoopDeposit", 15);
        assertFigure(overview.report(), "liquidAssetsToSavings", 1200.0 / 6060 * 100);
        assertThat(missed(overview)).containsExactly("liquidAssetsToSavings");
        assertThat(codesOf(overview.report())).contains(MonthOverview.ON_LIMITS);
    }

    @Test
    void aDepositOverNoOwnFundsBreaksItsLimitAndInsolvencyIsSaidFirst() {
        MonthOverview overview =
                of(withDeposits(withAmount(Months.of(2568, 1), "shares", -100)), WatchedLimit.ONE_DEPOSIT.at(n(10)));

        assertThat(missed(overview)).containsExactly("largestCoopDeposit");
        assertThat(keysOf(overview.report().answer()).get(0)).isEqualTo("dashboard.insolvent");
    }

    @Test
    void namesTheMonthsThatAreMissing() {
        assertThat(of(Months.of(2568, 3)).concerns())
                .extracting(Dashboard.Concern::text)
                .contains(Text.of(
                        "finding.monthsMissing",
                        Text.joined(List.of(new CalendarMonth(2567, 10).text(), new CalendarMonth(2567, 11).text()))));
    }

    @Test
    void trendsSetEachMonthBesideLastYears() {
        Report report = Trends.report(new TrendsRequest(
                List.of(Months.lastYear()),
                null,
                List.of(withAmount(Months.of(2567, 2), "profit", 95), Months.of(2568, 1), Months.of(2568, 2))));

        assertFigure(report, "profit.change", -15);
        assertThat(keysOf(report.answer())).contains("month.worseThanLastYear");
        assertThat(report.charts().get(0).series().get(0).points().subList(0, 3))
                .extracting(point -> point.isDefined() ? point.value().intValueExact() : null)
                .containsExactly(40, 40, null);
    }

    @Test
    void sixMonthsAreNotCalledBetterThanAShortYearsThree() {
        // 2567 ran for nine months, so its third is the calendar month of this year's sixth. Both made 40 a month.
        List<FiscalYear> years = List.of(Months.lastYear().withPeriod(2567, 9, null));
        List<FiscalYear> months = List.of(Months.of(2567, 3), Months.of(2568, 6));
        Report overview = MonthOverview.of(new MonthRequest(years, months, null, List.of(), null, null, List.of()))
                .report();
        Report trends = Trends.report(new TrendsRequest(years, null, months));

        for (Report report : List.of(overview, trends)) {
            assertThat(report.figure("profit.change").isDefined()).isFalse();
            assertThat(keysOf(report.answer())).doesNotContain("month.betterThanLastYear");
        }
        assertFigure(trends, "profit.lastYear", 120);
        Table toDate = trends.tables().stream()
                .filter(table -> table.key().equals("profitToDate"))
                .findFirst()
                .orElseThrow();
        assertThat(toDate.figures())
                .as("this year, last year and no change between them")
                .map(Figure::isDefined)
                .containsExactly(true, true, false);
        assertThat(keysOf(trends.answer())).contains("comparative.unequal");
    }
}
