package org.tonthun.domain.reading;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.tonthun.domain.statement.Category;
import org.tonthun.domain.statement.Side;

/** A made-up year that adds up, as rows that a test can rearrange and damage. Its categories are model-labelled. */
final class MadeUpReport {
    enum Kind {
        TITLE,
        HEADER,
        HEADING,
        LINE,
        TOTAL
    }

    record Row(Kind kind, String name, List<String> cells) {
        Row named(String other) {
            return new Row(kind, other, cells);
        }

        Row holding(List<String> others) {
            return new Row(kind, name, others);
        }
    }

    private static final Map<Side, String> HEADINGS = Map.of(
            Side.ASSET,
            "สินทรัพย์",
            Side.LIABILITY,
            "หนี้สิน",
            Side.EQUITY,
            "ทุนของสหกรณ์",
            Side.INCOME,
            "รายได้",
            Side.EXPENSE,
            "ค่าใช้จ่าย");

    private static final String NAMES = """
   BANK_DEPOSIT|เงินสดและเงินฝากธนาคาร|เงินฝากธนาคาร|เงินสดและรายการเทียบเท่าเงินสด
   COOP_DEPOSIT|เงินฝากสหกรณ์อื่น|เงินฝากชุมนุมสหกรณ์
   MEMBER_LOAN|เงินให้กู้ยืมแก่สมาชิก|ลูกหนี้เงินกู้สามัญ|เงินให้กู้ยืมระยะยาว - สุทธิ
   SECURITIES|เงินลงทุนระยะยาว|หุ้นกู้|พันธบัตรรัฐบาล
   FIXED_ASSET|ที่ดิน อาคารและอุปกรณ์ - สุทธิ|อาคารสำนักงาน
   OTHER_ASSET|ดอกเบี้ยเงินให้กู้ค้างรับ|สินทรัพย์หมุนเวียนอื่น|เงินส่งชำระหนี้ระหว่างทาง
   MEMBER_SAVINGS|เงินรับฝากจากสมาชิก|เงินรับฝากประจำ
   BORROWING|เงินกู้ยืมระยะสั้น|ส่วนของหนี้สินระยะยาวที่ถึงกำหนดชำระภายในหนึ่งปี|เงินเบิกเกินบัญชีธนาคารและเงินกู้ยืมระยะสั้น
   PROVISION|สำรองบำเหน็จเจ้าหน้าที่|ประมาณการหนี้สินผลประโยชน์พนักงาน
   OTHER_LIABILITY|ค่าใช้จ่ายค้างจ่าย|หนี้สินหมุนเวียนอื่น
   RESERVE|ทุนสำรอง|ทุนสำรองตามกฎหมาย
   ACCUMULATED_FUND|ทุนสะสมตามข้อบังคับ ระเบียบและอื่น ๆ|ทุนสาธารณประโยชน์
   MEMBER_LOAN_INTEREST|ดอกเบี้ยรับเงินให้กู้ยืม|ดอกเบี้ยรับจากเงินให้กู้แก่สมาชิก
   DEPOSIT_INTEREST_INCOME|ดอกเบี้ยรับเงินฝาก|ดอกเบี้ยรับเงินฝากธนาคาร
   INVESTMENT_INCOME|ผลตอบแทนจากเงินลงทุน|ดอกเบี้ยรับหุ้นกู้
   OTHER_INCOME|ค่าธรรมเนียมแรกเข้า|รายได้อื่น
   SAVINGS_INTEREST_EXPENSE|ดอกเบี้ยจ่ายเงินรับฝาก
   BORROWING_INTEREST_EXPENSE|ดอกเบี้ยจ่ายเงินกู้ยืม|ดอกเบี้ยจ่ายตั๋วสัญญาใช้เงิน
   BAD_DEBT_EXPENSE|หนี้สงสัยจะสูญ|หนี้สูญและหนี้สงสัยจะสูญ
   OPERATING_EXPENSE|เงินเดือนและค่าจ้าง|ค่าปรับปรุงสำนักงาน|ค่าใช้จ่ายในการดำเนินงาน
   NET_PROFIT|กำไร(ขาดทุน)สุทธิประจำปี
   SHARE_CAPITAL|ทุนเรือนหุ้น|หุ้นที่ชำระเต็มมูลค่าแล้ว
   """;

    /** By category, the amounts of 2568 and 2567. */
    final Map<Category, List<BigDecimal>> amounts = new LinkedHashMap<>();

    private final Map<Category, String> names = new EnumMap<>(Category.class);
    private final Random random;

    MadeUpReport(Random random) {
        this.random = random;
        for (String line : NAMES.lines().toList()) {
            String[] cells = line.split("\\|", -1);
            Category category = Category.valueOf(cells[0]);
            names.put(category, cells[1 + random.nextInt(cells.length - 1)]);
            amounts.put(
                    category,
                    switch (category) {
                        case NET_PROFIT -> excess(Side.INCOME, Side.EXPENSE);
                        case SHARE_CAPITAL -> excess(Side.ASSET, Side.LIABILITY, Side.EQUITY);
                        default -> List.of(amount(category), amount(category));
                    });
        }
    }

    /** Either statement may come first, and a section's lines stand in any order. */
    List<Row> rows(boolean totalsAbove) {
        List<Row> balances = statement("งบแสดงฐานะการเงิน", totalsAbove, Side.ASSET, Side.LIABILITY, Side.EQUITY);
        List<Row> results = statement("งบกำไรขาดทุน", totalsAbove, Side.INCOME, Side.EXPENSE);
        results.add(new Row(Kind.TOTAL, "กำไร(ขาดทุน)สุทธิ", printed(amounts.get(Category.NET_PROFIT))));
        balances.addAll(random.nextBoolean() ? 0 : balances.size(), results);
        return balances;
    }

    private List<Row> statement(String title, boolean totalsAbove, Side... sides) {
        List<Row> rows = new ArrayList<>(List.of(
                new Row(Kind.TITLE, title, List.of()), new Row(Kind.HEADER, "รายการ", List.of("ปี 2568", "ปี 2567"))));
        for (Side side : sides) {
            List<Row> lines = amounts.keySet().stream()
                    .filter(category -> category.side() == side)
                    .map(category -> new Row(Kind.LINE, names.get(category), printed(amounts.get(category))))
                    .collect(Collectors.toCollection(ArrayList::new));
            Collections.shuffle(lines, random);
            Row total = new Row(Kind.TOTAL, "รวม" + HEADINGS.get(side), printed(excess(side)));
            rows.add(totalsAbove ? total : new Row(Kind.HEADING, HEADINGS.get(side), List.of()));
            rows.addAll(lines);
            rows.addAll(totalsAbove ? List.of() : List.of(total));
        }
        return rows;
    }

    /** Loans are large enough to leave the share capital positive. The year may make a loss. */
    private BigDecimal amount(Category category) {
        long least = category == Category.MEMBER_LOAN ? 90_000_000_000L : 100_000;
        return BigDecimal.valueOf(
                least + random.nextLong(category.side().isOnBalanceSheet() ? 9_000_000_000L : 900_000_000L), 2);
    }

    private List<BigDecimal> excess(Side side, Side... less) {
        return IntStream.range(0, 2)
                .mapToObj(year -> amounts.keySet().stream()
                        .filter(category ->
                                category.side() == side || List.of(less).contains(category.side()))
                        .map(category -> category.side() == side
                                ? amounts.get(category).get(year)
                                : amounts.get(category).get(year).negate())
                        .reduce(BigDecimal.ZERO, BigDecimal::add))
                .toList();
    }

    private static List<String> printed(List<BigDecimal> amounts) {
        return amounts.stream()
                .map(amount -> String.format(Locale.ROOT, "%,(.2f", amount))
                .toList();
    }
}
