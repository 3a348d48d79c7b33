package org.tonthun.domain.reading;

import static org.assertj.core.api.Assertions.assertThat;
import static org.tonthun.domain.reading.Sample.codes;
import static org.tonthun.domain.reading.Sample.last;
import static org.tonthun.domain.reading.Sample.read;
import static org.tonthun.domain.reading.Sample.row;
import static org.tonthun.domain.reading.Sample.text;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tonthun.domain.statement.Category;
import org.tonthun.domain.statement.Line;
import org.tonthun.domain.statement.Side;
import org.tonthun.domain.text.Text;

class FindingsTest {
    @Test
    void pointsAtAWrongWeightedFigureAndGivesTheRightReturn() {
        Reading reading = read(text("worksheet")
                .replace("|3.60", "|3.63")
                .replace("|5.30", "|5.33")
                .replace("|4.60", "|4.61"));

        assertThat(reading.findings())
                .extracting(finding -> finding.place().cell())
                .containsExactly("E13", "E15");
        assertThat(reading.findings().get(1).message())
                .isEqualTo(Text.of("reading.returnDiffers", Text.literal("5.33"), Text.literal("5.30")));
    }

    @Test
    void reportsATotalThatMissesItsFirstLine() {
        Reading reading = read(text("english").replace("Total assets||6,000", "Total assets||5,880"));

        assertThat(codes(reading)).containsExactly("TOTAL_DIFFERS");
        assertThat(row(reading, 15).amounts())
                .extracting(Reading.Amount::agrees)
                .containsExactly(false, true);
        assertThat(row(reading, 15).amounts().get(0).sumOfLines()).isEqualByComparingTo("6000000");
    }

    @Test
    void reportsAProfitThatItsLinesDoNotGive() {
        assertThat(codes(read(text("english").replace("Staff costs|(60)", "Staff costs|(90)"))))
                .containsExactly("PROFIT_DIFFERS");
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            รายการ|2568/เงินสด|900.00/ทุนเรือนหุ้น|800.00; OUT_OF_BALANCE
            รายการ|2568/เงินสด|about 9/ทุนเรือนหุ้น|800.00; UNREADABLE_VALUE
            รายการ|2568/เงินสด|12,50/ทุนสำรอง|2.50/ทุนเรือนหุ้น|10.00; UNREADABLE_VALUE
            รายการ|2568/เงินสด|25,000/ทุนสำรอง|12,50/ทุนเรือนหุ้น|12,50; UNREADABLE_VALUE
            รายการ|2568/เงินสด|1.234/ทุนเรือนหุ้น|1.234; AMBIGUOUS_VALUE
            รายการ|2568/เงินสด|1.2E+09/ทุนเรือนหุ้น|1200000000; AMBIGUOUS_VALUE
            รายการ|2568/บัญชีพัก|900.00/ทุนเรือนหุ้น|900.00; UNCLASSIFIED_LINE
            name|category|2568/Loans|MEMBER_LOANZ|900/Shares|SHARE_CAPITAL|900; UNCLASSIFIED_LINE
            name|category|rate|2568/Loans|MEMBER_LOAN|545|900/Shares|SHARE_CAPITAL|5|900; UNREADABLE_VALUE
            name|category|rate|2568/Loans|MEMBER_LOAN|0.06|900/Shares|SHARE_CAPITAL|0.05|900; AMBIGUOUS_VALUE
            name|category|2568/Cash|CASH|1|234.50/Shares|SHARE_CAPITAL|1|234.50; YEAR_REPEATED
            รายการ|จำนวนเงิน/เงินสด|900.00/ทุนเรือนหุ้น|900.00; YEAR_MISSING
            รายการ|1968-12-31/เงินสด|900.00/ทุนเรือนหุ้น|900.00; UNUSUAL_YEAR
            หน่วย: พันล้านบาท/รายการ|2568/เงินสด|9.00/ทุนเรือนหุ้น|9.00; UNIT_UNCLEAR
            สวัสดี; NOTHING_FOUND
            """)
    void namesWhatIsWrongOrAmbiguous(String table, String code) {
        assertThat(codes(read(table.replace('/', '\n')))).containsOnly(code);
    }

    @Test
    void appliesEveryKindOfMend() {
        String table = "เงินสด|n/a\nบัญชีพัก|200\nรวมเงินลงทุน|300\nทุนเรือนหุ้น|600\nทุนสำรอง|999";
        Mends mends = Mends.NONE
                .withUnit(AmountUnit.THOUSAND)
                .with(new Mends.ColumnMend(read(table).tables().get(0).id(), 1, ColumnRole.AMOUNT, 2025))
                .with(new Mends.RowMend("0-1", null, null, null, true, null, List.of(new Mends.AmountMend(1, "100"))))
                .with(new Mends.RowMend("0-2", Category.MEMBER_LOAN, null, null, null, "6%", List.of()))
                .with(new Mends.RowMend("0-3", Category.SECURITIES, null, true, null, null, List.of()))
                .with(new Mends.RowMend("0-5", null, null, false, null, null, List.of()));

        Reading reading = read(table, mends);

        assertThat(reading.findings()).isEmpty();
        assertThat(last(reading).year()).isEqualTo(2568);
        assertThat(last(reading).total(Side.ASSET)).isEqualByComparingTo("600000");
        assertThat(last(reading).lines().get(1).rate()).isEqualByComparingTo("6");
    }

    @Test
    void takesAChosenHeaderRow() {
        String table = "ของ|2568\nเงินสด|900\nทุนเรือนหุ้น|900";

        Reading reading = read(
                table,
                Mends.NONE.with(new Mends.HeaderMend(read(table).tables().get(0).id(), 1)));

        assertThat(reading.findings()).isEmpty();
        assertThat(last(reading).year()).isEqualTo(2568);
    }

    @Test
    void remembersAChoiceOnlyInItsOwnSection() {
        String table = "|2568\nสินทรัพย์\nบัญชีพัก|900\nหนี้สิน\nบัญชีพัก|900";
        Map<String, Category> remembered = Map.of(row(read(table), 3).memoryKey(), Category.CASH);

        Reading reading = StatementReader.read(List.of(Sample.grid("", table)), remembered, Mends.NONE);

        assertThat(row(reading, 3).origin()).isEqualTo(Reading.Origin.REMEMBERED);
        assertThat(last(reading).lines())
                .extracting(Line::category)
                .containsExactly(Category.CASH, Category.OTHER_LIABILITY);
    }

    @Test
    void refusesMoreAmountsThanItCanHold() {
        String years = IntStream.range(2500, 2600).mapToObj(year -> "|" + year).collect(Collectors.joining());
        String rows = ("\nเงินสด" + "|5".repeat(100)).repeat(StatementReader.MOST_AMOUNTS / 100);

        assertThat(codes(read("รายการ" + years + rows))).containsExactly("TOO_MANY_AMOUNTS");
    }
}
