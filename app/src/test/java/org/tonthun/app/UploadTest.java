package org.tonthun.app;

import static org.assertj.core.api.Assertions.assertThat;
import static org.hamcrest.Matchers.*;
import static org.hamcrest.Matchers.containsString;
import static org.hamcrest.Matchers.stringContainsInOrder;

import com.microsoft.playwright.options.FilePayload;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.tonthun.app.support.Api;
import org.tonthun.app.support.Drawn;
import org.tonthun.app.support.Session;
import org.tonthun.app.support.Tab;
import org.tonthun.app.support.World;
import org.tonthun.db.uploads.RememberedCategories;
import org.tonthun.db.years.YearStatus;
import org.tonthun.db.years.Years;
import org.tonthun.domain.statement.Category;
import org.tonthun.domain.statement.FiscalYear;
import org.tonthun.domain.statement.Side;
import org.tonthun.web.machinery.files.FileDecoder;

@QuarkusTest
class UploadTest {
    @Inject
    World world;

    @Inject
    Years years;

    @Inject
    RememberedCategories remembered;

    private static String report() throws IOException {
        return Files.readString(Path.of("src/test/resources/made-up-annual-report.csv"));
    }

    private static Tab paste(Tab tab, World.Coop coop, String text) {
        return tab.open(coop.url() + "/upload")
                .fill("Or paste the table here", text)
                .press("Read and preview");
    }

    @Test
    void aGuessAndAnUnreadableAmountAreMendedInPlaceAndTheChoiceIsRemembered() throws IOException {
        World.Coop coop = world.coop();
        String odd = report().replace("เงินลงทุนระยะยาว", "ดอกบัวบาน");
        try (Tab tab = Tab.of(coop.manager())) {
            paste(tab, coop, odd.replace("3,700,560", "3,7OO,560"))
                    .sees("Guess", "7OO")
                    .isSound();
            tab.press("Save the statements").sees("There is something to mend");
            assertThat(years.statuses(coop.id())).isEmpty();

            // The reply to the choice arrives while the amount is selected, and typing must still replace it.
            tab.field("Amount 1: เงินให้กู้ยืมระยะยาว").selectText();
            tab.page().waitForResponse("**/upload/*", () -> tab.choose("Category: ดอกบัวบาน", "Securities"));
            tab.settles().page().keyboard().type("700");
            tab.page().keyboard().press("Tab");
            tab.sees("the totals agree").press("Save the statements").sees("The statements are saved.");
            paste(tab, coop, odd.replace("2568", "2569").replace("2567", "2568"))
                    .sees(
                            "As before",
                            "the totals agree",
                            "Replace what is stored for the year 2025",
                            "What would change");
            tab.press("Save the statements").sees("The statements are saved.");
        }
        assertThat(coop.manager().api().year(coop.id(), 2569).total(Category.SECURITIES))
                .isEqualByComparingTo("60000");
        assertThat(coop.manager().api().year(coop.id(), 2568).total(Category.MEMBER_LOAN))
                .isEqualByComparingTo("700000");
    }

    @Test
    void thePreviewOpensOnWhatNeedsALookAndUnfoldsToGiveReasons() throws IOException {
        World.Coop coop = world.coop();
        try (Tab tab = Tab.of(coop.manager())) {
            paste(tab, coop, report().replace("เงินลงทุนระยะยาว", "ดอกบัวบาน"))
                    .sees("its name is not known", "folded away");
            assertThat(tab.field("Category: ดอกบัวบาน").isVisible()).isTrue();
            assertThat(tab.field("Category: ทุนสำรอง").isVisible()).isFalse();

            tab.field("Show every line, with the reason for its category").check();

            tab.settles().sees("Because its name means “Reserve").isSound();
            assertThat(tab.field("Category: ทุนสำรอง").isVisible()).isTrue();
        }
    }

    @Test
    void theYearAndTheUnitCanBeChosenAndTheFileIsKept() {
        World.Coop coop = world.coop();
        byte[] file = "name,amount\nเงินสด,5\nทุนเรือนหุ้น,5\n".getBytes(StandardCharsets.UTF_8);
        try (Tab tab = Tab.of(coop.manager())) {
            tab.open(coop.url() + "/upload").field("File").setInputFiles(new FilePayload("งบ.csv", "text/csv", file));
            tab.press("Read and preview").fill("Year", "2568").page().keyboard().press("Tab");
            tab.sees("Save the year 2025")
                    .choose("Amounts in the file are in", "Million baht")
                    .sees("5,000,000.00")
                    .settles();
            // The focus was on Save when the unit changed.
            assertThat(years.statuses(coop.id())).isEmpty();
            tab.press("Save the statements").sees("The statements are saved.");
        }
        var download = coop.manager().session().get(coop.url(2568, "/statements/file/1"));
        assertThat(download.asByteArray()).isEqualTo(file);
        assertThat(download.header("Content-Disposition")).endsWith("%E0%B8%87%E0%B8%9A.csv");
    }

    @Test
    void uploadingOverAYearKeepsTheFactsThatWereEntered() throws IOException {
        World.Coop coop =
                world.coop("สอ.สมมติ", world.user(false), World.fiveYears().subList(4, 5));
        try (Tab tab = Tab.of(coop.manager())) {
            paste(tab, coop, report()).press("Save the statements").sees("The statements are saved.");
        }
        FiscalYear stored = coop.manager().api().year(coop.id(), 2568);
        assertThat(stored.total(Side.ASSET)).isEqualByComparingTo("1000000");
        assertThat(stored.facts()).isEqualTo(World.fiveYears().get(4).facts());
    }

    @Test
    void severalYearsAreSavedTogetherOrNotAtAll() throws IOException {
        World.Coop coop = world.coop();
        Session session = coop.manager().session();
        String preview = session.upload(coop.url() + "/upload", report());
        Drawn drawn = session.draw(preview, "#preview")
                .with("rows[5].category", "SECURITIES")
                .with("confirm", true);
        coop.manager().api().putYear(coop.id(), World.fiveYears().get(4));

        drawn.send().then().statusCode(409);

        assertThat(years.statuses(coop.id())).extracting(YearStatus::year).containsExactly(2568);
        assertThat(remembered.of(coop.id())).isEmpty();
        assertThat(session.read(coop.url() + "/upload")).contains("file0.csv");
    }

    @Test
    void aBrokenPdfIsRefusedBesideTheField() {
        World.Coop coop = world.coop();
        Session session = coop.manager().session();
        session.request()
                .multiPart("csrf", session.csrf())
                .multiPart("file", "report.xlsx", "%PDF-1.7 ...".getBytes(StandardCharsets.UTF_8))
                .post(coop.url() + "/upload")
                .then()
                .statusCode(422)
                .body(stringContainsInOrder("href=\"#upload-file\"", "damaged"));
    }

    @Test
    void aFileJustPastTheLimitIsRefused() {
        Api.admin()
                .request()
                .body(new byte[FileDecoder.MOST_BYTES + 1])
                .contentType("application/octet-stream")
                .post("/api/v1/statements/read")
                .then()
                .statusCode(413)
                .body("detail", containsString("10"));
    }
}
