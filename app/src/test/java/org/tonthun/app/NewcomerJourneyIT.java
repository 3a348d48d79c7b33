package org.tonthun.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.Map;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.tonthun.app.launch.PackagedApp;
import org.tonthun.app.support.Tab;
import org.tonthun.app.support.World;

/** From an empty data folder to a cooperative's cost of funds, on the packaged jar. */
class NewcomerJourneyIT {
    @TempDir
    Path folder;

    @Test
    void fromTheSetUpLinkToAStatementLine() throws Exception {
        try (PackagedApp app = PackagedApp.start(folder.resolve("data"), Map.of("TONTHUN_ADMIN_PASSWORD", ""));
                Tab tab = new Tab(app.url(""))) {
            String link = Pattern.compile("http://\\S+/set-up/\\S+")
                    .matcher(app.console())
                    .results()
                    .findFirst()
                    .orElseThrow()
                    .group();
            tab.open("/set-up/guessed").sees("used up or out of date");
            tab.open(link)
                    .fill("Full name", "Administrator")
                    .fill("Username", "first")
                    .fill("New password", World.PASSWORD)
                    .press("Create the administrator");
            tab.sees("Repeat the password: Fill this in.").isSound();
            tab.fill("New password", World.PASSWORD)
                    .fill("Repeat the password", World.PASSWORD)
                    .press("Create the administrator")
                    .sees("Thong Ek");
            tab.press("Sign out").open(link).sees("used up or out of date").signIn("first", World.PASSWORD);

            tab.follow("New organisation")
                    .fill("Name of the organisation", "สหกรณ์สมมติ")
                    .press("Create")
                    .isSound()
                    .follow("Upload statements")
                    .isSound();
            tab.field("File").setInputFiles(Path.of("src/test/resources/made-up-annual-report.csv"));
            tab.press("Read and preview")
                    .sees("1,000,000.00", "the totals agree")
                    .isSound()
                    .press("Save the statements")
                    .sees("still needed")
                    .isSound();
            tab.fill("Dividend rate", "5")
                    .fill("Patronage refund paid", "4,200.00")
                    .fill("Government bond yield", "2")
                    .press("Save and calculate");
            // In thousands, on average balances of 900: earned 48 − 4.2; cost 360 × 5% + 81 × 2% + 12.
            tab.sees("earned 4.87 and cost 3.51").isSound();

            tab.follow("Switch organisation").page().getByText("Thong Ek").click();
            tab.follow("Spread")
                    .sees("earns 5.13 and costs 4.53", "3.94%")
                    .isSound()
                    .follow("0.60%")
                    .sees("5.1258% − 4.5287%")
                    .isSound();
            tab.follow("Total economic cost")
                    .follow("Administration cost")
                    .follow("Operating expense, 2018")
                    .follow("ค่าใช้จ่ายในการดำเนินงาน");
            tab.follow("Line 44 of the 2018 statements").sees("Approve and lock");
            assertThat(tab.page().locator("tr:target").textContent()).contains("6,816,182.87");
            tab.follow("ไทย").sees("ปีบัญชี 2561").isSound();
        }
    }
}
