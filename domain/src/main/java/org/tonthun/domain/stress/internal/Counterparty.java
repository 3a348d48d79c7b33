package org.tonthun.domain.stress.internal;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.tonthun.domain.figure.Figure;
import org.tonthun.domain.text.Text;
import org.tonthun.domain.treasury.Party;
import org.tonthun.domain.treasury.internal.CashAssumptions;
import org.tonthun.domain.treasury.internal.CounterpartyNotes;
import org.tonthun.domain.treasury.internal.Held;
import org.tonthun.domain.treasury.internal.Holdings;

/** All our dealings with one name: what it holds, what we owe it, and the credit that it has promised. */
public record Counterparty(String name, List<Held> positions, List<Figure> credit) {
    static List<Counterparty> all(Holdings holdings, CashAssumptions cash) {
        Map<String, Counterparty> byKey = new LinkedHashMap<>();
        for (Held held : holdings.all()) {
            byKey.computeIfAbsent(held.key(), any -> named(held.position().counterparty()))
                    .positions
                    .add(held);
        }
        for (CashAssumptions.Credit line : cash.credit()) {
            byKey.computeIfAbsent(CounterpartyNotes.keyOf(line.lender()), any -> named(line.lender()))
                    .credit
                    .add(line.unused());
        }
        return byKey.values().stream()
                .map(each -> Map.entry(each, each.total(Held::isAsset)))
                .sorted(Map.Entry.<Counterparty, BigDecimal>comparingByValue().reversed())
                .map(Map.Entry::getKey)
                .toList();
    }

    private static Counterparty named(String name) {
        return new Counterparty(name, new ArrayList<>(), new ArrayList<>());
    }

    private BigDecimal total(Predicate<Held> chosen) {
        return positions.stream()
                .filter(chosen)
                .map(held -> held.position().amount())
                .reduce(BigDecimal.ZERO, BigDecimal::add);
    }

    Stream<Held> assets() {
        return positions.stream().filter(Held::isAsset);
    }

    Figure held() {
        return Holdings.sum(assets().map(Held::amount)).labelled(Text.of("test.heldBy", Text.literal(name)));
    }

    /** The state is not supposed to fail. */
    boolean mayFail() {
        return positions.stream().noneMatch(held -> held.position().party() == Party.GOVERNMENT);
    }

    /** A bound on the cash that its failure could take: twice its positions, to cover their interest, and its credit. */
    BigDecimal mostCashAtStake() {
        return Stream.concat(
                        positions.stream()
                                .map(Held::position)
                                .map(each -> Stream.of(each.amount(), each.face(), each.marketValue())
                                        .filter(Objects::nonNull)
                                        .reduce(BigDecimal.ZERO, BigDecimal::max))
                                .map(amount -> amount.add(amount)),
                        credit.stream().map(line -> requireNonNull(line.value())))
                .reduce(BigDecimal.ZERO, BigDecimal::add);
    }
}
