package org.tonthun.domain.budget;

import static org.assertj.core.api.Assertions.assertThat;
import static org.tonthun.domain.Samples.assertFigure;
import static org.tonthun.domain.Samples.assertRefused;
import static org.tonthun.domain.Samples.codesOf;
import static org.tonthun.domain.Samples.line;
import static org.tonthun.domain.Samples.n;

import java.math.BigDecimal;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.tonthun.domain.Months;
import org.tonthun.domain.books.History;
import org.tonthun.domain.check.Finding;
import org.tonthun.domain.reading.Grid;
import org.tonthun.domain.report.Cell;
import org.tonthun.domain.report.Report;
import org.tonthun.domain.report.Row;
import org.tonthun.domain.statement.FiscalYear;
import org.tonthun.domain.statement.Side;
import org.tonthun.domain.text.Text;

class BudgetTest {

    private static Budget.Item item(String name, Side side, double budget) {
        return new Budget.Item(name, side, n(budget), List.of(), false, null);
    }

    private static final Budget BUDGET = new Budget(
            List.of(
                    item("1. Loan interest", Side.INCOME, 780),
                    item("Staff", Side.EXPENSE, 20),
                    item("Meeting", Side.EXPENSE, 12),
                    new Budget.Item("Roof", Side.EXPENSE, n(500), List.of(), true, n(100))),
            List.of(new Budget.Match("salaries", Side.EXPENSE, "Staff")));

    private static Report against(FiscalYear... months) {
        return BudgetAnalysis.report(History.of(List.of(), List.of(months)), BUDGET);
    }

    private static BudgetSheet read(String table, int year) {
        return BudgetSheet.read(
                Grid.ofText(
                        "",
                        table.lines()
                                .map(line -> List.of(line.split("\\|", -1)))
                                .toList()),
                year);
    }

    @Test
    void aPositiveVarianceIsFavourableOnBothSidesAndPhasingDecidesWhatIsDue() {
        List<BigDecimal> inFebruary = IntStream.rangeClosed(1, 12)
                .mapToObj(month -> n(month == 2 ? 100 : 0))
                .toList();
        Report report = BudgetAnalysis.report(new BudgetRequest(
                3,
                List.of(
                        new BudgetRequest.Entry("Interest", Side.INCOME, n(1200), n(310), n(200), List.of(), false),
                        new BudgetRequest.Entry("Gift", Side.INCOME, null, n(5), n(0), List.of(), false),
                        new BudgetRequest.Entry("Meeting", Side.EXPENSE, n(60), n(52), n(50), inFebruary, false),
                        new BudgetRequest.Entry("Roof", Side.EXPENSE, n(900), n(100), null, List.of(), true))));

        assertFigure(report, "income.variance", 15);
        assertFigure(report, "expense.variance", 8);
        assertFigure(report, "profit.variance", 23);
        assertFigure(report, "profit.variance.month", 15 - 2);
        assertRefused(
                () -> new BudgetRequest.Entry("x", Side.ASSET, n(1), n(1), null, inFebruary.subList(0, 11), false),
                "side",
                "phasing");
    }

    @Test
    void takesActualsFromMatchedAccountsAndLosesNoOther() {
        Report report = against(Months.of(2568, 2), Months.of(2568, 3));

        assertFigure(report, "income.variance", 180 - 195);
        assertFigure(report, "expense.actual", 24 + 36);
        assertFigure(report, "expense.due", 8);
        assertFigure(report, "profit.variance", 120 - 187);
        assertFigure(report, "expense.actual.month", 20);
        assertThat(codesOf(report)).containsExactly("BUDGET_UNMATCHED", "BUDGET_RUN_OUT");
        Row meeting = report.tables().get(0).rows().stream()
                .filter(row -> row.label().equals(Text.literal("Meeting")))
                .findFirst()
                .orElseThrow();
        assertThat(meeting.cells()).as("not called a saving").endsWith(Cell.of(Text.of("budget.unmatched")));
    }

    @Test
    void aBalanceSheetAloneComparesOnlyProfit() {
        Report report = against(Months.balanceSheetOf(Months.of(2568, 3)));

        assertFigure(report, "profit.variance", 120 - 187);
        assertThat(report.figure("expense.variance").isDefined()).isFalse();
    }

    @Test
    void proposesTheOnlyLineOfAnAccountsNameOrCategory() {
        Budget budget = new Budget(
                List.of(
                        item("ดอกเบี้ยรับจากเงินให้กู้", Side.INCOME, 1),
                        item("ค่าไฟฟ้า", Side.EXPENSE, 1),
                        item("Salaries of staff", Side.EXPENSE, 1)),
                List.of());

        assertThat(new Matching(budget).proposedFor(Matching.accountsOf(List.of(Months.of(2568, 1)))))
                .extracting(Budget.Match::line)
                .containsExactly("ดอกเบี้ยรับจากเงินให้กู้", null, "Salaries of staff");
    }

    private static final String PRINTED = """
            งบประมาณรายรับรายจ่าย
            รายการ|งบประมาณ ปี 2568|จ่ายจริง ปี 2568|ขอตั้ง ปี 2569
            รายรับ
            ดอกเบี้ยรับ|9,000|9,100|9,500
            ค่าธรรมเนียม|2000|120|100
            รวมรายรับ|11,000|9,220|9,600
            รายจ่าย
            1. หมวดบุคลากร|700|650|800
            1.1 เงินเดือน|600|600|650
            1.2 ค่าล่วงเวลา|100|50|150
            2. หมวดใช้สอย|300|280|310
            3. หมวดครุภัณฑ์|50|50|90
            เครื่องพิมพ์|50|50|90
            รวมรายจ่าย|1,050|980|1,200
            กำไรสุทธิ|9,950|8,240|8,400
            """;

    @Test
    void readsTheYearsColumnWithoutItsTotals() {
        BudgetSheet sheet = read(PRINTED, 2569);

        assertThat(sheet.lines())
                .extracting(line -> line.name() + " " + line.side() + " "
                        + line.budget().intValueExact() + (line.capital() ? " capital" : ""))
                .containsExactly(
                        "ดอกเบี้ยรับ INCOME 9500",
                        "ค่าธรรมเนียม INCOME 100",
                        "เงินเดือน EXPENSE 650",
                        "ค่าล่วงเวลา EXPENSE 150",
                        "หมวดใช้สอย EXPENSE 310",
                        "เครื่องพิมพ์ EXPENSE 90 capital");
        assertThat(sheet.findings()).extracting(Finding::code).containsExactly("COLUMN");
        assertThat(read(PRINTED, 2568).lines().get(1).budget()).isEqualByComparingTo("2000");
    }

    @Test
    void saysWhenASheetDoesNotAddUpOrIsAnotherYears() {
        assertThat(read(PRINTED.replace("|150", "|140"), 2569).findings())
                .extracting(Finding::code)
                .contains("GROUP_DIFFERS", "TOTAL_DIFFERS");
        assertRefused(() -> read(PRINTED, 2570), "");
        assertRefused(() -> read(PRINTED.replace("|650\n", "|65o\n"), 2569), "");
        assertRefused(() -> read("nothing|here", 2569), "");
    }
}
