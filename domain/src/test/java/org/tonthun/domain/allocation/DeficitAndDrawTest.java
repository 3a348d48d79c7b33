package org.tonthun.domain.allocation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.tonthun.domain.Samples.*;
import static org.tonthun.domain.Samples.assertFigure;
import static org.tonthun.domain.Samples.assertRefused;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tonthun.domain.report.Report;
import org.tonthun.domain.statement.Fact;
import org.tonthun.domain.statement.FiscalYear;

/** A profit of 1,000,000 on shares of 10,000,000: the fee is 10,000, and the reserve at least 100,000. */
class DeficitAndDrawTest {
    private static final Limits BUILT_IN = new Limits(List.of());

    private static Report report(double rate, double deficit, double draw, double fund, boolean confirmed) {
        return AllocationAnalysis.report(new Plan(
                n(1e6),
                n(1e7),
                n(rate),
                null,
                null,
                null,
                null,
                List.of(new Plan.Fund("building", n(fund), false)),
                n(draw),
                n(draw),
                null,
                List.of(),
                n(deficit),
                confirmed));
    }

    @ParameterizedTest
    @CsvSource({
        // rate, deficit, draw, fund, then the minimum reserve, headroom and highest dividend
        "5, 50000, 0, 0, 100000, 390000, 8.9",
        "5, 300000, 0, 0, 300000, 190000, 6.9",
        "1, 990000, 200000, 0, 990000, 0, 2",
        "1, 8000000, 200000, 0, 990000, -100000, 0",
        "2, 0, 500000, 890000, 100000, 0, 5",
        "0, 0, 500000, 1390000, 100000, -500000, 0",
        "5, 0, 0, 900000, 100000, -510000, 0"
    })
    void aDeficitComesFirstAndADrawPaysOnlyMembers(
            double rate, double deficit, double draw, double fund, double reserve, double headroom, double highest) {
        Report report = report(rate, deficit, draw, fund, true);
        assertFigure(report, "reserve.minimum", reserve);
        assertFigure(report, "headroom", headroom);
        assertFigure(report, "dividendRate.maximum", highest);
        assertThat(codesOf(report).contains("LIMIT_BROKEN")).isEqualTo(headroom < 0);
        assertThat(codesOf(report).contains("DRAW_MISUSED")).isEqualTo(draw > 0);
    }

    @Test
    void prudenceIsNotCalledLaw() {
        assertThat(keysOf(report(5, 8e6, 0, 0, true).answer())).containsExactly("allocation.overDeficit");
        assertThat(keysOf(report(9, 8e6, 0, 0, true).answer())).containsExactly("allocation.short");
    }

    @Test
    void theVerdictSaysWhenItsLimitsAreUnconfirmed() {
        assertThat(keysOf(report(5, 0, 0, 0, false).answer())).contains("allocation.unconfirmed");
        assertThat(keysOf(report(5, 0, 0, 0, true).answer())).doesNotContain("allocation.unconfirmed");
        assertThat(codesOf(report(8.5, 0, 0, 0, false))).containsExactly("ABOVE_UNCONFIRMED_CAP");
    }

    @Test
    void lossesInEquityAreAskedAboutBeforeAnyVerdict() {
        FiscalYear mending = withAmount(withAmount(insolvent(), "profit", 10), "deficit", -1010);
        Proposal proposal = Proposal.from(mending);
        assertThat(keysOf(proposal.report(mending, BUILT_IN, null).answer())).containsExactly("allocation.askDeficit");
        assertRefused(() -> proposal.adoptedIn(mending, BUILT_IN), "lossBroughtForward");
        assertFigure(
                proposal.report(mending.with(Fact.LOSS_BROUGHT_FORWARD, n(1010)), BUILT_IN, null),
                "deficit.remaining",
                1000.1);
    }
}
