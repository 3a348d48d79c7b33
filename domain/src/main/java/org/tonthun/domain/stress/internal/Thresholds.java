package org.tonthun.domain.stress.internal;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tonthun.domain.figure.Figure;
import org.tonthun.domain.loans.internal.LoanQuality;
import org.tonthun.domain.report.Cell;
import org.tonthun.domain.report.Row;
import org.tonthun.domain.report.Table;
import org.tonthun.domain.statement.Category;
import org.tonthun.domain.text.Text;
import org.tonthun.domain.text.Unit;
import org.tonthun.domain.treasury.internal.CashPlan;
import org.tonthun.domain.treasury.internal.CounterpartyNotes;
import org.tonthun.domain.treasury.internal.Held;
import org.tonthun.domain.treasury.internal.Holdings;

/** The chain run backwards: how large each event alone can be before the dividend is cut, the reserve is gone, or the cash runs out. */
final class Thresholds {
    /** Each takes a whole cash plan, so only the counterparties with the most at stake are tried. */
    private static final int MOST_CASH_PLANS = 12;

    private static final Cell NEVER = Cell.of(Text.of("test.never"));
    private static final Cell ALREADY = Cell.of(Text.of("test.already"));
    private static final Cell NOT_KNOWN = Cell.of(Text.of("run.notKnown"));

    private final StartingPoint start;
    private final Chain calm;

    /** The baht that can be lost before the dividend is cut, and before the reserve is gone. */
    private final List<Figure> rooms;

    /** Where the planned dividend is out of reach or not known, the first question becomes whether there is any. */
    private final boolean anyDividend;

    Thresholds(Chain calm) {
        this.calm = calm;
        start = calm.start;
        anyDividend = calm.cutsDividend() || !start.plannedRate().isPositive();
        rooms = List.of(
                anyDividend ? calm.profit.minus(start.leastProfitFor(Figure.constant(0, Unit.PERCENT))) : calm.bearable,
                (calm.exhaustsReserve() ? calm.reserve : calm.profit.plus(start.freeReserve()))
                        .labelled(Text.of("test.beforeReserve")));
    }

    Table events() {
        List<Row> rows = new ArrayList<>();
        rows.add(row(Text.of("test.any"), room -> room, null, NEVER));
        for (Category category : List.of(Category.COOP_DEPOSIT, Category.SECURITIES, Category.COOP_LOAN)) {
            Figure unlisted = start.holdings().unlisted(category);
            Figure rate = Losses.rateOf(start.books(), category, null);
            if (unlisted.shownSign() > 0) {
                rows.add(row(
                        Text.of("test.shareLost", Text.of(category)),
                        room -> room.asPercentOf(rate.isDefined() ? unlisted.plus(unlisted.at(rate)) : unlisted),
                        Holdings.ALL,
                        category == Category.COOP_LOAN ? NEVER : NOT_KNOWN));
            }
        }
        Figure loans = start.books().total(Category.MEMBER_LOAN);
        if (loans.isPositive()) {
            rows.add(row(Text.of("test.loansProvided"), room -> room.asPercentOf(loans), Holdings.ALL, NEVER));
        }
        LoanQuality book = start.loans();
        if (book != null && book.slipping().isPositive()) {
            rows.add(
                    row(Text.of("test.size.slipping"), room -> room.asPercentOf(book.slipping()), Holdings.ALL, NEVER));
        }
        Figure point = Figure.constant(1, Unit.POINTS);
        Figure perPoint = start.repricing(start.holdings(), point).effect();
        if (perPoint.shownSign() != 0) {
            rows.add(row(
                    Text.of(perPoint.isNegative() ? "test.ratesRise" : "test.ratesFall"),
                    room -> point.times(room.over(perPoint.absolute())),
                    Figure.constant(20, Unit.POINTS),
                    NEVER));
        }
        Figure atCall = calm.cash.savingsAtCall();
        if (atCall.isPositive()) {
            Text name = Text.of("test.savingsLeave");
            Figure run = calm.cash.bearable(calm.cash.cover()).labelled(Text.of("label.partOf", name, question(2)));
            rows.add(row(
                    name,
                    room -> room.asPercentOf(atCall.at(start.premium())),
                    Holdings.ALL,
                    !calm.paying.isShown() ? unpaidAlready() : run.showsAs(Holdings.ALL) ? NEVER : atLeast(run)));
        }
        notRenewed().ifPresent(rows::add);
        return Table.of("thresholds", headings("column.item"), rows);
    }

    private List<Text> headings(String... first) {
        return Stream.concat(
                        Stream.of(first).map(key -> Text.of(key)),
                        IntStream.range(0, 3).mapToObj(this::question))
                .toList();
    }

    private Text question(int column) {
        return Text.of(column == 0 && anyDividend ? "test.at.noDividend" : "test.at." + column);
    }

    private Cell unpaidAlready() {
        return calm.paying == Paying.CANNOT ? ALREADY : NOT_KNOWN;
    }

    /** What is not listed can only add to what could be raised. */
    private Cell atLeast(Figure size) {
        return new Cell.Value(
                size,
                start.holdings().all().isEmpty()
                                || start.holdings()
                                                .unseen(List.of(Category.COOP_DEPOSIT, Category.SECURITIES))
                                                .shownSign()
                                        > 0
                        ? Text.of("test.atLeast")
                        : null);
    }

    private Row row(Text name, UnaryOperator<Figure> sizeOf, @Nullable Figure most, Cell paying) {
        return new Row(
                Row.Style.PLAIN,
                name,
                Stream.concat(cells(name, sizeOf, most).stream(), Stream.of(paying))
                        .toList());
    }

    private List<Cell> cells(Text name, UnaryOperator<Figure> sizeOf, @Nullable Figure most) {
        return IntStream.range(0, rooms.size())
                .mapToObj(at -> {
                    Figure room = rooms.get(at);
                    if (at == 0 ? calm.dividend.isZero() : calm.exhaustsReserve()) {
                        return ALREADY;
                    }
                    if (!room.isDefined()) {
                        return NOT_KNOWN;
                    }

                    Figure size =
                            sizeOf.apply(room).notBelowZero().labelled(Text.of("label.partOf", name, question(at)));
                    return !size.isDefined()
                                    || (most != null && size.minus(most).isPositive())
                            ? NEVER
                            : Cell.of(size);
                })
                .toList();
    }

    /** Found by halving, to a whole percent. */
    private Optional<Row> notRenewed() {
        IntPredicate pays = refused -> new CashPlan(
                                start.holdings(),
                                start.cash().inARun(null, null, Figure.constant(100L - refused, Unit.PERCENT)))
                        .cover()
                        .shownSign()
                >= 0;
        Text name = Text.of("test.notRenewed");
        if (!start.books().total(Category.BORROWING).isPositive()
                && start.holdings().all().stream().allMatch(Held::isAsset)) {
            return Optional.empty();
        }
        if (!calm.paying.isShown() || pays.test(100)) {
            return Optional.of(Row.of(name, NEVER, NEVER, calm.paying.isShown() ? NEVER : unpaidAlready()));
        }
        int safe = 0;
        int broken = 100;
        while (broken - safe > 1) {
            int middle = (safe + broken) / 2;
            if (pays.test(middle)) {
                safe = middle;
            } else {
                broken = middle;
            }
        }
        return Optional.of(Row.of(
                name,
                NEVER,
                NEVER,
                atLeast(Figure.fixed(BigDecimal.valueOf(safe), Unit.PERCENT, Text.of("test.searched"))
                        .labelled(Text.of("label.partOf", name, question(2))))));
    }

    /** Those whose failure alone could do one of the three, each with the loss that it would take. */
    Optional<Table> counterparties() {
        List<Counterparty> all =
                start.counterparties().stream().filter(Counterparty::mayFail).toList();
        List<String> atStake = all.stream()
                .filter(each -> calm.paying.isShown()
                        && each.mostCashAtStake()
                                        .compareTo(
                                                requireNonNull(calm.cash.cover().value()))
                                > 0)
                .sorted(Comparator.comparing(Counterparty::mostCashAtStake).reversed())
                .map(Counterparty::name)
                .toList();
        List<Row> rows = new ArrayList<>();
        for (Counterparty each : all) {
            Text name = Text.literal(each.name());
            Figure held = each.held();
            Figure interest = Holdings.sum(each.assets().flatMap(position -> Losses.yearsInterest(position).stream()));
            List<Cell> cells =
                    new ArrayList<>(cells(name, room -> room.minus(interest).asPercentOf(held), Holdings.ALL));
            int place = atStake.indexOf(each.name());
            Paying paying = place < 0 || place >= MOST_CASH_PLANS
                    ? null
                    : Paying.of(
                            start.holdings(),
                            new CashPlan(
                                    start.holdings().after(Set.of(CounterpartyNotes.keyOf(each.name())), Map.of()),
                                    start.cash()));
            boolean stopsCash = paying != null && !paying.isShown();
            if (stopsCash || cells.stream().anyMatch(Cell.Value.class::isInstance)) {
                cells.add(0, Cell.of(held));
                cells.add(
                        !calm.paying.isShown()
                                ? unpaidAlready()
                                : place >= MOST_CASH_PLANS || paying == Paying.NOT_SHOWN
                                        ? NOT_KNOWN
                                        : stopsCash ? Cell.of(Text.of("test.atAnyLoss")) : NEVER);
                rows.add(new Row(Row.Style.PLAIN, name, cells));
            }
        }
        return rows.isEmpty()
                ? Optional.empty()
                : Optional.of(Table.of("decisive", headings("position.counterparty", "test.holds"), rows));
    }
}
