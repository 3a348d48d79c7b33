package org.tonthun.domain.outlook;

import static org.assertj.core.api.Assertions.assertThat;
import static org.tonthun.domain.Samples.assertFigure;
import static org.tonthun.domain.Samples.codesOf;
import static org.tonthun.domain.Samples.keysOf;
import static org.tonthun.domain.Samples.n;
import static org.tonthun.domain.Samples.withAmount;

import java.math.BigDecimal;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.tonthun.domain.Months;
import org.tonthun.domain.books.Statements;
import org.tonthun.domain.report.Report;
import org.tonthun.domain.statement.Fact;
import org.tonthun.domain.statement.FiscalYear;

class OutlookTest {

    private static Report outlook(List<FiscalYear> years, BigDecimal oneOff, FiscalYear... months) {
        return OutlookAnalysis.report(new OutlookRequest(years, List.of(months), oneOff, null, List.of()));
    }

    @Test
    void landsTheYearThreeWaysAndSaysWhatEachAffords() {
        Report report = outlook(
                List.of(Months.lastYear()),
                n(30),
                withAmount(Months.of(2567, 3), "profit", 100),
                Months.of(2568, 2),
                Months.of(2568, 3));

        assertFigure(report, "profit.toDate", 120);
        assertFigure(report, "profit.month", 40);
        assertFigure(report, "outlook.byLastYear", 120 + (400 - 100) - 30);
        // The rates are implied on the means of the opening and closing balances, since month 1 is missing.
        assertFigure(report, "outlook.byRates", 120 + (720.0 * 12_300 / 12_150 - 144.0 * 6180 / 5890 - 96) * 9 / 12);
        assertFigure(report, "outlook.straightLine", 480);
        assertFigure(report, "outlook", 390);
        // 390, less a reserve of 39, the league's 3.90 and a refund of 72, is 275.10 on shares of 6,000.
        assertFigure(report, "dividendRate.byLastYear", 4.58);
        assertThat(codesOf(report)).doesNotContain("STRAIGHT_LINE_ONLY");
    }

    @Test
    void aMonthsOwnProfitNeedsTheMonthBeforeExceptInTheFirst() {
        assertThat(outlook(List.of(), null, Months.of(2568, 1), Months.of(2568, 3))
                        .figure("profit.month")
                        .isDefined())
                .isFalse();
        assertFigure(outlook(List.of(), null, Months.of(2567, 12), Months.of(2568, 1)), "profit.month", 40);
        assertFigure(
                outlook(List.of(), null, Months.of(2568, 1), withAmount(Months.of(2568, 2), "profit", 15)),
                "profit.month",
                -25);
    }

    @Test
    void theStraightLineNeverLeadsWithoutAWarning() {
        Report report = outlook(List.of(Months.lastYear()), null, Months.balanceSheetOf(Months.of(2568, 3)));

        assertFigure(report, "outlook", 480);
        assertThat(codesOf(report)).contains("STRAIGHT_LINE_ONLY");
        assertThat(report.figure("outlook.byRates").isDefined()).isFalse();
    }

    @Test
    void aLossOrADeficitAffordsNothing() {
        Report loss = outlook(
                List.of(Months.lastYear()), null, Months.balanceSheetOf(withAmount(Months.of(2568, 3), "profit", -10)));
        Report deficit =
                outlook(List.of(Months.lastYear()), null, Months.of(2568, 3).with(Fact.LOSS_BROUGHT_FORWARD, n(5000)));

        assertFigure(loss, "dividendRate.affordable", 0);
        assertThat(keysOf(loss.answer())).contains("outlook.loss");
        assertFigure(deficit, "dividendRate.affordable", 0);
        assertThat(keysOf(deficit.answer())).contains("outlook.affordsNone");
    }

    @Test
    void afterAShortYearTheMonthsLineUpAtItsEnd() {
        // Nine months are left, and those of an eleven-month year follow its second.
        Report report = outlook(
                List.of(Months.lastYear().withPeriod(2567, 11, null)),
                null,
                Months.of(2567, 2),
                Months.of(2567, 3),
                Months.of(2568, 3));

        assertFigure(report, "outlook.byLastYear", 120 + 400 - 80);
    }

    @Test
    void aOneOffIsTakenOutOnlyUntilItsMonthHasGone() {
        OutlookInputs inputs = new OutlookInputs(n(30), 3, null);

        assertThat(inputs.request(new Statements(List.of(), Months.some(2568, 2)), List.of())
                        .oneOff())
                .isEqualByComparingTo("30");
        assertThat(inputs.request(new Statements(List.of(), Months.some(2568, 3)), List.of())
                        .oneOff())
                .isNull();
    }
}
