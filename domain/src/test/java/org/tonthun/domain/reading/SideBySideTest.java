package org.tonthun.domain.reading;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.tonthun.domain.statement.Category;
import org.tonthun.domain.statement.FiscalYear;
import org.tonthun.domain.statement.Side;

/** The balance sheet is made up. */
class SideBySideTest {
    private static final String TITLES = "สหกรณ์สมมติ จำกัด\nงบดุล\nณ วันที่ 31 ธันวาคม 2568\n|||หน่วย: พันบาท\n";
    private static final String SIDES = """
            เงินสด|110.00|เงินรับฝาก|3,000.00
            เงินให้กู้ยืม|8,200.00|ตั๋วสัญญาใช้เงิน|450.00
            ตั๋วสัญญาใช้เงิน|690.00|รวมหนี้สิน|3,450.00
            ||ทุนของสหกรณ์
            ||ทุนเรือนหุ้น|5,550.00
            รวมสินทรัพย์|9,000.00|รวมหนี้สินและทุน|9,000.00
            """;

    @ParameterizedTest
    @ValueSource(
            strings = {
                "สินทรัพย์|2568|หนี้สินและทุนของสหกรณ์|2568",
                "สินทรัพย์||หนี้สินและทุนของสหกรณ์",
                "สินทรัพย์|จำนวนเงิน|หนี้สินและทุน|จำนวนเงิน",
                "รายการ|ปี 2568|รายการ|ปี 2568\nสินทรัพย์||หนี้สิน"
            })
    void readsBothSidesUnderSharedTitles(String header) {
        Reading reading = Sample.read(TITLES + header + "\n" + SIDES);

        assertThat(reading.findings()).isEmpty();
        assertThat(reading.years()).extracting(FiscalYear::year).containsExactly(2568);
        assertThat(Sample.last(reading).lines())
                .extracting(line -> line.category() + " " + line.amount().intValue())
                .containsExactly(
                        "CASH 110000",
                        "MEMBER_LOAN 8200000",
                        "SECURITIES 690000",
                        "MEMBER_SAVINGS 3000000",
                        "BORROWING 450000",
                        "SHARE_CAPITAL 5550000");
    }

    @Test
    void readsTwoYearsWithNotesAndAnIncomeStatementBelow() {
        Reading reading = Sample.read("""
                งบฐานะการเงิน
                สินทรัพย์|หมายเหตุ|2568|2567||หนี้สินและทุน|หมายเหตุ|2568|2567
                เงินสด|2|100.00|90.00||เงินรับฝาก|4|300.00|280.00
                เงินให้กู้ยืม|3|800.00|700.00||ทุนเรือนหุ้น||560.00|480.00
                |||||กำไรสุทธิประจำปี||40.00|30.00
                งบกำไรขาดทุน
                ||2568|2567
                ดอกเบี้ยรับเงินให้กู้||55.00|44.00
                ดอกเบี้ยจ่ายเงินรับฝาก||15.00|14.00
                กำไรสุทธิ||40.00|30.00
                """);

        assertThat(reading.findings()).isEmpty();
        assertThat(reading.years())
                .extracting(year -> year.total(Side.ASSET).intValue())
                .containsExactly(790, 900);
        assertThat(reading.years()).allMatch(year -> year.balances() && year.hasWholeIncomeStatement());
    }

    @Test
    void reportsAndMendsOneSideOfARow() {
        String table = TITLES + "สินทรัพย์|2568|หนี้สินและทุน|2568\n" + SIDES.replace("3,000.00", "3,OOO");
        Reading broken = Sample.read(table);
        String id = broken.tables().get(1).rows().stream()
                .filter(row -> row.number() == 6)
                .findFirst()
                .orElseThrow()
                .id();
        Mends mends = Mends.NONE.with(new Mends.RowMend(
                id, Category.COOP_SAVINGS, null, null, null, null, List.of(new Mends.AmountMend(3, "3,000"))));
        Reading mended = Sample.read(table, mends);

        assertThat(broken.findings())
                .extracting(finding -> finding.place().cell())
                .containsExactly("D6");
        assertThat(mended.findings()).isEmpty();
        assertThat(Sample.last(mended).total(Category.COOP_SAVINGS)).isEqualByComparingTo("3000000");
        assertThat(Sample.last(mended).total(Category.CASH)).isEqualByComparingTo("110000");
    }

    @Test
    void doesNotTakeAColumnOfCategoriesForASecondTable() {
        Reading reading = Sample.read("รายการ|2568|หมวด|อัตรา\nก|500.00|เงินสด|0\nข|500.00|ทุนเรือนหุ้น|5.00");

        assertThat(reading.tables()).hasSize(1);
        assertThat(Sample.last(reading).lines()).hasSize(2);
    }
}
