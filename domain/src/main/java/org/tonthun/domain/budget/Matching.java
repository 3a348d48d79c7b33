package org.tonthun.domain.budget;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.tonthun.domain.reading.StatementReader;
import org.tonthun.domain.statement.Category;
import org.tonthun.domain.statement.FiscalYear;
import org.tonthun.domain.statement.Line;

/** Ties the accounts of an income statement to the lines of a budget. */
public final class Matching {

    private final Budget budget;
    private final Map<String, Budget.Item> lines = new HashMap<>();
    private final Map<String, Budget.Match> kept = new HashMap<>();

    public Matching(Budget budget) {
        this.budget = budget;
        budget.lines().stream()
                .filter(line -> !line.capital())
                .forEach(line -> lines.put(Budget.key(line.side(), line.name()), line));
        // A match to a line that has since been renamed or removed is asked for again.
        budget.matches().stream()
                .filter(match -> match.line() == null || lines.containsKey(Budget.key(match.side(), match.line())))
                .forEach(match -> kept.put(Budget.key(match.side(), match.account()), match));
    }

    /** The accounts of these statements, each once, income first. */
    public static List<Line> accountsOf(List<FiscalYear> statements) {
        Set<String> seen = new HashSet<>();
        return statements.stream()
                .flatMap(year -> year.lines().stream())
                .filter(line -> !line.category().side().isOnBalanceSheet() && seen.add(key(line)))
                .sorted(Comparator.comparing(line -> line.category().side()))
                .toList();
    }

    /** The line that it was matched to or, until it has been, the one of the same name. */
    public Optional<Budget.Item> lineOf(Line account) {
        String key = key(account);
        Budget.Match match = kept.get(key);
        return Optional.ofNullable(
                match == null
                        ? lines.get(key)
                        : match.line() == null ? null : lines.get(Budget.key(match.side(), match.line())));
    }

    public boolean isSettled(Line account) {
        return kept.containsKey(key(account)) || lines.containsKey(key(account));
    }

    /** For accounts that are not settled it proposes the only line whose name starts alike or, failing that, the only one of their category. */
    public List<Budget.Match> proposedFor(List<Line> accounts) {
        Map<Category, List<Budget.Item>> byCategory = new EnumMap<>(Category.class);
        budget.lines().stream()
                .filter(line -> !line.capital())
                .forEach(line -> StatementReader.categoryOf(line.name(), line.side())
                        .ifPresent(category -> byCategory
                                .computeIfAbsent(category, any -> new ArrayList<>())
                                .add(line)));
        return accounts.stream()
                .map(account -> {
                    List<Budget.Item> named = lines.entrySet().stream()
                            .filter(line -> startsAlike(line.getKey(), key(account)))
                            .map(Map.Entry::getValue)
                            .toList();
                    List<Budget.Item> alike =
                            named.size() == 1 ? named : byCategory.getOrDefault(account.category(), List.of());
                    Optional<Budget.Item> line = isSettled(account)
                            ? lineOf(account)
                            : alike.stream().filter(any -> alike.size() == 1).findFirst();
                    return new Budget.Match(
                            account.name(),
                            account.category().side(),
                            line.map(Budget.Item::name).orElse(null));
                })
                .toList();
    }

    /** The budget with these matches in place of any earlier ones of the same accounts. */
    public Budget with(List<Budget.Match> chosen) {
        Map<String, Budget.Match> all = new LinkedHashMap<>();
        Stream.concat(budget.matches().stream(), chosen.stream())
                .forEach(match -> all.put(Budget.key(match.side(), match.account()), match));
        return new Budget(budget.lines(), List.copyOf(all.values()));
    }

    private static boolean startsAlike(String one, String other) {
        return one.startsWith(other) || other.startsWith(one);
    }

    static String key(Line account) {
        return Budget.key(account.category().side(), account.name());
    }
}
