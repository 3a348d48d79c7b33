package org.tonthun.domain.stress.internal;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.tonthun.domain.allocation.internal.DividendRoom;
import org.tonthun.domain.figure.Figure;
import org.tonthun.domain.figure.Operation;
import org.tonthun.domain.loans.internal.LoanQuality;
import org.tonthun.domain.statement.Category;
import org.tonthun.domain.text.Text;
import org.tonthun.domain.text.Unit;
import org.tonthun.domain.treasury.CashPlanRequest;
import org.tonthun.domain.treasury.internal.CashInputs;
import org.tonthun.domain.treasury.internal.CashPlan;
import org.tonthun.domain.treasury.internal.Holdings;

/** One set of events, followed through: to the profit, the reserve, the dividend and the cash. Nothing is rounded to the satang. */
public final class Chain {
    /** What members would feel, the worst first. */
    enum Harm {
        SHARES_LOST,
        CANNOT_PAY,
        LOSS,
        DIVIDEND_CUT,
        CASH_NOT_SHOWN,
        CASH_SHORT,
        NONE
    }

    final StartingPoint start;
    final Events events;
    final Losses losses;
    final Figure funding;
    final Figure allowance;

    /** What a move of rates costs. One that would help is not counted on. */
    final Figure rates;

    final Figure profit;
    final Figure maximum;

    /** The same rate as it would be declared. */
    final Figure dividend;

    final Figure reserve;
    final Figure shareValue;
    final Figure bearable;
    final CashPlan cash;
    final Paying paying;

    /** The sizes are inputs where someone typed them. */
    public Chain(StartingPoint start, Events events, boolean typed) {
        this.start = start;
        this.events = events;
        Sizes sizes = new Sizes(typed);
        losses = new Losses(start, events, sizes);
        CashPlanRequest.Withdrawal run = Objects.requireNonNullElse(events.withdrawal(), CashInputs.NO_RUN);
        cash = new CashPlan(
                losses.after,
                start.cash()
                        .inARun(
                                sizes.ifGiven("withdrawal.members", Unit.PERCENT, run.members()),
                                sizes.ifGiven("withdrawal.cooperatives", Unit.PERCENT, run.cooperatives()),
                                sizes.ifGiven("mostRenewed", Unit.PERCENT, events.renewal())));
        paying = Paying.of(start.holdings(), cash);
        // Withdrawals that the cash plan expects anyway are in the expected profit.
        funding = (run.equals(CashInputs.NO_RUN)
                        ? Holdings.NOTHING
                        : cash.withdrawn().at(start.premium()))
                .named("loss.funding");
        allowance = allowance(sizes).named("loss.allowance");
        Figure shift = sizes.ifGiven("shift", Unit.POINTS, events.shift());
        rates = (shift == null
                        ? Holdings.NOTHING
                        : start.repricing(losses.after, shift)
                                .effect()
                                .negated()
                                .notBelowZero())
                .named("loss.rates");
        profit = start.room().profit().minus(Holdings.sum(costs().stream())).named("profit.after");
        DividendRoom room = roomAt(profit);
        maximum = room.highestUnrounded().named("dividendRate.maximum", Text.of("test.unrounded"));
        dividend = room.highest().named("dividendRate.affordable");
        reserve = start.freeReserve().plus(profit.atMost(Holdings.NOTHING)).named("reserve.after");
        Figure shares = start.books().total(Category.SHARE_CAPITAL);
        shareValue = shares.plus(reserve.atMost(Holdings.NOTHING))
                .notBelowZero()
                .asPercentOf(shares.ifPositive())
                .named("shareValue");
        bearable = profit.minus(start.leastProfit()).named("loss.bearable");
    }

    private Figure allowance(Sizes sizes) {
        Figure slipping = sizes.ifGiven("slipping", Unit.PERCENT, events.slipping());
        LoanQuality loans = start.loans();
        return Holdings.sum(Stream.concat(
                Stream.ofNullable(sizes.ifGiven("allowance", Unit.MONEY, events.allowance())),
                slipping == null || loans == null
                        ? Stream.empty()
                        : Stream.of(loans.slipping().at(slipping))));
    }

    List<Figure> costs() {
        return List.of(losses.principal, losses.interest, allowance, funding, rates);
    }

    private DividendRoom roomAt(Figure newProfit) {
        return start.room().with(newProfit, start.room().refund(), start.room().base());
    }

    /** The dividend with every overdue or frozen deposit at a cooperative provided for in full, as the accounting regulation asks. */
    Figure dividendOnceProvided() {
        return roomAt(profit.minus(losses.unprovided)).highest().named("dividendRate.provided");
    }

    boolean cutsDividend() {
        return start.plannedRate().minus(maximum.rounded(Operation.ROUND, 10)).isPositive();
    }

    boolean exhaustsReserve() {
        return reserve.shownSign() < 0;
    }

    public Paying paying() {
        return paying;
    }

    /** The principal that is lost, by the category that carries it. Member loans take the allowance too. */
    public Map<Category, Figure> writtenOff() {
        Map<Category, Figure> all = new EnumMap<>(losses.byCategory);
        all.merge(Category.MEMBER_LOAN, allowance, Figure::plus);
        all.values().removeIf(amount -> amount.shownSign() <= 0);
        return all;
    }

    /** The year's other costs: interest that is lost, and dearer funds. */
    public Figure otherCosts() {
        return losses.interest.plus(funding).plus(rates);
    }

    List<Harm> harms() {
        return Stream.of(Harm.values())
                .filter(harm -> switch (harm) {
                    case SHARES_LOST -> exhaustsReserve();
                    case CANNOT_PAY -> paying == Paying.CANNOT;
                    case LOSS -> profit.shownSign() < 0;
                    case DIVIDEND_CUT -> cutsDividend();
                    case CASH_NOT_SHOWN -> paying == Paying.NOT_SHOWN;
                    case CASH_SHORT -> paying == Paying.BY_RAISING;
                    case NONE -> true;
                })
                .toList();
    }
}
