package org.tonthun.domain.reading;

import static org.assertj.core.api.Assertions.assertThat;
import static org.tonthun.domain.Samples.n;
import static org.tonthun.domain.statement.Category.COOP_LOAN;
import static org.tonthun.domain.statement.Category.SECURITIES;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tonthun.domain.check.Finding;
import org.tonthun.domain.reading.internal.Precedent;
import org.tonthun.domain.statement.FiscalYear;
import org.tonthun.domain.statement.Line;
import org.tonthun.domain.statement.Side;

/** What arrives every month, in made-up figures. */
class MonthlyFilesTest {
    private static final String SUMMARY = """
            รายการย่อแสดงสินทรัพย์และหนี้สิน
            ณ วันที่ 30 มิถุนายน 2568
            สินทรัพย์
            เงินลงทุน|700,000.00
            เงินให้กู้ยืม|300,000.00
            รวมสินทรัพย์|1,000,000.00
            เงินกู้ยืม|400,000.00
            ทุนเรือนหุ้น|500,000.00
            ทุนสำรอง|60,000.00
            กำไรสุทธิ|40,000.00
            รวมหนี้สินและทุนของสหกรณ์|1,000,000.00
            """;

    @Test
    void memoLinesAreFactsAndWhatIsPledgedCountsOnce() {
        FiscalYear month = Sample.last(Sample.read(SUMMARY + """
                เงินฝากสหกรณ์อื่นรายที่มีจำนวนเงินฝากเกินกว่าร้อยละ 10 ของทุน|80,000.00
                ชุมนุมสหกรณ์สมมติ|80,000.00
                สินทรัพย์ที่นำไปค้ำประกันเงินกู้ยืม|450,000.00
                เงินลงทุน|420,000.00
                พันธบัตรรัฐบาล|20,000.00
                หุ้นกู้|400,000.00
                เงินฝากธนาคาร|30,000.00
                สินทรัพย์ที่นำไปค้ำประกันเงินรับฝาก|5,000.00
                หนี้สินที่อาจเกิดขึ้นในภายหน้า|-
                """));

        assertThat(month.facts().pledgedAssets()).isEqualByComparingTo("455000");
        assertThat(month.facts().pledgedSecurities()).isEqualByComparingTo("420000");
        assertThat(month.facts().largeCoopDeposits()).isEqualByComparingTo("80000");
        assertThat(month.facts().contingentLiabilities()).isZero();
        assertThat(month.total(Side.ASSET)).isEqualByComparingTo("1000000");
    }

    @Test
    void aMemoLinesNameWithinTheBalanceSheetIsALineOfIt() {
        FiscalYear month = Sample.last(
                Sample.read(SUMMARY.replace("เงินกู้ยืม|400,000.00", "หนี้สิน\nหนี้สินที่อาจเกิดขึ้น|400,000.00")));

        assertThat(month.total(Side.LIABILITY)).isEqualByComparingTo("400000");
        assertThat(month.facts().known()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            สำหรับงวด 1 มกราคม 2568 ถึง 30 มิถุนายน 2568|6|2568-06
            มกราคม - มีนาคม 2568|3|2568-03
            For the period 01/01/2025 to 06/30/2025|6|2568-06
            """)
    void aRangeGivesTheLengthAndTheEnd(String title, int months, String end) {
        FiscalYear period =
                Sample.last(Sample.read("งบกำไรขาดทุน\n" + title + "\nดอกเบี้ยรับเงินให้กู้|900.00\nเงินเดือน|100.00"));

        assertThat(period.months()).isEqualTo(months);
        assertThat(period.end()).isEqualTo(end);
    }

    @Test
    void aStatementOfZerosIsAnError() {
        assertThat(Sample.codes(Sample.read(SUMMARY.replaceAll("\\|.*", "|0.00"))))
                .contains("ALL_ZERO");
    }

    @Test
    void aLargeHalfKnownLineBesideAMissingReserveIsAWarning() {
        Reading reading = Sample.read(SUMMARY.replace("ทุนสำรอง", "ทุนเพื่อความมั่นคงถาวรส่วนกลาง"));

        assertThat(Sample.row(reading, 9).findings())
                .extracting(Finding::severity)
                .contains(Finding.Severity.WARNING);
    }

    @Test
    void aSmallLineIsNoTotalForBeingWithinRoundingOfThoseAbove() {
        assertThat(Sample.last(Sample.read(
                                "รายการ|2568\nสินทรัพย์\nเงินสด|9000\nดอกบัว|1\nดอกรัก|2\nดอกโมก|4\nรวมสินทรัพย์|9007"))
                        .total(Side.ASSET))
                .isEqualByComparingTo("9007");
    }

    @Test
    void aLineOfAboutTheSameSizeKeepsItsCategory() {
        String file = SUMMARY.replace("เงินลงทุน|", "โครงการบัวหลวง|");
        Function<String, Reading> after = amount -> new Precedent(
                        List.of(new Line("โครงการบัวหลวง", SECURITIES, new BigDecimal(amount), null, false)))
                .read(
                        null,
                        Map.of(),
                        (scan, known) -> StatementReader.read(List.of(Sample.grid("", file)), known, Mends.NONE));

        assertThat(Sample.last(after.apply("650000")).total(SECURITIES)).isEqualByComparingTo("700000");
        assertThat(Sample.codes(after.apply("650000")))
                .contains("LIKE_LAST_PERIOD")
                .doesNotContain("GUESSED_CATEGORY");
        assertThat(Sample.codes(after.apply("6500"))).contains("GUESSED_CATEGORY");
    }

    @Test
    void aLineThatChangesItsCategoryIsAWarning() {
        Reading reading = new Precedent(List.of(new Line("เงินให้กู้ยืม", COOP_LOAN, n(290000), null, false)))
                .read(null, Map.of(), (scan, known) -> Sample.read(SUMMARY));

        assertThat(Sample.row(reading, 5).findings()).extracting(Finding::code).containsExactly("UNLIKE_LAST_PERIOD");
    }
}
