package org.tonthun.app;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.hamcrest.Matchers.containsString;
import static org.junit.jupiter.api.Assumptions.assumeTrue;
import static org.tonthun.app.support.MadeUpScan.ASSETS;
import static org.tonthun.app.support.MadeUpScan.INCOME;
import static org.tonthun.app.support.MadeUpScan.LETTER;
import static org.tonthun.app.support.MadeUpScan.SOURCES;

import com.fasterxml.jackson.databind.JsonNode;
import com.microsoft.playwright.Locator;
import com.microsoft.playwright.assertions.PlaywrightAssertions;
import com.microsoft.playwright.options.FilePayload;
import io.quarkus.narayana.jta.QuarkusTransaction;
import io.quarkus.test.junit.QuarkusTest;
import io.restassured.response.Response;
import jakarta.inject.Inject;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.zip.CRC32;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.encryption.AccessPermission;
import org.apache.pdfbox.pdmodel.encryption.StandardProtectionPolicy;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.tonthun.app.support.Api;
import org.tonthun.app.support.MadeUpScan;
import org.tonthun.app.support.Session;
import org.tonthun.app.support.Tab;
import org.tonthun.app.support.World;
import org.tonthun.db.json.StoredJson;
import org.tonthun.db.uploads.Upload;
import org.tonthun.db.uploads.UploadKind;
import org.tonthun.db.uploads.UploadQueue;
import org.tonthun.db.uploads.Uploads;
import org.tonthun.domain.statement.Category;
import org.tonthun.domain.statement.FiscalYear;
import org.tonthun.domain.statement.Side;
import org.tonthun.web.machinery.scan.Decoders;
import org.tonthun.web.machinery.scan.ScanReader;

@QuarkusTest
class ScansTest {

    @Inject
    World world;

    @Inject
    Decoders decoders;

    @Inject
    Uploads uploads;

    @Inject
    UploadQueue queue;

    private static Response read(byte[] file, String query) {
        return Api.admin()
                .request()
                .contentType("application/octet-stream")
                .body(file)
                .post("/api/v1/statements/read" + query);
    }

    private static void assertBalanceSheets(Response reply) {
        reply.then().statusCode(200);
        List<FiscalYear> years = List.of(StoredJson.read(
                StoredJson.read(reply.asString(), JsonNode.class).get("years").toString(), FiscalYear[].class));
        assertThat(reply.<List<String>>path("findings.severity"))
                .as(reply.asString())
                .doesNotContain("ERROR");
        assertThat(years).extracting(FiscalYear::end).containsExactly("2567-09", "2568-09");
        assertThat(years.get(0).total(Category.MEMBER_SAVINGS)).isEqualByComparingTo("128059371.46");
        assertThat(years.get(1).total(Category.MEMBER_LOAN)).isEqualByComparingTo("386920540");
        assertThat(years.get(1).total(Side.EQUITY)).isEqualByComparingTo("250684427.37");
    }

    @Test
    void findsAndJoinsTheStatementsOfAScannedReport() throws IOException {
        assumeTrue(decoders.readsScans(), "Tesseract is not installed");
        BufferedImage upsideDown = MadeUpScan.page(INCOME, "Bold", null, 179);
        Response reply = read(
                MadeUpScan.pdf(
                        MadeUpScan.page(LETTER, "Regular", null, 0),
                        MadeUpScan.page(ASSETS, "Regular", "Serif", 1.8),
                        MadeUpScan.page(SOURCES, "Regular", "SansSerif", -2.5),
                        upsideDown),
                "");

        assertBalanceSheets(reply);
        assertThat(reply.asString()).contains("23104862.50", "2408510.87");
    }

    @Test
    void readsAPdfWithTextByPositionWithoutTesseract(@TempDir Path folder) throws IOException {
        byte[] report = MadeUpScan.pdfWithText(
                LETTER,
                ASSETS,
                SOURCES,
                INCOME,
                "งบกระแสเงินสด\nเงินสดรับ|1,000.00|2,000.00\nเงินสดจ่าย|3,000.00|4,000.00");
        Path text = Files.write(folder.resolve("text"), report);
        Path scan = Files.write(
                folder.resolve("scan"), MadeUpScan.picture(MadeUpScan.page(ASSETS, "Regular", null, 0), "png"));

        assertBalanceSheets(read(report, ""));
        assertThat(read(report, "?pages=2-3").asString()).contains("386920540").doesNotContain("23104862");
        assertThat(ScanReader.read(text, List.of(), UploadKind.STATEMENTS, null, (done, of) -> {})
                        .scan()
                        .pages())
                .containsExactly(2, 3, 4);
        assertThatThrownBy(() -> ScanReader.read(scan, List.of(), UploadKind.STATEMENTS, null, (done, of) -> {}))
                .hasMessageContaining("scan.noOcr");
    }

    @Test
    void aMisprintedDigitIsFlaggedMendedByHandAndTracedToItsCutOut() throws IOException {
        assumeTrue(decoders.readsScans(), "Tesseract is not installed");
        World.Coop coop = world.coop();
        byte[] photo = MadeUpScan.picture(
                MadeUpScan.page((ASSETS + SOURCES).replace("386,920,540.00", "386,720,540.00"), "Regular", null, 0.7),
                "jpeg");
        try (Tab tab = Tab.of(coop.manager())) {
            tab.open(coop.url() + "/upload")
                    .field("File")
                    .setInputFiles(new FilePayload("งบ.jpg", "image/jpeg", photo));
            tab.press("Read and preview").sees("You can leave this page");
            tab.follow("Upload").sees("Not saved yet").follow("งบ.jpg");
            tab.page().getByText("Pages read: 1.").waitFor(new Locator.WaitForOptions().setTimeout(90_000));
            tab.sees("are out by 200,000.00")
                    .isSound()
                    .press("Save the statements")
                    .sees("There is something to mend");

            tab.page().locator("[data-next-doubt]").click();
            tab.page().keyboard().press("Enter");
            PlaywrightAssertions.assertThat(tab.field("Amount 1: เงินให้กู้ยืมระยะยาว"))
                    .isFocused();
            assertThat(tab.field("Amount 1: เงินให้กู้ยืมระยะยาว").inputValue())
                    .as("as printed, not mended")
                    .isEqualTo("386,720,540.00");
            tab.page().keyboard().type("386,920,540.00");
            tab.page().keyboard().press("Enter");
            tab.sees("the totals agree").settles().press("Save the statements").sees("The statements are saved.");

            tab.open(coop.url(2568, "/ratios?figure=loansToAssets/0/0/0")).sees("As printed on page 1");
            tab.page().waitForFunction("document.querySelector('.cut-out img').naturalWidth > 100");
        }
        assertThat(coop.manager()
                        .session()
                        .get(coop.url(2568, "/statements/file/1"))
                        .asByteArray())
                .isEqualTo(photo);
    }

    @Test
    void refusesWhatCannotBeReadAndSaysWhy() throws IOException {
        try (PDDocument locked = new PDDocument();
                PDDocument thick = new PDDocument()) {
            locked.addPage(new PDPage());
            byte[] blank = MadeUpScan.saved(locked);
            locked.protect(new StandardProtectionPolicy("owner", "reader", new AccessPermission()));
            IntStream.range(0, 401).forEach(page -> thick.addPage(new PDPage()));

            read(MadeUpScan.saved(locked), "").then().statusCode(422).body(containsString("password"));
            read(MadeUpScan.saved(thick), "").then().statusCode(413).body(containsString("400 pages"));
            read(blank, "").then().statusCode(422).body(containsString("No balance sheet"));
            read(blank, "?pages=2").then().statusCode(400).body(containsString("from 1 to 1"));
            read(Arrays.copyOf(blank, (60 << 20) + 1), "")
                    .then()
                    .statusCode(413)
                    .body(containsString("at most 60 MB. Save just"));
            read(Arrays.copyOf(blank, 40), "").then().statusCode(422).body(containsString("damaged"));
        }
        read(MadeUpScan.pdfWithText(LETTER, LETTER), "")
                .then()
                .statusCode(422)
                .body(containsString("No balance sheet"));
        byte[] png = MadeUpScan.picture(new BufferedImage(9, 9, BufferedImage.TYPE_BYTE_GRAY), "png");
        // Its header claims 30,000 dots a side.
        ByteBuffer header = ByteBuffer.wrap(png).putInt(16, 30_000).putInt(20, 30_000);
        CRC32 check = new CRC32();
        check.update(png, 12, 17);
        header.putInt(29, (int) check.getValue());
        read(png, "").then().statusCode(413).body(containsString("50 million"));
    }

    @Test
    void aFileShowsItsProgressAndCanBeStopped() {
        World.Coop coop = world.coop();
        Session session = coop.manager().session();
        UploadQueue.Claim claim = QuarkusTransaction.requiringNew().call(() -> {
            uploads.receive(
                    coop.id(),
                    new Uploads.Arrival("any.pdf", Upload.Medium.PAGES, UploadKind.UNKNOWN, null, "", null),
                    new ByteArrayInputStream(new byte[1]),
                    null);
            return queue.claim().orElseThrow();
        });
        String page = coop.url() + "/upload/" + claim.upload().id() + "/pages";

        assertThat(queue.reached(claim, 1, 9)).isTrue();
        assertThat(List.of(session.read(page), session.read(coop.url() + "/upload")))
                .allMatch(text -> text.contains("page 2 of 9"));
        session.post(page, "discard", true).then().statusCode(303);
        assertThat(queue.reached(claim, 2, 9)).isFalse();
    }

    @Test
    void aBudgetIsFoundAmongAPdfsPages() throws IOException {
        byte[] pdf = MadeUpScan.pdfWithText(LETTER, """
    งบประมาณรายได้และรายจ่าย ประจำปี 2569
    รายการ|ปี 2568|ปี 2569
    รายได้
    ดอกเบี้ยรับจากเงินให้กู้|8,000,000.00|9,000,000.00
    รายจ่าย
    เงินเดือน|1,100,000.00|1,200,000.00
    ดอกเบี้ยจ่ายเงินรับฝาก|2,000,000.00|2,500,000.00
    รวมรายจ่าย|3,100,000.00|3,700,000.00""");
        World.Coop coop = world.coop();

        try (Tab tab = Tab.of(coop.manager())) {
            tab.open(coop.url() + "/upload")
                    .field("File")
                    .setInputFiles(new FilePayload("แผน.pdf", "application/pdf", pdf));
            tab.press("Read and preview")
                    .sees("The budget of 2026", "5,300,000.00", "Pages read: 2.")
                    .isSound()
                    .press("Save the budget")
                    .sees("Saved");
        }
    }

    @Test
    void severalPhotographsAreOneStatementInTheOrderOfTheirNames() throws IOException, InterruptedException {
        assumeTrue(decoders.readsScans(), "Tesseract is not installed");
        World.Coop coop = world.coop();
        Session session = coop.manager().session();

        String progress = session.request()
                .multiPart("csrf", session.csrf())
                .multiPart("onePaper", "true")
                .multiPart(
                        "file", "IMG_10.png", MadeUpScan.picture(MadeUpScan.page(SOURCES, "Regular", null, 0), "png"))
                .multiPart(
                        "file",
                        "IMG_9.jpg",
                        MadeUpScan.picture(
                                MadeUpScan.page(ASSETS.replace("งบแสดงฐานะการเงิน\n", ""), "Regular", null, 0.5),
                                "jpeg"))
                .post(coop.url() + "/upload")
                .header("Location");

        assertThat(session.await(progress.replace("/pages", ""), "Pages read: 1, 2"))
                .contains("424,400,855.72")
                .doesNotContain("A line may be missing");
    }
}
