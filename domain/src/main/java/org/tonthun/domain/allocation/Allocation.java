package org.tonthun.domain.allocation;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.tonthun.domain.check.Problem;
import org.tonthun.domain.figure.Figure;
import org.tonthun.domain.figure.Operation;
import org.tonthun.domain.text.Text;
import org.tonthun.domain.text.Unit;

/** A plan worked out. What is paid is rounded to the satang, and the reserve takes what is left, so the parts add up exactly. */
final class Allocation {
    final Plan plan;
    final Map<Limit.Rule, Limits.InForce> limits = new EnumMap<>(Limit.Rule.class);
    final Figure profit;
    final Figure base;
    final Figure rate;
    final Figure interest;
    final Figure minimumReserve;
    final Figure leagueFee;
    final Figure dividend;
    final Figure refund;
    final Figure bonus;
    final List<Figure> funds = new ArrayList<>();
    final Figure draw;
    final Figure headroom;
    final Figure reserve;

    private final String path;

    /** The path is that of the plan among the inputs. */
    Allocation(Plan plan, String path) {
        this.plan = plan;
        this.path = path;
        for (Limit.Rule rule : Limit.Rule.values()) {
            limits.put(rule, new Limits(plan.limits()).inForce(rule, plan.year()));
        }
        profit = paid(input("netProfit", Unit.MONEY, plan.netProfit())).named("netProfit");
        base = input("dividendBase", Unit.MONEY, plan.dividendBase());
        rate = input("dividendRate", Unit.PERCENT, plan.dividendRate());
        interest = input("memberLoanInterest", Unit.MONEY, plan.memberLoanInterest());
        Figure allocable = profit.isPositive()
                ? profit
                : Figure.undefined(Unit.MONEY, Text.of("allocation.noProfit")).labelled(Text.of("figure.netProfit"));

        minimumReserve = allocable
                .at(limit(Limit.Rule.RESERVE_MINIMUM))
                .rounded(Operation.ROUND_UP, 2)
                .named("reserve.minimum");
        leagueFee = paid(allocable.at(limit(Limit.Rule.LEAGUE_FEE_RATE)).atMost(limit(Limit.Rule.LEAGUE_FEE_CAP)))
                .named("leagueFee");
        dividend = ifAny(allocable, paid(base.at(rate))).named("dividend");
        refund = ifAny(
                        allocable,
                        paid(
                                plan.refundPaid() == null && plan.refundRate() != null
                                        ? interest.at(input("refundRate", Unit.PERCENT, plan.refundRate()))
                                        : amount("refundPaid", plan.refundPaid())))
                .named("refund");
        bonus = ifAny(allocable, paid(amount("bonus", plan.bonus()))).named("bonus");
        for (Plan.Fund fund : plan.funds()) {
            Text name = Text.literal(fund.name());
            funds.add(paid(Figure.field(
                            Problem.path(path, "funds[" + funds.size() + "].amount"), name, Unit.MONEY, fund.amount()))
                    .labelled(name));
        }
        draw = paid(amount("equalisationDraw", plan.equalisationDraw())).named("equalisationDraw");
        headroom = allocable
                .plus(draw)
                .minus(minimumReserve)
                .minus(leagueFee)
                .minus(dividend)
                .minus(refund)
                .minus(bonus)
                .minus(Figure.sum(Unit.MONEY, funds).labelled(Text.of("allocation.funds")))
                .named("headroom");
        reserve = minimumReserve.plus(headroom).named("reserve");
    }

    Figure limit(Limit.Rule rule) {
        return requireNonNull(limits.get(rule)).value();
    }

    /** The rate that uses up the headroom if the refund were this, within the caps. */
    Figure highestRate(Figure withRefund) {
        Figure available = withRefund.equals(refund)
                ? headroom.plus(dividend)
                : headroom.plus(dividend).plus(refund).minus(withRefund);
        if (available.isNegative()) {
            return Figure.undefined(Unit.PERCENT, Text.of("allocation.noRoom"));
        }
        Figure shareCap = limit(Limit.Rule.DIVIDEND_SHARE_CAP);
        return (shareCap.isDefined() ? available.atMost(profit.at(shareCap)) : available)
                .asPercentOf(base)
                .atMost(limit(Limit.Rule.DIVIDEND_RATE_CAP));
    }

    private Figure input(String field, Unit unit, @Nullable BigDecimal value) {
        return Figure.field(Problem.path(path, field), Text.of("allocation." + field), unit, value);
    }

    private Figure amount(String field, @Nullable BigDecimal value) {
        return input(field, Unit.MONEY, value == null ? BigDecimal.ZERO : value);
    }

    private static Figure ifAny(Figure allocable, Figure payment) {
        return allocable.isDefined() ? payment : allocable;
    }

    private static Figure paid(Figure amount) {
        return amount.rounded(Operation.ROUND, 2);
    }
}
