package org.tonthun.domain.capital;

import static org.tonthun.domain.Samples.*;
import static org.tonthun.domain.Samples.assertFigure;
import static org.tonthun.domain.Samples.assertRefused;

import java.util.List;
import java.util.function.BiFunction;
import org.junit.jupiter.api.Test;
import org.tonthun.domain.report.Report;

class CostOfCapitalTest {
    @Test
    void anEnteredCostIsTakenAsItIs() {
        BiFunction<Integer, Integer, CapitalSource> entered = (amount, cost) -> new CapitalSource(
                "at " + cost,
                n(amount),
                CapitalSource.Method.ENTERED,
                null,
                null,
                null,
                null,
                null,
                null,
                null,
                null,
                null,
                n(cost));
        assertFigure(
                new CostOfCapital(n(20), List.of(entered.apply(75, 4), entered.apply(25, 12)), null, null).report(),
                "wacc",
                6);
    }

    @Test
    void fourSourcesAndARiskClass() {
        Report report = new CostOfCapital(
                        n(20),
                        List.of(
                                new CapitalSource(
                                        "bond",
                                        n(40),
                                        CapitalSource.Method.DEBT,
                                        n(5),
                                        n(100),
                                        null,
                                        null,
                                        null,
                                        null,
                                        null,
                                        null,
                                        null),
                                new CapitalSource(
                                        "preferred",
                                        n(10),
                                        CapitalSource.Method.PREFERRED,
                                        null,
                                        null,
                                        n(9),
                                        null,
                                        null,
                                        n(100),
                                        null,
                                        null,
                                        null),
                                new CapitalSource(
                                        "retained",
                                        n(30),
                                        CapitalSource.Method.GORDON,
                                        null,
                                        null,
                                        null,
                                        n(2),
                                        n(5),
                                        n(30),
                                        null,
                                        null,
                                        null),
                                new CapitalSource(
                                        "new",
                                        n(20),
                                        CapitalSource.Method.CAPM,
                                        null,
                                        null,
                                        null,
                                        null,
                                        null,
                                        null,
                                        n(3),
                                        n(11),
                                        n(1.25))),
                        CostOfCapital.RiskClass.HIGH,
                        null)
                .report();

        assertFigure(report, "wacc", 0.4 * 4 + 0.1 * 9 + 0.3 * 12 + 0.2 * 13);
        assertFigure(report, "hurdleRate", 10.7);
    }

    @Test
    void aMethodTakesItsOwnFieldsAndNoOthers() {
        assertRefused(
                () -> new CapitalSource(
                        "bond", n(1), CapitalSource.Method.DEBT, n(5), null, null, null, null, null, null, null, n(1)),
                "netProceeds",
                "beta");
    }
}
