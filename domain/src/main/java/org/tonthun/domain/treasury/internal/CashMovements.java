package org.tonthun.domain.treasury.internal;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tonthun.domain.figure.Better;
import org.tonthun.domain.figure.Figure;
import org.tonthun.domain.reading.internal.Days;
import org.tonthun.domain.statement.CalendarMonth;
import org.tonthun.domain.statement.Category;
import org.tonthun.domain.text.Text;
import org.tonthun.domain.text.Unit;

/** What the positions bring in and take out in each of the twelve months. Money in is positive. */
final class CashMovements {
    enum Kind {
        MATURING,
        REPAID,
        INTEREST
    }

    private static final Figure TWELVE = Figure.constant(CalendarMonth.A_YEAR, Unit.COUNT);

    /** Positions whose interest lacks its rate or its start. */
    final List<Held> withoutInterest = new ArrayList<>();

    private final Holdings holdings;
    private final Function<Held, Figure> renewal;
    private final Map<Kind, List<List<Figure>>> terms = new EnumMap<>(Kind.class);
    /** By the month of renewal: the interest that it costs in each later one. */
    private final List<List<Figure>> renewedInterest = months();

    /** The functions give the percent of a liability that is renewed: a listed one's, and that of borrowing that is not listed. */
    CashMovements(Holdings holdings, Function<Held, Figure> renewal, Figure unlistedRenewal) {
        this.holdings = holdings;
        this.renewal = renewal;
        Stream.of(Kind.values()).forEach(kind -> terms.put(kind, months()));
        add(
                Kind.REPAID,
                1,
                holdings.unlisted(Category.BORROWING)
                        .notBelowZero()
                        .at(Holdings.ALL.minus(unlistedRenewal))
                        .negated()
                        .labelled(Text.of("cash.unlistedBorrowing")));
        for (Held held : holdings.all()) {
            if (held.maturity == null && held.is(Category.BORROWING)) {
                add(
                        Kind.REPAID,
                        1,
                        held.face
                                .at(Holdings.ALL.minus(renewal.apply(held)))
                                .negated()
                                .labelled(held.name()));
            } else if (held.maturity != null && !held.overdue) {
                held.repayments().forEach(repayment -> repay(held, repayment));
                interest(held, held.maturity);
            }
        }
        List<Figure> soFar = new ArrayList<>();
        for (int month = 1; month < CalendarMonth.A_YEAR; month++) {
            if (!renewedInterest.get(month - 1).isEmpty()) {
                soFar.add(Holdings.sum(renewedInterest.get(month - 1).stream())
                        .negated()
                        .labelled(Text.of(
                                "cash.onRenewed", holdings.month().plus(month).text())));
            }
            requireNonNull(terms.get(Kind.INTEREST)).get(month).addAll(soFar);
        }
    }

    private static List<List<Figure>> months() {
        return Stream.<List<Figure>>generate(ArrayList::new)
                .limit(CalendarMonth.A_YEAR)
                .toList();
    }

    /** A liability that is already due falls in the first. */
    private int monthOf(LocalDate day) {
        return Math.max(1, Days.monthOf(day).monthsSince(holdings.month()));
    }

    private void add(Kind kind, int month, Figure amount) {
        if (month <= CalendarMonth.A_YEAR) {
            requireNonNull(terms.get(kind)).get(month - 1).add(amount);
        }
    }

    private void repay(Held held, Held.Repayment repayment) {
        int month = monthOf(repayment.day());
        if (month > CalendarMonth.A_YEAR) {
            return;
        }
        if (held.isAsset()) {
            add(Kind.MATURING, month, Held.partOf(held.unpledged(held.face), repayment));
            return;
        }
        Figure due = Held.partOf(held.face, repayment);
        Figure renewed = renewal.apply(held);
        add(Kind.REPAID, month, due.at(Holdings.ALL.minus(renewed)).negated().labelled(held.name()));
        if (held.rate != null) {
            renewedInterest
                    .get(month - 1)
                    .add(due.at(renewed).at(held.rate).over(TWELVE).labelled(held.name()));
        }
    }

    private void interest(Held held, LocalDate maturity) {
        int last = monthOf(maturity);
        int coupons = Objects.requireNonNullElse(held.position.coupons(), 0);
        Figure rate = held.rate;
        if (rate == null || (coupons == 0 && held.instalmentsAYear() == 0 && held.start == null)) {
            withoutInterest.add(held);
        } else if (held.instalmentsAYear() > 0) {
            // Each instalment comes with the interest on what was owed until then.
            held.repayments()
                    .forEach(repayment -> add(
                            Kind.INTEREST,
                            monthOf(repayment.day()),
                            signed(
                                    held,
                                    Held.partOf(held.face, repayment)
                                            .times(Figure.constant(repayment.left(), Unit.COUNT))
                                            .at(rate)
                                            .over(Figure.constant(held.instalmentsAYear(), Unit.COUNT)))));
        } else if (coupons > 0) {
            Figure coupon = signed(held, held.face.at(rate).over(Figure.constant(coupons, Unit.COUNT)));
            IntStream.rangeClosed(1, Math.min(last, CalendarMonth.A_YEAR))
                    .filter(month -> (last - month) % (CalendarMonth.A_YEAR / coupons) == 0)
                    .forEach(month -> add(Kind.INTEREST, month, coupon));
        } else if (last <= CalendarMonth.A_YEAR) {
            long days = ChronoUnit.DAYS.between(requireNonNull(held.start), maturity);
            add(
                    Kind.INTEREST,
                    last,
                    signed(
                            held,
                            held.face
                                    .at(rate)
                                    .times(Figure.constant(days, Unit.COUNT))
                                    .over(Figure.constant(365, Unit.COUNT))));
        }
    }

    private static Figure signed(Held held, Figure interest) {
        return (held.isAsset() ? interest : interest.negated())
                .labelled(Text.of("label.partOf", held.name(), Text.of("cash.interest")));
    }

    List<Figure> byMonth(Kind kind) {
        return IntStream.range(0, CalendarMonth.A_YEAR)
                .mapToObj(at -> Holdings.sum(requireNonNull(terms.get(kind)).get(at).stream())
                        .judged(Better.NEITHER)
                        .labelled(Text.of(
                                "label.partOf", holdings.month().plus(at + 1).text(), Text.of("cash." + kind))))
                .toList();
    }
}
