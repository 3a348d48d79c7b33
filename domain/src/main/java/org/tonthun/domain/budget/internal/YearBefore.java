package org.tonthun.domain.budget.internal;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.tonthun.domain.books.Books;
import org.tonthun.domain.budget.Budget;
import org.tonthun.domain.budget.Matching;
import org.tonthun.domain.figure.Figure;
import org.tonthun.domain.reading.Spelling;
import org.tonthun.domain.statement.Line;
import org.tonthun.domain.statement.Side;
import org.tonthun.domain.text.Text;
import org.tonthun.domain.text.Unit;

/**
 * The year before a budget's own: what was budgeted for it, and what it brought.
 *
 * @param books its closed statements, or its latest month-end; absent where neither has a whole income statement
 */
public record YearBefore(
        int year, @Nullable Budget budget, @Nullable Books books) {
    /** Names are the same whatever their spacing or numbering. */
    public static String keyOf(Side side, String name) {
        String key = Spelling.nameKey(name);
        return side + ":" + (key.isEmpty() ? name : key);
    }

    static String keyOf(Budget.Item line) {
        return keyOf(line.side(), line.name());
    }

    List<Budget.Item> lines() {
        return budget == null ? List.of() : budget.lines();
    }

    /** Each line's budget, by its key. */
    public Map<String, Figure> budgeted() {
        Map<String, Figure> amounts = new HashMap<>();
        for (Budget.Item line : lines()) {
            amounts.put(
                    keyOf(line),
                    Figure.field(
                            "yearBefore.lines[" + amounts.size() + "].budget",
                            Text.of("label.partOf", Text.literal(line.name()), budgetHeading()),
                            Unit.MONEY,
                            line.budget()));
        }
        return amounts;
    }

    /** By the key of the line that each account is matched to, or else by its own. A capital item has what was spent on it. */
    public Map<String, Figure> actuals() {
        Map<String, Figure> amounts = new HashMap<>();
        Books statements = books;
        if (statements != null) {
            Optional<Matching> matching = Optional.ofNullable(budget).map(Matching::new);
            statements.indexes(line -> !line.category().side().isOnBalanceSheet()).stream()
                    .collect(Collectors.groupingBy(index -> {
                        Line account = statements.year().lines().get(index);
                        return matching.flatMap(each -> each.lineOf(account))
                                .map(YearBefore::keyOf)
                                .orElseGet(() -> keyOf(account.category().side(), account.name()));
                    }))
                    .forEach((key, accounts) -> amounts.put(key, statements.sumOf(accounts)));
        }
        for (int at = 0; at < lines().size(); at++) {
            Budget.Item line = lines().get(at);
            if (line.capital() && line.spent() != null) {
                amounts.put(
                        keyOf(line),
                        Figure.field(
                                "yearBefore.lines[" + at + "].spent",
                                Text.of("budget.actualOf", Text.literal(line.name())),
                                Unit.MONEY,
                                line.spent()));
            }
        }
        return amounts;
    }

    public Text budgetHeading() {
        return Text.of("budget.ofYear", Text.year(year));
    }

    /** The heading names the month where the year is not over. */
    public Text actualHeading() {
        return books != null && books.period().isMonthEnd()
                ? Text.of("proposal.actualTo", books.when())
                : Text.of("proposal.actual", Text.year(year));
    }
}
