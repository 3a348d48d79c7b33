package org.tonthun.domain.budget;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.tonthun.domain.books.Books;
import org.tonthun.domain.books.History;
import org.tonthun.domain.figure.Figure;
import org.tonthun.domain.statement.FiscalYear;
import org.tonthun.domain.statement.Line;
import org.tonthun.domain.text.Text;
import org.tonthun.domain.text.Unit;

/** Gathers each budget line's actual from the accounts that are matched to it. */
final class BudgetActuals {

    private final History history;
    private final Books books;
    private final Matching matching;

    /** For each statement, the indexes of its accounts: by their budget line, or by their own name where they have none. */
    private final Map<Books, Map<String, List<Integer>>> grouped = new HashMap<>();

    private BudgetActuals(History history, Budget budget) {
        this.history = history;
        books = history.last();
        matching = new Matching(budget);
    }

    static List<BudgetLine> of(History history, Budget budget, int months) {
        BudgetActuals actuals = new BudgetActuals(history, budget);
        // An account that has gone since last month still has its part in the month's figures.
        List<FiscalYear> statements = Stream.concat(
                        Stream.of(history.last()),
                        history
                                .monthEnd(
                                        history.last().year().year(),
                                        history.last().year().length() - 1)
                                .stream())
                .map(Books::year)
                .toList();
        List<Line> accounts = Matching.accountsOf(statements);
        Set<String> fed = budget.matches().stream()
                .filter(match -> match.line() != null)
                .map(match -> Budget.key(match.side(), requireNonNull(match.line())))
                .collect(Collectors.toCollection(HashSet::new));
        accounts.forEach(account -> fed.add(actuals.groupOf(account)));

        List<BudgetLine> lines = new ArrayList<>();
        for (Budget.Item item : budget.lines()) {
            String path = "lines[" + lines.size() + "]";
            String group = Budget.key(item.side(), item.name());
            Text name = Text.literal(item.name());
            if (item.capital()) {
                Figure spent =
                        Figure.field(path + ".spent", Text.of("budget.actualOf", name), Unit.MONEY, item.spent());
                lines.add(BudgetLine.of(
                        name,
                        item.side(),
                        BudgetLine.Status.CAPITAL,
                        path,
                        item.budget(),
                        item.phasing(),
                        months,
                        spent,
                        spent));
            } else {
                BudgetLine.Status status =
                        fed.contains(group) || !history.last().hasWholeIncomeStatement()
                                ? BudgetLine.Status.BUDGETED
                                : BudgetLine.Status.UNMATCHED;
                lines.add(BudgetLine.of(
                        name,
                        item.side(),
                        status,
                        path,
                        item.budget(),
                        item.phasing(),
                        months,
                        actuals.toDate(group, name),
                        actuals.inMonth(group, name)));
            }
        }
        for (Line account : accounts) {
            if (actuals.matching.lineOf(account).isEmpty()) {
                Text name = Text.literal(account.name());
                String group = actuals.groupOf(account);
                lines.add(BudgetLine.of(
                        name,
                        account.category().side(),
                        BudgetLine.Status.UNBUDGETED,
                        "",
                        null,
                        List.of(),
                        months,
                        actuals.toDate(group, name),
                        actuals.inMonth(group, name)));
            }
        }
        return lines;
    }

    private Figure toDate(String group, Text name) {
        return sum(books, group, name).labelled(Text.of("budget.actualOf", name));
    }

    private Figure inMonth(String group, Text name) {
        return history.ofMonthAlone(books, month -> sum(month, group, name));
    }

    /** Without a whole income statement, an account that is absent may be missing rather than nil. */
    private Figure sum(Books month, String group, Text name) {
        if (!month.hasWholeIncomeStatement()) {
            return Figure.undefined(Unit.MONEY, Text.of("budget.noIncomeStatement", month.when()))
                    .labelled(month.ofYear(name));
        }
        Map<String, List<Integer>> accounts = grouped.computeIfAbsent(
                month,
                any -> month.indexes(line -> !line.category().side().isOnBalanceSheet()).stream()
                        .collect(Collectors.groupingBy(
                                index -> groupOf(month.year().lines().get(index)))));
        return Figure.sum(
                        Unit.MONEY,
                        accounts.getOrDefault(group, List.of()).stream()
                                .map(month::amount)
                                .toList())
                .labelled(month.ofYear(name));
    }

    private String groupOf(Line account) {
        return matching.lineOf(account)
                .map(line -> Budget.key(line.side(), line.name()))
                .orElseGet(() -> "own " + Matching.key(account));
    }
}
