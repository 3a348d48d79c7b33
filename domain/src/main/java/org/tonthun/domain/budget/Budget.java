package org.tonthun.domain.budget;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.tonthun.domain.budget.internal.YearBefore;
import org.tonthun.domain.check.Checks;
import org.tonthun.domain.statement.CalendarMonth;
import org.tonthun.domain.statement.FiscalYear;
import org.tonthun.domain.statement.Line;
import org.tonthun.domain.statement.Side;
import org.tonthun.domain.text.Text;

/**
 * A fiscal year's budget, as an organisation keeps it.
 *
 * @param matches which budget line each account of the income statement counts against
 */
public record Budget(List<Item> lines, List<Match> matches) {

    public static final int MOST_LINES = 500;

    private static final int LONGEST_REASON = 1_000;

    /**
     * One line of it.
     *
     * @param phasing twelve percentages; twelfths if empty
     * @param capital whether it buys an asset, and so is kept out of profit
     * @param spent for a capital item, what has been spent so far, which no income statement shows
     * @param group the heading that it is totalled under
     * @param reason why it differs from last year's
     */
    public record Item(
            String name,
            Side side,
            BigDecimal budget,
            List<BigDecimal> phasing,
            boolean capital,
            @Nullable BigDecimal spent,
            @Nullable String group,
            @Nullable String reason) {
        public Item {
            checkLine(name, side, phasing, capital);
            new Checks()
                    .length("group", group, Checks.LONGEST_NAME)
                    .length("reason", reason, LONGEST_REASON)
                    .done();
            phasing = List.copyOf(phasing);
        }

        public Item(
                String name,
                Side side,
                BigDecimal budget,
                List<BigDecimal> phasing,
                boolean capital,
                @Nullable BigDecimal spent) {
            this(name, side, budget, phasing, capital, spent, null, null);
        }
    }

    /** With no line, the account has been left without a budget on purpose. */
    public record Match(String account, Side side, @Nullable String line) {}

    public Budget {
        Checks checks = new Checks()
                .that(!lines.isEmpty(), "lines", Text.of("problem.noLines"))
                .atMost("lines", lines, MOST_LINES)
                .atMost("matches", matches, FiscalYear.MOST_LINES);
        Set<String> names = new HashSet<>();
        for (int index = 0; index < lines.size(); index++) {
            checks.that(
                    names.add(key(lines.get(index).side(), lines.get(index).name())),
                    "lines[" + index + "].name",
                    Text.of("problem.budgetNameTwice"));
        }
        checks.done();
        lines = List.copyOf(lines);
        matches = List.copyOf(matches);
    }

    /** A line for each account, at what these statements would make it in a year. */
    public static List<Item> linesLike(FiscalYear statements) {
        Map<String, Item> lines = new LinkedHashMap<>();
        for (Line line : statements.lines()) {
            Side side = line.category().side();
            BigDecimal yearly = line.amount()
                    .multiply(BigDecimal.valueOf(CalendarMonth.A_YEAR))
                    .divide(BigDecimal.valueOf(statements.length()), 0, RoundingMode.HALF_UP);
            if (!side.isOnBalanceSheet()) {
                lines.merge(
                        key(side, line.name()),
                        new Item(line.name(), side, yearly, List.of(), false, null),
                        (first, more) -> new Item(
                                first.name(), side, first.budget().add(more.budget()), List.of(), false, null));
            }
        }
        return List.copyOf(lines.values());
    }

    static void checkLine(String name, Side side, List<BigDecimal> phasing, boolean capital) {
        Checks checks =
                new Checks().name("name", name).that(!side.isOnBalanceSheet(), "side", Text.of("problem.budgetSide"));
        Phasing.check(checks, phasing)
                .that(!capital || side == Side.EXPENSE, "capital", Text.of("problem.capitalIncome"))
                .done();
    }

    static String key(Side side, String name) {
        return YearBefore.keyOf(side, name);
    }
}
