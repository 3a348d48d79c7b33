package org.tonthun.app;

import static org.assertj.core.api.Assertions.assertThat;
import static org.hamcrest.Matchers.containsString;

import com.microsoft.playwright.options.FilePayload;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.tonthun.app.examples.MadeUpMonths;
import org.tonthun.app.support.Api;
import org.tonthun.app.support.Session;
import org.tonthun.app.support.Tab;
import org.tonthun.app.support.World;
import org.tonthun.db.json.StoredJson;
import org.tonthun.db.organisations.Organisations;
import org.tonthun.db.years.PeriodKey;
import org.tonthun.db.years.Years;
import org.tonthun.domain.reading.Dating;
import org.tonthun.domain.reading.FiscalCalendar;
import org.tonthun.domain.reading.Mends;
import org.tonthun.domain.reading.PeriodKind;
import org.tonthun.domain.reading.Reading;
import org.tonthun.domain.reading.StatementReader;
import org.tonthun.domain.statement.Category;
import org.tonthun.domain.statement.FiscalYear;
import org.tonthun.web.machinery.files.FileDecoder;
import org.tonthun.web.machinery.files.StatementTemplate;
import org.tonthun.web.machinery.language.Language;

/** A made-up cooperative whose year ends in September. Each month earns 9,000 and costs 3,000. */
@QuarkusTest
class MonthsTest {

    private static final List<String> MONTHS = List.of("ตุลาคม 2568", "พฤศจิกายน 2568", "ธันวาคม 2568", "มกราคม 2569");

    private static final String BUDGET = """
            รายการ,งบประมาณ ปี 2569
            รายได้
            ดอกเบี้ยรับจากเงินให้กู้,120000
            รายจ่าย
            ดอกเบี้ยจ่ายเงินรับฝาก,24000
            ค่าใช้จ่ายบุคลากร,2400
            """;

    @Inject
    World world;

    @Inject
    Organisations organisations;

    @Inject
    Years years;

    private static String trialBalance(int month) {
        return """
                สหกรณ์ออมทรัพย์สมมติ จำกัด
                งบทดลอง
                ประจำเดือน %s
                ลำดับที่,เลขที่บัญชี,ชื่อบัญชี,ยอดยกมา,,รายการระหว่างเดือน,,ยอดคงเหลือยกไป,
                ,,,เดบิต,เครดิต,เดบิต,เครดิต,เดบิต,เครดิต
                1,12010,ลูกหนี้เงินกู้สามัญ,1.00,-,1.00,-,%d.00,-
                2,21010,เงินรับฝากออมทรัพย์,-,1.00,-,-,-,800000.00
                3,31010,ทุนเรือนหุ้น,-,1.00,-,-,-,1000000.00
                4,33010,กำไรสุทธิรอการจัดสรร,-,1.00,-,-,-,70000.00
                5,41010,ดอกเบี้ยรับเงินให้กู้,-,1.00,-,1.00,-,%d.00
                6,51010,ดอกเบี้ยจ่ายเงินรับฝาก,1.00,-,1.00,-,%d.00,-
                7,52010,เงินเดือน,1.00,-,1.00,-,%d.00,-
                """.formatted(MONTHS.get(month - 1), 1_870_000 + 6000 * month, 9000 * month, 2000 * month, 1000 * month);
    }

    private static FilePayload file(String name, String content) {
        return new FilePayload(name, "text/csv", content.getBytes(StandardCharsets.UTF_8));
    }

    private static Tab upload(Tab tab, World.Coop coop, String... contents) {
        tab.open(coop.url() + "/upload")
                .field("File")
                .setInputFiles(IntStream.range(0, contents.length)
                        .mapToObj(at -> file("file" + at + ".csv", contents[at]))
                        .toArray(FilePayload[]::new));
        return tab.press("Read and preview");
    }

    private World.Coop endingInSeptember() {
        World.Coop coop = world.coop();
        organisations.setYearEnd(coop.id(), 9);
        return coop;
    }

    private FiscalYear stored(World.Coop coop, String key) {
        return years.find(coop.id(), PeriodKey.parse(key).orElseThrow())
                .orElseThrow()
                .content();
    }

    @Test
    void threeMonthsAndABudgetGiveTheOutlook() {
        World.Coop coop = world.coop();
        try (Tab tab = Tab.of(coop.manager())) {
            upload(tab, coop, trialBalance(1), trialBalance(2), trialBalance(3))
                    .sees("Needs a look", "In which month does your fiscal year end?")
                    .isSound();
            tab.follow("file0.csv").sees("Which period is this?").isSound();
            tab.choose("In which month does your fiscal year end?", "September")
                    .sees("This is month 1 of 2026")
                    .settles();
            tab.press("Save the statements")
                    .sees("December 2025 (month 3 of 2026)")
                    .press("Save those that are ready (2)");
            tab.sees("To the end of December 2025, the year's profit is 18,000.00 baht.");

            tab.go("Books", "Budget")
                    .follow("Add the budget")
                    .follow("Upload or paste it")
                    .field("File")
                    .setInputFiles(file("budget.csv", BUDGET));
            tab.press("Read and preview")
                    .sees("The amounts are from the column")
                    .isSound()
                    .press("Save the budget");
            // Due: 30,000 less 6,600. Salaries of 3,000 are past their 2,400 for the year.
            tab.sees("The likely ones are filled in")
                    .choose("เงินเดือน", "ค่าใช้จ่ายบุคลากร")
                    .press("Save");
            tab.sees("5,400.00 baht worse than budget", "“ค่าใช้จ่ายบุคลากร” has used its whole year's budget")
                    .isSound();

            tab.go("Performance", "Outlook")
                    .sees("the year ends with a profit of 72,000.00 baht")
                    .isSound();
            // 72,000, less a reserve of 7,200, the league's 720 and a refund of 10,800, on shares of a million.
            tab.fill("Patronage refund rate", "10").press("Save and calculate").sees("a dividend of up to 5.32%");
            tab.fill("Bonuses and funds", "3,280")
                    .sees("a dividend of up to 5.00%")
                    .settles()
                    .press("Save")
                    .sees("Saved.");
            tab.follow("Overview")
                    .sees("a dividend of up to 5.00%", "A month-end can't prove a rule on daily averages");

            tab.follow("Set the limits")
                    .page()
                    .locator("[name='limits[2].value']")
                    .fill("3");
            tab.press("Save").sees("Saved.");
            tab.follow("Overview").sees("the limit is at least 3.00%", "Below the limit");
        }
        assertThat(stored(coop, "2568-10").total(Category.OTHER_EQUITY))
                .as("last year's profit, not yet allocated")
                .isEqualByComparingTo("70000");
        assertThat(stored(coop, "2568-10").total(Category.NET_PROFIT)).isEqualByComparingTo("6000");
    }

    @Test
    void aMonthThatIsUploadedTwiceIsOneMonthWithTwoVersionsAndAGapIsShown() {
        World.Coop coop = endingInSeptember();
        String corrected = trialBalance(1).replace("1876000.00", "1876500.00").replace("800000.00", "800500.00");
        try (Tab tab = Tab.of(coop.manager())) {
            upload(tab, coop, trialBalance(1), corrected, trialBalance(3))
                    .sees("Another of these files is also for month 1 of 2026");
            tab.follow("file0.csv").press("Save the statements").sees("are stored already");
            tab.follow("file1.csv")
                    .sees("Replace what is stored for month 1 of 2026", "What would change (2)")
                    .press("Save the statements");
            tab.press("Save those that are ready (1)").sees("Not uploaded yet: November 2025.");
            upload(tab, coop, corrected).sees("The same as what is stored.");

            tab.follow("Books").follow("Nov Missing").follow("Type them in instead");
            tab.fill("Amount, row 1", "5")
                    .fill("Amount, row 3", "5")
                    .press("Save")
                    .sees("November 2025 (month 2 of 2026)", "“Total assets” went from");
        }
        assertThat(years.versions(coop.id(), PeriodKey.parse("2568-10").orElseThrow()))
                .hasSize(2);
    }

    @Test
    void theSecondMonthRepeatsTheFirstMonthsCorrectionsAndAJumpIsPointedOut() {
        World.Coop coop = endingInSeptember();
        String memo = "8,52090,ยอดตรวจนับ,-,-,-,-,777.00,-\n";
        try (Tab tab = Tab.of(coop.manager())) {
            upload(tab, coop, trialBalance(1) + memo).sees("Out of balance");
            tab.field("Show every line, with the reason for its category").check();
            tab.settles()
                    .choose("Category: ยอดตรวจนับ", "Total, or left out")
                    .sees("In balance")
                    .settles()
                    .press("Save the statements")
                    .sees("The statements are saved.");
            upload(tab, coop, trialBalance(2) + memo)
                    .sees("have been made here too", "In balance")
                    .press("Save the statements")
                    .sees("The statements are saved.");
            upload(tab, coop, trialBalance(1).replace(MONTHS.get(0), MONTHS.get(2)) + memo)
                    .sees("Check that the file is for the year to date.");
        }
        assertThat(stored(coop, "2568-11").total(Category.NET_PROFIT)).isEqualByComparingTo("12000");
    }

    @Test
    void aMonthIsKeptAsAYearIsAndNeverReplacesOne() {
        FiscalYear year = World.fiveYears().get(4);
        World.Coop coop = world.coop(year);
        Api api = coop.manager().api();
        Session session = coop.manager().session();
        String months = "/api/v1/organisations/" + coop.id() + "/months/";
        FiscalYear december =
                MadeUpMonths.between(World.fiveYears().get(3), year, 12).get(11);
        String page = coop.url() + "/years/2568-12/statements";

        api.json(december).put(months + "2025-12").then().statusCode(200);
        assertThat(StoredJson.read(api.request().get(months + "2568-12").asString(), FiscalYear.class))
                .isEqualTo(december);
        assertThat(api.year(coop.id(), 2568)).isEqualTo(year);
        assertThat(api.request()
                        .get("/api/v1/organisations/{id}/years", coop.id())
                        .<List<?>>path(""))
                .hasSize(1);
        api.json(december)
                .put(months + "2568-11")
                .then()
                .statusCode(400)
                .body(containsString("differs from the month in the address"));
        api.json(december.withPeriod(2568, 12, null))
                .put(months + "2568-11")
                .then()
                .statusCode(400)
                .body(containsString("already stored as month 12 of 2025"));
        api.json(december).put(months + "2568-13").then().statusCode(400);
        api.request().get(months + "2568-01").then().statusCode(404);

        session.post(page + "/approve", "version", 1).then().statusCode(303);
        api.json(december).put(months + "2568-12").then().statusCode(409).body(containsString("December 2025"));
        api.putYear(coop.id(), year).then().statusCode(200);
        session.post(page + "/reopen", "version", 2, "reason", "A late invoice")
                .then()
                .statusCode(303);
        session.post(page + "/delete", "version", 3).then().statusCode(303);
        api.request().get(months + "2568-12").then().statusCode(404);
        session.post(page + "/undelete").then().statusCode(303);
        session.get(page + "/history").then().body(containsString("A late invoice"));
        session.get(coop.url() + "/years/2568-12/spread?figure=adminCost/0/0")
                .then()
                .statusCode(200)
                .body(containsString("/years/2568-12/statements#line-"));
    }

    @ParameterizedTest
    @EnumSource(Language.class)
    void anExportedMonthIsReadBackAsThatMonth(Language language) {
        FiscalYear march = MadeUpMonths.between(
                        World.fiveYears().get(3), World.fiveYears().get(4), 3)
                .get(2);
        Reading reading = StatementReader.read(
                FileDecoder.decode(StatementTemplate.xlsx(List.of(march), 2568, language::say)),
                Map.of(),
                Mends.NONE,
                new FiscalCalendar(12, true));

        assertThat(reading.datings()).extracting(Dating::kind).containsExactly(PeriodKind.MONTH_END);
        assertThat(reading.years()).containsExactly(march);
    }
}
