package org.tonthun.domain.reading;

import static org.assertj.core.api.Assertions.assertThat;
import static org.tonthun.domain.reading.Sample.codes;
import static org.tonthun.domain.reading.Sample.last;
import static org.tonthun.domain.reading.Sample.read;
import static org.tonthun.domain.reading.Sample.row;

import java.math.BigDecimal;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tonthun.domain.check.Finding;
import org.tonthun.domain.statement.Category;
import org.tonthun.domain.statement.FiscalYear;

/** Made-up tables, whose rows are parted by slashes. The categories are model-labelled. */
class EvidenceTest {
    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
   ค่าใช้จ่าย/ค่าปรับปรุงห้องประชุม|70.00; 3; OPERATING_EXPENSE; 70
   สินทรัพย์/หุ้นกู้บริษัทสมมติ|70.00; 3; SECURITIES; 70
   หนี้สิน/เงินกู้ยืมส่วนที่ถึงกำหนดชำระภายใน 1 ปี|70.00; 3; BORROWING; 70
   รายได้/หนี้สงสัยจะสูญเกินความต้องการ|70.00; 3; BAD_DEBT_EXPENSE; -70
   ค่าใช้จ่าย/โอนกลับหนี้สงสัยจะสูญ|70.00; 3; BAD_DEBT_EXPENSE; -70
   ค่าใช้จ่าย/ขาดทุนจากการด้อยค่าหุ้นกู้|70.00; 3; OTHER_EXPENSE; 70
   ค่าใช้จ่าย/ส่วนเกินมูลค่าพันธบัตรตัดจ่าย|70.00; 3; OTHER_EXPENSE; 70
   หนี้สิน/เงินรับฝาก/  สหกรณ์อื่น|70.00; 4; COOP_SAVINGS; 70
   สินทรัพย์/เงินให้กู้ยืม/  สหกรณ์อื่น|70.00; 4; COOP_LOAN; 70
   สินทรัพย์/ระยะยาว|70.00/ระยะสั้น|5.00/รวมเงินลงทุน|75.00; 3; SECURITIES; 70
   หนี้สิน/อื่น ๆ|70.00; 3; OTHER_LIABILITY; 70
            หนี้สิน/เงินรับฝาก/- อื่น ๆ|70.00; 4; MEMBER_SAVINGS; 70
            รายได้/ดอกเบี้ยรับเงินให้กู้/- สมาชิก|9.00/ดอกเบี้ยรับเงินฝาก|70.00/รวมรายได้ดอกเบี้ย|79.00; 5; DEPOSIT_INTEREST_INCOME; 70
            สินทรัพย์/เงินลงทุน/รวมเงินลงทุน|70.00; 4; SECURITIES; 70
   """)
    void placeAndWholeWordsDecide(String table, int number, Category category, BigDecimal stored) {
        Reading.Row row = row(read("รายการ|2568\n" + table.replace('/', '\n')), number);

        assertThat(row.category()).isEqualTo(category);
        assertThat(row.amounts().get(0).value()).isEqualByComparingTo(stored);
        assertThat(row.origin()).isEqualTo(Reading.Origin.RULE);
        assertThat(row.reason()).isNotNull();
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
   สินทรัพย์/เงินให้กู้ยืมและเงินฝาก|70.00; 3; MEMBER_LOAN; evidence.joined
   รายได้/รวมรายได้|70.00; 3; OTHER_INCOME; evidence.unsure
            ค่าใช้จ่าย/ค่าใช้จ่ายรวม|70.00; 3; OPERATING_EXPENSE; evidence.unsure
            สินทรัพย์/บัญชีพัก|70.00; 3; OTHER_ASSET; evidence.unknown
   สินทรัพย์/ลูกหนี้หุ้นกู้ที่ผิดนัด|70.00; 3; SECURITIES; evidence.unsure
   สินทรัพย์/เงินรับฝากออมทรัพย์|70.00/รวมสินทรัพย์|70.00; 3; BANK_DEPOSIT; evidence.but
   สินทรัพย์/1. เงินลงทุนและสินทรัพย์ไม่หมุนเวียน/  อื่น ๆ (อาคาร)|70.00; 4; FIXED_ASSET; evidence.only
   """)
    void doubtMakesAGuessThatSaysWhy(String table, int number, Category category, String why) {
        Reading.Row row = row(read("รายการ|2568\n" + table.replace('/', '\n')), number);

        assertThat(row.category()).isEqualTo(category);
        assertThat(row.origin()).isEqualTo(Reading.Origin.GUESS);
        assertThat(row.findings())
                .filteredOn(finding -> finding.code().equals("GUESSED_CATEGORY"))
                .extracting(finding -> finding.message().toString())
                .singleElement()
                .asString()
                .contains(why);
    }

    @Test
    void anAccountCodeOutranksAName() {
        Reading reading = read("""
    งบทดลอง ณ วันที่ 31 ธันวาคม 2568
    รหัส|ชื่อบัญชี|เดบิต|เครดิต
    1101|เงินสด|900.00|
    2101|เงินรับฝาก||500.00
    2102|เจ้าหนี้การค้า||100.00
    2103|เงินฝากประจำ||300.00
    """);

        assertThat(row(reading, 6).category()).isEqualTo(Category.MEMBER_SAVINGS);
        assertThat(last(reading).balances()).isTrue();
    }

    @ParameterizedTest
    @CsvSource({"990.00, 10.00, NOTE", "989.00, 11.00, WARNING"})
    void aGuessAboutMoreThanOnePercentOfItsSideIsAWarning(String cash, String unknown, Finding.Severity severity) {
        Reading reading = read(
                "รายการ|2568\nสินทรัพย์\nเงินสด|" + cash + "\nบัญชีพัก|" + unknown + "\nทุน\nทุนเรือนหุ้น|1,000.00");

        assertThat(reading.findings()).extracting(Finding::severity).containsExactly(severity);
    }

    @Test
    void totalsMayStandAboveTheirLinesAndAHeadCountIsNoMoney() {
        Reading reading = read("""
    รายการ|2568
    รวมสินทรัพย์|900.00
    เงินสด|200.00
    จำนวนผู้กู้ (ราย)|41
    เงินให้กู้ยืม|700.00
    รวมทุน|900.00
    ทุนเรือนหุ้น|850.00
    ทุนสำรอง|50.00
    """);

        assertThat(last(reading).lines())
                .extracting(line -> line.amount().intValue())
                .containsExactly(200, 700, 850, 50);
        assertThat(codes(reading)).containsExactly("ROW_LEFT_OUT");
    }

    @Test
    void aDeficitAndAMemoOfBadLoansFillTheirFacts() {
        FiscalYear year = last(read("""
    งบดุล
    รายการ|2568
    เงินให้กู้ยืม|700.00
    รวมสินทรัพย์|700.00
    ทุนเรือนหุ้น|820.00
    ขาดทุนสะสม|120.00
    รวมหนี้สินและทุน|700.00
    เงินให้กู้ยืมที่ไม่ก่อให้เกิดรายได้|35.00
    """));

        assertThat(year.balances()).isTrue();
        assertThat(year.facts().lossBroughtForward()).isEqualByComparingTo("120");
        assertThat(year.facts().nonPerformingLoans()).isEqualByComparingTo("35");
    }
}
