package org.tonthun.domain.welfare;

import static org.assertj.core.api.Assertions.assertThat;
import static org.tonthun.domain.Samples.assertFigure;
import static org.tonthun.domain.Samples.codesOf;
import static org.tonthun.domain.Samples.keysOf;
import static org.tonthun.domain.Samples.n;

import org.junit.jupiter.api.Test;
import org.tonthun.domain.report.Report;

class WelfareFundTest {

    @Test
    void itRunsOutWhenItsBalanceFallsBelowZero() {
        // Claims are 3,000 × 1% × 50 = 1,500 a year, which is 700 more than it gets.
        Report report = new WelfareFund("Funeral", n(4900), n(800), n(3000), n(1), n(50), null, null).report();

        assertFigure(report, "runsOut", 8);
        assertFigure(report, "balance.closing", -2100);
        assertFigure(report, "allocation.needed", 1500);
        assertFigure(report, "allocation.extra", 700);
    }

    @Test
    void fallingClaimsNeedTheirMoneyEarly() {
        // Claims of 100, 50 and 25.
        Report report = new WelfareFund("Closed", n(0), n(100), n(100), n(100), n(1), n(-50), 3).report();

        assertFigure(report, "allocation.needed", 175 / 3.0);
        assertThat(keysOf(report.answer())).contains("welfare.endsWith");
        assertThat(codesOf(report)).containsExactly("SHORT_ON_THE_WAY");
    }
}
