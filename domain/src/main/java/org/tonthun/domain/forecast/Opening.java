package org.tonthun.domain.forecast;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.tonthun.domain.allocation.Limit;
import org.tonthun.domain.books.Books;
import org.tonthun.domain.books.History;
import org.tonthun.domain.books.InterestGroup;
import org.tonthun.domain.books.Statements;
import org.tonthun.domain.figure.Figure;
import org.tonthun.domain.spread.Holding;
import org.tonthun.domain.statement.Category;
import org.tonthun.domain.statement.Line;
import org.tonthun.domain.text.Text;
import org.tonthun.domain.text.Unit;
import org.tonthun.domain.whatif.Move;
import org.tonthun.domain.whatif.Moved;

/** The base year as a forecast starts from it: its balances and rates by category, after any what-if's moves. */
final class Opening {

    /** The forecast moves these itself, so they are there even if the base year has no such line. */
    private static final Set<Category> ALWAYS =
            EnumSet.of(Category.LOAN_ALLOWANCE, Category.SHARE_CAPITAL, Category.RESERVE, Category.NET_PROFIT);

    final History history;
    final Books books;
    final Moved moved;
    final List<Limit> limits;
    final Map<Category, Figure> balances = new EnumMap<>(Category.class);

    private final Map<Category, List<Holding>> holdings = new EnumMap<>(Category.class);
    private final Map<Map.Entry<Category, Optional<Figure>>, Figure> rates = new HashMap<>();
    private final Map<Category, List<Slice>> slices = new EnumMap<>(Category.class);

    /** A part of a category that the ratios tell apart, as a share of it; null for the whole. */
    record Slice(boolean current, @Nullable Figure share) {}

    Opening(History history, List<Move> moves, List<Limit> limits) {
        this.history = history;
        books = history.last();
        this.limits = limits;
        moved = Moved.of(history, moves, limits);
        moved.position().holdings().stream()
                .filter(holding -> holding.name() != null)
                .forEach(holding -> holdings.computeIfAbsent(holding.category(), any -> new ArrayList<>())
                        .add(holding));
        for (Category category : Category.values()) {
            if (holdings.containsKey(category) || ALWAYS.contains(category)) {
                balances.put(
                        category,
                        moves.isEmpty()
                                ? books.total(category)
                                : moved.position()
                                        .amount(each -> each == category)
                                        .labelled(Text.of("whatIf.after", Text.of(category))));
            }
        }
    }

    /** A forecast starts from a closed year, so later month-ends take no part. */
    static History historyOf(Statements statements) {
        int base = History.of(statements.years()).last().year().year();
        return History.of(
                statements.years(),
                statements.monthEnds().stream()
                        .filter(month -> month.year() <= base)
                        .toList());
    }

    int year() {
        return books.year().year();
    }

    /** An income or expense that stays as it is, without its one-offs; empty where there is none. */
    Optional<Figure> steady(Category category) {
        return books.year().has(category) ? Optional.of(books.recurring(category)) : Optional.empty();
    }

    /**
     * The category's weighted rate, each line's having moved by these points but not below 0. All its lines grow alike, so
     * this gives what they would one by one. Empty where it bears no interest.
     */
    Optional<Figure> rate(Category category, Optional<Figure> points) {
        // A planned building may be the first fixed asset.
        Figure balance = balances.getOrDefault(category, Figure.constant(0, Unit.MONEY));
        List<Holding> lines = holdings.getOrDefault(category, List.of());
        boolean bears = points.isPresent()
                || InterestGroup.holding(category).isPresent()
                || lines.stream().anyMatch(line -> !line.yearly().isZero());
        if (!bears || balance.isZero()) {
            return Optional.empty();
        }
        return Optional.of(rates.computeIfAbsent(
                Map.entry(category, points),
                key -> Figure.sum(
                                Unit.MONEY,
                                lines.stream()
                                        .map(line -> points.map(shift -> shifted(line, shift))
                                                .orElse(line.yearly()))
                                        .toList())
                        .asPercentOf(balance)
                        .labelled(Text.of("label.rateOf", Text.of(category)))));
    }

    /** Current and other parts keep their shares, as does each deposit at another cooperative. */
    List<Slice> slices(Category category) {
        return slices.computeIfAbsent(category, key -> {
            List<Line> lines = books.year().lines();
            List<Integer> own = books.indexes(line -> line.category() == key);
            Map<Integer, List<Integer>> parts = own.stream()
                    .collect(Collectors.groupingBy(
                            index -> key == Category.COOP_DEPOSIT
                                    ? index
                                    : lines.get(index).current() ? -1 : -2,
                            TreeMap::new,
                            Collectors.toList()));
            if (parts.size() < 2 || books.total(key).isZero()) {
                return List.of(new Slice(
                        own.stream().anyMatch(index -> lines.get(index).current()), null));
            }
            return parts.values().stream()
                    .map(part -> new Slice(
                            lines.get(part.get(0)).current(),
                            Figure.sum(
                                            Unit.MONEY,
                                            part.stream().map(books::amount).toList())
                                    .asPercentOf(books.total(key))
                                    .labelled(Text.of("label.shareOf", books.name(part.get(0))))))
                    .toList();
        });
    }

    /** Interest that was paid or earned on no closing balance, which nothing carries forward. */
    List<Holding> withoutBalance() {
        return moved.position().holdings().stream()
                .filter(line -> line.amount().isZero() && line.yearly().shownSign() != 0)
                .toList();
    }

    private static Figure shifted(Holding line, Figure points) {
        Figure yearly = line.yearly().plus(line.amount().at(points));
        return (line.amount().isNegative() ? yearly.atMost(Figure.constant(0, Unit.MONEY)) : yearly.notBelowZero())
                .labelled(Text.of("label.yearlyOf", line.label()));
    }
}
