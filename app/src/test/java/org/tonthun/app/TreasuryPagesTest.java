package org.tonthun.app;

import static org.assertj.core.api.Assertions.assertThat;
import static org.tonthun.domain.statement.Category.BANK_DEPOSIT;
import static org.tonthun.domain.statement.Category.BORROWING;
import static org.tonthun.domain.statement.Category.COOP_DEPOSIT;
import static org.tonthun.domain.statement.Category.MEMBER_LOAN;
import static org.tonthun.domain.statement.Category.MEMBER_SAVINGS;
import static org.tonthun.domain.statement.Category.SHARE_CAPITAL;

import com.microsoft.playwright.options.FilePayload;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.math.BigDecimal;
import java.nio.charset.Charset;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.tonthun.app.support.Session;
import org.tonthun.app.support.Tab;
import org.tonthun.app.support.World;
import org.tonthun.db.years.PeriodKey;
import org.tonthun.db.years.Years;
import org.tonthun.domain.statement.Facts;
import org.tonthun.domain.statement.FiscalYear;
import org.tonthun.domain.statement.Line;

@QuarkusTest
class TreasuryPagesTest {
    private static final String PLACEMENTS = """
            ทะเบียนเงินฝากและเงินกู้ยืม (ข้อมูลสมมติ) ณ วันที่ 31 ธันวาคม 2568,,,,
            ,,,,
            ที่,สถาบัน,ยอดคงเหลือ (บาท),ดอกเบี้ย (%),วันครบกำหนด
            เงินฝาก,,,,
            1,ชุมนุมสหกรณ์สมมติ จำกัด," 30,000,000.00 ",2.5,เผื่อเรียก
            2,สอ.ริมน้ำ,"20,000,000",3.5,31 ก.ย. 69
            ,รวม,"50,000,000",,
            เงินกู้ยืม,,,,
            1,ธนาคารสมมติ,"25,000,000",3,15/4/2569
            """;

    @Inject
    World world;

    @Inject
    Years years;

    private static FiscalYear statements(int year) {
        return new FiscalYear(
                year,
                Stream.of(
                                Map.entry(BANK_DEPOSIT, 10),
                                Map.entry(COOP_DEPOSIT, 50),
                                Map.entry(MEMBER_LOAN, 165),
                                Map.entry(MEMBER_SAVINGS, 100),
                                Map.entry(BORROWING, 25),
                                Map.entry(SHARE_CAPITAL, 100))
                        .map(each -> Line.of(
                                each.getKey().name(), each.getKey(), BigDecimal.valueOf(each.getValue() * 1_000_000L)))
                        .toList(),
                Facts.NONE);
    }

    @Test
    void fromAnUntidySheetToTheMonthInWhichCashRunsShort() {
        World.Coop coop = world.coop(statements(2568));
        try (Tab tab = Tab.of(coop.manager())) {
            tab.open(coop.url()).go("Risks", "Counterparties").sees("the statements don't say with whom");
            tab.follow("List or change the positions")
                    .follow("Upload or paste")
                    .field("File")
                    .setInputFiles(new FilePayload(
                            "ทะเบียน.csv", "text/csv", PLACEMENTS.getBytes(Charset.forName("x-windows-874"))));
            tab.press("Read and preview")
                    .sees("Cell E6", "Enter a date that exists")
                    .isSound();
            tab.fill("Cell E6", "30 ก.ย. 69").field("Cell E6").press("Tab");
            tab.sees("Every row was read.")
                    .settles()
                    .press("Save the positions")
                    .sees("Positions listed for", "Deposits at other cooperatives: 2.90%");

            tab.go("Risks", "Cash").sees("A run of").fill("Maturing debt that is renewed", "0");
            // 10 million in the bank, less the note of 25 million. The federation's 30 million is at call.
            tab.sees(
                            "Cash is lowest in April 2026, when it is 15.0 million baht short. The 30.0 million baht that could be raised covers that.")
                    .settles()
                    .isSound();
            tab.press("Save the plan").sees("Saved.");

            tab.go("Risks", "Counterparties")
                    .fill("Counterparty that can't repay", "ชุมนุมสหกรณ์สมมติ")
                    .press("Mark as frozen")
                    .sees("No longer frozen");
            tab.go("Risks", "Cash").sees("leaves 15.0 million baht to find");
            tab.follow("Overview").sees("30.0 million baht is frozen or overdue");
        }
    }

    @Test
    void aNewPeriodStartsFromTheLastAndAnApprovedOneIsLocked() {
        World.Coop coop = world.coop(statements(2568), statements(2569));
        Session session = coop.manager().session();
        session.draw(session.upload(coop.url() + "/upload", PLACEMENTS.replace("31 ก.ย.", "30 ก.ย.")))
                .with("confirm", true)
                .saved();
        years.approve(coop.id(), new PeriodKey.OfYear(2568), 2, "test");

        assertThat(session.draw(coop.url(2568, "/positions/edit?row=1"))
                        .with("amount", 1)
                        .send()
                        .asString())
                .contains("approved");
        assertThat(session.read(coop.url(2568, "/positions"))).contains("30,000,000.00");
        assertThat(session.read(coop.url(2569, "/positions"))).contains("Matured since then: 2");
        session.draw(coop.url(2569, "/positions")).saved();
        assertThat(session.read(coop.url(2569, "/positions")))
                .contains("ชุมนุมสหกรณ์สมมติ")
                .doesNotContain("ริมน้ำ");
    }

    @Test
    void aFigureOpensDownToItsPositionsRow() {
        World.Coop coop = world.coop(statements(2568));
        Session session = coop.manager().session();
        session.draw(session.upload(coop.url() + "/upload", PLACEMENTS.replace("31 ก.ย.", "30 ก.ย.")))
                .with("confirm", true)
                .saved();

        assertThat(session.get(coop.url(2568, "/counterparties?figure=exposures~0/0"))
                        .asString())
                .contains("Row 1 of the positions", "/positions?page=1#position-1");
    }
}
