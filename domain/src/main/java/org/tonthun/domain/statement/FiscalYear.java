package org.tonthun.domain.statement;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.tonthun.domain.check.Checks;
import org.tonthun.domain.text.Text;

/**
 * One year's statements, or a month-end's: the same, for the year to date.
 *
 * @param year the year in which the fiscal year ends; given in either era, held in the Buddhist
 * @param months how many its income and expense cover; twelve if absent
 * @param end the {@linkplain CalendarMonth month} of its balance sheet, where that is known
 */
public record FiscalYear(
        int year,
        List<Line> lines,
        Facts facts,
        @Nullable Integer months,
        @Nullable String end) {

    public static final int MOST_MONTHS = 24;
    public static final int MOST_LINES = 20_000;

    private static final BigDecimal SATANG = new BigDecimal("0.01");

    public FiscalYear {
        CalendarMonth last = end == null ? null : CalendarMonth.parse(end).orElse(null);
        new Checks()
                .that(Era.isPlausible(year), "year", Text.of("problem.year"))
                .that(!lines.isEmpty(), "lines", Text.of("problem.noLines"))
                .atMost("lines", lines, MOST_LINES)
                .between("months", months == null ? null : BigDecimal.valueOf(months), 1, MOST_MONTHS)
                .that(end == null || last != null, "end", Text.of("problem.end"))
                .that(
                        last == null || Math.abs(Era.buddhist(year) - last.year()) <= 2,
                        "end",
                        Text.of("problem.endOutsideYear"))
                .done();
        year = Era.buddhist(year);
        lines = List.copyOf(lines);
        end = last == null ? null : last.toString();
    }

    public FiscalYear(int year, List<Line> lines, Facts facts) {
        this(year, lines, facts, null, null);
    }

    /** In months. */
    public int length() {
        return months == null ? CalendarMonth.A_YEAR : months;
    }

    public Optional<CalendarMonth> lastMonth() {
        return end == null ? Optional.empty() : CalendarMonth.parse(end);
    }

    public FiscalYear withPeriod(int newYear, @Nullable Integer newMonths, @Nullable CalendarMonth newEnd) {
        return new FiscalYear(newYear, lines, facts, newMonths, newEnd == null ? null : newEnd.toString());
    }

    public FiscalYear withFacts(Facts newFacts) {
        return new FiscalYear(year, lines, newFacts, months, end);
    }

    public FiscalYear withLines(List<Line> newLines) {
        return new FiscalYear(year, newLines, facts, months, end);
    }

    /** Sets a fact. The dividend rate is kept in one place: on the share lines if they state one. */
    public FiscalYear with(Fact fact, @Nullable BigDecimal value) {
        Facts changed = facts.with(fact, value);
        if (fact != Fact.DIVIDEND_RATE || lines.stream().noneMatch(FiscalYear::statesDividend)) {
            return withFacts(changed);
        }
        List<Line> rated = lines.stream()
                .map(line -> line.category() == Category.SHARE_CAPITAL ? line.withRate(value) : line)
                .toList();
        return withLines(rated).withFacts(facts.with(fact, null));
    }

    public BigDecimal total(Side side) {
        return sum(line -> line.category().side() == side);
    }

    public BigDecimal total(Category category) {
        return sum(line -> line.category() == category);
    }

    public boolean has(Category category) {
        for (Line line : lines) {
            if (line.category() == category) {
                return true;
            }
        }
        return false;
    }

    /** Whether it buys and sells, as an agricultural or a store cooperative does. */
    public boolean trades() {
        return lines.stream()
                .anyMatch(line -> line.category().isTrading() && line.amount().signum() != 0);
    }

    /** Uses less sources. */
    public BigDecimal imbalance() {
        return total(Side.ASSET).subtract(total(Side.LIABILITY)).subtract(total(Side.EQUITY));
    }

    public boolean balances() {
        return withinRounding(imbalance(), line -> line.category().side().isOnBalanceSheet());
    }

    /** Whether income less expense gives the net profit in equity, so that a category with no line is truly 0. */
    public boolean hasWholeIncomeStatement() {
        BigDecimal gap = total(Side.INCOME).subtract(total(Side.EXPENSE)).subtract(total(Category.NET_PROFIT));
        return has(Category.NET_PROFIT)
                && lines.stream().anyMatch(line -> !line.category().side().isOnBalanceSheet())
                && withinRounding(
                        gap,
                        line -> line.category() == Category.NET_PROFIT
                                || !line.category().side().isOnBalanceSheet());
    }

    private static boolean statesDividend(Line line) {
        return line.category() == Category.SHARE_CAPITAL && line.rate() != null;
    }

    private BigDecimal sum(Predicate<Line> chosen) {
        BigDecimal sum = BigDecimal.ZERO;
        for (Line line : lines) {
            sum = chosen.test(line) ? sum.add(line.amount()) : sum;
        }
        return sum;
    }

    /**
     * Allows one unit of the last printed digit per line. That digit is inferred from the amounts, and capped at a
     * ten-thousandth of the largest so that merely round amounts can't hide a missing line.
     */
    private boolean withinRounding(BigDecimal gap, Predicate<Line> counted) {
        if (gap.signum() == 0) {
            return true;
        }
        List<BigDecimal> amounts = lines.stream()
                .filter(counted)
                .map(line -> line.amount().abs())
                .filter(amount -> amount.signum() != 0)
                .toList();
        int scale = amounts.stream()
                .mapToInt(amount -> amount.stripTrailingZeros().scale())
                .max()
                .orElse(2);
        BigDecimal largest = amounts.stream().reduce(BigDecimal.ZERO, BigDecimal::max);
        BigDecimal lastDigit = BigDecimal.ONE
                .scaleByPowerOfTen(-scale)
                .min(largest.movePointLeft(4))
                .max(SATANG);
        return gap.abs().compareTo(lastDigit.multiply(BigDecimal.valueOf(amounts.size()))) <= 0;
    }
}
