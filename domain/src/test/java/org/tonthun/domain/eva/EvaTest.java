package org.tonthun.domain.eva;

import static org.tonthun.domain.Samples.*;
import static org.tonthun.domain.Samples.assertFigure;

import java.math.BigDecimal;
import java.util.List;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tonthun.domain.report.Report;

class EvaTest {
    /** With tax at 20%, a first field of 30 and a second of 100, on a NOPAT of 100 and capital of 1,000. */
    @ParameterizedTest
    @CsvSource({
        "DEFERRED_TAX,70,100",
        "GOODWILL,30,100",
        "MINORITY_INTEREST,30,0",
        "PROVISION,70,100",
        "RESERVE,0,-30",
        "REVALUATION,0,-30",
        "FX_ON_DEBT,-24,0",
        "UNUSUAL_ITEM,-24,-24",
        "CONSTRUCTION,0,70",
        "OPERATING_LEASE,24,100"
    })
    void eachAdjustment(Adjustment.Type type, double onNopat, double onCapital) {
        Function<String, BigDecimal> field =
                name -> !type.fields().contains(name) ? null : n(type.fields().indexOf(name) == 0 ? 30 : 100);
        Adjustment adjustment = new Adjustment(
                type,
                field.apply("opening"),
                field.apply("closing"),
                field.apply("amortisation"),
                field.apply("accumulated"),
                field.apply("profit"),
                field.apply("reserve"),
                field.apply("gain"),
                field.apply("notInUse"),
                field.apply("accruedCharge"),
                field.apply("interest"),
                field.apply("presentValue"));
        Report report = new EvaYear(
                        null,
                        n(20),
                        n(10),
                        n(92),
                        n(25),
                        n(10),
                        n(5),
                        n(1600),
                        n(300),
                        n(200),
                        n(100),
                        List.of(adjustment))
                .report();

        assertFigure(report, "nopat", 100 + onNopat);
        assertFigure(report, "investedCapital", 1000 + onCapital);
        assertFigure(report, "eva", onNopat - onCapital / 10);
    }

    /** Profit before tax is 100, so the statutory tax is 20 and NOPAT 80, whatever the books show. */
    @ParameterizedTest
    @CsvSource({"70,30", "95,5", "100,0"})
    void economicTaxTakesThePlaceOfTheTaxInTheBooks(double netProfit, double booked) {
        Adjustment tax = new Adjustment(
                Adjustment.Type.ECONOMIC_TAX,
                null,
                null,
                null,
                null,
                null,
                null,
                null,
                null,
                null,
                null,
                null,
                n(booked));
        Report report = new EvaYear(
                        null, n(20), n(10), n(netProfit), null, null, null, n(500), null, null, null, List.of(tax))
                .report();
        assertFigure(report, "nopat", 80);
        assertFigure(report, "investedCapital", 500);
    }

    @Test
    void aCooperativeIsChargedForItsEquity() {
        assertFigure(new CooperativeEva(List.of(simple())).report(), "eva", 30 - 4.2 - 20 - 1.8);
        assertFigure(new CooperativeEva(List.of(yearBefore(), simple())).report(), "eva", 30 - 4.2 - 0.9 * 21.8);
    }
}
