package org.tonthun.app;

import static org.assertj.core.api.Assertions.assertThat;

import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.util.List;
import org.jsoup.Jsoup;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.tonthun.app.support.Drawn;
import org.tonthun.app.support.Session;
import org.tonthun.app.support.World;
import org.tonthun.db.organisations.Organisations;
import org.tonthun.db.organisations.Role;
import org.tonthun.db.years.PeriodKey;
import org.tonthun.db.years.YearStatus;
import org.tonthun.db.years.Years;
import org.tonthun.domain.statement.Category;
import org.tonthun.domain.statement.Facts;
import org.tonthun.domain.statement.FiscalYear;

/** A made-up cooperative, whose files hold no rate and no fact. */
@QuarkusTest
class HandWorkTest {
    private static final String OURS = "สหกรณ์ออมทรัพย์ครูสมมติ จำกัด";

    @Inject
    World world;

    @Inject
    Years years;

    @Inject
    Organisations organisations;

    private World.Coop coop;
    private Session staff;

    @BeforeEach
    void start() {
        coop = world.coop("สอ.ครูสมมติ", world.user(false), List.of());
        organisations.setYearEnd(coop.id(), 12);
        staff = world.member(coop, Role.STAFF).session();
    }

    private static String file(String name, String date, int loans, int cash) {
        return """
                %s
                งบแสดงฐานะการเงิน
                ณ วันที่ %s
                รายการ,จำนวนเงิน
                เงินสด,%d
                เงินให้กู้ยืมแก่สมาชิก,%d
                ทุนเรือนหุ้น,%d
                """.formatted(name, date, cash, loans, cash + loans);
    }

    private String preview(String date, int loans, int cash) {
        return staff.upload(coop.url() + "/upload", file(OURS, date, loans, cash));
    }

    private void save(String preview) {
        staff.draw(preview).with("confirm", true).saved();
    }

    private FiscalYear stored(String key) {
        return years.find(coop.id(), PeriodKey.parse(key).orElseThrow())
                .orElseThrow()
                .content();
    }

    private List<String> loans(String key) {
        return stored(key).lines().stream()
                .filter(line -> line.category() == Category.MEMBER_LOAN)
                .map(line -> line.amount().intValue() + " at " + line.rate())
                .toList();
    }

    /** Splits the loans of 1,000 into 700 at 6% and 300 at 7%, and gives the members. */
    private void typeOn(String key) {
        String statements = coop.url() + "/years/" + key + "/statements";
        staff.draw(statements + "/split/2")
                .with("parts[0].rate", 6)
                .with("parts[1].name", "ฉุกเฉิน")
                .with("parts[1].amount", 300)
                .with("parts[1].rate", 7)
                .with("save", true)
                .saved();
        staff.draw(statements + "/edit")
                .with("facts.members", 55)
                .with("save", true)
                .saved();
    }

    @Test
    void aCorrectedFileKeepsASplitThatStillAddsUpAndNamesOneThatDoesNot() {
        save(preview("31 ธันวาคม 2568", 1000, 100));
        typeOn("2568");

        save(preview("31 ธันวาคม 2568", 1000, 150));
        assertThat(loans("2568")).containsExactly("700 at 6", "300 at 7");

        String changed = preview("31 ธันวาคม 2568", 1010, 150);
        assertThat(staff.read(changed)).containsPattern("no longer fit.*6.00%.*ฉุกเฉิน.*7.00%");
        save(changed);
        assertThat(loans("2568")).containsExactly("1010 at null");
        assertThat(stored("2568").facts().members()).isEqualByComparingTo("55");
        assertThat(Jsoup.parse(staff.get(coop.url(2568, "/statements/history?from=4&to=5"))
                                .asString())
                        .select("main form tbody")
                        .text())
                .contains("7% none");
    }

    @Test
    void aRestoreKeepsHandWorkUnlessToldOtherwise() {
        save(preview("31 ธันวาคม 2568", 1000, 100));
        save(preview("31 ธันวาคม 2568", 1000, 150));
        typeOn("2568");
        String first = coop.url(2568, "/statements/history/1");
        assertThat(staff.read(first)).containsPattern("What will change.*150.00 100.00.*Typed since, and kept.*7%.*55");

        staff.draw(first).saved();
        assertThat(stored("2568").total(Category.CASH)).isEqualByComparingTo("100");
        assertThat(loans("2568")).containsExactly("700 at 6", "300 at 7");
        assertThat(stored("2568").facts().members()).isEqualByComparingTo("55");

        staff.draw(coop.url(2568, "/statements/history/2"))
                .with("exactly", true)
                .saved();
        assertThat(loans("2568")).containsExactly("1000 at null");
        assertThat(stored("2568").facts()).isEqualTo(Facts.NONE);
    }

    @Test
    void aMonthThatIsDeletedAndUploadedAgainGetsItsHandWorkBack() {
        String delete = coop.url() + "/years/2568-06/statements/delete";
        save(preview("30 มิถุนายน 2568", 1000, 100));
        typeOn("2568-06");
        staff.draw(delete).saved();

        String again = preview("30 มิถุนายน 2568", 1000, 150);
        assertThat(staff.read(again)).contains("Kept from the statements that were deleted");
        save(again);
        assertThat(loans("2568-06")).containsExactly("700 at 6", "300 at 7");

        staff.draw(delete).saved();
        staff.draw(preview("30 มิถุนายน 2568", 1000, 150))
                .with("years[0].asRead", true)
                .with("confirm", true)
                .saved();
        assertThat(loans("2568-06")).containsExactly("1000 at null");
    }

    @Test
    void anotherCooperativesFileIsNeverReady() {
        save(preview("31 ธันวาคม 2566", 1000, 100));
        String theirs = file("สหกรณ์ออมทรัพย์ตำรวจสมมติ จำกัด", "31 ธันวาคม 2567", 5000, 100);
        String otherYearEnd = file("", "30 กันยายน 2565", 1000, 100).replace("ณ วันที่", "สำหรับปีสิ้นสุดวันที่");

        String batch = staff.upload(
                coop.url() + "/upload",
                theirs,
                otherYearEnd,
                file(OURS, "31 ธันวาคม 2568", 1100, 100).replace("ณ วันที่", "สำหรับปีสิ้นสุดวันที่"));
        assertThat(staff.read(batch))
                .contains(
                        "is headed “สหกรณ์ออมทรัพย์ตำรวจสมมติ จำกัด”",
                        "Its year ends in September 2022, but yours ends in December");
        staff.draw(batch).saved();
        assertThat(years.statuses(coop.id())).map(YearStatus::year).containsExactly(2568, 2566);

        Drawn alone = staff.draw(staff.upload(coop.url() + "/upload", theirs)).with("confirm", true);
        alone.send().then().statusCode(422);
        alone.with("years[0].save", true).saved();
        assertThat(staff.read(staff.upload(coop.url() + "/upload", theirs)))
                .as("a name that staff took for their own")
                .doesNotContain("is headed");
    }

    @Test
    void correctingTheYearEndRenumbersTheMonthsAfterShowingHow() {
        save(preview("31 มกราคม 2568", 1000, 100));
        save(preview("31 ตุลาคม 2568", 1000, 100));
        Session manager = coop.manager().session();
        manager.draw(coop.url() + "/years/2568-10/board-pack")
                .with("commentary", "October's words")
                .saved();
        manager.draw(coop.url() + "/years/2568-01/statements").saved();

        String next =
                staff.draw(coop.url() + "/policy/details").with("yearEnd", 9).saved();
        assertThat(staff.read(next))
                .contains(
                        "January 2025 month 1 of 2025 month 4 of 2025 It is approved",
                        "October 2025 month 10 of 2025 month 1 of 2026");
        assertThat(staff.read(coop.url())).contains("not numbered from the fiscal year-end: 2");
        staff.draw(next.replaceFirst("\\?.*", "")).saved();
        assertThat(stored("2568-10"))
                .extracting(FiscalYear::year, FiscalYear::months)
                .containsExactly(2569, 1);
        assertThat(stored("2568-01").months()).isOne();
        assertThat(manager.read(coop.url() + "/years/2568-10/board-pack")).contains("October's words", "year-end: 1");

        manager.draw(coop.url() + "/all-years/renumber").saved();
        assertThat(stored("2568-01").months()).isEqualTo(4);
        assertThat(manager.read(coop.url())).doesNotContain("not numbered");
    }

    @Test
    void monthsFromBeforeARealChangeOfYearEndCanBeLeft() {
        save(preview("31 มกราคม 2568", 1000, 100));
        organisations.setYearEnd(coop.id(), 9);

        staff.draw(coop.url() + "/all-years/renumber").with("leave", true).saved();

        assertThat(stored("2568-01").months()).isOne();
        assertThat(staff.read(coop.url())).doesNotContain("not numbered");
    }
}
