package org.tonthun.app.examples;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.Month;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.tonthun.domain.budget.Budget;
import org.tonthun.domain.budget.Matching;
import org.tonthun.domain.statement.CalendarMonth;
import org.tonthun.domain.statement.Category;
import org.tonthun.domain.statement.Fact;
import org.tonthun.domain.statement.Facts;
import org.tonthun.domain.statement.FiscalYear;
import org.tonthun.domain.statement.Line;
import org.tonthun.domain.statement.Side;

/**
 * Invents the month-ends between two made-up years, and a budget for them. Balances move from one year's end to the next,
 * with loans highest as the school year opens. Last year's profit waits two months to be paid out; the general meeting
 * falls in February; coupons come twice a year; and bad debts are booked at closing, so even December is not yet the year.
 */
public final class MadeUpMonths {

    private static final int MEETING = 2;
    private static final int PAYOUT = 3;
    private static final int DEFAULT = 8;
    private static final String MEETING_COST = "ค่าใช้จ่ายดำเนินงานอื่น";

    private MadeUpMonths() {}

    /** For a year that ends in December. Both years have the same lines. */
    public static List<FiscalYear> between(FiscalYear opening, FiscalYear closing, int count) {
        return IntStream.rangeClosed(1, count)
                .mapToObj(month -> month(opening, closing, month))
                .toList();
    }

    /** From August on, with a large loan provided for in full, which makes that month a loss. */
    public static FiscalYear afterADefault(FiscalYear month) {
        if (month.length() < DEFAULT) {
            return month;
        }
        BigDecimal loan = money(3_400_000);
        List<Line> lines = new ArrayList<>(month.lines());
        lines.replaceAll(line -> line.category() == Category.LOAN_ALLOWANCE || line.category() == Category.NET_PROFIT
                ? line.withAmount(line.amount().subtract(loan))
                : line);
        lines.add(Line.of("หนี้สงสัยจะสูญ", Category.BAD_DEBT_EXPENSE, loan));
        return month.withLines(lines);
    }

    /** Near what the year will bring, and phased as it will, but for one line that is set too low. */
    public static Budget budget(FiscalYear closing) {
        List<Budget.Item> lines = new ArrayList<>();
        for (Line line : Matching.accountsOf(List.of(closing))) {
            double guess = line.name().equals(MEETING_COST) ? 0.95 : 1 + (lines.size() % 3 - 1) * 0.015;
            List<BigDecimal> phasing = IntStream.rangeClosed(1, CalendarMonth.A_YEAR)
                    .mapToObj(month -> percent(partBy(line, month)).subtract(percent(partBy(line, month - 1))))
                    .toList();
            boolean even = partBy(line, 1) == 1.0 / CalendarMonth.A_YEAR;
            lines.add(new Budget.Item(
                    line.name(),
                    line.category().side(),
                    money(Math.round(line.amount().doubleValue() * guess / 1000) * 1000.0),
                    even ? List.of() : phasing,
                    false,
                    null));
        }
        lines.add(
                new Budget.Item("ครุภัณฑ์คอมพิวเตอร์", Side.EXPENSE, money(600_000), List.of(), true, money(412_500)));
        return new Budget(lines, List.of());
    }

    private static FiscalYear month(FiscalYear opening, FiscalYear closing, int month) {
        Map<String, BigDecimal> was = opening.lines().stream().collect(Collectors.toMap(Line::name, Line::amount));
        double gone = (double) month / CalendarMonth.A_YEAR;
        double lastProfit = opening.total(Category.NET_PROFIT).doubleValue();
        List<Line> lines = new ArrayList<>();
        for (Line line : closing.lines()) {
            double end = line.amount().doubleValue();
            double start = was.getOrDefault(line.name(), line.amount()).doubleValue();
            double amount = switch (line.category()) {
                case RESERVE, ACCUMULATED_FUND -> month < PAYOUT ? start : end;
                case LOAN_ALLOWANCE -> start;
                case MEMBER_LOAN ->
                    (start + (end - start) * gone) * (1 + 0.012 * Math.sin(Math.PI * gone) * Math.cos(month - 5.0));
                case MEMBER_SAVINGS ->
                    (start + (end - start) * gone)
                            * (1 + 0.02 * Math.sin(Math.PI * gone) * Math.cos((month - PAYOUT) / 2.0));
                case BAD_DEBT_EXPENSE -> 0;
                default ->
                    line.category().side().isOnBalanceSheet()
                            ? start + (end - start) * gone
                            : end * partBy(line, month);
            };
            if (line.category() != Category.NET_PROFIT && line.category() != Category.BAD_DEBT_EXPENSE) {
                lines.add(new Line(line.name(), line.category(), money(amount), null, line.current()));
            }
        }
        if (month < PAYOUT) {
            lines.add(Line.of("กำไรสุทธิรอการจัดสรร", Category.OTHER_EQUITY, money(lastProfit)));
        }
        FiscalYear open = new FiscalYear(closing.year(), lines, Facts.NONE);
        BigDecimal profit = open.total(Side.INCOME).subtract(open.total(Side.EXPENSE));
        lines.add(Line.of("กำไรสุทธิประจำปี", Category.NET_PROFIT, profit));
        // What is lacking is borrowed, and what is over lies in the bank.
        BigDecimal gap = open.imbalance().subtract(profit);
        lines.add(
                gap.signum() > 0
                        ? new Line("เงินกู้ยืมระยะสั้น", Category.BORROWING, gap, null, true)
                        : new Line("เงินฝากกระแสรายวัน", Category.BANK_DEPOSIT, gap.negate(), null, true));
        Facts facts = Facts.NONE
                .with(Fact.NON_PERFORMING_LOANS, opening.facts().nonPerformingLoans())
                .with(Fact.MEMBERS, opening.facts().members());
        return new FiscalYear(closing.year(), lines, facts, month, new CalendarMonth(closing.year(), month).toString());
    }

    /** The part of its year that a flow has reached. */
    private static double partBy(Line line, int month) {
        double even = (double) month / CalendarMonth.A_YEAR;
        if (line.name().equals(MEETING_COST)) {
            return 0.2 * even + (month >= MEETING ? 0.8 : 0);
        }
        return switch (line.category()) {
            case MEMBER_LOAN_INTEREST ->
                IntStream.rangeClosed(1, month)
                                .map(gone -> Month.of(gone).minLength())
                                .sum()
                        / 365.0;
            case INVESTMENT_INCOME -> Math.floorDiv(month, 6) / 2.0;
            case BAD_DEBT_EXPENSE -> Math.floorDiv(month, CalendarMonth.A_YEAR);
            default -> even;
        };
    }

    private static BigDecimal percent(double part) {
        return money(part * 100);
    }

    private static BigDecimal money(double amount) {
        return BigDecimal.valueOf(amount).setScale(2, RoundingMode.HALF_UP);
    }
}
