package org.tonthun.app;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Download;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.tonthun.app.launch.PackagedApp;
import org.tonthun.app.support.Tab;
import org.tonthun.app.support.World;

/** From an empty data folder to a board pack, on the packaged jar. */
class NewcomerJourneyIT {
    @TempDir
    Path folder;

    @Test
    void fromTheSetUpLinkToABoardPack() throws Exception {
        try (PackagedApp app = PackagedApp.start(
                        folder.resolve("data"),
                        Map.of("TONTHUN_ADMIN_PASSWORD", "", "JDK_JAVA_OPTIONS", "@src/dist/jvm.options"));
                Tab tab = new Tab(app.url(""))) {
            String link = app.setUpLink();
            tab.open("/set-up/guessed").sees("used up or out of date");
            tab.open(link)
                    .fill("Full name", "Administrator")
                    .fill("Username", "first")
                    .fill("New password", World.PASSWORD)
                    .press("Create the administrator");
            tab.sees("Repeat the password: Fill this in.").isSound();
            int before = tab.clicks();
            tab.fill("New password", World.PASSWORD)
                    .fill("Repeat the password", World.PASSWORD)
                    .press("Create the administrator")
                    .sees("Upload your statements", "See an example")
                    .isSound();
            tab.field("File").setInputFiles(Path.of("src/test/resources/made-up-annual-report.csv"));
            tab.press("Read and preview")
                    .sees("1,000,000.00", "the totals agree")
                    .press("Save the statements")
                    .sees(
                            "สหกรณ์ออมทรัพย์สมมติ จำกัด",
                            "Assets grew 25.00%",
                            "earns 5.33 and costs 1.33 in interest",
                            "Profit is 6,000.00 baht higher")
                    .noLongerSees("can't be worked out")
                    .isSound();
            tab.follow("Give the facts")
                    .fill("Dividend rate, 2025", "5")
                    .fill("Patronage refund rate, 2025", "10")
                    .fill("Government bond yield, 2025", "2")
                    .isSound()
                    .press("Save and calculate");
            // In thousands: net interest of 36 runs at 40 on the closing balances, less 6 to run, 20 of dividend and
            // 4.2 of refund.
            tab.sees("the spread is 0.98%").follow("Papers").isSound();
            Download pack = tab.page().waitForDownload(() -> tab.press("Download the PDF"));
            assertThat(pack.suggestedFilename()).isEqualTo("Board pack, 2025.pdf");
            assertThat(Files.readString(pack.path(), StandardCharsets.ISO_8859_1))
                    .startsWith("%PDF");
            // Choosing the file takes two more.
            assertThat(tab.clicks() - before + 2).isLessThanOrEqualTo(10);

            // On average balances of 900: earned 48 − 4.2; cost 360 × 5% + 81 × 2% + 12.
            tab.follow("Performance").follow("Realised").sees("earned 4.87 and cost 3.51");
            tab.open("/admin/organisations").press("Load the examples").sees("Sommot Suk", "The examples are loaded");
            tab.press("Sign out")
                    .open(link)
                    .sees("used up or out of date")
                    .signIn("first", World.PASSWORD)
                    .sees("the spread is 0.98%");
            tab.follow("Switch organisation").isSound();
            assertThat(tab.page().locator("main li:visible").count())
                    .as("no filler")
                    .isEqualTo(4);
            tab.page().getByText("Thong Ek").click();
            tab.go("Performance", "Cost of funds")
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
            tab.follow("English")
                    .follow("Switch organisation")
                    .follow("Remove all examples")
                    .press("Remove all examples")
                    .sees("The examples are removed.", "สหกรณ์ออมทรัพย์สมมติ จำกัด")
                    .noLongerSees("Thong Ek");
        }
    }
}
