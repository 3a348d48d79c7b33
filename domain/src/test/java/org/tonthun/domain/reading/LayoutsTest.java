package org.tonthun.domain.reading;

import static org.assertj.core.api.Assertions.assertThat;
import static org.tonthun.domain.reading.Sample.codes;
import static org.tonthun.domain.reading.Sample.last;
import static org.tonthun.domain.reading.Sample.read;
import static org.tonthun.domain.reading.Sample.row;
import static org.tonthun.domain.reading.Sample.text;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.Collectors;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.tonthun.domain.check.Finding;
import org.tonthun.domain.statement.Category;
import org.tonthun.domain.statement.FiscalYear;
import org.tonthun.domain.statement.Line;
import org.tonthun.domain.statement.Side;

class LayoutsTest {
    @Test
    void readsAReportWithDeductionsSubtotalsAndACashFlowStatement() {
        Reading reading = read(text("agricultural"));
        FiscalYear year = last(reading);

        assertThat(codes(reading)).containsExactly("TABLE_LEFT_OUT");
        assertThat(year.total(Side.ASSET)).isEqualByComparingTo("14000");
        assertThat(year.total(Category.LOAN_ALLOWANCE)).isEqualByComparingTo("-300");
        assertThat(year.total(Category.FIXED_ASSET)).isEqualByComparingTo("2890");
        assertThat(year.total(Category.BORROWING)).isEqualByComparingTo("2400");
        assertThat(year.total(Category.OTHER_EQUITY)).isEqualByComparingTo("-140");
        assertThat(year.lines().stream().filter(Line::current)).hasSize(9);
        assertThat(reading.years().get(0).total(Category.NET_PROFIT)).isEqualByComparingTo("-150");
        assertThat(reading.years()).allMatch(FiscalYear::hasWholeIncomeStatement);
    }

    @Test
    void readsTheSameReportWithOnlySpacesBetweenItsCells() {
        Reading spaced = read(text("agricultural").replaceAll("\\|+", " "));

        assertThat(spaced.years())
                .hasSize(2)
                .isEqualTo(read(text("agricultural")).years());
    }

    @Test
    void takesLinesAndTheirSumsInTwoColumnsForOneYear() {
        Reading reading = read("""
   งบดุล ณ 30 มิถุนายน 2565
   รายการ|บาท|บาท
   เงินสด||50.00
   เงินให้กู้ยืม|700.00|
   หัก ค่าเผื่อหนี้สงสัยจะสูญ|20.00|680.00
   รวมสินทรัพย์||730.00
   ทุนเรือนหุ้น||730.00
   """);

        assertThat(reading.findings()).isEmpty();
        assertThat(last(reading).year()).isEqualTo(2565);
        assertThat(last(reading).total(Category.LOAN_ALLOWANCE)).isEqualByComparingTo("-20");
    }

    @Test
    void doesNotGuessTheColumnOfALoneFigure() {
        Reading reading = read("ปี 2568 ปี 2567\nเงินสด 10.00 20.00\nเงินฝากธนาคาร 2 30.00\nทุนเรือนหุ้น 40.00 20.00");

        assertThat(row(reading, 3).findings()).extracting(Finding::code).containsOnly("UNREADABLE_VALUE");
        assertThat(last(reading).has(Category.BANK_DEPOSIT)).isFalse();
    }

    @Test
    void readsEnglishInThousandsWithExpensesInBrackets() {
        Reading reading = read(text("english"));
        FiscalYear year = last(reading);

        assertThat(reading.findings()).isEmpty();
        assertThat(reading.unit()).isEqualTo(AmountUnit.THOUSAND);
        assertThat(year.year()).isEqualTo(2568);
        assertThat(year.total(Side.ASSET)).isEqualByComparingTo("6000000");
        assertThat(year.total(Category.SAVINGS_INTEREST_EXPENSE)).isEqualByComparingTo("50000");
        assertThat(year.total(Category.BAD_DEBT_EXPENSE)).isEqualByComparingTo("-10000");
    }

    @Test
    void learnsATrialBalancesCodesAndStrikesItsProfit() {
        Reading reading = read(text("trial-balance"));
        FiscalYear year = last(reading);

        assertThat(codes(reading)).containsExactly("PERIOD_UNCLEAR", "GUESSED_CATEGORY", "PROFIT_ADDED");
        assertThat(row(reading, 11).category()).isEqualTo(Category.OTHER_ASSET);
        assertThat(year.year()).isEqualTo(2567);
        assertThat(year.total(Side.ASSET)).isEqualByComparingTo("10225");
        assertThat(year.total(Category.NET_PROFIT)).isEqualByComparingTo("390");
    }

    @Test
    void readsAWorksheetsGroupsAsTotals() {
        Reading reading = read(text("worksheet"));

        assertThat(reading.findings()).isEmpty();
        assertThat(row(reading, 9).kind()).isEqualTo(Reading.RowKind.TOTAL);
        assertThat(row(reading, 5).rate()).isEqualByComparingTo("5");
        assertThat(last(reading).total(Category.COOP_DEPOSIT)).isEqualByComparingTo("2000");
    }

    @Test
    void keepsLinesThatAddUpByChance() {
        Reading reading =
                read("รายการ|2568\n1. เงินสด|300\n2. เงินฝากธนาคาร|100\n3. เงินลงทุน|200\n4. ทุนเรือนหุ้น|600");

        assertThat(last(reading).total(Side.ASSET)).isEqualByComparingTo("600");
    }

    @Test
    void countsAYearOnceWhereTwoReportsPrintIt() {
        Reading reading = StatementReader.read(
                List.of(
                        Sample.grid("a", "|2568|2567\nเงินสด|30|20\nทุนเรือนหุ้น|30|20"),
                        Sample.grid("b", "|2567|2566\nเงินสด|20|10\nทุนเรือนหุ้น|20|10")),
                Map.of(),
                Mends.NONE);

        assertThat(reading.years())
                .extracting(year -> year.total(Side.ASSET).intValue())
                .containsExactly(10, 20, 30);
        assertThat(codes(reading)).containsExactly("STATEMENT_REPEATED");
    }

    @Property(seed = "2561", tries = 80)
    void columnOrderMarginsAndNumberStyleChangeNothing(@ForAll long seed) {
        Random random = new Random(seed);
        long cash = 1 + random.nextLong(10_000_000_000L);
        long loans = 1 + random.nextLong(10_000_000_000L);
        Locale style = random.nextBoolean() ? Locale.US : Locale.GERMANY;
        Function<Long, String> money = satang -> String.format(style, "%,.2f", BigDecimal.valueOf(satang, 2));
        List<List<String>> table = List.of(
                List.of("รายการ", "หมายเหตุ", "ปี 2568", "2024"),
                List.of("เงินสด", "2", money.apply(cash), money.apply(loans)),
                List.of("เงินให้กู้ยืม", "", money.apply(loans), "-"),
                List.of("รวมสินทรัพย์", "", money.apply(cash + loans), money.apply(loans)),
                List.of("ทุนเรือนหุ้น", "3", money.apply(cash + loans), money.apply(loans)));
        List<Integer> order = new ArrayList<>(List.of(0, 1, 2, 3));
        Collections.shuffle(order, random);
        String margin = "|".repeat(random.nextInt(3));
        String text = table.stream()
                .map(row -> "\n".repeat(random.nextInt(2))
                        + margin
                        + order.stream().map(row::get).collect(Collectors.joining("|")))
                .collect(Collectors.joining("\n", random.nextBoolean() ? "สหกรณ์สมมติ จำกัด\n" : "", ""));

        Reading reading = read(text);

        assertThat(reading.findings()).as(text).isEmpty();
        assertThat(last(reading).total(Category.CASH)).isEqualByComparingTo(BigDecimal.valueOf(cash, 2));
        assertThat(reading.years().get(0).total(Category.CASH)).isEqualByComparingTo(BigDecimal.valueOf(loans, 2));
    }

    @Property(seed = "2561", tries = 200)
    void aMangledFileGivesYearsOrAnError(@ForAll long seed) {
        Random random = new Random(seed);
        String sample = text(
                List.of("agricultural", "english", "trial-balance", "worksheet").get(random.nextInt(4)));
        List<String> pieces = new ArrayList<>(List.of(sample.split("(?=[|\\n])", -1)));
        for (int i = random.nextInt(40); i >= 0; i--) {
            Collections.swap(pieces, random.nextInt(pieces.size()), random.nextInt(pieces.size()));
        }
        String text = String.join("", pieces.subList(random.nextInt(20), pieces.size()));

        Reading reading = read(random.nextInt(4) == 0 ? text.replace('|', ' ') : text);

        assertThat(!reading.years().isEmpty() || reading.findings().get(0).severity() == Finding.Severity.ERROR)
                .isTrue();
    }

    @Test
    void aBulletedNameThatWrapsIsNoSumOfTheBulletsBelowIt() {
        Reading reading = read("""
                งบกำไรขาดทุน ปี 2568
                ค่าใช้จ่าย|
                - เงินเดือนและ|
                ค่าจ้าง|300
                - ค่าไฟฟ้า|100
                - ค่าเช่า|200
                """);

        assertThat(last(reading).total(Side.EXPENSE)).isEqualByComparingTo("600");
    }

    @Test
    void takesTheBalancesCarriedForwardAndNotThoseBroughtForward() {
        Reading reading = read("""
                Trial balance 2025
                Account|Brought forward debit|Brought forward credit|Carried forward debit|Carried forward credit
                Cash|50||120|
                Share capital||50||120
                """);

        assertThat(last(reading).total(Side.ASSET)).isEqualByComparingTo("120");
        assertThat(codes(reading)).doesNotContain("YEAR_REPEATED");
    }
}
