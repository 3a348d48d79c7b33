package org.tonthun.domain.project;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.tonthun.domain.Samples.*;
import static org.tonthun.domain.project.Projects.*;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.tonthun.domain.check.Finding;
import org.tonthun.domain.report.Report;

class AppraisalTest {
    @Test
    void theBankBranchAsPublished() {
        Report report = Appraisal.report(bankBranch());
        Map.of("npv", 0.73, "benefitCostRatio", 1.10, "payback.average", 3.79)
                .forEach((key, published) ->
                        assertThat(report.figure(key).value()).isCloseTo(n(published), within(n(0.005))));
        assertThat(report.findings()).extracting(Finding::code).containsExactly("NO_LIFE_OR_RESIDUAL");
    }

    /** Sales 100 and 110, goods 30 and 33, depreciation 50: profit 20 and 27, flows −110, 60 and 63.5 + 10 + 5. */
    @Test
    void aSmallProjectByHand() {
        Report report = Appraisal.report(Projects.of(
                2,
                10,
                50,
                false,
                List.of(
                        new Investment("machine", Investment.Kind.FIXED_ASSET, n(100), null, 2, n(5)),
                        new Investment("stock", Investment.Kind.WORKING_CAPITAL, n(10), null, null, null)),
                List.of(market("sales", 200, 25, 0, 2, 10)),
                List.of(percent("goods", 30, "sales"))));

        assertFigure(report, "npv", -110 + 60 / 1.1 + 78.5 / 1.21);
        assertFigure(report, "mirr", 100 * Math.sqrt((66 + 78.5) / 110) - 100);
        assertFigure(report, "payback.cumulative", 1 + 50 / 78.5);
        assertValue(report.series().get("breakEven.sales").get(0), 50 / 0.7);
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
