package org.tonthun.domain.project;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.tonthun.domain.Samples.*;
import static org.tonthun.domain.Samples.assertFigure;
import static org.tonthun.domain.Samples.assertRefused;
import static org.tonthun.domain.Samples.assertValue;
import static org.tonthun.domain.project.Projects.*;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.tonthun.domain.Samples;
import org.tonthun.domain.check.Finding;
import org.tonthun.domain.report.Cell;
import org.tonthun.domain.report.Report;
import org.tonthun.domain.text.Text;

class AppraisalTest {
    @Test
    void theBankBranchAsPublished() {
        Report report = Appraisal.report(bankBranch());
        Map.of("npv", 0.73, "benefitCostRatio", 1.10, "payback.average", 3.79)
                .forEach((key, published) ->
                        assertThat(report.figure(key).value()).isCloseTo(n(published), within(n(0.005))));
        assertThat(report.findings()).extracting(Finding::code).containsExactly("NO_LIFE_OR_RESIDUAL");
    }

    @Test
    void aSmallProjectByHand() {
        Report report = Appraisal.report(Projects.small());

        assertFigure(report, "npv", -110 + 60 / 1.1 + 78.5 / 1.21);
        assertFigure(report, "mirr", 100 * Math.sqrt((66 + 78.5) / 110) - 100);
        assertFigure(report, "payback.cumulative", 1 + 50 / 78.5);
        assertValue(report.series().get("breakEven.sales").get(0), 50 / 0.7);
        assertValue(report.series().get("marginOfSafety.byYear").get(0), 100 - 50 / 0.7);
        // 50 units must bring in the goods and the depreciation.
        Projects.assertRow(report, "breakEven", "figure.breakEven.price", 80 / 50.0, 83 / 50.0);
        Projects.assertRow(
                report,
                "discounting",
                "row.total",
                100 / 1.1 + 125 / 1.21,
                110 + 30 / 1.1 + 33 / 1.21,
                10 / 1.1 + 13.5 / 1.21,
                -110 + 60 / 1.1 + 78.5 / 1.21);
    }

    @Test
    void plannedUnitsGiveTheBreakEvenPriceAndTheMarginOfSafety() {
        Report safe = new BreakEven(n(10), n(6), n(400), n(999), n(160)).report();
        assertFigure(safe, "breakEven.price", 8.5);
        assertFigure(safe, "breakEven.share", 62.5);
        assertFigure(safe, "marginOfSafety", 37.5);

        Report hopeless = new BreakEven(n(5), n(6), n(400), null, n(160)).report();
        assertThat(hopeless.figure("marginOfSafety").isDefined()).isFalse();
        assertThat(Samples.keysOf(hopeless.answer())).contains("breakEven.unsafe");
    }

    @Test
    void aBareFlowHasAnAveragePaybackOnlyIfItBeginsWithAnOutlay() {
        assertFigure(Projects.quick(10, List.of(), -100, 20, 60).report(), "payback.average", 2.5);
        assertThat(Projects.quick(10, List.of(), 100, -120)
                        .report()
                        .figure("payback.average")
                        .isDefined())
                .isFalse();
    }

    @Test
    void theBankBranchsTotalsIn2544AreThePublishedOnes() {
        List<Actuals.Amount> came = Map.of(
                        "Interest",
                        5.04,
                        "Fees",
                        0.26,
                        "Other",
                        0.02,
                        "Interest paid",
                        2.22,
                        "Salaries",
                        0.66,
                        "Administration",
                        0.97)
                .entrySet()
                .stream()
                .map(line -> new Actuals.Amount(line.getKey(), n(line.getValue())))
                .toList();
        Report report = new Review(bankBranch(), List.of(new Actuals(7, came, n(0.13)))).report();
        Map.of("revenue.planned.7", 9.20, "revenue.actual.7", 5.32, "cost.planned.7", 5.90, "cost.actual.7", 3.98)
                .forEach((key, published) ->
                        assertThat(report.figure(key).value()).isCloseTo(n(published), within(n(0.005))));
        Map.of("project.revenue", "review.BAD", "review.totalCost", "review.GOOD")
                .forEach((label, word) -> assertThat(report.tables().stream().flatMap(table -> table.rows().stream()))
                        .anyMatch(row -> row.label().equals(Text.of(label))
                                && row.cells().contains(Cell.of(Text.of(word)))));
    }

    @Test
    void aLossIsCarriedForwardFiveYearsAndNoLonger() {
        List<ProjectLine> result = List.of(values("result", -100, 10, 10, 10, 10, 10, 10));
        assertFigure(Appraisal.report(Projects.of(7, 0, 50, false, List.of(), result, List.of())), "npv", -40 - 30);
        assertFigure(Appraisal.report(Projects.of(7, 0, 50, true, List.of(), result, List.of())), "npv", -40 - 5);
    }

    @Test
    void badLinesAreRefusedAtTheirFields() {
        assertRefused(
                () -> Projects.of(
                        2,
                        10,
                        0,
                        false,
                        List.of(),
                        List.of(percent("a", 1, "b"), values("short", 1)),
                        List.of(percent("b", 1, "a"), percent("c", 1, "nobody"))),
                "revenues[0].percentOf",
                "revenues[1].values",
                "costs[0].percentOf",
                "costs[1].percentOf");
        assertRefused(() -> Projects.of(101, -100, 0, false, List.of(), List.of(), List.of()), "years", "discountRate");
        assertRefused(() -> new CashFlow(Collections.nCopies(1201, n(1)), null, null, null, List.of()), "flows");
    }

    @Test
    void ofSeveralRatesTheNearestIsGivenWithAWarning() {
        Report report = new CashFlow(List.of(n(-1.6), n(10), n(-10)), n(300), null, null, List.of()).report();
        assertFigure(report, "irr", 400);
        assertThat(report.findings()).extracting(Finding::code).containsExactly("SEVERAL_IRRS");
        assertThat(report.figure("payback.cumulative").value()).isNull();
    }

    @Test
    void theBranchsSeventhYearAgainstItsPlan() {
        List<Actuals.Amount> amounts = Map.of(
                        "Interest",
                        5.04,
                        "Fees",
                        0.26,
                        "Other",
                        0.02,
                        "Interest paid",
                        2.22,
                        "Salaries",
                        0.66,
                        "Administration",
                        0.97)
                .entrySet()
                .stream()
                .map(each -> new Actuals.Amount(each.getKey(), n(each.getValue())))
                .toList();
        Report report = new Review(bankBranch(), List.of(new Actuals(7, amounts, n(0.13)))).report();
        double planned = (5.876 * Math.pow(1.0775, 6) - 3 * Math.pow(1.1, 6)) * 0.85;

        assertFigure(report, "profit.actual.7", 1.34);
        assertThat(report.figure("profit.planned.7").value()).isCloseTo(n(3.30), within(n(0.005)));
        assertValue(report.figure("npv.now").minus(report.figure("npv.planned")), (1.34 - planned) / Math.pow(1.15, 7));
    }

    @Test
    void breakEvenCoversTheTargetProfit() {
        assertFigure(new BreakEven(n(50), n(20), n(330_000), n(30_000)).report(), "sales", 600_000);
        assertThat(new BreakEven(n(20), n(21), n(1000), null)
                        .report()
                        .figure("units")
                        .value())
                .isNull();
    }

    @Property(seed = "7", tries = 60)
    void thePresentValueOfEvaIsTheNpv(@ForAll long seed) {
        Report report = Appraisal.report(random(seed));
        assertFigure(report, "eva.presentValue", report.figure("npv").value().doubleValue());
    }
}
