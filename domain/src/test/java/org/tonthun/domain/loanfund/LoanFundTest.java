package org.tonthun.domain.loanfund;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.tonthun.domain.Samples.*;
import static org.tonthun.domain.Samples.assertFigure;
import static org.tonthun.domain.Samples.assertRefused;
import static org.tonthun.domain.Samples.assertValue;

import java.math.BigDecimal;
import java.util.Collections;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tonthun.domain.Samples;
import org.tonthun.domain.report.Report;

class LoanFundTest {
    private static final SingleLoan USUAL = new SingleLoan(null, null, null, null);

    private static List<BigDecimal> list(double... values) {
        return DoubleStream.of(values).mapToObj(Samples::n).toList();
    }

    /** Made up. It lends 100 and 110, spends 2 and 2, and has cohorts of 40, 60 and 90 from the year before its base. */
    private static LoanFund fund(
            double interest, double discount, List<BigDecimal> schedule, SingleLoan single, double target) {
        return new LoanFund(
                2568,
                1,
                n(discount),
                n(interest),
                null,
                new LoanFund.Collected(list(10, 40), list(10, 30)),
                null,
                List.of(),
                schedule,
                new YearlyHistory(2568, list(100), n(10), null),
                new YearlyHistory(2566, list(2, 2), null, null),
                new YearlyHistory(2565, list(0, 0, 40), n(50), null),
                single,
                List.of(new LoanFund.Case("all paid", null, null, n(100))),
                n(target));
    }

    /** Due: 20 + 30 and 30 + 45. Interest is on 20 and 30. Four fifths is collected. */
    @Test
    void aSmallFundByHand() {
        Report report = fund(5, 10, list(50, 50), USUAL, 55).report();
        double due = 50 + 75 / 1.1;
        double interest = 1 + 1.5 / 1.1;
        double admin = 2 + 2 / 1.1;

        assertFigure(report, "recoveryRatio", (0.8 * (due + interest) - admin) / 2);
        assertFigure(report, "repaymentRatio", (due + interest) / 2);
        assertFigure(report, "subsidy.interest", interest / 2);
        assertFigure(report, "subsidy.default", 0.2 * (due + interest) / 2);
        assertFigure(report, "required.collectionRate", 100 * (110 + admin) / (due + interest));
        assertValue(report.series().get("subsidy.byYear").get(0), 100 + 2 - 40 - 0.8);
        assertValue(report.series().get("cases.recoveryRatio").get(0), (due + interest - admin) / 2);
        assertThat(fund(5, 10, list(50, 50), USUAL, 60)
                        .report()
                        .figure("required.collectionRate")
                        .value())
                .isNull();
    }

    @ParameterizedTest
    @CsvSource({"5,57.57", "7,45.36"})
    void theSingleLoanFigures(double discount, BigDecimal ratio) {
        assertThat(fund(1, discount, Schedule.FIFTEEN_YEARS, USUAL, 0)
                        .report()
                        .figure("singleLoan.repaymentRatio")
                        .value())
                .isCloseTo(ratio, within(n(0.005)));
    }

    @Test
    void tiersAreWeightedByTheShareWhoRepayEarly() {
        List<SingleLoan.Tier> tiers = List.of(new SingleLoan.Tier(1, n(0), n(20)), new SingleLoan.Tier(2, n(2), n(30)));
        Report report = fund(
                        5,
                        0,
                        list(25, 25, 25, 25),
                        new SingleLoan(null, 1, 0, SingleLoan.InterestFrom.FIRST_INSTALMENT, tiers),
                        0)
                .report();
        // Undiscounted, each ratio is 100 and the interest on the opening balances.
        assertFigure(report, "singleLoan.tier.0", 100);
        assertFigure(report, "singleLoan.tier.1", 100 + 2 + 1);
        assertFigure(
                report, "singleLoan.withTiers", 0.2 * 100 + 0.3 * (100 + 2 + 1) + 0.5 * (100 + 5 + 3.75 + 2.5 + 1.25));
        Samples.assertRefused(
                () -> new SingleLoan(null, null, null, null, Collections.nCopies(4, tiers.get(1))), "tiers");
    }

    @Test
    void growthIsTheMeanOverItsWindow() {
        assertValue(
                new Extension("lending", new YearlyHistory(2560, list(100, 200, 220, 264), null, null)).growth,
                130 / 3.0);
        assertValue(new Extension("lending", new YearlyHistory(2560, list(0, 200, 220, 264), null, 2562)).growth, 15);
    }

    @Test
    void impossibleInputsAreNamed() {
        assertRefused(() -> fund(1, 5, list(50, 49), USUAL, 0), "schedule");
        assertRefused(() -> new YearlyHistory(2560, list(0, 200, 220), null, null), "values");
        YearlyHistory late = new YearlyHistory(2568, list(1, 2), null, null);
        YearlyHistory early = new YearlyHistory(2567, list(1, 2), null, null);
        assertRefused(
                () -> new LoanFund(
                        2568, 1, n(5), n(1), n(50), null, null, List.of(), list(100), early, late, early, USUAL,
                        List.of(), null),
                "adminCost.values");
    }

    @Property(seed = "11", tries = 60)
    void aLoanAtTheDiscountRateWithNoFreeYearsComesBackWhole(
            @ForAll @IntRange(max = 300) int tenths,
            @ForAll @IntRange(min = 1, max = 30) int years,
            @ForAll @IntRange(min = 1, max = 6) int study,
            @ForAll @IntRange(max = 5) int grace) {
        Report report = fund(
                        tenths / 10.0,
                        tenths / 10.0,
                        Schedule.level(years),
                        new SingleLoan(n(250), study, grace, SingleLoan.InterestFrom.LENDING),
                        0)
                .report();
        assertFigure(report, "singleLoan.repaymentRatio", 100);
        assertFigure(
                report,
                "subsidy",
                Stream.of("notYetDue", "interest", "default", "administration")
                        .mapToDouble(
                                part -> report.figure("subsidy." + part).value().doubleValue())
                        .sum());
    }
}
