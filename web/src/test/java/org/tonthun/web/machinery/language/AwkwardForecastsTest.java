package org.tonthun.web.machinery.language;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.math.BigDecimal;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.tonthun.domain.books.InterestGroup;
import org.tonthun.domain.dashboard.WatchedLimit;
import org.tonthun.domain.forecast.Forecast;
import org.tonthun.domain.forecast.ForecastAnalysis;
import org.tonthun.domain.forecast.ForecastRequest;
import org.tonthun.domain.report.Cell;
import org.tonthun.domain.report.Report;
import org.tonthun.domain.statement.Category;
import org.tonthun.domain.statement.FiscalYear;
import org.tonthun.domain.statement.Side;
import org.tonthun.domain.text.Text;

/** Seeded plans for seeded cooperatives in every kind of trouble. */
class AwkwardForecastsTest {

    private static BigDecimal percent(Random random, int least, int most) {
        return BigDecimal.valueOf(least * 100L + random.nextInt((most - least) * 100 + 1), 2);
    }

    private static ForecastRequest plan(FiscalYear base, Random random) {
        List<Category> categories = Stream.concat(
                        Category.on(Side.ASSET).stream(), Category.on(Side.LIABILITY).stream())
                .toList();
        return new ForecastRequest(
                List.of(base),
                1 + random.nextInt(10),
                Stream.concat(categories.stream(), Stream.of(Category.SHARE_CAPITAL))
                        .filter(any -> random.nextBoolean())
                        .map(category -> new ForecastRequest.Growth(
                                category,
                                random.nextInt(20) == 0 ? BigDecimal.valueOf(-100) : percent(random, -30, 40),
                                1 + random.nextInt(3)))
                        .toList(),
                percent(random, -10, 30),
                percent(random, 0, 5),
                percent(random, 0, 8),
                percent(random, 0, 20),
                percent(random, 0, 30),
                percent(random, 0, 9),
                percent(random, 0, 4),
                categories.stream()
                        .filter(any -> random.nextInt(4) == 0)
                        .map(category ->
                                new ForecastRequest.RateChange(category, percent(random, -5, 5), 1 + random.nextInt(3)))
                        .toList(),
                List.of(),
                List.of(),
                List.of(WatchedLimit.BORROWING.at(BigDecimal.TEN)),
                List.of());
    }

    private static double cell(Report report, String table, Text label, int column) {
        return report.tables().stream()
                .filter(each -> each.key().equals(table))
                .flatMap(each -> each.rows().stream())
                .filter(row -> row.label().equals(label) && !row.cells().isEmpty())
                .mapToDouble(row ->
                        ((Cell.Value) row.cells().get(column)).figure().value().doubleValue())
                .sum();
    }

    /** The lines of the balance sheet, added up here rather than by the report. */
    private static double held(Report report, List<Category> categories, int year) {
        return categories.stream()
                .mapToDouble(category -> cell(report, "forecastBalanceSheet", Text.of(category), year))
                .sum();
    }

    @Test
    void everyYearBalancesAndItsCashFlowExplainsTheChangeInCashAndTheGap() {
        Random random = new Random(17);
        int worked = 0;
        for (long seed = 0; seed < 150; seed++) {
            ForecastRequest request = plan(AwkwardCooperative.of(seed * 7919).year(), random);
            Forecast forecast = request.forecast();
            Report report = ForecastAnalysis.report(forecast, List.of());
            assertThat(Language.EN.say(report.answer()) + Language.TH.say(report.answer()))
                    .doesNotContain("⟦", "undefined");
            if (forecast.waitsFor() != null) {
                continue;
            }
            worked++;
            double gapBefore = request.years().get(0).imbalance().doubleValue();
            for (int year = 1; year <= request.horizon(); year++) {
                double gap = report.series()
                        .get("fundingGap.byYear")
                        .get(year - 1)
                        .value()
                        .doubleValue();
                assertThat(held(report, Category.on(Side.ASSET), year))
                        .as("%s", request)
                        .isCloseTo(
                                held(report, Category.on(Side.LIABILITY), year)
                                        + held(report, Category.on(Side.EQUITY), year)
                                        + gap,
                                within(1e-6));

                int column = year - 1;
                double flow = Stream.of("forecast.operating", "forecast.investing", "forecast.financing")
                        .mapToDouble(key -> cell(report, "forecastCashFlow", Text.of(key), column))
                        .sum();
                List<Category> cash = InterestGroup.DEPOSITS.balances();
                assertThat(flow)
                        .as("%s", request)
                        .isCloseTo(
                                held(report, cash, year) - held(report, cash, year - 1) - (gap - gapBefore),
                                within(1e-6));
                gapBefore = gap;
            }
        }
        assertThat(worked).isGreaterThan(100);
    }
}
