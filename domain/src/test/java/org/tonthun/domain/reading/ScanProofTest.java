package org.tonthun.domain.reading;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tonthun.domain.check.Finding;
import org.tonthun.domain.reading.internal.Precedent;
import org.tonthun.domain.statement.Category;
import org.tonthun.domain.statement.Line;

/** A cell's other readings follow it after slashes. */
class ScanProofTest {

    private static final String PAGE = """
            งบฐานะการเงิน ปี 2568
            สินทรัพย์
            เงินสด|1,500.25
            เงินให้กู้ยืม|8,000.00
            เงินลงทุน|500.00
            รวมสินทรัพย์|10,000.25
            หนี้สิน
            เงินรับฝาก|3,000.00
            เงินกู้ยืม|1,000.00
            รวมหนี้สิน|4,000.00
            ทุนของสหกรณ์
            ทุนเรือนหุ้น|6,000.25
            รวมหนี้สินและทุนของสหกรณ์|10,000.25
            """;

    private static Reading read(String page, Mends mends) {
        return StatementReader.read(scanOf(page), Map.of(), mends, FiscalCalendar.UNKNOWN);
    }

    private static Scan scanOf(String page) {
        List<Scan.Spot> spots = new ArrayList<>();
        List<String> rows = page.lines().toList();
        for (int row = 0; row < rows.size(); row++) {
            String[] cells = rows.get(row).split("\\|", -1);
            for (int column = 0; column < cells.length; column++) {
                List<String> readings = List.of(cells[column].split("/", -1));
                spots.add(new Scan.Spot(
                        row + 1,
                        column,
                        readings.get(0),
                        readings.subList(1, readings.size()),
                        true,
                        1,
                        new Box(0, 0, 1, 1)));
            }
        }
        return new Scan(spots, List.of());
    }

    private static Reading read(String page) {
        return read(page, Mends.NONE);
    }

    private static List<Integer> errorRows(Reading reading) {
        return reading.findings().stream()
                .filter(finding ->
                        finding.code().equals("DIGITS_DISPROVED") && finding.severity() == Finding.Severity.ERROR)
                .map(finding -> finding.place().row())
                .toList();
    }

    @Test
    void agreeingTotalsProveEveryAmountAndOtherReadingsAreIgnored() {
        Reading reading = read(PAGE.replace("8,000.00", "8,000.00/3,000.00"));

        assertThat(reading.findings()).isEmpty();
        assertThat(Sample.last(reading).total(Category.MEMBER_LOAN)).isEqualByComparingTo("8000");
    }

    @Test
    void takesTheOnlyReadingsThatMakeTheTotalsAgree() {
        Reading reading =
                read(PAGE.replace("1,500.25", "1,900.25/1,500.26/1,500.25").replace("8,000.00", "3,000.00/8,000.00"));

        assertThat(Sample.codes(reading)).containsExactly("READING_CHOSEN", "READING_CHOSEN");
        assertThat(Sample.last(reading).total(Category.CASH)).isEqualByComparingTo("1500.25");
    }

    @Test
    void takesNeitherOfTwoThatWouldDoAsWell() {
        Reading reading = read(PAGE.replace("1,500.25", "1,900.25/1,500.25").replace("|500.00", "|500.00/100.00"));

        assertThat(errorRows(reading)).containsExactlyInAnyOrder(3, 5);
        assertThat(Sample.last(reading).total(Category.CASH)).isEqualByComparingTo("1900.25");
    }

    @Test
    void makesNoDigitUpAndLetsAUserSayThatThePageIsWrong() {
        String misprinted = PAGE.replace("1,500.25", "1,500.75");
        Reading reading = read(misprinted);

        assertThat(errorRows(reading)).isNotEmpty();
        assertThat(Sample.last(reading).total(Category.CASH)).isEqualByComparingTo("1500.75");
        assertThat(Sample.row(reading, 3).amounts().get(0).unproved()).isTrue();
        assertThat(Sample.row(reading, 8).amounts().get(0).unproved()).isFalse();
        assertThat(errorRows(read(misprinted, Mends.NONE.takenAsPrinted(true)))).isEmpty();
    }

    @Test
    void aSatangOutIsNotPassedAsRounding() {
        assertThat(Sample.codes(read(PAGE.replace("1,500.25", "1,500.26")))).contains("AMOUNT_UNPROVED");
    }

    @Test
    void aMisreadSubtotalIsOnlyAWarningWhereAWiderTotalProvesItsLines() {
        assertThat(Sample.codes(read(PAGE.replace("รวมหนี้สิน|4,000.00", "รวมหนี้สิน|4,600.00"))))
                .containsExactly("TOTAL_DIFFERS");
    }

    @Test
    void anAmountThatNoTotalCoversIsMarked() {
        assertThat(Sample.codes(read(PAGE + "เงินให้กู้ยืมแก่สมาชิกที่ไม่ก่อให้เกิดรายได้|70.00")))
                .containsExactly("AMOUNT_UNPROVED");
    }

    @ParameterizedTest
    @CsvSource({
        "สินทรัพย์หมุนเรียนอื่น,สินทรัพย์หมุนเวียนอื่น",
        "เงินฝากซุมนูมสหกรณ์,เงินฝากชุมนุมสหกรณ์",
        "รคม,รวม",
        "งมก่าไรขาดทุน (1),งบกำไรขาดทุน (1)",
        "เงินสมทบกองทุน,เงินสมทบกองทุน",
        "กำไรขาดทุน,กำไรขาดทุน",
        "เงินกู้ระยะยาว,เงินกู้ระยะยาว",
        "ค่าไปรษณีย์,ค่าไปรษณีย์",
        "ดอกเบี้ยจ่าย,ดอกเบี้ยจ่าย"
    })
    void mendsAWordThatWasNearlyReadAndNoOther(String read, String meant) {
        assertThat(StatementReader.respelt(read)).isEqualTo(meant);
    }

    @Test
    void twoReadingsThatEachHaveOneDigitWrongGiveTheAmount() {
        Reading reading = read(PAGE.replace("1,500.25", "7,500.25/1,500.26"));

        assertThat(Sample.last(reading).total(Category.CASH)).isEqualByComparingTo("1500.25");
        assertThat(Sample.codes(reading)).containsExactly("READING_CHOSEN");
    }

    @Test
    void slipsThatCancelInAWiderTotalAreNotProved() {
        String page = PAGE.replace(
                "ทุนเรือนหุ้น|6,000.25", "ทุนเรือนหุ้น|4,400.25\nทุนสำรอง|1,000.00\nรวมทุนของสหกรณ์|6,000.25");

        assertThat(errorRows(read(page.replace("3,000.00", "3,600.00")))).isNotEmpty();
    }

    @Test
    void theLastPeriodSettlesALostDigitAndAMisreadName() {
        Scan scan = scanOf(
                PAGE.replace("เงินให้กู้ยืม|8,000.00", "เงินให้กู้ยืม|3,000.00").replace("เงินลงทุน", "เจ็นลวทุน"));
        Precedent.Reader reader =
                (cells, known) -> StatementReader.read(cells, known, Mends.NONE, FiscalCalendar.UNKNOWN);
        List<Line> last = List.of(
                new Line("เงินให้กู้ยืม", Category.MEMBER_LOAN, new BigDecimal("8140.50"), null, false),
                new Line("เงินลงทุน", Category.SECURITIES, new BigDecimal("500"), null, false));

        Reading reading = new Precedent(last).read(scan, Map.of(), reader);

        assertThat(errorRows(reader.read(scan, Map.of()))).isNotEmpty();
        assertThat(Sample.codes(reading)).containsExactlyInAnyOrder("READING_CHOSEN", "LIKE_LAST_PERIOD");
        assertThat(Sample.last(reading).total(Category.MEMBER_LOAN)).isEqualByComparingTo("8000");
        assertThat(Sample.last(reading).total(Category.SECURITIES)).isEqualByComparingTo("500");
    }
}
