package org.tonthun.domain.stress.internal;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.tonthun.domain.books.Books;
import org.tonthun.domain.figure.Figure;
import org.tonthun.domain.spread.Holding;
import org.tonthun.domain.spread.Position;
import org.tonthun.domain.statement.Category;
import org.tonthun.domain.statement.Line;
import org.tonthun.domain.statement.Side;
import org.tonthun.domain.stress.Failure;
import org.tonthun.domain.stress.LineLoss;
import org.tonthun.domain.text.Text;
import org.tonthun.domain.text.Unit;
import org.tonthun.domain.treasury.internal.CounterpartyNotes;
import org.tonthun.domain.treasury.internal.Held;
import org.tonthun.domain.treasury.internal.Holdings;

/** What failures cost: the principal that is not recovered, and a year's interest on all that is frozen. */
final class Losses {
    final Map<Category, Figure> byCategory = new EnumMap<>(Category.class);
    final Figure principal;
    final Figure interest;

    /** What overdue and frozen deposits at cooperatives are still carried at afterwards. */
    final Figure unprovided;

    final Holdings after;

    /** The counterparties and lines that were named, and that this period does not have. */
    final List<String> unknown = new ArrayList<>();

    final List<String> withoutRate = new ArrayList<>();

    private final Holdings holdings;
    private final Map<Category, List<Figure>> lost = new EnumMap<>(Category.class);
    private final Map<Category, List<Figure>> stuck = new EnumMap<>(Category.class);
    private final List<Figure> unearned = new ArrayList<>();
    private final List<Figure> stillCarried = new ArrayList<>();

    Losses(StartingPoint start, Events events, Sizes sizes) {
        holdings = start.holdings();
        Map<String, Figure> failures = new HashMap<>();
        for (int row = 0; row < events.failures().size(); row++) {
            Failure failure = events.failures().get(row);
            String key = CounterpartyNotes.keyOf(failure.counterparty());
            failures.put(
                    key,
                    sizes.of(
                            "failures[" + row + "].loss",
                            lossOn(failure.counterparty()),
                            Unit.PERCENT,
                            failure.loss()));
            if (holdings.all().stream().noneMatch(held -> held.key().equals(key))
                    && start.cash().credit().stream()
                            .noneMatch(line ->
                                    CounterpartyNotes.keyOf(line.lender()).equals(key))) {
                unknown.add(failure.counterparty());
            }
        }
        holdings.all().stream().filter(Held::isAsset).forEach(held -> add(held, failures.get(held.key())));
        Map<Category, Figure> frozen = new EnumMap<>(Category.class);
        for (int row = 0; row < events.losses().size(); row++) {
            add(events.losses().get(row), "losses[" + row + "]", sizes, frozen);
        }
        lost.forEach((category, parts) -> byCategory.put(
                category,
                Holdings.sum(parts.stream())
                        .labelled(Text.of("label.partOf", Text.of("figure.loss.principal"), Text.of(category)))));
        principal = Holdings.sum(byCategory.values().stream()).named("loss.principal");
        interest = Holdings.sum(unearned.stream()).named("loss.interest");
        unprovided = Holdings.sum(stillCarried.stream()).labelled(Text.of("test.unprovided"));
        after = holdings.after(failures.keySet(), frozen);
    }

    static boolean mayBeLost(Category category) {
        return category.side() == Side.ASSET && category != Category.LOAN_ALLOWANCE;
    }

    private static Text lossOn(String name) {
        return Text.of("label.partOf", Text.literal(name), Text.of("test.loss"));
    }

    private void add(Held held, @Nullable Figure loss) {
        if (loss == null) {
            if (held.isOverdue() && held.is(Category.COOP_DEPOSIT)) {
                stillCarried.add(held.amount());
            }
            return;
        }
        freeze(held.position().category(), held.amount(), loss);
        if (held.rate() == null && !held.isOverdue()) {
            withoutRate.add(held.position().counterparty());
        }
        yearsInterest(held).ifPresent(unearned::add);
    }

    /** What is overdue already is not expected to earn anything. */
    static Optional<Figure> yearsInterest(Held held) {
        return Optional.ofNullable(held.rate()).filter(any -> !held.isOverdue()).map(held.amount()::at);
    }

    /** No more of a category can be frozen than the statement has, however many rows name it. */
    private void add(LineLoss typed, String path, Sizes sizes, Map<Category, Figure> frozen) {
        Books books = holdings.books();
        Predicate<Line> named = line -> mayBeLost(line.category())
                && (line.name().strip().equals(typed.line().strip())
                        || line.category().name().equals(typed.line()));
        Category category = books.year().lines().stream()
                .filter(named)
                .map(Line::category)
                .findFirst()
                .orElse(null);
        if (category == null) {
            unknown.add(typed.line());
            return;
        }
        boolean whole = category.name().equals(typed.line());
        Text name = whole ? Text.of(category) : Text.literal(typed.line());
        Figure line = books.sumOfLines(named.and(each -> each.category() == category));
        Figure left = books.total(category).minus(Holdings.sum(stuck.getOrDefault(category, List.of()).stream()));
        Figure amount = (typed.amount() == null
                        ? line
                        : sizes.of(
                                        path + ".amount",
                                        Text.of("label.partOf", name, Text.of("test.amount")),
                                        Unit.MONEY,
                                        typed.amount())
                                .atMost(line))
                .atMost(left)
                .notBelowZero()
                .labelled(Text.of("label.partOf", name, Text.of("position.frozen")));
        freeze(
                category,
                amount,
                sizes.of(
                        path + ".loss",
                        Text.of("label.partOf", name, Text.of("test.loss")),
                        Unit.PERCENT,
                        typed.loss()));
        frozen.merge(category, amount, Figure::plus);
        Figure rate = rateOf(books, category, whole ? null : typed.line());
        if (rate.isDefined()) {
            unearned.add(amount.at(rate));
        } else {
            withoutRate.add(typed.line());
        }
    }

    /** What a line earns, by the same rates as the cost of funds. Given no line, all of the category. */
    static Figure rateOf(Books books, Category category, @Nullable String line) {
        List<Holding> earning = Position.of(books).holdings().stream()
                .filter(each -> each.category() == category
                        && each.name() != null
                        && (line == null || each.name().strip().equals(line.strip())))
                .toList();
        return Holdings.sum(earning.stream().map(Holding::yearly))
                .asPercentOf(Holdings.sum(earning.stream().map(Holding::amount)));
    }

    private void freeze(Category category, Figure amount, Figure loss) {
        Figure gone = amount.at(loss);
        lost.computeIfAbsent(category, any -> new ArrayList<>()).add(gone);
        stuck.computeIfAbsent(category, any -> new ArrayList<>()).add(amount);
        if (category == Category.COOP_DEPOSIT) {
            stillCarried.add(amount.minus(gone));
        }
    }
}
