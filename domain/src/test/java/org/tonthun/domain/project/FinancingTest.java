package org.tonthun.domain.project;

import static org.assertj.core.api.Assertions.assertThat;
import static org.tonthun.domain.Samples.assertFigure;
import static org.tonthun.domain.Samples.assertRefused;
import static org.tonthun.domain.Samples.assertValue;
import static org.tonthun.domain.Samples.codesOf;
import static org.tonthun.domain.Samples.keysOf;
import static org.tonthun.domain.Samples.n;
import static org.tonthun.domain.project.Projects.assertRow;
import static org.tonthun.domain.project.Projects.financed;
import static org.tonthun.domain.project.Projects.quick;
import static org.tonthun.domain.project.Projects.row;

import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.tonthun.domain.report.Report;

class FinancingTest {
    private static final String SHEET = "projectBalanceSheet";

    private static Loan equalPrincipal(double amount, double rate, int years) {
        return new Loan(n(amount), n(rate), years, Loan.Repayment.EQUAL_PRINCIPAL, null, null);
    }

    /** Interest is 8 and 4, and saves half of itself in tax. The owners' flows are −30, 16 and 36.5. */
    @Test
    void aFinancedProjectByHand() {
        Report report = Appraisal.report(financed(Projects.small(), equalPrincipal(80, 10, 2)));

        assertFigure(report, "npv", -110 + 60 / 1.1 + 78.5 / 1.21);
        assertFigure(report, "dscr.minimum", 60 / 48.0);
        assertFigure(report, "equity.irr", 100 * 73 / (Math.sqrt(256 + 4380) - 16) - 100);
        assertRow(report, "financedIncome", "loan.netProfit", 6, 11.5);
        assertRow(report, "funding", "loan.putIn", 30);
        assertRow(report, "funding", "loan.fromEarnings", 0);
        assertRow(report, SHEET, "loan.cash", 0, 16, 52.5);
        assertRow(report, SHEET, "loan.fixedAssets", 100, 50, 0);
        assertRow(report, SHEET, "loan.debt", 80, 40, 0);
        assertRow(report, SHEET, "loan.capital", 30, 30, 30);
        assertRow(report, SHEET, "loan.closingGain", 0, 0, 5);
        assertRow(report, SHEET, "figure.totalAssets", 110, 76, 52.5);
    }

    /** Interest of 40 and 20 on profits of 20 and 27: no more tax can be saved than was due. */
    @Test
    void interestBeyondTheProfitSavesNoMoreTax() {
        Report report = Appraisal.report(financed(Projects.small(), equalPrincipal(80, 50, 2)));
        assertRow(report, "financing", "loan.taxSaved", 0, 10, 10);
        assertThat(codesOf(report)).contains("DEBT_NOT_COVERED");
        assertThat(keysOf(report.answer())).contains("loan.uncovered").doesNotContain("loan.covered");
    }

    /** 210 at 10% over two years is 121 a year. */
    @Test
    void aLevelLoanDrawnLaterPaysOnlyInterestInItsGraceYears() {
        Report report = quick(
                        10,
                        List.of(new Loan(n(210), n(10), 2, Loan.Repayment.LEVEL, 1, 1)),
                        -50,
                        -250,
                        42,
                        242,
                        363,
                        10)
                .report();
        assertRow(report, "financing", "loan.lessInterest", 0, 0, 21, 21, 11, 0);
        assertRow(report, "financing", "loan.lessPrincipal", 0, 0, 0, 100, 110, 0);
        assertRow(report, "financing", "loan.cover", 2, 2, 3);
    }

    @Test
    void whatIsStillOwedIsRepaidOutsideTheCover() {
        Report report = quick(10, List.of(new Loan(n(100), n(0), 10, Loan.Repayment.LEVEL, null, null)), -120, 30, 40)
                .report();
        assertFigure(report, "dscr.minimum", 3);
        assertRow(report, "financing", "loan.toOwners", -20, 20, -50);
        assertThat(report.findings().stream().flatMap(finding -> keysOf(finding.message()).stream()))
                .contains("loan.stillOwedShort");
    }

    @Test
    void ownersWhoPutNothingInAreGivenNoRateOfReturn() {
        assertThat(keysOf(quick(10, List.of(equalPrincipal(150, 10, 1)), -100, 110)
                        .report()
                        .answer()))
                .doesNotContain("loan.ownersEarn");
    }

    @Test
    void badLoansAreRefusedAtTheirFields() {
        assertRefused(
                () -> new Loan(n(0), n(-1), 0, Loan.Repayment.LEVEL, -1, -1),
                "amount",
                "rate",
                "years",
                "graceYears",
                "year");
        assertRefused(
                () -> financed(Projects.small(), new Loan(n(1), n(1), 1, Loan.Repayment.LEVEL, 0, 3)), "loans[0].year");
    }

    @Test
    void theBalanceSheetBalancesAndTheCashFlowExplainsItsCash() {
        for (int seed = 0; seed < 150; seed++) {
            SplittableRandom random = new SplittableRandom(seed);
            Project plain = Projects.random(seed);
            Report report = Appraisal.report(financed(
                    plain,
                    Stream.generate(() -> new Loan(
                                    n(random.nextInt(1, 900)),
                                    n(random.nextInt(20)),
                                    random.nextInt(1, 12),
                                    random.nextBoolean() ? Loan.Repayment.LEVEL : Loan.Repayment.EQUAL_PRINCIPAL,
                                    random.nextInt(3),
                                    random.nextInt(plain.years() + 1)))
                            .limit(seed % 4)
                            .toArray(Loan[]::new)));
            double cash = 0;
            for (int year = 0; year <= plain.years(); year++) {
                assertValue(
                        row(report, SHEET, "figure.totalAssets").get(year),
                        row(report, SHEET, "loan.funds").get(year).value().doubleValue());
                cash += row(report, "projectCashStatement", "loan.cashChange")
                        .get(year)
                        .value()
                        .doubleValue();
                assertValue(row(report, SHEET, "loan.cash").get(year), cash);
                assertThat(cash).as("seed %d", seed).isGreaterThan(-1e-6);
            }
            assertThat(report.figure("npv").value())
                    .isEqualTo(Appraisal.report(plain).figure("npv").value());
        }
    }
}
