package org.tonthun.domain.treasury.internal;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tonthun.domain.check.Finding;
import org.tonthun.domain.figure.Figure;
import org.tonthun.domain.reading.internal.Days;
import org.tonthun.domain.statement.CalendarMonth;
import org.tonthun.domain.statement.Category;
import org.tonthun.domain.text.Text;
import org.tonthun.domain.text.Unit;

/** The cash at the end of each of twelve months, what could be called on if it ran out, and how large a run the two would meet. */
public final class CashPlan {
    public static final String SHORT = "CASH_SHORT";
    public static final String NOT_COVERED = "NOT_COVERED";

    final Holdings holdings;
    final Figure opening;
    final Figure renewal;
    final List<Figure> flows;
    final CashMovements movements;
    final Map<CashMovements.Kind, List<Figure>> moved = new EnumMap<>(CashMovements.Kind.class);
    final Backstop backstop;

    private final Figure atCall;
    private final Figure withdrawn;
    private final List<Figure> balances;
    private final Figure lowest;
    private final Figure cover;

    public CashPlan(Holdings holdings, CashInputs inputs) {
        this(holdings, CashAssumptions.of(inputs, holdings.month()));
    }

    public CashPlan(Holdings holdings, CashAssumptions assumed) {
        this.holdings = holdings;
        opening = openingOf(holdings).named("cash.opening");
        renewal = assumed.capped(assumed.renewal());
        movements = new CashMovements(holdings, assumed::renewalOf, renewal);
        Stream.of(CashMovements.Kind.values()).forEach(kind -> moved.put(kind, movements.byMonth(kind)));
        flows = assumed.flows();
        Figure members = atCall(holdings, Category.MEMBER_SAVINGS);
        Figure cooperatives = atCall(holdings, Category.COOP_SAVINGS);
        atCall = members.plus(cooperatives).labelled(Text.of("cash.atCall"));
        withdrawn = members.at(assumed.members())
                .plus(cooperatives.at(assumed.cooperatives()))
                .labelled(Text.of("cash.withdrawn"));
        balances =
                closing(opening.minus(withdrawn), flows, List.copyOf(moved.values()), holdings.month(), "cash.closing");
        lowest = least(balances).named("cash.lowest");
        backstop = new Backstop(holdings, assumed);
        cover = lowest.plus(backstop.total).named("cover");
    }

    /** Cash and bank deposits that can be spent today. */
    public static Figure openingOf(Holdings holdings) {
        Figure free = holdings.cashAndBank()
                .minus(Holdings.sum(holdings.in(Category.BANK_DEPOSIT)
                                .flatMap(held -> held.maturity != null || held.overdue
                                        ? Stream.of(held.amount)
                                        : Stream.ofNullable(held.pledged).map(pledged -> pledged.atMost(held.amount))))
                        .labelled(Text.of("cash.notFree")));
        return holdings.lessFrozen(Category.CASH, holdings.lessFrozen(Category.BANK_DEPOSIT, free));
    }

    private static Figure atCall(Holdings holdings, Category savings) {
        return holdings.books()
                .total(savings)
                .minus(Holdings.sum(holdings.in(savings)
                                .filter(held -> held.maturity != null)
                                .map(Held::amount))
                        .labelled(Text.of("cash.forATerm")))
                .notBelowZero()
                .labelled(Text.of("label.partOf", Text.of("cash.atCall"), Text.of(savings)));
    }

    private static List<Figure> closing(
            Figure first, List<Figure> flows, List<List<Figure>> moved, CalendarMonth start, String label) {
        List<Figure> balances = new ArrayList<>();
        for (int month = 0; month < CalendarMonth.A_YEAR; month++) {
            int at = month;
            balances.add(Holdings.sum(Stream.concat(
                            Stream.of(month == 0 ? first : balances.get(month - 1), flows.get(month)),
                            moved.stream().map(kind -> kind.get(at))))
                    .labelled(Text.of("label.partOf", start.plus(month + 1).text(), Text.of(label))));
        }
        return balances;
    }

    static Figure least(List<Figure> balances) {
        return balances.stream().reduce(Figure::atMost).orElseThrow();
    }

    /** The same months if no lender or depositor renewed anything. */
    List<Figure> withNothingRenewed() {
        Figure none = Figure.constant(0, Unit.PERCENT);
        CashMovements repaid = new CashMovements(holdings, held -> none, none);
        return closing(
                opening.minus(withdrawn),
                flows,
                Stream.of(CashMovements.Kind.values()).map(repaid::byMonth).toList(),
                holdings.month(),
                "cash.nothingRenewed");
    }

    public List<Figure> balances() {
        return balances;
    }

    public Figure withdrawn() {
        return withdrawn;
    }

    public Figure lowest() {
        return lowest;
    }

    public Figure cover() {
        return cover;
    }

    public List<Text> months() {
        return IntStream.rangeClosed(1, CalendarMonth.A_YEAR)
                .mapToObj(month -> Days.shortText(holdings.month().plus(month)))
                .toList();
    }

    /** The percent of all savings at call that this room would meet, in place of the plan's own withdrawals. */
    public Figure bearable(Figure room) {
        Figure none = Figure.constant(0, Unit.PERCENT);
        return atCall.isPositive()
                ? room.plus(withdrawn).asPercentOf(atCall).notBelowZero().atMost(Holdings.ALL)
                : Figure.ifBelow(room, Holdings.NOTHING, none, Holdings.ALL);
    }

    public Figure savingsAtCall() {
        return atCall;
    }

    /** What could be sold or called back, without any credit. */
    public Figure saleable() {
        return backstop.saleable();
    }

    boolean hasSavingsAtCall() {
        return atCall.isPositive();
    }

    /** The first month whose balance fits. */
    CalendarMonth first(List<Figure> months, Predicate<Figure> wanted) {
        return holdings.month()
                .plus(1
                        + IntStream.range(0, months.size())
                                .filter(at -> wanted.test(months.get(at)))
                                .findFirst()
                                .orElse(0));
    }

    public CalendarMonth lowestMonth() {
        return first(balances, balance -> balance.minus(lowest).isZero());
    }

    /** Money with others that no position dates, none of which the plan counts on. */
    public Figure unlistedAssets() {
        return holdings.unseen(List.of(Category.COOP_DEPOSIT, Category.SECURITIES, Category.COOP_LOAN));
    }

    /** The warnings, gravest first. */
    public List<Finding> findings() {
        List<Finding> findings = new ArrayList<>();
        if (cover.shownSign() < 0) {
            findings.add(Finding.warning(
                    NOT_COVERED,
                    Text.of(
                            "cash.notCovered",
                            first(
                                            balances,
                                            balance ->
                                                    balance.plus(backstop.total).shownSign() < 0)
                                    .text(),
                            cover.negated().text())));
        }
        if (lowest.shownSign() < 0) {
            findings.add(Finding.warning(
                    SHORT,
                    Text.of(
                            "cash.short",
                            first(balances, balance -> balance.shownSign() < 0).text(),
                            lowest.negated().text())));
        }
        Figure undated = undatedBorrowing();
        if (undated.shownSign() > 0) {
            findings.add(Finding.warning("UNDATED_BORROWING", Text.of("cash.undated", undated.text(), renewal.text())));
        }
        return findings;
    }

    Figure undatedBorrowing() {
        return holdings.unlisted(Category.BORROWING)
                .notBelowZero()
                .plus(Holdings.sum(holdings.in(Category.BORROWING)
                        .filter(held -> held.maturity == null)
                        .map(held -> held.face)));
    }
}
