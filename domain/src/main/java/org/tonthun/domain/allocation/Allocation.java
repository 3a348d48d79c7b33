package org.tonthun.domain.allocation;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.tonthun.domain.allocation.internal.LimitsOfYear;
import org.tonthun.domain.check.Problem;
import org.tonthun.domain.figure.Figure;
import org.tonthun.domain.figure.Operation;
import org.tonthun.domain.text.Text;
import org.tonthun.domain.text.Unit;

/** A plan worked out. What is paid is rounded to the satang, and the reserve takes what is left, so the parts add up exactly. */
final class Allocation {
    final Plan plan;
    final LimitsOfYear limits;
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
    final Figure deficit;
    /** What is still owed once all that this year's profit can give has gone to it. */
    final Figure deficitLeft;
    /** As planned; {@code draw} is the part that counts. */
    final Figure plannedDraw;

    final Figure draw;
    /** What the Act alone would leave, were there no deficit. */
    final Figure lawfulHeadroom;

    final Figure headroom;
    final Figure reserve;

    private final boolean toTheSatang;
    private final String path;
    private final Map<String, Figure> given;
    private final Figure none = Figure.constant(0, Unit.MONEY);
    /** What the profit leaves for the dividend and the refund. */
    final Figure forMembers;

    /** The path is that of the plan among the inputs. */
    Allocation(Plan plan, String path) {
        this(plan, path, new LimitsOfYear(plan.limits(), plan.year()), Map.of(), true);
    }

    /** The given figures stand in for the plan's fields of the same names, so that they keep their trails. */
    Allocation(Plan plan, String path, LimitsOfYear limits, Map<String, Figure> given, boolean toTheSatang) {
        this.toTheSatang = toTheSatang;
        this.plan = plan;
        this.path = path;
        this.limits = limits;
        this.given = given;
        profit = paid(input("netProfit", Unit.MONEY, plan.netProfit())).named("netProfit");
        base = input("dividendBase", Unit.MONEY, plan.dividendBase());
        rate = input("dividendRate", Unit.PERCENT, plan.dividendRate());
        interest = input("memberLoanInterest", Unit.MONEY, plan.memberLoanInterest());
        Figure allocable = profit.isPositive()
                ? profit
                : Figure.undefined(Unit.MONEY, Text.of("allocation.noProfit")).labelled(Text.of("figure.netProfit"));

        leagueFee = paid(limits.leagueFee(allocable)).named("leagueFee");
        deficit = paid(amount("lossBroughtForward", plan.lossBroughtForward()))
                .labelled(Text.of("allocation.lossBroughtForward"));
        Figure byLaw = rounded(limits.minimumReserve(allocable), Operation.ROUND_UP);
        Figure madeGood = deficit.atMost(allocable.minus(leagueFee)).labelled(Text.of("allocation.madeGood"));
        deficitLeft = deficit.minus(madeGood).named("deficit.remaining");
        minimumReserve = byLaw.atLeast(madeGood).named("reserve.minimum");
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
        plannedDraw = paid(amount("equalisationDraw", plan.equalisationDraw()))
                .labelled(Text.of("allocation.equalisationDraw"));
        // The fund exists to keep up payments to members, and can pay for nothing else.
        Figure toMembers = dividend.plus(refund);
        draw = usable(plannedDraw).atMost(toMembers).named("equalisationDraw");
        forMembers = allocable
                .minus(minimumReserve)
                .minus(leagueFee)
                .minus(bonus)
                .minus(Figure.sum(Unit.MONEY, funds).labelled(Text.of("allocation.funds")))
                .labelled(Text.of("allocation.forMembers"));
        headroom = forMembers.plus(draw).minus(dividend).minus(refund).named("headroom");
        lawfulHeadroom = headroom.plus(minimumReserve).minus(byLaw).minus(draw).plus(plannedDraw.atMost(toMembers));
        reserve = minimumReserve.plus(headroom).named("reserve");
    }

    /** The rate that uses up the headroom if the refund were this, within the caps and never below 0. */
    Figure highestRate(Figure withRefund) {
        Figure available = Figure.ifBelow(
                        forMembers,
                        none,
                        none,
                        forMembers.plus(usable(plannedDraw)).minus(withRefund).notBelowZero())
                .labelled(Text.of("allocation.forDividend"));
        Figure shareCap = limits.value(Limit.Rule.DIVIDEND_SHARE_CAP);
        return (shareCap.isDefined() ? available.atMost(profit.at(shareCap)) : available)
                .asPercentOf(base)
                .atMost(limits.value(Limit.Rule.DIVIDEND_RATE_CAP));
    }

    Figure ofProfit(Figure amount) {
        return amount.asPercentOf(profit).labelled(Text.of("label.shareOf", requireNonNull(amount.label())));
    }

    /** Nothing is drawn while a deficit remains. */
    private Figure usable(Figure planned) {
        return Figure.ifBelow(none, deficitLeft, none, planned);
    }

    private Figure input(String field, Unit unit, @Nullable BigDecimal value) {
        Figure standIn = given.get(field);
        return standIn != null
                ? standIn
                : Figure.field(Problem.path(path, field), Text.of("allocation." + field), unit, value);
    }

    private Figure amount(String field, @Nullable BigDecimal value) {
        return input(field, Unit.MONEY, value == null ? BigDecimal.ZERO : value);
    }

    private static Figure ifAny(Figure allocable, Figure payment) {
        return allocable.isDefined() ? payment : allocable;
    }

    private Figure paid(Figure amount) {
        return rounded(amount, Operation.ROUND);
    }

    private Figure rounded(Figure amount, Operation rounding) {
        return toTheSatang ? amount.rounded(rounding, 2) : amount;
    }
}
