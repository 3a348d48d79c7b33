package org.tonthun.domain.treasury.internal;

import java.math.BigDecimal;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tonthun.domain.check.Finding;
import org.tonthun.domain.figure.Figure;
import org.tonthun.domain.reading.internal.Days;
import org.tonthun.domain.report.Cell;
import org.tonthun.domain.report.Report;
import org.tonthun.domain.report.Row;
import org.tonthun.domain.report.Table;
import org.tonthun.domain.statement.CalendarMonth;
import org.tonthun.domain.statement.Side;
import org.tonthun.domain.text.Text;
import org.tonthun.domain.text.Unit;
import org.tonthun.domain.text.internal.FirstNames;
import org.tonthun.domain.treasury.ListedPosition;
import org.tonthun.domain.treasury.Party;

/** What several organisations have with the same counterparties, each by its latest positions. */
public final class SharedExposure {
    public record Holder(long id, String organisation, CalendarMonth month, List<ListedPosition> positions) {}

    private record Stake(Holder holder, ListedPosition position) {
        Figure amount() {
            return Figure.fixed(
                            position.amount(),
                            Unit.MONEY,
                            Text.of("shared.from", Text.literal(holder.organisation), holder.month.text()))
                    .labelled(Text.of("label.partOf", Text.literal(holder.organisation), Held.nameOf(position)));
        }

        boolean isOverdue() {
            return new Held(position, 0, Days.lastOf(holder.month)).overdue;
        }
    }

    private SharedExposure() {}

    /** Every counterparty, or the organisations behind the one that is named. */
    public static Report report(List<Holder> holders, @Nullable String chosen) {
        List<List<Stake>> all = largestFirst(
                holders.stream()
                        .flatMap(holder -> holder.positions.stream()
                                .filter(position -> position.category().side() == Side.ASSET)
                                .map(position -> new Stake(holder, position))),
                stake -> CounterpartyNotes.keyOf(stake.position.counterparty()));
        Report.Builder report = Report.titled(Text.of("shared.title"));
        List<String> blind = holders.stream()
                .filter(holder -> holder.positions.isEmpty())
                .map(Holder::organisation)
                .toList();
        if (!blind.isEmpty()) {
            report.finding(
                    Finding.warning("POSITIONS_UNSEEN", Text.of("shared.unlisted", FirstNames.of(blind.stream()))));
        }
        Optional<List<Stake>> inHand = all.stream()
                .filter(stakes -> chosen == null
                        ? stakes.get(0).position.party() != Party.GOVERNMENT
                        : CounterpartyNotes.keyOf(nameOf(stakes)).equals(CounterpartyNotes.keyOf(chosen)))
                .findFirst();
        inHand.ifPresent(stakes -> report.table(new Table(
                "sharedWithOne",
                Text.literal(nameOf(stakes)),
                headings("peers.organisation", "column.month"),
                largestFirst(stakes.stream(), stake -> stake.holder.id).stream()
                        .map(own -> row(
                                own.get(0).holder.organisation,
                                own,
                                own.get(0).holder.month.text()))
                        .toList())));
        if (!all.isEmpty()) {
            report.table(Table.of(
                            "shared",
                            headings("position.counterparty", "shared.holders"),
                            all.stream()
                                    .map(stakes -> row(nameOf(stakes), stakes, holdersOf(stakes)))
                                    .toList())
                    .noted(Text.of("shared.note")));
        }
        return report.answering(inHand.map(stakes -> Text.of(
                        "shared.answer", Text.literal(nameOf(stakes)), Text.money(total(stakes)), holdersOf(stakes)))
                .orElse(Text.of("shared.none")));
    }

    private static List<List<Stake>> largestFirst(Stream<Stake> stakes, Function<Stake, Object> group) {
        return stakes.collect(Collectors.groupingBy(group, LinkedHashMap::new, Collectors.toList())).values().stream()
                .sorted(Comparator.comparing(SharedExposure::total).reversed())
                .toList();
    }

    private static BigDecimal total(List<Stake> stakes) {
        return stakes.stream().map(stake -> stake.position.amount()).reduce(BigDecimal.ZERO, BigDecimal::add);
    }

    private static String nameOf(List<Stake> stakes) {
        return stakes.get(0).position.counterparty();
    }

    private static Text holdersOf(List<Stake> stakes) {
        return Text.count(
                stakes.stream().map(stake -> stake.holder.id).distinct().count());
    }

    private static List<Text> headings(String first, String third) {
        return Stream.of(first, "test.holds", third, "column.status")
                .map(key -> Text.of(key))
                .toList();
    }

    private static Row row(String name, List<Stake> stakes, Text detail) {
        return Row.of(
                Text.literal(name),
                Cell.of(Holdings.sum(stakes.stream().map(Stake::amount)).labelled(Text.literal(name))),
                Cell.of(detail),
                stakes.stream().anyMatch(Stake::isOverdue) ? Cell.of(Text.of("exposure.isOverdue")) : Cell.EMPTY);
    }
}
