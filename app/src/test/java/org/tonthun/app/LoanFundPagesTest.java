package org.tonthun.app;

import static org.assertj.core.api.Assertions.assertThat;

import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.math.RoundingMode;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.tonthun.app.examples.ExampleFiles;
import org.tonthun.app.support.Tab;
import org.tonthun.app.support.World;
import org.tonthun.domain.loanfund.FundStudy;
import org.tonthun.domain.report.Report;

@QuarkusTest
class LoanFundPagesTest {
    @Inject
    World world;

    private static void paste(Tab tab, String history, String table) {
        tab.choose("This history is", history)
                .fill("Paste the table here", table)
                .press("Fill in the form from this");
    }

    @Test
    void pastedHistoriesGiveAVerdict() {
        try (Tab tab = Tab.of(world.coop().manager())) {
            tab.follow("Loan funds")
                    .follow("New study")
                    .fill("Name", "Village fund")
                    .fill("Base year", "2568")
                    .fill("Years after it", "0")
                    .fill("Discount rate", "5")
                    .fill("Interest rate", "0");
            tab.fill("Years of level instalments", "1")
                    .press("Use level instalments")
                    .settles()
                    .page()
                    .getByText("Paste or upload a history")
                    .click();
            paste(tab, "Lending", "ปี\tให้กู้\n2565\t1,000\n2567\t1,000");
            tab.sees("2023 is missing").isSound();
            assertThat(tab.field("Paste the table here").inputValue()).contains("2567\t1,000");

            paste(tab, "Lending", "ปี\tให้กู้\n2566\t640\n2567\t800");
            paste(tab.settles(), "Administration cost", "2565\t2566\t2567\n10\t10\t10");
            paste(tab.settles(), "Debt first falling due", "2566\t500\n2567\t500");
            paste(tab.settles(), "Amounts due and collected", "2566\t500\t450\n2567\t500\t350");
            // (500 × 80% − 10) ÷ 1,000
            tab.sees("39.00 comes back within them; 61.00 must be funded", "25.00%")
                    .press("Save")
                    .sees("Where the rest goes")
                    .isSound();
            tab.fill("Target recovery", "44")
                    .press("Find the rates")
                    .sees("90.00%", "no rate from 0 to 100% gets there");
        }
    }

    /** The thesis prints these present values; its ratio differs only by its interest. */
    @Test
    void theStudentLoanFundsLendingAndAdministrationAreAsPublished() {
        Report report = ExampleFiles.read("student-loan-fund", FundStudy.class).report();
        Map.of(
                        "pv.lending",
                        "872659.12",
                        "pv.adminCost",
                        "18993.94",
                        "pv.principal",
                        "233917.95",
                        "recoveryRatio",
                        "28.10")
                .forEach(
                        (key, expected) -> assertThat(report.figure(key).value().setScale(2, RoundingMode.HALF_UP))
                                .isEqualTo(expected));
    }
}
