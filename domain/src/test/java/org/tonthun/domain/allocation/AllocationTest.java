package org.tonthun.domain.allocation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.tonthun.domain.Samples.*;

import java.math.BigDecimal;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.LongRange;
import org.junit.jupiter.api.Test;
import org.tonthun.domain.Samples;
import org.tonthun.domain.check.Finding;
import org.tonthun.domain.report.Report;
import org.tonthun.domain.statement.Facts;
import org.tonthun.domain.statement.FiscalYear;
import org.tonthun.domain.text.Text;

class AllocationTest {
    private static Plan plan(double profit, double rate, double bonus, double draw, Limit... limits) {
        return new Plan(
                n(profit),
                n(10_000),
                n(rate),
                null,
                n(10),
                n(1000),
                n(bonus),
                List.of(new Plan.Fund("welfare", n(50), true)),
                n(draw),
                n(100),
                2568,
                List.of(limits));
    }

    private static List<String> codes(Plan plan) {
        return AllocationAnalysis.report(plan).findings().stream()
                .map(Finding::code)
                .toList();
    }

    @Test
    void whatIsLeftJoinsTheReserve() {
        Report report = AllocationAnalysis.report(plan(1000.01, 5, 40, 0));
        assertFigure(report, "reserve.minimum", 100.01);
        assertFigure(report, "headroom", 1000.01 - 100.01 - 10 - 500 - 100 - 40 - 50);
        assertFigure(report, "reserve", 300.01);
        assertFigure(report, "dividendRate.maximum", 7);
    }

    @Test
    void theFeeAndTheDividendRateAreCapped() {
        Report report = AllocationAnalysis.report(plan(5_000_000, 5, 0, 0));
        assertFigure(report, "leagueFee", 30_000);
        assertFigure(report, "dividendRate.maximum", 10);
    }

    @Test
    void eachLimitBreaksJustPastItsEdge() {
        assertThat(codes(plan(1000, 6.4, 100, 0))).isEmpty();
        assertThat(codes(plan(1000, 6.4001, 100, 0))).containsExactly("LIMIT_BROKEN");
        assertThat(codes(plan(1000, 7.4, 100, 100))).isEmpty();
        assertThat(codes(plan(1000, 1, 100.01, 0))).containsExactly("LIMIT_BROKEN");
        assertThat(codes(plan(9000, 10.01, 0, 0))).containsExactly("LIMIT_BROKEN");
        assertRefused(() -> plan(1000, 5, 0, 100.01), "equalisationDraw");
    }

    @Test
    void anOwnLimitAppliesFromItsYear() {
        assertThat(codes(plan(1000, 5, 0, 0, new Limit(Limit.Rule.DIVIDEND_SHARE_CAP, n(40), 2569, "by-law"))))
                .isEmpty();
        Plan capped = plan(1000, 5, 0, 0, new Limit(Limit.Rule.DIVIDEND_SHARE_CAP, n(40), 2568, "by-law"));
        assertThat(codes(capped)).containsExactly("LIMIT_BROKEN");
        assertFigure(AllocationAnalysis.report(capped), "dividendRate.maximum", 4);
    }

    @Test
    void aLossLeavesNothingToAllocate() {
        Report report = AllocationAnalysis.report(plan(-5, 5, 0, 0));
        assertThat(report.answer()).isEqualTo(Text.of("allocation.loss"));
        assertThat(report.figure("dividend").value()).isNull();
    }

    @Test
    void onlyALawfulPlanSuppliesTheYearsFacts() {
        FiscalYear year = Samples.withAmount(simple(), "profit", 1000);
        Facts facts = AllocationAnalysis.adopt(plan(1000, 6, 0, 0), year, n(7)).facts();
        assertThat(List.of(facts.dividendRate(), facts.refundPaid(), facts.welfareAllocation()))
                .map(BigDecimal::doubleValue)
                .containsExactly(6.0, 100.0, 57.0);
        assertRefused(() -> AllocationAnalysis.adopt(plan(1000, 9, 0, 0), year, n(0)), "");
        assertRefused(() -> AllocationAnalysis.adopt(plan(2000, 9, 0, 0), year, n(0)), "profit");
    }

    @Property(seed = "5")
    void thePartsAddUpToTheSatang(
            @ForAll @LongRange(min = 1, max = 100_000_000_000L) long satang, @ForAll @IntRange(max = 999_999) int odd) {
        BigDecimal profit = BigDecimal.valueOf(satang, 2);
        Report report = AllocationAnalysis.report(new Plan(
                profit,
                BigDecimal.valueOf(odd * 977L, 2),
                BigDecimal.valueOf(odd, 5),
                null,
                BigDecimal.valueOf(odd, 4),
                n(1234.567),
                BigDecimal.valueOf(odd, 3),
                List.of(),
                null,
                null,
                null,
                List.of()));
        List<BigDecimal> parts = Stream.of("reserve", "leagueFee", "dividend", "refund", "bonus")
                .map(key -> report.figure(key).value())
                .toList();

        assertThat(parts).allMatch(part -> part.stripTrailingZeros().scale() <= 2);
        assertThat(parts.stream().reduce(BigDecimal.ZERO, BigDecimal::add)).isEqualByComparingTo(profit);
    }

    /** 50,000 + 500 × 66 ÷ 12 = 52,750 at 7%. */
    @Test
    void aMembersSharesAreWeightedByTheMonthsHeld() {
        Report report =
                new MemberDividend(n(50_000), Collections.nCopies(12, n(500)), n(7), n(18521.15), n(5)).report();
        assertFigure(report, "dividend", 3692.5);
        assertFigure(report, "refund", 926.06);
    }
}
