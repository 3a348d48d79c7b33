package org.tonthun.domain.stress.internal;

import java.math.BigDecimal;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tonthun.domain.allocation.Limit;
import org.tonthun.domain.allocation.internal.DividendRoom;
import org.tonthun.domain.allocation.internal.LimitsOfYear;
import org.tonthun.domain.allocation.internal.SetAside;
import org.tonthun.domain.books.Books;
import org.tonthun.domain.figure.Figure;
import org.tonthun.domain.loans.internal.LoanQuality;
import org.tonthun.domain.statement.Category;
import org.tonthun.domain.statement.Fact;
import org.tonthun.domain.statement.Line;
import org.tonthun.domain.text.Text;
import org.tonthun.domain.text.Unit;
import org.tonthun.domain.treasury.internal.CashAssumptions;
import org.tonthun.domain.treasury.internal.CashInputs;
import org.tonthun.domain.treasury.internal.Holdings;
import org.tonthun.domain.treasury.internal.RateMove;
import org.tonthun.domain.treasury.internal.Repricing;

/**
 * Where a cooperative stands before any event. Not thread-safe.
 *
 * @param room its profit is that of the next twelve months, and its payouts stay as planned
 * @param lossToDate the statement's own loss, which the reserve has yet to bear
 * @param loans absent where there is no recent loan book that knows its arrears
 */
public record StartingPoint(
        Holdings holdings,
        CashAssumptions cash,
        DividendRoom room,
        Figure plannedRate,
        Figure lossToDate,
        @Nullable LoanQuality loans,
        Figure premium,
        Figure loansFollow,
        Figure savingsFollow) {
    /** The points a year that replacing withdrawn savings costs, unless someone says otherwise. */
    public static final int USUAL_PREMIUM = 1;

    /** As pages propose it: the year's profit without what will not recur, and the dividend that was last declared. */
    public static StartingPoint proposed(
            Holdings holdings, CashInputs cash, DividendRoom room, @Nullable LoanQuality loans) {
        Books books = holdings.books();
        RateMove usual = new RateMove(null, null, null);
        return new StartingPoint(
                holdings,
                CashAssumptions.of(cash, holdings.month()).beforeAnyRun(),
                room.withoutOneOffs().withPayoutsFixed(),
                books.dividendRate(),
                books.profit().negated().notBelowZero().labelled(Text.of("test.lossToDate")),
                loans != null && loans.slipping().isDefined() ? loans : null,
                Holdings.setting("premium", Unit.PERCENT, null, USUAL_PREMIUM),
                usual.loansFollow(),
                usual.savingsFollow());
    }

    /** As a program states it. A loss is brought forward only where the facts say so. */
    public static StartingPoint stated(
            Holdings holdings,
            CashInputs cash,
            List<Limit> limits,
            Expected expected,
            @Nullable BigDecimal lossToDate) {
        Books books = holdings.books();
        Figure none = Holdings.NOTHING;
        Figure deficit = books.fact(Fact.LOSS_BROUGHT_FORWARD);
        StartingPoint usual = proposed(
                        holdings,
                        cash,
                        new DividendRoom(
                                books.year().year(),
                                limits,
                                none,
                                none,
                                none,
                                true,
                                none,
                                new SetAside(SetAside.Known.TYPED, none),
                                deficit.isDefined() ? deficit : none,
                                none),
                        null)
                .expecting(expected);
        return new StartingPoint(
                holdings,
                usual.cash,
                usual.room,
                usual.plannedRate,
                typed("lossToDate", Unit.MONEY, lossToDate, none),
                null,
                usual.premium,
                usual.loansFollow,
                usual.savingsFollow);
    }

    StartingPoint expecting(Expected given) {
        if (given.equals(Expected.AS_PROPOSED)) {
            return this;
        }
        DividendRoom changed = new DividendRoom(
                room.year(),
                room.limits(),
                typed("profit", Unit.MONEY, given.profit(), room.profit()),
                room.oneOffs(),
                typed("dividendBase", Unit.MONEY, given.dividendBase(), room.base()),
                room.baseKnown() || given.dividendBase() != null,
                typed("otherPayout", Unit.MONEY, given.otherPayout(), room.refund()),
                given.otherPayout() == null ? room.setAside() : new SetAside(SetAside.Known.TYPED, Holdings.NOTHING),
                room.deficit(),
                room.draw());
        RateMove move = new RateMove(null, given.loanPassThrough(), given.savingsPassThrough());
        return new StartingPoint(
                holdings,
                cash,
                changed,
                typed("dividendRate", Unit.PERCENT, given.dividendRate(), plannedRate),
                lossToDate,
                loans,
                given.premium() == null
                        ? premium
                        : Holdings.setting("premium", Unit.PERCENT, given.premium(), USUAL_PREMIUM),
                given.loanPassThrough() == null ? loansFollow : move.loansFollow(),
                given.savingsPassThrough() == null ? savingsFollow : move.savingsFollow());
    }

    private static Figure typed(String path, Unit unit, @Nullable BigDecimal value, Figure otherwise) {
        return value == null ? otherwise : Figure.field(path, Text.of("test." + path), unit, value);
    }

    public Books books() {
        return holdings.books();
    }

    /** The refund, bonus and funds together. */
    public Figure otherPayout() {
        return room.refund().plus(room.setAside().value());
    }

    /** The reserve, less what already stands against it. */
    Figure freeReserve() {
        return books().total(Category.RESERVE)
                .minus(books().total(Category.OTHER_EQUITY)
                        .negated()
                        .notBelowZero()
                        .labelled(Text.of("test.negativeEquity")))
                .minus(lossToDate);
    }

    /** The least profit that affords the planned dividend; undefined where a cap forbids that rate whatever the profit. */
    Figure leastProfit() {
        return leastProfitFor(plannedRate);
    }

    Figure leastProfitFor(Figure rate) {
        Figure cap = new LimitsOfYear(room.limits(), room.year()).value(Limit.Rule.DIVIDEND_RATE_CAP);
        return (rate.minus(cap).isPositive()
                        ? Figure.undefined(Unit.MONEY, Text.of("test.aboveCap", cap.text()))
                        : room.unroundedProfitFor(rate, Figure.constant(0, Unit.PERCENT)))
                .labelled(Text.of("test.leastProfit"));
    }

    Repricing repricing(Holdings after, Figure shift) {
        return new Repricing(after, shift, loansFollow, savingsFollow);
    }

    /** Everyone who holds our money or lends to us, by key, the one who holds the most first. */
    public List<Counterparty> counterparties() {
        return Counterparty.all(holdings, cash);
    }

    /** The names of the asset lines that a loss can be typed against. */
    public List<String> lines() {
        return books().year().lines().stream()
                .filter(line ->
                        Losses.mayBeLost(line.category()) && line.amount().signum() > 0)
                .map(Line::name)
                .distinct()
                .toList();
    }
}
