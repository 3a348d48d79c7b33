package org.tonthun.domain.forecast;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.tonthun.domain.books.Books;
import org.tonthun.domain.books.InterestGroup;
import org.tonthun.domain.figure.Better;
import org.tonthun.domain.figure.Figure;
import org.tonthun.domain.figure.Finance;
import org.tonthun.domain.statement.Category;
import org.tonthun.domain.statement.Fact;
import org.tonthun.domain.statement.Side;
import org.tonthun.domain.text.Text;
import org.tonthun.domain.text.Unit;

/** One year of a forecast, or the base year in the same shape. Categories hold no part of the funding gap. */
final class ForecastYear {

    private static final Figure TWO = Figure.constant(2, Unit.COUNT);
    private static final Figure NOTHING = Figure.constant(0, Unit.MONEY);
    private static final List<Category> STEADY =
            List.of(Category.SALES, Category.OTHER_INCOME, Category.COST_OF_SALES, Category.OTHER_EXPENSE);

    final int year;
    final Map<Category, Figure> balances = new EnumMap<>(Category.class);
    final Map<Category, Figure> flows = new EnumMap<>(Category.class);
    final Map<Category, Figure> rates = new EnumMap<>(Category.class);

    /** Borrowed if positive, placed if negative. A base year's is its imbalance, and bears no interest. */
    final Figure gap;

    /** Paid if positive. */
    final Figure gapInterest;

    final Figure borrowed;
    final Figure surplus;
    final Figure profitBeforeGap;
    final Figure profit;
    final Figure meanShares;
    final Figure refund;

    /** The loss brought forward that this year's profit meets. */
    final Figure deficit;

    final Payout payout;

    /** The gap on which the next year's first half bears interest. */
    private final Figure bearing;

    ForecastYear(Opening opening, Premises premises) {
        Books books = opening.books;
        year = opening.year();
        balances.putAll(opening.balances);
        flows.put(Category.OPERATING_EXPENSE, books.total(Category.OPERATING_EXPENSE));
        gap = total(Side.ASSET)
                .minus(total(Side.LIABILITY))
                .minus(total(Side.EQUITY))
                .labelled(label(Text.of("forecast.gap")));
        bearing = NOTHING;
        borrowed = part(gap, "forecast.borrowed");
        surplus = part(gap.negated(), "forecast.surplus");
        gapInterest = NOTHING;
        profit = balance(Category.NET_PROFIT);
        profitBeforeGap = profit;
        meanShares = books.fact(Fact.DIVIDEND_BASE).isDefined()
                ? books.fact(Fact.DIVIDEND_BASE)
                : books.total(Category.SHARE_CAPITAL);
        refund = Payout.refundOf(books);
        deficit = books.fact(Fact.LOSS_BROUGHT_FORWARD).isDefined() ? books.fact(Fact.LOSS_BROUGHT_FORWARD) : NOTHING;
        payout = payout(books.dividendRate(), premises.get(Assumed.OTHER_PAYOUT, 1));
    }

    ForecastYear(ForecastYear before, Opening opening, Premises premises) {
        year = before.year + 1;
        int at = year - opening.year();
        before.balances.forEach((category, amount) -> balances.put(
                category,
                Premise.applies(Assumed.GROWTH, category)
                        ? grown(amount, premises.find(Premise.growthOf(category), at), category)
                        : amount));
        earn(before, opening, premises, at);
        Figure badDebts = mean(before, Category.MEMBER_LOAN)
                .plus(mean(before, Category.COOP_LOAN))
                .at(premises.get(Assumed.BAD_DEBT_RATE, at))
                .labelled(label(Text.of(Category.BAD_DEBT_EXPENSE)));
        flows.put(Category.BAD_DEBT_EXPENSE, badDebts);
        flows.put(
                Category.OPERATING_EXPENSE,
                grown(
                        before.flow(Category.OPERATING_EXPENSE),
                        premises.find(Premise.of(Assumed.EXPENSE_GROWTH), at),
                        Category.OPERATING_EXPENSE));
        set(Category.LOAN_ALLOWANCE, balance(Category.LOAN_ALLOWANCE).minus(badDebts));
        set(Category.RESERVE, before.balance(Category.RESERVE).plus(before.payout.retained()));
        balances.remove(Category.NET_PROFIT);

        // The closing gap bears half a year's interest, which widens it: gap = need + gap × rate ÷ 2.
        profitBeforeGap =
                total(Side.INCOME).minus(total(Side.EXPENSE)).labelled(label(Text.of("forecast.profitBeforeGap")));
        Figure onOpening = halfYear(before.bearing, premises, at).labelled(label(Text.of("forecast.onOpeningGap")));
        Figure need = total(Side.ASSET)
                .minus(total(Side.LIABILITY))
                .minus(total(Side.EQUITY))
                .minus(profitBeforeGap)
                .plus(onOpening)
                .labelled(label(Text.of("forecast.need")));
        Figure one = Figure.constant(1, Unit.NUMBER);
        gap = need.over(one.minus(one.at(rateOn(need, premises, at)).over(TWO)))
                .judged(Better.NEITHER)
                .labelled(label(Text.of("forecast.gap")));
        bearing = gap;
        borrowed = part(gap, "forecast.borrowed");
        surplus = part(gap.negated(), "forecast.surplus");
        gapInterest = onOpening.plus(halfYear(gap, premises, at)).labelled(label(Text.of("forecast.gapInterest")));
        profit = profitBeforeGap.minus(gapInterest).labelled(label(Text.of("figure.netProfit")));
        balances.put(Category.NET_PROFIT, profit);

        meanShares = mean(before, Category.SHARE_CAPITAL);
        refund = flow(Category.MEMBER_LOAN_INTEREST)
                .at(premises.get(Assumed.REFUND_RATE, at))
                .labelled(label(Text.of("label.refund")));
        deficit = before.payout.deficitLeft();
        payout = payout(premises.get(Assumed.DIVIDEND_RATE, at), premises.get(Assumed.OTHER_PAYOUT, at));
    }

    Figure balance(Category category) {
        return balances.getOrDefault(category, NOTHING);
    }

    Figure flow(Category category) {
        return flows.getOrDefault(category, NOTHING);
    }

    /** Without the gap or its interest. */
    Figure total(Side side) {
        return Figure.sum(
                Unit.MONEY,
                (side.isOnBalanceSheet() ? balances : flows)
                        .entrySet().stream()
                                .filter(each -> each.getKey().side() == side)
                                .map(Map.Entry::getValue)
                                .toList());
    }

    Figure totalAssets() {
        return total(Side.ASSET).plus(surplus).labelled(label(Text.of("figure.totalAssets")));
    }

    /** The positive part of a signed amount. */
    Figure part(Figure signed, String key) {
        return signed.notBelowZero().labelled(label(Text.of(key)));
    }

    Text label(Text name) {
        return Text.of("label.ofYear", name, Text.year(year));
    }

    private void earn(ForecastYear before, Opening opening, Premises premises, int at) {
        Map<Category, List<Figure>> terms = new EnumMap<>(Category.class);
        for (Category category : balances.keySet()) {
            if (Premise.applies(Assumed.RATE_CHANGE, category)) {
                opening.rate(category, premises.find(Premise.rateOf(category), at))
                        .ifPresent(rate -> {
                            rates.put(category, rate);
                            Category flow = InterestGroup.holding(category)
                                    .map(InterestGroup::interest)
                                    .orElse(
                                            category.side() == Side.ASSET
                                                    ? Category.OTHER_INCOME
                                                    : Category.OTHER_EXPENSE);
                            terms.computeIfAbsent(flow, any -> new ArrayList<>())
                                    .add(mean(before, category).at(rate));
                        });
            }
        }
        STEADY.forEach(category -> opening.steady(category)
                .ifPresent(amount -> terms.computeIfAbsent(category, any -> new ArrayList<>())
                        .add(amount)));
        terms.forEach(
                (flow, parts) -> flows.put(flow, Figure.sum(Unit.MONEY, parts).labelled(label(Text.of(flow)))));
    }

    private Payout payout(Figure dividendRate, Figure otherShare) {
        Figure dividend = meanShares.isZero() && !dividendRate.isDefined()
                ? NOTHING
                : meanShares.at(dividendRate).labelled(label(Text.of("figure.dividend")));
        return Payout.of(year, profit, dividend.plus(refund), otherShare, deficit, balance(Category.RESERVE));
    }

    private Figure mean(ForecastYear before, Category category) {
        return balances.containsKey(category)
                ? before.balance(category)
                        .plus(balance(category))
                        .over(TWO)
                        .labelled(label(Text.of("label.averageOf", Text.of(category))))
                : NOTHING;
    }

    private Figure grown(Figure amount, Optional<Figure> growth, Category category) {
        return growth.map(rate -> Finance.compound(amount, rate, 1).labelled(label(Text.of(category))))
                .orElse(amount);
    }

    private void set(Category category, Figure amount) {
        balances.put(category, amount.labelled(label(Text.of(category))));
    }

    private static Figure halfYear(Figure gap, Premises premises, int at) {
        return gap.at(rateOn(gap, premises, at)).over(TWO);
    }

    private static Figure rateOn(Figure gap, Premises premises, int at) {
        return Figure.ifBelow(
                gap, NOTHING, premises.get(Assumed.SURPLUS_RATE, at), premises.get(Assumed.BORROWING_RATE, at));
    }
}
