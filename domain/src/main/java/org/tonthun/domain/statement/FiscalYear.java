package org.tonthun.domain.statement;

import java.math.BigDecimal;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.tonthun.domain.check.Checks;
import org.tonthun.domain.text.Text;

/**
 * One year's statements.
 *
 * @param year the year in which it ends; given in either era, held in the Buddhist
 */
public record FiscalYear(int year, List<Line> lines, Facts facts) {
    public static final int MOST_LINES = 20_000;

    private static final BigDecimal SATANG = new BigDecimal("0.01");

    public FiscalYear {
        new Checks()
                .that(Era.isPlausible(year), "year", Text.of("problem.year"))
                .that(!lines.isEmpty(), "lines", Text.of("problem.noLines"))
                .atMost("lines", lines, MOST_LINES)
                .done();
        year = Era.buddhist(year);
        lines = List.copyOf(lines);
    }

    public FiscalYear withLines(List<Line> newLines) {
        return new FiscalYear(year, newLines, facts);
    }

    /** Sets a fact. The dividend rate is kept in one place: on the share lines if they state one. */
    public FiscalYear with(Fact fact, @Nullable BigDecimal value) {
        Facts changed = facts.with(fact, value);
        if (fact != Fact.DIVIDEND_RATE || lines.stream().noneMatch(FiscalYear::statesDividend)) {
            return new FiscalYear(year, lines, changed);
        }
        List<Line> rated = lines.stream()
                .map(line -> line.category() == Category.SHARE_CAPITAL ? line.withRate(value) : line)
                .toList();
        return new FiscalYear(year, rated, facts.with(fact, null));
    }

    public BigDecimal total(Side side) {
        return sum(line -> line.category().side() == side);
    }

    public BigDecimal total(Category category) {
        return sum(line -> line.category() == category);
    }

    public boolean has(Category category) {
        return lines.stream().anyMatch(line -> line.category() == category);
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
        return lines.stream().filter(chosen).map(Line::amount).reduce(BigDecimal.ZERO, BigDecimal::add);
    }

    /**
     * Allows one unit of the last printed digit per line. That digit is inferred from the amounts, and capped at a
     * ten-thousandth of the largest so that merely round amounts can't hide a missing line.
     */
    private boolean withinRounding(BigDecimal gap, Predicate<Line> counted) {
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
