package org.tonthun.domain.treasury;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.tonthun.domain.check.Finding;
import org.tonthun.domain.reading.Grid;
import org.tonthun.domain.reading.Mends;
import org.tonthun.domain.reading.internal.Days;
import org.tonthun.domain.statement.CalendarMonth;
import org.tonthun.domain.treasury.internal.PositionReader;

/** The lists are made up. */
class PositionReaderTest {
    private static PositionReader read(String table, Mends mends) {
        return new PositionReader(
                List.of(Grid.ofText(
                        "",
                        table.lines().map(row -> List.of(row.split("\\|", -1))).toList())),
                mends,
                Map.of(),
                List.of());
    }

    private static List<String> shown(PositionReader reader) {
        return reader.positions().stream()
                .map(each -> each.counterparty() + " " + each.party() + " " + each.category() + " "
                        + each.amount().intValue() + " " + each.maturity())
                .toList();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "29/2/2567",
                "29/02/67",
                "2024-02-29",
                "2567-02-29",
                "29 ก.พ. 67",
                "29 กุมภาพันธ์ พ.ศ. 2567",
                "๒๙ ก.พ. ๒๕๖๗",
                "29-Feb-24",
                "February 29, 2024",
                "2/29/2024",
                "29.02.2567",
                "25670229"
            })
    void aDayIsReadInAnyUsualSpelling(String typed) {
        assertThat(Days.parse(typed)).contains(LocalDate.of(2024, 2, 29));
    }

    @Test
    void anOfficersOwnSheet() {
        PositionReader reader = read("""
                สหกรณ์ออมทรัพย์สมมติ จำกัด
                ทะเบียนเงินฝาก เงินลงทุน และเงินกู้ยืม ณ วันที่ 31 ธันวาคม 2568
                หน่วย: พันบาท
                ลำดับ|สถาบัน|จำนวนเงิน|อัตราดอกเบี้ย|วันที่ฝาก|วันครบกำหนด|หมายเหตุ
                เงินฝาก
                1|ธ.สมมติ|500|0.5%||เมื่อทวงถาม|
                2|ชุมนุมสหกรณ์สมมติ|2,000|2.75|1/7/68|30 มิ.ย. 69|ค้ำประกันเงินกู้
                3|"|1,000|2.2|-|-|
                4|สอ.ริมน้ำ|700|3.5|||ถอนคืนไม่ได้
                |รวม|4,200
                เงินกู้ยืม
                1|ธนาคารสมมติ|3,000|2.6|14/11/2568|14/2/2569|
                """, Mends.NONE);

        assertThat(reader.findings).isEmpty();
        assertThat(reader.month).isEqualTo(new CalendarMonth(2568, 12));
        assertThat(shown(reader))
                .containsExactly(
                        "ธ.สมมติ BANK BANK_DEPOSIT 500000 null",
                        "ชุมนุมสหกรณ์สมมติ FEDERATION COOP_DEPOSIT 2000000 2569-06-30",
                        "ชุมนุมสหกรณ์สมมติ FEDERATION COOP_DEPOSIT 1000000 null",
                        "สอ.ริมน้ำ COOPERATIVE COOP_DEPOSIT 700000 null",
                        "ธนาคารสมมติ BANK BORROWING 3000000 2569-02-14");
        assertThat(reader.positions().get(1).pledged()).isEqualByComparingTo("2000000");
        assertThat(reader.positions().get(3).frozen()).isTrue();
    }

    @Test
    void theNotesToTheAccountsGiveThisYearsColumn() {
        PositionReader reader = read("""
                3. เงินฝากสหกรณ์อื่น ประกอบด้วย
                |ปี 2567|ปี 2568
                |บาท|บาท
                สหกรณ์ออมทรัพย์ริมน้ำ จำกัด|10.00|90.00
                สหกรณ์ออมทรัพย์เชิงดอย จำกัด|30.00|-
                รวม|40.00|95.00
                4. เงินลงทุน ประกอบด้วย
                พันธบัตรรัฐบาล|5.00|6.00
                5. ที่ดิน อาคารและอุปกรณ์ ประกอบด้วย
                อาคาร|70.00|60.00
                """, Mends.NONE);

        assertThat(shown(reader))
                .containsExactly(
                        "สหกรณ์ออมทรัพย์ริมน้ำ จำกัด COOPERATIVE COOP_DEPOSIT 90 null",
                        "พันธบัตรรัฐบาล GOVERNMENT SECURITIES 6 null");
        assertThat(reader.findings).extracting(Finding::code).containsExactly("TOTAL_DIFFERS", "ROW_LEFT_OUT");
    }

    @Test
    void aBadRowIsNamedByItsCellAndCanBeMended() {
        String list = "Counterparty|Type|Amount|Maturity|Score\nMade-up Bank|Fixed deposit|500|31/4/2026|7";
        PositionReader reader = read(list, Mends.NONE);

        assertThat(reader.findings)
                .extracting(finding -> finding.place() == null
                        ? finding.code()
                        : finding.place().cell())
                .containsExactly("D2", "COLUMN_LEFT_OUT");
        assertThat(shown(read(
                        list,
                        Mends.NONE.with(new Mends.RowMend(
                                "0-2", null, null, null, null, null, List.of(new Mends.AmountMend(3, "30/4/2026")))))))
                .containsExactly("Made-up Bank BANK BANK_DEPOSIT 500 2569-04-30");
    }
}
