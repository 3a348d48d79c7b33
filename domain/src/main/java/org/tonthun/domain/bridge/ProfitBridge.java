package org.tonthun.domain.bridge;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.tonthun.domain.books.Books;
import org.tonthun.domain.books.History;
import org.tonthun.domain.books.InterestGroup;
import org.tonthun.domain.check.Finding;
import org.tonthun.domain.figure.Better;
import org.tonthun.domain.figure.Figure;
import org.tonthun.domain.realised.Balances;
import org.tonthun.domain.realised.Basis;
import org.tonthun.domain.statement.CalendarMonth;
import org.tonthun.domain.statement.Category;
import org.tonthun.domain.text.Text;
import org.tonthun.domain.text.Unit;

/** The change in profit between two periods, as five effects that add up to it exactly. */
public final class ProfitBridge {

    /** The code of a note that holds its {@link #sentence}. */
    public static final String WHY = "WHY";

    private final History history;
    private final Books before;
    private final Books after;
    private final Basis basis;
    private final List<GroupEffect> groups;
    private final Figure profitBefore;
    private final Figure profitAfter;
    private final Figure change;
    private final List<Figure> effects;
    private final List<GroupEffect.Cause> causes = new ArrayList<>();

    private ProfitBridge(History history, Books before, Basis basis) {
        this.history = history;
        this.before = before;
        this.after = history.last();
        this.basis = basis;
        int months = annualises() ? CalendarMonth.A_YEAR : after.year().length();
        groups = Arrays.stream(InterestGroup.values())
                .map(group -> GroupEffect.of(group, standing(before, group), standing(after, group), months))
                .toList();
        profitBefore = profit(before, "profit.before");
        profitAfter = profit(after, "profit.after");
        change = profitAfter.minus(profitBefore).judged(Better.HIGHER).named("change.profit");
        Figure volume = effect(
                "volume",
                Figure.sum(Unit.MONEY, groups.stream().map(GroupEffect::volume).toList()));
        Figure rate = effect(
                "rate",
                Figure.sum(Unit.MONEY, groups.stream().map(GroupEffect::rate).toList()));
        Figure operating = effect("operatingExpense", saving(Category.OPERATING_EXPENSE));
        Figure badDebts = effect("badDebts", saving(Category.BAD_DEBT_EXPENSE));
        Figure other =
                effect("other", change.minus(Figure.sum(Unit.MONEY, List.of(volume, rate, operating, badDebts))));
        effects = List.of(volume, rate, operating, badDebts, other);
        groups.forEach(group -> causes.addAll(group.causes()));
        causes.add(new GroupEffect.Cause(
                Text.of(operating.isPositive() ? "bridge.lessExpense" : "bridge.moreExpense"), operating));
        causes.add(new GroupEffect.Cause(
                Text.of(badDebts.isPositive() ? "bridge.lessBadDebts" : "bridge.moreBadDebts"), badDebts));
        causes.add(new GroupEffect.Cause(
                Text.of(after.year().trades() || before.year().trades() ? "bridge.trading" : "bridge.otherItems"),
                other));
    }

    /** Empty where there is nothing to compare with. With no basis given, the first of its {@link #bases}. */
    public static Optional<ProfitBridge> of(History history, @Nullable Basis basis) {
        return history.comparable()
                .map(before -> new ProfitBridge(
                        history, before, basis == null ? bases(history).get(0) : basis));
    }

    /** Those that both periods allow, the better first. */
    public static List<Basis> bases(History history) {
        return history.previous().isPresent()
                        && history.comparable().flatMap(history::openingOf).isPresent()
                ? List.of(Basis.AVERAGE, Basis.CLOSING)
                : List.of(Basis.CLOSING);
    }

    /** For an overview; empty where the causes can't be told. A month's overview has already given the change. */
    public static Optional<Finding> note(History history) {
        return of(history, null)
                .filter(ProfitBridge::isExplained)
                .flatMap(bridge -> history.last().period().isMonthEnd() && !bridge.annualises()
                        ? bridge.causes().map(causes -> Text.of("bridge.against", bridge.before.when(), causes))
                        : Optional.of(bridge.sentence()))
                .map(sentence -> Finding.note(WHY, sentence));
    }

    /** The change, and its two largest causes. */
    Text sentence() {
        String way = change.shownSign() > 0 ? "better" : change.shownSign() < 0 ? "worse" : "same";
        boolean loss = profitBefore.isNegative() || profitAfter.isNegative();
        Text sentence = change.shownSign() == 0
                ? Text.of("bridge.same", before.when())
                : Text.of("bridge." + (loss ? "result." : "profit.") + way, size(change), before.when());
        if (annualises()) {
            sentence = Text.sentences(sentence, Text.of("bridge.bothAnnualised"));
        }
        if (!isExplained()) {
            return Text.sentences(
                    sentence,
                    Text.of(
                            "bridge.unexplained",
                            requireNonNull(effects.get(effects.size() - 1).reason())));
        }
        return causes().map(named -> Text.of("bridge.causes", named)).stream().reduce(sentence, Text::sentences);
    }

    private Optional<Text> causes() {
        List<Text> largest = causes.stream()
                .filter(cause -> cause.effect().shownSign() != 0)
                .sorted(Comparator.comparing((GroupEffect.Cause cause) ->
                                requireNonNull(cause.effect().value()).abs())
                        .reversed())
                .limit(2)
                .map(cause -> Text.of(
                        cause.effect().isPositive() ? "bridge.added" : "bridge.took",
                        cause.name(),
                        size(cause.effect())))
                .toList();
        return largest.stream().reduce((first, second) -> Text.of("bridge.both", first, second));
    }

    boolean isExplained() {
        return effects.stream().allMatch(Figure::isDefined);
    }

    boolean annualises() {
        return before.year().length() != after.year().length();
    }

    Books before() {
        return before;
    }

    Basis basis() {
        return basis;
    }

    List<GroupEffect> groups() {
        return groups;
    }

    Figure profitBefore() {
        return profitBefore;
    }

    Figure profitAfter() {
        return profitAfter;
    }

    Figure change() {
        return change;
    }

    List<Figure> effects() {
        return effects;
    }

    /** Interest that is folded into trading stays there, among the other effects. */
    private GroupEffect.Standing standing(Books books, InterestGroup group) {
        Figure balance = Balances.on(basis, history, books, group.balances(), books.ofYear(Text.of(group)));
        Figure interest = books.toDate(group.interest());
        if (!interest.isDefined() && books.balance(group).isZero()) {
            interest = Figure.fixed(BigDecimal.ZERO, Unit.MONEY, Text.of("why.noBalance"))
                    .labelled(books.ofYear(Text.of(group.interest())));
        }
        Figure yearly = books.annualised(interest);
        return new GroupEffect.Standing(
                balance,
                annualises() ? yearly : interest,
                yearly.asPercentOf(balance).labelled(books.ofYear(Text.of("label.rateOf", Text.of(group)))));
    }

    private Figure profit(Books books, String key) {
        Text label = books.ofYear(Text.of("figure.netProfit"));
        return annualises() && !books.isWholeYear()
                ? books.annualised(books.profit()).named(key, Text.of("label.annualised", label))
                : books.profit().named(key, label);
    }

    private Figure saving(Category expense) {
        return annualises()
                ? before.total(expense).minus(after.total(expense))
                : before.toDate(expense).minus(after.toDate(expense));
    }

    private static Figure effect(String key, Figure amount) {
        return amount.judged(Better.HIGHER).named("effect." + key);
    }

    private static Text size(Figure amount) {
        return amount.absolute().text();
    }
}
