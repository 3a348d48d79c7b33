package org.tonthun.domain.treasury.internal;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.tonthun.domain.figure.Figure;
import org.tonthun.domain.statement.Category;
import org.tonthun.domain.text.Text;
import org.tonthun.domain.text.Unit;
import org.tonthun.domain.treasury.ExposureRules;
import org.tonthun.domain.treasury.ListedPosition;
import org.tonthun.domain.treasury.Party;

/** How much of the deposits placed and securities each counterparty holds, against the limit. Loans are shown beside them, and not counted. */
public final class Exposures {
    /** What is placed is its deposits and securities together, and what is counted is the part that the limit doesn't exempt. */
    public record Counterparty(
            String name,
            Party party,
            List<Held> held,
            Figure placed,
            Figure counted,
            boolean exempt,
            Figure share,
            Figure excess) {
        public Figure lent() {
            return Holdings.sum(held.stream()
                            .filter(each -> each.is(Category.COOP_LOAN))
                            .map(each -> each.amount))
                    .labelled(Text.of("label.partOf", Text.literal(name), Text.of(Category.COOP_LOAN)));
        }

        public boolean isOverdue() {
            return held.stream().anyMatch(each -> each.overdue);
        }
    }

    final Figure limit;
    final Figure allowed;
    final Figure unseen;
    final Figure largest;
    final Figure excess;

    private final Figure base;
    private final List<Counterparty> counterparties;

    public Exposures(Holdings holdings, @Nullable BigDecimal limitPercent, ExposureRules rules) {
        base = holdings.books()
                .total(List.of(Category.SHARE_CAPITAL, Category.RESERVE), Text.of("ratios.sharesAndReserve"));
        limit = Holdings.setting("limit", Unit.PERCENT, limitPercent, RiskLimits.ONE_COUNTERPARTY_PERCENT);
        allowed = base.notBelowZero().at(limit).named("exposure.allowed");
        unseen = holdings.unseen(Holdings.PLACED).named("exposure.unlisted");
        counterparties = holdings.all().stream()
                .filter(Held::isAsset)
                .collect(Collectors.groupingBy(held -> held.key, LinkedHashMap::new, Collectors.toList()))
                .values()
                .stream()
                .map(held -> counterparty(held, rules))
                .sorted(Comparator.comparing(Counterparty::exempt)
                        .thenComparing(
                                each -> requireNonNull(each.placed.value()).negate()))
                .toList();
        List<Counterparty> counted =
                counterparties.stream().filter(each -> !each.exempt).toList();
        largest = (counterparties.isEmpty() && unseen.shownSign() > 0
                        ? Figure.undefined(Unit.PERCENT, Text.of("undefined.noPositions"))
                        : greatest(counted.stream().map(Counterparty::counted).toList())
                                .labelled(Text.of("exposure.mostWithOne"))
                                .asPercentOf(base.ifPositive()))
                .named("exposure.largest");
        excess = Holdings.sum(counted.stream().map(Counterparty::excess)).named("exposure.excess");
    }

    /** By halves, so that the formula is no deeper than a workbook can follow. */
    static Figure greatest(List<Figure> amounts) {
        int half = amounts.size() / 2;
        return half == 0
                ? amounts.stream().findFirst().orElse(Holdings.NOTHING)
                : greatest(amounts.subList(0, half))
                        .atLeast(greatest(amounts.subList(half, amounts.size())))
                        .labelled(Text.of("exposure.mostOf", Text.count(amounts.size())));
    }

    private Counterparty counterparty(List<Held> held, ExposureRules rules) {
        ListedPosition first = held.get(0).position;
        Text name = Text.literal(first.counterparty());
        List<Held> placements =
                held.stream().filter(each -> !each.is(Category.COOP_LOAN)).toList();
        Figure placed = Holdings.sum(placements.stream().map(each -> each.amount))
                .labelled(Text.of("exposure.placedWith", name));
        List<Held> limited =
                placements.stream().filter(each -> !isExempt(each, rules)).toList();
        Figure counted = limited.size() == placements.size()
                ? placed
                : Holdings.sum(limited.stream().map(each -> each.amount))
                        .labelled(Text.of("exposure.countedWith", name));
        return new Counterparty(
                first.counterparty(),
                first.party(),
                held,
                placed,
                counted,
                held.stream().allMatch(each -> isExempt(each, rules)),
                placed.asPercentOf(base.ifPositive())
                        .labelled(Text.of("label.partOf", name, Text.of("exposure.share"))),
                counted.minus(allowed)
                        .notBelowZero()
                        .labelled(Text.of("label.partOf", name, Text.of("exposure.toMove"))));
    }

    private static boolean isExempt(Held held, ExposureRules rules) {
        return (held.position.party() == Party.GOVERNMENT && rules.governmentExempt())
                || (held.position.party() == Party.OWN_FEDERATION && rules.ownFederationsExempt());
    }

    /** Those that the limit applies to come first, and then the largest. */
    public List<Counterparty> counterparties() {
        return counterparties;
    }

    List<Counterparty> above() {
        return counterparties.stream()
                .filter(each -> each.excess.shownSign() > 0)
                .toList();
    }

    /** It never says that the limit is met while any deposit or security is unlisted. */
    public Text verdict() {
        Counterparty top = counterparties.stream()
                .filter(each -> each.counted.isPositive())
                .max(Comparator.comparing(each -> requireNonNull(each.counted.value())))
                .orElse(null);
        boolean blind = unseen.shownSign() > 0;
        if (top == null) {
            return Text.of(blind ? "exposure.unknown" : "exposure.none", unseen.text(), allowed.text());
        }
        Text holder = largest.isDefined()
                ? Text.of("exposure.holder", Text.literal(top.name), top.counted.text(), largest.text())
                : Text.of("exposure.holderNoBase", Text.literal(top.name), top.counted.text());
        Text verdict = Text.sentences(
                holder,
                above().isEmpty()
                        ? Text.of(blind ? "exposure.withinSoFar" : "exposure.within", limit.text(), unseen.text())
                        : Text.of(
                                above().size() == 1 ? "exposure.aboveOne" : "exposure.above",
                                limit.text(),
                                excess.text(),
                                Text.count(above().size())));
        return above().stream().anyMatch(Counterparty::isOverdue)
                ? Text.sentences(verdict, Text.of("exposure.cannotMove"))
                : verdict;
    }
}
