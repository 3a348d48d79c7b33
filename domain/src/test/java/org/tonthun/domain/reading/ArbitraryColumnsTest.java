package org.tonthun.domain.reading;

import static org.assertj.core.api.Assertions.assertThat;
import static org.tonthun.domain.statement.Category.BANK_DEPOSIT;
import static org.tonthun.domain.statement.Category.BORROWING;
import static org.tonthun.domain.statement.Category.CASH;
import static org.tonthun.domain.statement.Category.LOAN_ALLOWANCE;
import static org.tonthun.domain.statement.Category.MEMBER_LOAN;
import static org.tonthun.domain.statement.Category.MEMBER_LOAN_INTEREST;
import static org.tonthun.domain.statement.Category.MEMBER_SAVINGS;
import static org.tonthun.domain.statement.Category.OPERATING_EXPENSE;
import static org.tonthun.domain.statement.Category.RESERVE;
import static org.tonthun.domain.statement.Category.SAVINGS_INTEREST_EXPENSE;
import static org.tonthun.domain.statement.Category.SHARE_CAPITAL;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.IntToLongFunction;
import java.util.function.LongFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.tonthun.domain.check.Finding;
import org.tonthun.domain.statement.Category;
import org.tonthun.domain.statement.FiscalYear;
import org.tonthun.domain.statement.Side;

/** Made-up books are printed with their columns in any order, signs and headings. The totals are right, or there is a warning. */
class ArbitraryColumnsTest {
    private static final int FILES = 400;

    private record Account(String code, String name, Category category, long size) {}

    /** Sizes are debit less credit, in thousands. Savings balance the books. */
    private static final List<Account> ACCOUNTS = List.of(
            new Account("1101", "เงินสด", CASH, 200),
            new Account("1102", "เงินฝากธนาคาร", BANK_DEPOSIT, 9_000),
            new Account("1201", "เงินให้กู้สามัญ", MEMBER_LOAN, 90_000),
            new Account("1209", "ค่าเผื่อหนี้สงสัยจะสูญ", LOAN_ALLOWANCE, -700),
            new Account("2201", "เงินกู้ยืมธนาคาร", BORROWING, -8_000),
            new Account("3101", "ทุนเรือนหุ้น", SHARE_CAPITAL, -40_000),
            new Account("3201", "ทุนสำรอง", RESERVE, -5_000),
            new Account("4101", "ดอกเบี้ยรับเงินให้กู้", MEMBER_LOAN_INTEREST, -5_000),
            new Account("5101", "ดอกเบี้ยจ่ายเงินรับฝาก", SAVINGS_INTEREST_EXPENSE, 900),
            new Account("5201", "เงินเดือน", OPERATING_EXPENSE, 700),
            new Account("2101", "เงินรับฝากออมทรัพย์", MEMBER_SAVINGS, 0));

    private static final List<String> OPENING = List.of("ยอดยกมา", "Opening balance", "ต้นงวด", "กลุ่ม ก", "");
    private static final List<String> MOVEMENT = List.of("ระหว่างงวด", "Movement", "รายการเคลื่อนไหว", "กลุ่ม ข", "");
    private static final List<String> CLOSING = List.of("ยอดคงเหลือ", "Closing balance", "ยอดยกไป", "กลุ่ม ค", "");

    private record Column(String heading, List<String> cells) {}

    @Test
    void trialBalances() {
        check(ArbitraryColumnsTest::trialBalance, 0.5);
    }

    @Test
    void statements() {
        check(ArbitraryColumnsTest::statement, 0.6);
    }

    /** Warning of everything would pass too, so most must be read quietly, though two files in five have headings that mean nothing. */
    private static void check(BiFunction<long[], Random, String> print, double leastQuiet) {
        List<String> wrong = new ArrayList<>();
        int quiet = 0;
        for (int seed = 0; seed < FILES; seed++) {
            Random random = new Random(seed * 7919L);
            long[] closing = balanced(random, 1);
            String file = print.apply(closing, random);
            Reading reading = Sample.read(file);
            if (reading.findings().stream()
                    .allMatch(finding -> finding.severity() == Finding.Severity.NOTE
                            || finding.code().equals("PERIOD_UNCLEAR"))) {
                quiet++;
                wrong.addAll(isRight(reading, closing) ? List.of() : List.of(file));
            }
        }
        assertThat(wrong.stream().limit(3))
                .as("%d read wrongly with no warning", wrong.size())
                .isEmpty();
        assertThat(quiet).isGreaterThan((int) (leastQuiet * FILES));
    }

    private static boolean isRight(Reading reading, long[] closing) {
        FiscalYear year = Sample.last(reading);
        return year.year() == 2568
                && IntStream.range(0, closing.length).allMatch(at -> {
                    Category category = ACCOUNTS.get(at).category;
                    return year.total(category).compareTo(BigDecimal.valueOf(sign(category) * closing[at], 2)) == 0;
                });
    }

    private static int sign(Category category) {
        return category.side() == Side.ASSET || category.side() == Side.EXPENSE ? 1 : -1;
    }

    /** In satang. */
    private static long[] balanced(Random random, double scale) {
        long[] amounts = ACCOUNTS.stream()
                .mapToLong(account -> (long) (account.size * 1e5 * scale * random.nextDouble(0.9, 1.1)))
                .toArray();
        amounts[amounts.length - 1] = -LongStream.of(amounts).sum();
        return amounts;
    }

    private static long[] each(IntToLongFunction amount) {
        return IntStream.range(0, ACCOUNTS.size()).mapToLong(amount).toArray();
    }

    private static String trialBalance(long[] closing, Random random) {
        long[] opening = balanced(random, 0.95);
        long[] moved = each(at -> closing[at] - opening[at]);
        int wording = random.nextInt(CLOSING.size());
        int shape = random.nextInt(5);
        List<List<Column>> blocks = new ArrayList<>();
        if (shape < 4) {
            blocks.add(block(CLOSING.get(wording), closing, random, false));
        }
        if (shape > 0 && shape != 2) {
            blocks.add(block(OPENING.get(wording), opening, random, false));
        }
        if (shape > 1) {
            blocks.add(block(MOVEMENT.get(wording), moved, random, true));
        }
        if (random.nextInt(5) == 0) {
            blocks.add(block(random.nextBoolean() ? "ปีก่อน" : "2567", balanced(random, 0.8), random, false));
        }
        if (random.nextBoolean()) {
            blocks.add(List.of(
                    new Column("รหัสบัญชี", ACCOUNTS.stream().map(Account::code).toList())));
        }
        Collections.shuffle(blocks, random);
        blocks.add(
                random.nextInt(8) == 0 ? blocks.size() : 0,
                List.of(new Column(
                        "ชื่อบัญชี", ACCOUNTS.stream().map(Account::name).toList())));
        return "งบทดลอง\nณ วันที่ 30 มิถุนายน 2568\n" + printed(blocks);
    }

    /** Movements run both ways in one account. */
    private static List<Column> block(String heading, long[] net, Random random, boolean gross) {
        int style = random.nextInt(7);
        if (style < 4) {
            long[] both = each(at -> gross ? random.nextInt(90_000_000) : 0);
            List<String> words = List.of(
                            List.of("เดบิต", "เครดิต"),
                            List.of("Dr", "Cr"),
                            List.of("Debit", "Credit"),
                            List.of("ซ้าย", "ขวา"))
                    .get(style);
            List<Column> pair = new ArrayList<>(List.of(
                    column(
                            heading + " " + words.get(0),
                            each(at -> Math.max(0, net[at]) + both[at]),
                            ArbitraryColumnsTest::money),
                    column(
                            heading + " " + words.get(1),
                            each(at -> Math.max(0, -net[at]) + both[at]),
                            ArbitraryColumnsTest::money)));
            Collections.rotate(pair, random.nextInt(4) / 3);
            return pair;
        }
        return List.of(column(
                heading,
                net,
                switch (style) {
                    case 4 -> ArbitraryColumnsTest::money;
                    case 5 -> amount -> money(-amount);
                    default -> amount -> money(Math.abs(amount)) + (amount < 0 ? " Cr" : " Dr");
                }));
    }

    private static String statement(long[] closing, Random random) {
        List<Integer> order = List.of(0, 1, 2, 3, 10, 4, 5, 6, -1, 7, 8, 9);
        Function<long[], long[]> shown = net -> order.stream()
                .mapToLong(at -> at < 0 ? -(net[7] + net[8] + net[9]) : sign(ACCOUNTS.get(at).category) * net[at])
                .toArray();
        long[] now = shown.apply(closing);
        long[] before = shown.apply(balanced(random, 0.9));
        int wording = random.nextInt(4);
        List<List<Column>> blocks = new ArrayList<>();
        blocks.add(List.of(
                column(List.of("ปี 2568", "2025", "ปีนี้", "ชุด ก").get(wording), now, ArbitraryColumnsTest::money)));
        if (random.nextInt(4) > 0) {
            blocks.add(List.of(column(
                    List.of("ปี 2567", "2024", "ปีก่อน", "ชุด ข").get(wording), before, ArbitraryColumnsTest::money)));
        }
        if (random.nextInt(3) == 0) {
            long[] change = IntStream.range(0, now.length)
                    .mapToLong(at -> now[at] - before[at])
                    .toArray();
            blocks.add(List.of(
                    column(random.nextBoolean() ? "เพิ่ม (ลด)" : "ส่วนที่ขยับ", change, ArbitraryColumnsTest::money)));
        }
        if (random.nextInt(4) == 0) {
            blocks.add(List.of(column(
                    random.nextBoolean() ? "งบประมาณ 2568" : "เป้า",
                    shown.apply(balanced(random, 1.1)),
                    ArbitraryColumnsTest::money)));
        }
        Collections.shuffle(blocks, random);
        blocks.add(
                0,
                List.of(new Column(
                        "รายการ",
                        order.stream()
                                .map(at -> at < 0 ? "กำไรสุทธิประจำปี" : ACCOUNTS.get(at).name)
                                .toList())));
        return "สำหรับปีสิ้นสุดวันที่ 31 ธันวาคม 2568\n" + printed(blocks);
    }

    private static Column column(String heading, long[] amounts, LongFunction<String> spelling) {
        return new Column(
                heading.strip(), LongStream.of(amounts).mapToObj(spelling).toList());
    }

    private static String money(long satang) {
        return satang == 0 ? "" : String.format(Locale.ROOT, "%,.2f", BigDecimal.valueOf(satang, 2));
    }

    private static String printed(List<List<Column>> blocks) {
        List<Column> columns = blocks.stream().flatMap(List::stream).toList();
        return IntStream.range(-1, columns.get(0).cells.size())
                .mapToObj(row -> columns.stream()
                        .map(column -> row < 0 ? column.heading : column.cells.get(row))
                        .collect(Collectors.joining("|")))
                .collect(Collectors.joining("\n"));
    }
}
