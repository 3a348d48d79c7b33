package org.tonthun.domain.reading;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.tonthun.domain.check.Finding;
import org.tonthun.domain.statement.Category;
import org.tonthun.domain.statement.FiscalYear;
import org.tonthun.domain.statement.Side;

class PeriodsTest {

    private static final String LINES = """
            เงินให้กู้ยืม|1000
            เงินรับฝาก|400
            ทุนเรือนหุ้น|576
            กำไรสุทธิ|24
            """;

    private static Reading read(String table, Integer yearEnd, Mends mends) {
        return StatementReader.read(
                List.of(Sample.grid("", table)), Map.of(), mends, new FiscalCalendar(yearEnd, false));
    }

    private static String periodOf(Reading reading, int index) {
        FiscalYear year = reading.years().get(index);
        return reading.datings().get(index).kind() + " " + year.year() + " " + year.months() + " " + year.end();
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            สำหรับงวด 6 เดือน สิ้นสุดวันที่ 30 มิถุนายน 2568; 12; MONTH_END 2568 6 2568-06
            สำหรับงวดหกเดือนสิ้นสุดวันที่ ๓๐ มิถุนายน ๒๕๖๘; 12; MONTH_END 2568 6 2568-06
            สำหรับงวดสิบเอ็ดเดือน สิ้นสุด 30 พ.ย. 68; 12; MONTH_END 2568 11 2568-11
            For the six months ended June 30, 2025; 12; MONTH_END 2568 6 2568-06
            ณ วันที่ 31 ธันวาคม 2567; 9; MONTH_END 2568 3 2567-12
            ณ วันที่ 31 เดือน มีนาคม พ.ศ. 2568; 9; MONTH_END 2568 6 2568-03
            ณ วันที่ 31/03/2568; 6; MONTH_END 2568 9 2568-03
            ณ วันที่ 29 กุมภาพันธ์ 2567; 10; MONTH_END 2567 4 2567-02
            as at 2025-03-31; 12; MONTH_END 2568 3 2568-03
            ตั้งแต่วันที่ 1 ตุลาคม 2567 ถึงวันที่ 31 มีนาคม 2568; 9; MONTH_END 2568 6 2568-03
            วันที่ 1 ม.ค. - 30 มิ.ย. 2568; 12; MONTH_END 2568 6 2568-06
            ณ วันที่ 30 กันยายน 2568; 9; YEAR 2568 null 2568-09
            ประจำเดือนกันยายน 2568; 9; MONTH_END 2568 12 2568-09
            สำหรับปีสิ้นสุดวันที่ 30 มิถุนายน 2568; ; YEAR 2568 12 2568-06
            สำหรับงวด 15 เดือน สิ้นสุดวันที่ 31 ธันวาคม 2568; 12; YEAR 2568 15 2568-12
            สำหรับงวดสิบห้าเดือนสิ้นสุดวันที่ 31 พฤษภาคม 2568; 12; YEAR 2568 15 2568-05
            For the fifteen months ended 31 December 2025; 12; YEAR 2568 15 2568-12
            For the twenty-one months ended 31 January 2025; 12; YEAR 2568 21 2568-01
            Statement for 1 Jan - 30 Jun 2025; 12; MONTH_END 2568 6 2568-06
            Statement for 1 Jan-30 Jun 25; 12; MONTH_END 2568 6 2568-06
            วันที่ 1 ต.ค. 67 - 31 มี.ค. 68; 9; MONTH_END 2568 6 2568-03
            วันที่ 1 เม.ย. - 30 มิ.ย. 2568; 12; null 2568 3 2568-06
            ณ วันที่ 31-12-2567 และ 31-12-2568; 12; YEAR 2568 null 2568-12
            ณ วันที่ 30 เดือนมิถุนายน ปี พ.ศ. 2568; 12; MONTH_END 2568 6 2568-06
            ณ วันที่ 30 มิถุนายน พุทธศักราช 2568; 12; MONTH_END 2568 6 2568-06
            ณ วันที่ 2568/06/30; 12; MONTH_END 2568 6 2568-06
            ปี 2567/68; 12; YEAR 2568 null null
            ไตรมาสที่ 2 ปี 2568; 12; null 2568 null null
            ณ วันที่ 30 มิถุนายน ปีบัญชี 2568; 12; null 2568 null null
            ณ วันที่ 30 มิถุนายน ปีบัญชี 2568; 6; YEAR 2568 null null
            ปี 2568; 9; YEAR 2568 null null
            สำหรับงวด 11 เดือน สิ้นสุดวันที่ 31 ตุลาคม 2567; 10; null 2567 11 2567-10
            สำหรับงวด 3 เดือน สิ้นสุดวันที่ 30 มิถุนายน 2568; 12; null 2568 3 2568-06
            สำหรับเดือนสิ้นสุดวันที่ 30 มิถุนายน 2568; 12; null 2568 1 2568-06
            สำหรับงวด 6 เดือน สิ้นสุดวันที่ 30 มิถุนายน 2568; ; null 2568 6 2568-06
            สำหรับงวด 6 เดือน ปี 2568; 12; null 2568 6 null
            ประจำเดือน มีนาคม 2568; ; null 2568 null 2568-03
            """)
    void findsThePeriodOrAsks(String title, Integer yearEnd, String expected) {
        Reading reading = read("งบฐานะการเงิน\n" + title + "\n" + LINES, yearEnd, Mends.NONE);

        assertThat(periodOf(reading, 0)).isEqualTo(expected);
        assertThat(Sample.codes(reading))
                .isEqualTo(expected.startsWith("null") ? List.of("PERIOD_UNCLEAR") : List.of());
    }

    @Test
    void aUserSettlesWhatTheFileCannot() {
        String shortYear = "งบฐานะการเงิน สำหรับงวด 11 เดือน สิ้นสุดวันที่ 31 ตุลาคม 2567\n" + LINES;
        assertThat(periodOf(
                        read(shortYear, 10, Mends.NONE.with(new Mends.PeriodMend(2567, PeriodKind.YEAR, null, null))),
                        0))
                .isEqualTo("YEAR 2567 11 2567-10");
        assertThat(periodOf(read(shortYear, null, Mends.NONE.withYearEnd(11)), 0))
                .isEqualTo("MONTH_END 2567 11 2567-10");
        assertThat(periodOf(
                        read(
                                "งบฐานะการเงิน ปี 2568\n" + LINES,
                                9,
                                Mends.NONE.with(new Mends.PeriodMend(2568, PeriodKind.MONTH_END, 11, null))),
                        0))
                .isEqualTo("MONTH_END 2569 2 2568-11");
    }

    @Test
    void lastYearsClosingBalancesAreNotJoinedSilentlyToItsHalfYear() {
        Reading reading = read("""
                งบฐานะการเงิน
                รายการ|30 มิ.ย. 2568|31 ธ.ค. 2567
                เงินให้กู้ยืม|1000|900
                ทุนเรือนหุ้น|976|850
                กำไรสุทธิ|24|50
                งบกำไรขาดทุน สำหรับงวด 6 เดือน สิ้นสุดวันที่ 30 มิถุนายน 2568 และ 2567
                รายการ|2568|2567
                ดอกเบี้ยรับเงินให้กู้|24|22
                """, 12, Mends.NONE);

        assertThat(reading.datings()).extracting(Dating::kind).containsExactly(null, PeriodKind.MONTH_END);
        assertThat(periodOf(reading, 1)).isEqualTo("MONTH_END 2568 6 2568-06");
    }

    @Test
    void takesTheYearToDateRatherThanTheMonthBesideIt() {
        Reading reading = read("""
                งบกำไรขาดทุน ประจำเดือน มีนาคม 2568
                รายการ|เดือนนี้|ยอดสะสม
                ดอกเบี้ยรับเงินให้กู้|4,500.00|13,500.00
                เงินเดือน|300.00|900.00
                """, 12, Mends.NONE);

        assertThat(Sample.last(reading).total(Side.INCOME)).isEqualByComparingTo("13500");
        assertThat(periodOf(reading, 0)).isEqualTo("MONTH_END 2568 3 2568-03");
    }

    @ParameterizedTest
    @ValueSource(strings = {"||", "|||", "||||"})
    void readsATwoSidedSummaryWithLastYearsProfitAndItsMemoLines(String gap) {
        Reading reading = read("""
                รายการย่อแสดงสินทรัพย์และหนี้สิน
                ณ วันที่ 31 ตุลาคม 2567
                สินทรัพย์|||หนี้สิน|
                เงินสดและเงินฝากธนาคาร||1,200.00|เงินรับฝาก|4,000.00
                เงินให้กู้ยืม|9,000.00||รวมหนี้สิน|4,000.00
                หัก ค่าเผื่อหนี้สงสัยจะสูญ|200.00|8,800.00|ทุนของสหกรณ์|
                |||ทุนเรือนหุ้น|5,500.00
                |||กำไรสุทธิรอการจัดสรร|460.00
                |||กำไร (ขาดทุน) สุทธิ|40.00
                รวมสินทรัพย์||10,000.00|รวมหนี้สินและทุนของสหกรณ์|10,000.00
                เงินฝากสหกรณ์อื่นรายที่มีจำนวนเงินฝากเกินกว่าร้อยละ 10 ของทุนเรือนหุ้นบวกด้วยทุนสำรอง#-
                เงินให้กู้ยืมแก่สมาชิกที่ไม่ก่อให้เกิดรายได้#70.00
                เงินให้กู้ยืมแก่สหกรณ์อื่นที่ไม่ก่อให้เกิดรายได้#30.00
                สินทรัพย์ที่นำไปค้ำประกันเงินกู้ยืม#500.00
                เงินลงทุน#500.00
                ขอรับรองว่าถูกต้อง
                """.replace("#", gap), 9, Mends.NONE);
        FiscalYear month = Sample.last(reading);

        assertThat(reading.findings())
                .filteredOn(finding -> finding.severity() != Finding.Severity.NOTE)
                .isEmpty();
        assertThat(periodOf(reading, 0)).isEqualTo("MONTH_END 2568 1 2567-10");
        assertThat(month.total(Side.ASSET)).isEqualByComparingTo("10000");
        assertThat(month.total(Category.NET_PROFIT)).isEqualByComparingTo("40");
        assertThat(month.total(Category.OTHER_EQUITY)).isEqualByComparingTo("460");
        assertThat(month.facts().nonPerformingLoans()).isEqualByComparingTo("100");
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            งบดุล; 31 ธ.ค. 2511; 12; YEAR 2568 null 2568-12
            งบดุล; 31 ธ.ค. 2567; 12; YEAR 2568 null 2568-12
            งบดุล; 30 มิ.ย. 2567; 12; MONTH_END 2568 6 2568-06
            งบดุล ณ วันที่ 30 มิถุนายน 2511; บาท; 12; MONTH_END 2568 6 2568-06
            งบดุล ณ วันที่ 30 มิถุนายน 2567; บาท; 12; MONTH_END 2568 6 2568-06
            งบดุล ณ วันที่ 31 ธันวาคม 2567; บาท; 9; MONTH_END 2568 3 2567-12
            """)
    void aCorrectedYearTakesItsDateAlong(String title, String heading, int yearEnd, String expected) {
        Mends corrected = Mends.NONE.with(new Mends.ColumnMend("0-1", 1, null, 2568));

        assertThat(periodOf(read(title + "\nรายการ|" + heading + "\n" + LINES, yearEnd, corrected), 0))
                .isEqualTo(expected);
    }

    @Test
    void theStartOfARangeIsNoColumnsYear() {
        Reading reading = read("""
                งบดุล
                รายการ|30 ก.ย. 2568|30 ก.ย. 2567
                เงินให้กู้ยืม|1000|900
                ทุนเรือนหุ้น|976|850
                กำไรสุทธิ|24|50
                งบกำไรขาดทุน ตั้งแต่วันที่ 1 ตุลาคม 2567 ถึงวันที่ 30 กันยายน 2568
                รายการ|บาท|บาท
                ดอกเบี้ยรับเงินให้กู้|24|50
                """, 9, Mends.NONE);

        assertThat(reading.years())
                .extracting(year -> year.total(Side.INCOME).intValue())
                .containsExactly(50, 24);
    }
}
