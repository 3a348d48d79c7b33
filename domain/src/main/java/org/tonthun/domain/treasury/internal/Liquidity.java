package org.tonthun.domain.treasury.internal;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.tonthun.domain.figure.Figure;
import org.tonthun.domain.reading.internal.Days;
import org.tonthun.domain.statement.CalendarMonth;
import org.tonthun.domain.statement.Category;
import org.tonthun.domain.text.Text;
import org.tonthun.domain.text.Unit;
import org.tonthun.domain.treasury.DailyBalance;
import org.tonthun.domain.treasury.ExposureRules;
import org.tonthun.domain.treasury.Party;

/** Liquid assets in percent of savings: cash alone, as the monthly return counts them, and by the return's daily averages. */
final class Liquidity {
    final Figure cash;
    final Figure byReturn;
    /** The most that {@link #byReturn} could be, if all that is unlisted counted. */
    final Figure atBest;

    final Optional<Figure> daily;

    Liquidity(Holdings holdings, ExposureRules rules, List<DailyBalance> days) {
        Figure savings = holdings.savings().ifPositive();
        Figure free = holdings.cashAndBank()
                .minus(Holdings.sum(holdings.in(Category.BANK_DEPOSIT)
                                .filter(held -> held.overdue || held.pledged != null)
                                .map(held ->
                                        held.overdue ? held.amount : held.amount.minus(held.unpledged(held.amount))))
                        .labelled(Text.of("liquid.tiedUp")))
                .notBelowZero()
                .labelled(Text.of("liquid.freeCash"));
        Figure counted = free.plus(Holdings.sum(holdings.all().stream()
                        .filter(held -> !held.overdue
                                && ((rules.federationDepositsLiquid()
                                                && held.is(Category.COOP_DEPOSIT)
                                                && held.isAtAFederation())
                                        || (rules.governmentSecuritiesLiquid()
                                                && held.is(Category.SECURITIES)
                                                && held.position.party() == Party.GOVERNMENT)))
                        .map(held -> held.unpledged(held.amount)))
                .labelled(Text.of("liquid.others")));
        cash = free.asPercentOf(savings).named("liquid.cash");
        byReturn = counted.asPercentOf(savings).named("liquid.byReturn");
        atBest = counted.plus(holdings.unseen(List.of(Category.COOP_DEPOSIT, Category.SECURITIES)))
                .asPercentOf(savings);
        daily = Optional.of(days)
                .filter(given -> !given.isEmpty())
                .map(given -> mean(given, holdings.month(), "liquid", DailyBalance::liquid)
                        .asPercentOf(mean(given, holdings.month().plus(-1), "savings", DailyBalance::savings)
                                .ifPositive())
                        .named("liquid.daily"));
    }

    /** Each balance counts for the days until the next. The first of the month also stands for any holidays before it. */
    private static Figure mean(
            List<DailyBalance> days, CalendarMonth month, String field, Function<DailyBalance, BigDecimal> balance) {
        NavigableMap<LocalDate, Integer> given = new TreeMap<>();
        IntStream.range(0, days.size())
                .forEach(at -> given.put(Days.ofStored(days.get(at).date()), at));
        LocalDate last = Days.lastOf(month);
        Text label = Text.of("liquid.mean." + field, month.text());
        if (given.subMap(last.withDayOfMonth(1), true, last, true).size() < last.lengthOfMonth() / 2) {
            return Figure.undefined(Unit.MONEY, Text.of("undefined.fewDays", month.text()))
                    .labelled(label);
        }
        Map<Integer, Long> weights = last.withDayOfMonth(1)
                .datesUntil(last.plusDays(1))
                .map(day -> requireNonNull(Objects.requireNonNullElse(given.floorEntry(day), given.firstEntry()))
                        .getValue())
                .collect(Collectors.groupingBy(at -> at, TreeMap::new, Collectors.counting()));
        return Holdings.sum(weights.entrySet().stream()
                        .map(day -> Figure.field(
                                        "days[" + day.getKey() + "]." + field,
                                        Text.of(
                                                "label.partOf",
                                                Days.text(Days.ofStored(
                                                        days.get(day.getKey()).date())),
                                                Text.of("daily." + field)),
                                        Unit.MONEY,
                                        balance.apply(days.get(day.getKey())))
                                .times(Figure.constant(day.getValue(), Unit.COUNT))))
                .over(Figure.constant(last.lengthOfMonth(), Unit.COUNT))
                .labelled(label);
    }
}
