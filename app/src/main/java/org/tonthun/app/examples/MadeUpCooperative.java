package org.tonthun.app.examples;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.tonthun.domain.statement.Category;
import org.tonthun.domain.statement.Fact;
import org.tonthun.domain.statement.Facts;
import org.tonthun.domain.statement.FiscalYear;
import org.tonthun.domain.statement.Line;
import org.tonthun.domain.statement.Side;

/**
 * Invents a cooperative's statements. Nothing here is real, but each year balances, its income statement is whole, and
 * the same seed always gives the same years.
 */
public final class MadeUpCooperative {
    private final SplittableRandom random;
    private final double growth;
    private final double loanShare;
    private final double savingsShare;
    private final double borrowingShare;
    private final double reserveShare;
    private final double expenseShare;
    private final double loanRate;
    private final double arrears;
    private double assets;
    private List<Line> lines = new ArrayList<>();

    private MadeUpCooperative(long seed, double firstAssets) {
        random = new SplittableRandom(seed);
        assets = firstAssets;
        growth = random.nextDouble(0.02, 0.09);
        loanShare = random.nextDouble(0.66, 0.92);
        savingsShare = random.nextDouble(0.18, 0.48);
        borrowingShare = Math.max(0, random.nextDouble(-0.06, 0.16));
        reserveShare = random.nextDouble(0.03, 0.08);
        expenseShare = random.nextDouble(0.003, 0.008);
        loanRate = random.nextDouble(5.6, 6.6);
        arrears = random.nextDouble(0.002, 0.06);
    }

    public static List<FiscalYear> years(long seed, double firstAssets, int firstYear, int count) {
        MadeUpCooperative cooperative = new MadeUpCooperative(seed, firstAssets);
        return IntStream.range(firstYear, firstYear + count)
                .mapToObj(cooperative::nextYear)
                .toList();
    }

    private FiscalYear nextYear(int year) {
        lines = new ArrayList<>();
        assets *= 1 + growth + random.nextDouble(-0.015, 0.015);
        double market = random.nextInt(-1, 2) * 0.1;
        double loans = assets * (loanShare + random.nextDouble(-0.015, 0.015));
        double liquid = assets * 0.99 - loans;
        double savings = assets * (savingsShare + random.nextDouble(-0.015, 0.015));

        add("เงินสด", Category.CASH, assets * 0.0002, true);
        double depositIncome = bearing("เงินฝากธนาคาร", Category.BANK_DEPOSIT, liquid * 0.2, 0.6 + market, true)
                + bearing("เงินฝากชุมนุมสหกรณ์", Category.COOP_DEPOSIT, liquid * 0.5, 2.9 + market, true);
        double loanIncome =
                bearing("เงินกู้ฉุกเฉิน", Category.MEMBER_LOAN, loans * 0.09, loanRate + market + 0.25, true)
                        + bearing("เงินกู้สามัญ", Category.MEMBER_LOAN, loans * 0.71, loanRate + market, false)
                        + bearing(
                                "เงินกู้พิเศษเพื่อที่อยู่อาศัย",
                                Category.MEMBER_LOAN,
                                loans * 0.2,
                                loanRate + market - 1,
                                false);
        add("ค่าเผื่อหนี้สงสัยจะสูญ", Category.LOAN_ALLOWANCE, -loans * arrears * 0.3, false);
        double investmentIncome = bearing("พันธบัตรและหุ้นกู้", Category.SECURITIES, liquid * 0.3, 3.4, false);
        add("อาคารและอุปกรณ์", Category.FIXED_ASSET, assets * 0.007, false);
        add("ดอกเบี้ยค้างรับและสินทรัพย์อื่น", Category.OTHER_ASSET, assets * 0.003, true);

        double savingsInterest = bearing(
                        "เงินรับฝากออมทรัพย์", Category.MEMBER_SAVINGS, savings * 0.25, 1.5 + market, true)
                + bearing("เงินรับฝากออมทรัพย์พิเศษ", Category.MEMBER_SAVINGS, savings * 0.75, 2.6 + market, true);
        double borrowingInterest =
                bearing("เงินกู้ยืมระยะยาว", Category.BORROWING, assets * borrowingShare, 3.6 + market, false);
        add("หนี้สินหมุนเวียนอื่น", Category.OTHER_LIABILITY, assets * 0.002, true);
        add("สำรองบำเหน็จเจ้าหน้าที่", Category.PROVISION, assets * 0.003, false);
        add("ทุนสำรอง", Category.RESERVE, assets * reserveShare, false);
        add("ทุนสาธารณประโยชน์และสวัสดิการ", Category.ACCUMULATED_FUND, assets * 0.005, false);
        add("ทุนรักษาระดับอัตราเงินปันผล", Category.ACCUMULATED_FUND, assets * 0.001, false);
        int equityEnds = lines.size();

        add("ดอกเบี้ยรับเงินให้กู้", Category.MEMBER_LOAN_INTEREST, loanIncome, false);
        add("ดอกเบี้ยรับเงินฝาก", Category.DEPOSIT_INTEREST_INCOME, depositIncome, false);
        add("ผลตอบแทนจากเงินลงทุน", Category.INVESTMENT_INCOME, investmentIncome, false);
        add("รายได้อื่น", Category.OTHER_INCOME, assets * 0.0001, false);
        add("ดอกเบี้ยจ่ายเงินรับฝาก", Category.SAVINGS_INTEREST_EXPENSE, savingsInterest, false);
        add("ดอกเบี้ยจ่ายเงินกู้ยืม", Category.BORROWING_INTEREST_EXPENSE, borrowingInterest, false);
        add("หนี้สงสัยจะสูญ", Category.BAD_DEBT_EXPENSE, loans * arrears * random.nextDouble(0.02, 0.06), false);
        add("ค่าใช้จ่ายเกี่ยวกับเจ้าหน้าที่", Category.OPERATING_EXPENSE, assets * expenseShare * 0.55, false);
        add(
                "ค่าใช้จ่ายดำเนินงานอื่น",
                Category.OPERATING_EXPENSE,
                assets * expenseShare * random.nextDouble(0.4, 0.5),
                false);

        // Profit follows from the income statement, and shares are what makes the two sides agree.
        FiscalYear open = new FiscalYear(year, lines, Facts.NONE);
        BigDecimal profit = open.total(Side.INCOME).subtract(open.total(Side.EXPENSE));
        BigDecimal shares = open.imbalance().subtract(profit);
        lines.add(equityEnds, Line.of("กำไรสุทธิประจำปี", Category.NET_PROFIT, profit));
        lines.add(equityEnds - 3, Line.of("ทุนเรือนหุ้น", Category.SHARE_CAPITAL, shares));
        return new FiscalYear(year, lines, facts(profit.doubleValue(), shares.doubleValue(), loans, loanIncome));
    }

    private Facts facts(double profit, double shares, double loans, double loanIncome) {
        double base = shares * (1 - growth / 2);
        return Facts.of(Map.of(
                Fact.DIVIDEND_RATE, rate(Math.min(7, profit * 0.64 / base * 100)),
                Fact.DIVIDEND_BASE, money(base),
                Fact.REFUND_RATE, rate(profit * 0.15 / loanIncome * 100),
                Fact.BOND_YIELD, rate(2),
                Fact.NON_PERFORMING_LOANS, money(loans * arrears * random.nextDouble(0.85, 1.15)),
                Fact.WELFARE_ALLOCATION, money(profit * random.nextDouble(0.02, 0.06)),
                Fact.MEMBERS, BigDecimal.valueOf(Math.round(assets / 600_000) + 100)));
    }

    /** Returns the year's interest, earned on a balance that grew through the year. */
    private double bearing(String name, Category category, double amount, double rate, boolean current) {
        if (amount != 0) {
            lines.add(new Line(name, category, money(amount), rate(rate), current));
        }
        return amount * (1 - growth / 2) * rate(rate).doubleValue() / 100;
    }

    private void add(String name, Category category, double amount, boolean current) {
        if (amount != 0) {
            lines.add(new Line(name, category, money(amount), null, current));
        }
    }

    private static BigDecimal money(double amount) {
        return BigDecimal.valueOf(amount).setScale(2, RoundingMode.HALF_UP);
    }

    private static BigDecimal rate(double percent) {
        return BigDecimal.valueOf(Math.round(percent * 20) * 5, 2);
    }
}
