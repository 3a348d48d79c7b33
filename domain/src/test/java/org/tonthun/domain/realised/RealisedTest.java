package org.tonthun.domain.realised;

import static org.assertj.core.api.Assertions.assertThat;
import static org.tonthun.domain.Samples.*;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.tonthun.domain.figure.Source;
import org.tonthun.domain.report.Report;
import org.tonthun.domain.statement.Fact;
import org.tonthun.domain.statement.Facts;
import org.tonthun.domain.statement.FiscalYear;
import org.tonthun.domain.text.Text;

class RealisedTest {
    private static Report realised(Basis basis, FiscalYear... years) {
        return RealisedAnalysis.report(new RealisedRequest(List.of(years), basis));
    }

    @Test
    void oneYearIsMeasuredOnClosingBalances() {
        Report report = realised(null, simple());
        assertFigure(report, "wacc", (20 + 1.2 + 0.6 + 8 + 4) / 10);
        assertFigure(report, "warr", (42 - 4.2 + 3.6 + 2.4) / 10);
        assertFigure(report, "return.deposits", 1.8);
        assertFigure(report, "margin.afterExpenses", 1 - 0.5 - 0.1);
    }

    @Test
    void twoYearsAreMeasuredOnAverageBalances() {
        Report report = realised(null, yearBefore(), simple());
        assertFigure(report, "wacc", (21.8 * 0.9 + 12) / 9);
        assertFigure(report, "return.memberLoans", 6);
        assertFigure(realised(Basis.CLOSING, yearBefore(), simple()), "wacc", 3.38);
    }

    @Test
    void anOlderYearGivesNoOpeningBalance() {
        FiscalYear older = new FiscalYear(2566, yearBefore().lines(), Facts.NONE);
        assertFigure(realised(null, older, simple()), "wacc", 3.38);
        assertThat(realised(Basis.AVERAGE, older, simple()).figure("wacc").reason())
                .isEqualTo(Text.of("undefined.noPreviousYear", Text.year(2567)));
    }

    @Test
    void interestOnALoanRepaidWithinTheYearStillCounts() {
        Report report = realised(null, withAmount(without(simple(), "borrowing"), "payables", 110));
        assertThat(report.figure("cost.borrowing").value()).isNull();
        assertFigure(report, "wacc", 3.38);
    }

    @Test
    void aMissingBondYieldSpoilsOnlyTheCost() {
        Report report = realised(null, simple().with(Fact.BOND_YIELD, null));
        assertThat(report.missing()).containsExactly(new Source.YearFact(2568, Fact.BOND_YIELD));
        assertFigure(report, "warr", 4.38);
    }

    @Test
    void yearsMustAscend() {
        assertRefused(() -> realised(null, simple(), yearBefore()), "years[1].year");
    }
}
