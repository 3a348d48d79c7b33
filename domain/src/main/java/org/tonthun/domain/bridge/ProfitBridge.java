package org.tonthun.domain.bridge;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.tonthun.domain.books.Books;
import org.tonthun.domain.books.History;
import org.tonthun.domain.books.InterestGroup;
import org.tonthun.domain.books.internal.ImpliedRate;
import org.tonthun.domain.books.internal.LineIdentity;
import org.tonthun.domain.books.internal.OneOffs;
import org.tonthun.domain.check.Finding;
import org.tonthun.domain.figure.Better;
import org.tonthun.domain.figure.Figure;
import org.tonthun.domain.realised.Balances;
import org.tonthun.domain.realised.Basis;
import org.tonthun.domain.statement.CalendarMonth;
import org.tonthun.domain.statement.Category;
import org.tonthun.domain.statement.Line;
import org.tonthun.domain.statement.Side;
import org.tonthun.domain.text.Text;
import org.tonthun.domain.text.Unit;

/** The change in profit between two periods, as six effects that add up to it exactly. */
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
    private final Figure oneOff;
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
        oneOff = effect("oneOff", OneOffs.net(after).minus(OneOffs.net(before)));
        Figure other = effect(
                "other", change.minus(Figure.sum(Unit.MONEY, List.of(volume, rate, operating, badDebts, oneOff))));
        effects = List.of(volume, rate, operating, badDebts, oneOff, other);
        groups.forEach(group -> causes.add(group.cause()));
        causes.add(new GroupEffect.Cause(
                Text.of(operating.isPositive() ? "bridge.lessExpense" : "bridge.moreExpense"), operating, null));
        causes.add(new GroupEffect.Cause(
                Text.of(badDebts.isPositive() ? "bridge.lessBadDebts" : "bridge.moreBadDebts"), badDebts, null));
        causes.add(new GroupEffect.Cause(Text.of("bridge.oneOffs"), oneOff, lineBehind(oneOff, Line::countsAsOneOff)));
        causes.add(new GroupEffect.Cause(
                Text.of(after.year().trades() || before.year().trades() ? "bridge.trading" : "bridge.otherItems"),
                other,
                lineBehind(
                        other,
                        line -> !line.countsAsOneOff()
                                && (line.category() == Category.OTHER_INCOME
                                        || line.category() == Category.OTHER_EXPENSE))));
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
        Figure underlying = change.minus(oneOff);
        if (oneOff.shownSign() != 0 && underlying.isDefined()) {
            sentence = Text.sentences(
                    sentence,
                    Text.of(
                            underlying.shownSign() == 0
                                    ? "bridge.underlying.same"
                                    : underlying.isPositive() ? "bridge.underlying.better" : "bridge.underlying.worse",
                            size(underlying)));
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
        List<Text> largest = ranked().stream()
                .limit(2)
                .map(cause -> {
                    Text moved = Text.of(
                            cause.effect().isPositive() ? "bridge.added" : "bridge.took",
                            cause.name(),
                            size(cause.effect()));
                    return cause.detail() == null ? moved : Text.of("bridge.withDetail", moved, cause.detail());
                })
                .toList();
        return largest.stream().reduce((first, second) -> Text.of("bridge.both", first, second));
    }

    /** Those that moved profit, the largest first. Each group counts by the whole change in its interest. */
    List<GroupEffect.Cause> ranked() {
        return causes.stream()
                .filter(cause -> cause.effect().shownSign() != 0)
                .sorted(Comparator.comparing((GroupEffect.Cause cause) ->
                                requireNonNull(cause.effect().value()).abs())
                        .reversed())
                .toList();
    }

    /** The account, among the chosen, that made over half of an effect. */
    private @Nullable Text lineBehind(Figure effect, Predicate<Line> chosen) {
        Map<LineIdentity, BigDecimal> moves = new LinkedHashMap<>();
        Map<LineIdentity, String> names = new HashMap<>();
        for (Books books : List.of(before, after)) {
            books.year().lines().stream().filter(chosen).forEach(line -> {
                boolean adds = (line.category().side() == Side.INCOME) == books.equals(after);
                moves.merge(
                        LineIdentity.of(line),
                        adds == effect.isPositive()
                                ? line.amount()
                                : line.amount().negate(),
                        BigDecimal::add);
                names.put(LineIdentity.of(line), line.name());
            });
        }
        return moves.entrySet().stream()
                .max(Map.Entry.comparingByValue())
                .filter(most -> Figure.constant(most.getValue().add(most.getValue()), Unit.MONEY)
                        .minus(effect.absolute())
                        .isPositive())
                .map(most -> Text.of("bridge.chiefly.line", Text.literal(requireNonNull(names.get(most.getKey())))))
                .orElse(null);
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
        Figure interest = books.recurringToDate(group.interest());
        if (!interest.isDefined() && books.balance(group).isZero()) {
            interest = Figure.fixed(BigDecimal.ZERO, Unit.MONEY, Text.of("why.noBalance"))
                    .labelled(books.ofYear(Text.of(group.interest())));
        }
        Figure yearly = books.annualised(interest);
        Figure rate = yearly.asPercentOf(balance).labelled(books.ofYear(Text.of("label.rateOf", Text.of(group))));
        boolean held = !balance.isZero() || !interest.isZero();
        return new GroupEffect.Standing(
                balance,
                annualises() ? yearly : interest,
                rate,
                held && (ImpliedRate.isOutsideBand(group, rate) || new ImpliedRate(books, group).isDoubtfulAsAGroup()));
    }

    private Figure profit(Books books, String key) {
        Text label = books.ofYear(Text.of("figure.netProfit"));
        return annualises() && !books.isWholeYear()
                ? OneOffs.yearlyProfit(books).named(key, Text.of("label.annualised", label))
                : books.profit().named(key, label);
    }

    private Figure saving(Category expense) {
        return annualises()
                ? before.recurring(expense).minus(after.recurring(expense))
                : before.recurringToDate(expense).minus(after.recurringToDate(expense));
    }

    private static Figure effect(String key, Figure amount) {
        return amount.judged(Better.HIGHER).named("effect." + key);
    }

    private static Text size(Figure amount) {
        return amount.absolute().text();
    }
}
