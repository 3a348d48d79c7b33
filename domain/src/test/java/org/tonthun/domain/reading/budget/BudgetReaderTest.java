package org.tonthun.domain.reading.budget;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.tonthun.domain.budget.Budget;
import org.tonthun.domain.check.Finding;
import org.tonthun.domain.reading.ColumnRole;
import org.tonthun.domain.reading.Grid;
import org.tonthun.domain.reading.Mends;
import org.tonthun.domain.reading.Reading;
import org.tonthun.domain.statement.Category;
import org.tonthun.domain.statement.Side;

/** Made-up budgets. Rows are parted by semicolons, and cells by bars. */
class BudgetReaderTest {
    private static final String USUAL = "+ดอกเบี้ยรับ 9000, เงินเดือน 3600, ค่าไฟฟ้า 2550";

    private static Grid sheet(String name, String rows) {
        return Grid.ofText(
                name,
                Stream.of(rows.split(";", -1))
                        .map(row -> List.of(row.split("\\|", -1)))
                        .toList());
    }

    private static BudgetReading read(Integer year, Grid... sheets) {
        return BudgetReader.read(List.of(sheets), year, Mends.NONE, false);
    }

    private static BudgetReading read(String rows) {
        return read(2569, sheet("", rows));
    }

    private static String lines(BudgetReading read) {
        return read.lines().stream()
                .map(line -> (line.side() == Side.INCOME ? "+" : "") + line.name() + " "
                        + line.budget().stripTrailingZeros().toPlainString())
                .collect(Collectors.joining(", "));
    }

    private static List<String> doubts(BudgetReading read) {
        return read.reading().findings().stream()
                .filter(finding -> finding.severity() != Finding.Severity.NOTE)
                .map(Finding::code)
                .toList();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "รายการ|งบประมาณ 2569;รายได้;ดอกเบี้ยรับ|9000;รายจ่าย;เงินเดือน|3600;ค่าไฟฟ้า|2550",
                "งบประมาณ;รายการ|2568|2569;รายได้;ดอกเบี้ยรับ|1|9000;รายจ่าย;เงินเดือน|2|3600;ค่าไฟฟ้า|2569|2550",
                "รายการ|แผน ปี 68|แผน ปี 69;รายได้;ดอกเบี้ยรับ|1|9000;รายจ่าย;เงินเดือน|2|3600;ค่าไฟฟ้า|3|2550",
                "รายการ|ปีงบประมาณ 2568||ปีงบประมาณ 2569||;|ตั้งไว้|จ่ายจริง|ขอตั้ง|เพิ่ม (ลด);รายได้;ดอกเบี้ยรับ|1|2|9000|8;รายจ่าย;เงินเดือน|1|2|3600|8;ค่าไฟฟ้า|1|2|2550|8",
                "Item|Budget FY25|Budget FY26;Income;ดอกเบี้ยรับ|1|9000;Expenses;เงินเดือน|2|(3,600);ค่าไฟฟ้า|3|(2,550);Total expenses|5|(6,150);Net profit|-4|2,850",
                "ที่|รายการ|งบประมาณ|หมายเหตุ;|รายได้;1|ดอกเบี้ยรับ|9.000,00|ร้อยละ 6;|รายจ่าย;1|เงินเดือน|3.600,00;2|ค่าไฟฟ้า|2.550,00;|(ลงชื่อ)|ผู้จัดการ;|หน้า|2",
                "รายการ|จำนวนเงิน|รายการ|จำนวนเงิน;รายได้||รายจ่าย;ดอกเบี้ยรับ|9000|เงินเดือน|3600;||ค่าไฟฟ้า|2550;รวม|9000|รวม|6150",
                "ประเภท|รายการ|งบประมาณ;รายได้|ดอกเบี้ยรับ|9000;รายจ่าย|เงินเดือน|3600;รายจ่าย|ค่าไฟฟ้า|2550",
                "รายการ|งบประมาณ;ดอกเบี้ยรับ|9000;รวมรายได้|9000;เงินเดือน|3600;ค่าไฟฟ้า|2550;รวมรายจ่าย|6150",
                "รายการ|งบประมาณ;รายได้|9000;ดอกเบี้ยรับ|9000;รายจ่าย|6150;เงินเดือน|3600;ค่าไฟฟ้า|2550",
                "รายการ|งบประมาณ;รายได้;1. ดอกเบี้ยรับ|9000;รายจ่าย;1. บุคลากร|3600;1.1 เงินเดือน|3600;2. สำนักงาน|2550;ค่าไฟฟ้า|2550",
                "รายได้|งบประมาณ 2569;ดอกเบี้ยรับ|9000;รายจ่าย|จ่ายจริง 2568|งบประมาณ 2569;เงินเดือน|1|3600;ค่าไฟฟ้า|2|2550",
                "งบประมาณ 2569;รายการ|สำนักงานใหญ่|สาขา|รวม;รายได้;ดอกเบี้ยรับ|8000|1000|9000;รายจ่าย;เงินเดือน|3000|600|3600;ค่าไฟฟ้า|2000|550|2550",
                "งบประมาณ ปี 2569;รายได้;ดอกเบี้ยรับ 9,000.00;รายจ่าย;เงินเดือน 3,600.00;ค่าไฟฟ้า 2,550.00;รวมรายจ่าย 6,150.00"
            })
    void everyLayoutGivesTheSameLines(String rows) {
        assertThat(lines(read(rows))).isEqualTo(USUAL);
        assertThat(doubts(read(rows))).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "|รวม"})
    void twelveMonthsAreThePhasing(String total) {
        String months =
                "|ต.ค. 68|พ.ย. 68|ธ.ค. 68|ม.ค. 69|ก.พ. 69|มี.ค. 69|เม.ย. 69|พ.ค. 69|มิ.ย. 69|ก.ค. 69|ส.ค. 69|ก.ย. 69";
        BudgetReading read = read(
                null,
                sheet(
                        "งบประมาณ",
                        "รายการ" + months + total + ";รายได้;ดอกเบี้ยรับ" + "|750".repeat(12)
                                + (total.isEmpty() ? "" : "|9000") + ";รายจ่าย;ประชุมใหญ่|-|300" + "|".repeat(9)
                                + "|100" + (total.isEmpty() ? "" : "|400")));

        assertThat(read.year()).isEqualTo(2569);
        assertThat(lines(read)).isEqualTo("+ดอกเบี้ยรับ 9000, ประชุมใหญ่ 400");
        assertThat(read.lines().get(0).phasing()).isEmpty();
        assertThat(read.lines().get(1).phasing())
                .map(BigDecimal::intValueExact)
                .containsExactly(0, 75, 0, 0, 0, 0, 0, 0, 0, 0, 0, 25);
    }

    @Test
    void aFewMonthsAreNoYear() {
        assertThat(doubts(read("Item|Budget Jan 2026|Budget Feb 2026|Budget Mar 2026;Income;Interest|1|2|3")))
                .containsExactly("COLUMN_MISSING");
    }

    @ParameterizedTest
    @CsvSource({"';รวมรายจ่าย|6000', 4, ''", "';รวมรายจ่าย|3000', 3, ''", "'', 4, GROUP_UNSURE"})
    void aLineThatEqualsTheNextTwoIsSettledByTheTotal(String total, int count, String doubt) {
        BudgetReading read = read(
                "รายการ|งบประมาณ;รายได้;ดอกเบี้ยรับ|9500;รายจ่าย;เงินเดือน|3000;ค่าไฟฟ้า|2000;ค่าน้ำ|1000" + total);

        assertThat(read.lines()).hasSize(count);
        assertThat(String.join("", doubts(read))).isEqualTo(doubt);
    }

    @Test
    void sheetsAreJoinedWithoutASummaryOrAnotherYear() {
        BudgetReading read = read(
                2569,
                sheet("คำชี้แจง", "จำนวนสาขา|3"),
                sheet("สรุป", "รายการ|งบประมาณ 2569;รายจ่าย;ดำเนินงาน|6150"),
                sheet("ปีก่อน", "รายการ|งบประมาณ 2568;รายได้;ดอกเบี้ยรับ|7"),
                sheet("รายได้", "รายการ|งบประมาณ 2569;ดอกเบี้ยรับ|9000"),
                sheet("รายจ่าย", "รายการ|งบประมาณ 2569;เงินเดือน|3600;ค่าไฟฟ้า|2550"));

        assertThat(lines(read)).isEqualTo(USUAL);
        assertThat(doubts(read)).isEmpty();
    }

    @Test
    void whatIsMissingOrInDoubtIsSaid() {
        String twoYears = "รายการ|แผน 2569|แผน 2570;รายได้;ดอกเบี้ยรับ|9000|9500;รายจ่าย;เงินเดือน|3600";

        assertThat(doubts(read(2570, sheet("", twoYears)))).containsExactly("NO_EXPENSE");
        assertThat(doubts(read(twoYears.replace("3600", "3.600")))).containsExactly("AMBIGUOUS_VALUE");
        assertThat(doubts(read(null, sheet("", twoYears)))).containsExactly("YEAR_MISSING");
        assertThat(doubts(
                        read("งบประมาณ ประจำปี 2568;รายการ|จำนวนเงิน;รายได้;ดอกเบี้ยรับ|9000;รายจ่าย;เงินเดือน|3600")))
                .containsExactly("OTHER_YEAR");
        assertThat(doubts(read(
                        "รายการ|งบประมาณ;รายได้;ดอกเบี้ยรับ|9000;รายจ่าย;เงินเดือน|3600;ค่าไฟฟ้า|100;รวมรายจ่าย|100")))
                .containsExactly("TOTAL_DIFFERS");
    }

    @Test
    void aRepeatedNameIsToldApart() {
        BudgetReading read = read("รายการ|งบประมาณ;รายจ่าย;บุคลากร;อื่น ๆ|1;สำนักงาน;อื่น ๆ|20;อื่น ๆ|300");

        assertThat(lines(read)).isEqualTo("อื่น ๆ 1, สำนักงาน: อื่น ๆ 20, อื่น ๆ (2) 300");
        assertThat(new Budget(read.lines(), List.of()).lines()).hasSize(3);
    }

    @Test
    void aUsersMendsOverruleTheReader() {
        List<Grid> sheets = List.of(sheet("", "รายการ|ขอตั้ง|แผนอนุมัติ;ดอกบัว|1|9,OOO;เงินเดือน|2|3600;ซ้ำ|3|5"));
        Reading.Table table = BudgetReader.read(sheets, 2569, Mends.NONE, false)
                .reading()
                .tables()
                .get(0);
        Mends mends = Mends.NONE
                .with(new Mends.ColumnMend(table.id(), 2, ColumnRole.AMOUNT, null))
                .with(new Mends.RowMend(
                        table.rows().get(1).id(),
                        Category.OTHER_INCOME,
                        null,
                        true,
                        null,
                        null,
                        List.of(new Mends.AmountMend(2, "9,000"))))
                .with(new Mends.RowMend(table.rows().get(3).id(), null, null, false, null, null, List.of()));

        assertThat(lines(BudgetReader.read(sheets, 2569, mends, false))).isEqualTo("+ดอกบัว 9000, เงินเดือน 3600");
    }

    @ParameterizedTest
    @CsvSource({
        "รายการ|งบประมาณ 2569;รายได้;ดอกเบี้ยรับ|9000, BUDGET",
        "งบดุล;รายการ|2568|งบประมาณ;เงินสด|5|6, STATEMENTS",
        "รายการ|2568;เงินสด|5;ประมาณการหนี้สิน|5, STATEMENTS",
        "งบกำไรขาดทุน;รายการ|งบประมาณ|เกิดขึ้นจริง;เงินเดือน|5|6, UNCLEAR",
        "รายการ|2569;ดอกเบี้ยรับ|9000;เงินเดือน|3600, UNCLEAR"
    })
    void aBudgetIsToldFromStatements(String rows, BudgetSigns.Sign sign) {
        assertThat(BudgetSigns.of(List.of(sheet("", rows)))).isEqualTo(sign);
    }
}
