package org.tonthun.app;

import static org.assertj.core.api.Assertions.assertThat;
import static org.hamcrest.Matchers.contains;
import static org.hamcrest.Matchers.hasItem;

import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jsoup.Jsoup;
import org.junit.jupiter.api.Test;
import org.tonthun.app.support.Api;
import org.tonthun.app.support.Drawn;
import org.tonthun.app.support.Session;
import org.tonthun.app.support.Tab;
import org.tonthun.app.support.World;
import org.tonthun.db.uploads.UploadParts;
import org.tonthun.db.uploads.Uploads;
import org.tonthun.web.machinery.scan.DecodedFile;

@QuarkusTest
class OneWayInTest {
    private static final String BUDGET = """
    รายการ,งบประมาณ ปี 2568
    รายได้
    ดอกเบี้ยรับ,"50,000"
    รายจ่าย
    เงินเดือน,"7,000"
    ค่าไฟฟ้า,2550
    รวมรายจ่าย,"9,000"
    """;

    @Inject
    World world;

    @Inject
    Uploads uploads;

    @Inject
    UploadParts parts;

    private static String report() throws IOException {
        return Files.readString(Path.of("src/test/resources/made-up-annual-report.csv"));
    }

    private static String trialBalance(String date, int cash, int rows) {
        return "งบทดลอง\nณ วันที่ " + date + "\nชื่อบัญชี,เดบิต,เครดิต\nเงินสด," + cash
                + ",\nเงินให้กู้ยืม,9000,\nทุนเรือนหุ้น,," + (9000 + cash + rows) + "\n"
                + IntStream.range(0, rows)
                        .mapToObj(row -> "เงินฝากธนาคาร สาขาที่ " + row + " บัญชีออมทรัพย์,1,\n")
                        .collect(Collectors.joining());
    }

    @Test
    void aBudgetIsToldPreviewedSavedAndTracedToItsCell() throws IOException {
        World.Coop coop = world.coop();
        Session session = coop.manager().session();
        session.submit(session.upload(coop.url() + "/upload", report()), "confirm", true);

        try (Tab tab = Tab.of(coop.manager())) {
            tab.open(coop.url() + "/upload")
                    .fill("Or paste the table here", BUDGET)
                    .press("Read and preview")
                    .sees("The budget of 2025", "40,450.00", "is not the sum of the lines above it")
                    .isSound();
            tab.field("Amount 1: เงินเดือน").fill("6,450");
            tab.page().keyboard().press("Tab");
            tab.sees("41,000.00", "printed totals agree")
                    .settles()
                    .press("Save the budget")
                    .sees("Saved");
            tab.open(coop.url(2568, "/budget")).follow("2,550.00");

            tab.sees("From cell B6 of pasted.txt.");
        }
        assertThat(session.get(coop.url() + "/budgets/2568/file").asString()).contains("7,000");
        assertThat(session.read(coop.url() + "/budgets/2568/findings")).contains("งบประมาณ ปี 2568");
    }

    @Test
    void aFileThatCouldBeEitherIsAskedAboutAndSoIsItsYear() {
        World.Coop coop = world.coop();
        Session session = coop.manager().session();
        String preview = session.upload(
                coop.url() + "/upload", "รายการ,2568,2569\nรายได้\nดอกเบี้ยรับ,80,90\nรายจ่าย\nเงินเดือน,20,30\n");
        assertThat(session.read(coop.url() + "/upload")).contains("What is this file?");

        session.post(preview, "readAs", "BUDGET").then().statusCode(303);
        assertThat(session.read(preview)).contains("Which year's budget");
        session.draw(preview, "#preview")
                .with("year", 2026)
                .with("confirm", true)
                .saved();

        assertThat(coop.manager()
                        .api()
                        .request()
                        .get("/api/v1/organisations/{id}/budgets/2569", coop.id())
                        .<List<Integer>>path("lines.budget"))
                .containsExactly(90, 30);
    }

    @Test
    void aBudgetsFileKeepsTypedPhasingAndDoesNotOverwriteANewerVersion() {
        World.Coop coop = world.coop();
        Session session = coop.manager().session();
        Api api = coop.manager().api();
        String address = "/api/v1/organisations/" + coop.id() + "/budgets/2568";
        Drawn stale = session.draw(session.upload(coop.url() + "/upload?budget=2568", BUDGET), "#preview")
                .with("confirm", true);
        List<Integer> phasing = List.of(0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 100);
        api.json(Map.of(
                        "lines",
                        List.of(Map.of("name", "เงินเดือน", "side", "EXPENSE", "budget", 1, "phasing", phasing))))
                .put(address)
                .then()
                .statusCode(200);

        stale.conflicting("saved").with("confirm", true).saved();

        assertThat(api.request().get(address).<List<Integer>>path("lines[1].phasing"))
                .isEqualTo(phasing);
    }

    @Test
    void theApiReadsABudget() {
        Api.admin()
                .request()
                .contentType("application/octet-stream")
                .body(BUDGET.getBytes(StandardCharsets.UTF_8))
                .post("/api/v1/budgets/read?year=2025")
                .then()
                .statusCode(200)
                .body("lines.budget", contains(50_000, 7000, 2550))
                .body("findings.code", hasItem("TOTAL_DIFFERS"));
    }

    @Test
    void aBatchIsFoundAgainAndAsksOnceForTheYearEnd() {
        World.Coop coop = world.coop();
        Session session = coop.manager().session();
        String batch = session.upload(
                coop.url() + "/upload",
                trialBalance("31 มกราคม 2569", 100, 0),
                trialBalance("28 กุมภาพันธ์ 2569", 110, 0),
                BUDGET.replace("9,000", "9,550"));

        assertThat(session.get(coop.url() + "/upload").asString()).contains(batch);
        assertThat(session.read(batch)).containsOnlyOnce("In which month does your fiscal year end?");
        session.draw(batch).with("yearEnd", 9).saved();
        assertThat(session.read(batch)).contains("Save those that are ready (3)");
        session.draw(batch).saved();

        assertThat(coop.manager()
                        .api()
                        .request()
                        .get("/api/v1/organisations/{id}/months", coop.id())
                        .<List<Integer>>path("months"))
                .containsExactlyInAnyOrder(4, 5);
        assertThat(uploads.unsaved(coop.id())).isEmpty();
    }

    @Test
    void aLongFileWaitsInTheQueueAndIsInterpretedOnlyWhenSomethingChanges() throws InterruptedException {
        World.Coop coop = world.coop();
        Session session = coop.manager().session();
        String progress = session.upload(coop.url() + "/upload", trialBalance("31 มกราคม 2569", 100, 3000));
        assertThat(progress).endsWith("/pages");
        session.await(progress, "In which month does your fiscal year end?");

        // Were it read again, these cells would give nothing.
        parts.writeJson(
                uploads.unsaved(coop.id()).get(0).id(), UploadParts.Part.CELLS, new DecodedFile(List.of(), null));
        String preview = progress.replace("/pages", "");
        assertThat(session.read(preview)).contains("12,100.00");
        assertThat(session.draw(preview, "#preview").with("yearEnd", 9).send().asString())
                .doesNotContain("12,100.00");
    }

    @Test
    void aLongFileThatIsBrokenSaysSoInTheList() throws InterruptedException {
        World.Coop coop = world.coop();
        Session session = coop.manager().session();
        session.upload(coop.url() + "/upload", "PK\3\4" + "x".repeat(300_000));

        assertThat(session.await(coop.url() + "/upload", "Could not be read")).contains("damaged");
    }

    @Test
    void aSavedFilesTrailAndFindingsDoNotDependOnTheReader() throws IOException {
        World.Coop coop = world.coop();
        Session session = coop.manager().session();
        String preview = session.upload(coop.url() + "/upload", report().replace("เงินลงทุนระยะยาว", "ดอกบัวบาน"));
        session.submit(preview, "confirm", true).then().statusCode(303);
        parts.writeJson(
                UUID.fromString(preview.substring(preview.lastIndexOf('/') + 1)),
                UploadParts.Part.CELLS,
                new DecodedFile(List.of(), null));

        assertThat(session.read(coop.url(2568, "/statements/findings"))).contains("ดอกบัวบาน");
        assertThat(session.get(coop.url(2568, "/spread?figure=totalAssets/0")).asString())
                .containsPattern("From cell [A-D]\\d+ of file0.csv");
    }

    @Test
    void aRepeatedNoteIsSaidOnce() {
        World.Coop coop = world.coop();
        Session session = coop.manager().session();
        String preview = session.upload(
                coop.url() + "/upload",
                "รายการ,2568\nสินทรัพย์\nเงินสด,9000\nดอกบัว,1\nดอกรัก,2\nดอกโมก,4\nรวมสินทรัพย์,9007\nทุนของสหกรณ์\nทุนเรือนหุ้น,9007\n");

        assertThat(Jsoup.parse(session.get(preview).asString()).select(".notice.NOTE:contains(ดอก)"))
                .singleElement()
                .satisfies(note -> assertThat(note.text()).contains("2 more like it"));
    }

    @Test
    void whatAColumnHoldsIsAskedOnceForItsLayout() {
        World.Coop coop = world.coop();
        Session session = coop.manager().session();
        String file = """
                งบฐานะการเงิน
                ณ วันที่ 31 ธันวาคม %d
                รายการ,จำนวนเงิน,หลังตรวจสอบแล้วเสร็จ
                เงินสด,9000,%2$d
                ทุนเรือนหุ้น,9000,%2$d
                """;
        String first = session.upload(coop.url() + "/upload", file.formatted(2567, 9100));
        assertThat(session.read(first)).contains("Column C holds figures");
        session.draw(first)
                .with("tables[0].columns[1].role", "IGNORED")
                .with("tables[0].columns[2].role", "AMOUNT")
                .send();
        session.draw(first).with("confirm", true).saved();

        assertThat(session.read(session.upload(coop.url() + "/upload", file.formatted(2568, 9750))))
                .contains("as you chose for an earlier file", "9,750.00")
                .doesNotContain("holds figures");
    }
}
