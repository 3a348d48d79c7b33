package org.tonthun.domain.whatif;

import java.util.Objects;
import java.util.Optional;
import org.tonthun.domain.allocation.internal.DividendRoom;
import org.tonthun.domain.figure.Better;
import org.tonthun.domain.figure.Figure;
import org.tonthun.domain.statement.Category;
import org.tonthun.domain.text.Text;
import org.tonthun.domain.text.Unit;

/** A goal seek's target, as the baht that are still to be found from where its scenario leaves off. */
final class Goal {
    final GoalSeekRequest.Aim aim;
    final Figure asked;
    /** Of the economic spread where that is the aim, and otherwise of profit. Negative where there is some to spare. */
    final Figure gap;

    private final Baseline start;
    /** A rate that is moved stays moved, so one-off profit is no reason to move it. */
    private final DividendRoom room;

    Goal(GoalSeekRequest request, Baseline year, Baseline start) {
        this.start = start;
        room = start.room().withoutOneOffs();
        aim = Objects.requireNonNullElse(request.aim(), GoalSeekRequest.Aim.SPREAD);
        asked = Figure.field(
                "target",
                Text.of(aim),
                aim == GoalSeekRequest.Aim.DIVIDEND_RATE ? Unit.PERCENT : Unit.MONEY,
                request.target());
        gap = switch (aim) {
            case SPREAD ->
                request.moves().isEmpty()
                        ? asked
                        : still(asked.minus(start.spread()
                                .economic()
                                .amount()
                                .minus(year.spread().economic().amount())));
            case PROFIT -> still(asked.minus(room.profit()));
            case DIVIDEND_RATE ->
                still(
                        isAboveCap()
                                ? Figure.undefined(
                                        Unit.MONEY,
                                        Text.of(
                                                "goalSeek.aboveCap",
                                                start.dividendCap().text()))
                                : profitShort(Figure.constant(0, Unit.PERCENT)));
        };
    }

    boolean isAboveCap() {
        return aim == GoalSeekRequest.Aim.DIVIDEND_RATE && start.isAboveLimit(Category.SHARE_CAPITAL, asked);
    }

    /** The part of a member loan whose interest counts towards the gap, once its refund has been paid. */
    Figure counted(Figure loan, Figure amount) {
        return switch (aim) {
            case SPREAD -> loan.minus(amount.at(start.refundRate()));
            case PROFIT -> loan;
            case DIVIDEND_RATE -> loan.times(gap.over(profitShort(start.refundRate())));
        };
    }

    /** The same for the interest on which the refund is paid. A baht less of refund goes further than a baht more of profit, which the reserve shares. */
    Figure countedInterest() {
        return aim == GoalSeekRequest.Aim.DIVIDEND_RATE
                ? start.loanInterest().times(gap.over(room.refundCutFor(asked)))
                : start.loanInterest();
    }

    /** What the goal needs, to go before the rates that get there. A change in the spread says that itself. */
    Optional<Text> need() {
        if (aim == GoalSeekRequest.Aim.SPREAD) {
            return Optional.empty();
        }
        Text wanted = aim == GoalSeekRequest.Aim.PROFIT
                ? Text.of("goalSeek.aProfit", asked.text())
                : Text.of("goalSeek.aDividend", asked.text(), room.setAside().qualifier());
        Text need = Text.of(
                gap.isPositive() ? "goalSeek.needs" : "goalSeek.spares",
                wanted,
                gap.absolute().text());
        if (!start.room().oneOffs().isZero()) {
            need = Text.sentences(need, Text.of("goalSeek.withoutOneOffs"));
        }
        return Optional.of(
                aim == GoalSeekRequest.Aim.PROFIT || room.baseKnown()
                        ? need
                        : Text.sentences(need, Text.of("goalSeek.baseAssumed")));
    }

    private Figure profitShort(Figure refunded) {
        return room.profitFor(asked, refunded).minus(room.profit());
    }

    private static Figure still(Figure amount) {
        return amount.judged(Better.NEITHER).labelled(Text.of("figure.goal.gap"));
    }
}
