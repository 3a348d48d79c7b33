package org.tonthun.domain.forecast;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.tonthun.domain.allocation.internal.LimitsOfYear;
import org.tonthun.domain.books.Books;
import org.tonthun.domain.books.InterestGroup;
import org.tonthun.domain.books.internal.MeanBalance;
import org.tonthun.domain.books.internal.ToMembers;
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

    private static final Figure NOTHING = Figure.constant(0, Unit.MONEY);
    private static final List<Category> STEADY =
            List.of(Category.SALES, Category.OTHER_INCOME, Category.COST_OF_SALES, Category.OTHER_EXPENSE);

    final int year;
    final LimitsOfYear limits;
    final Map<Category, Figure> balances = new EnumMap<>(Category.class);
    final Map<Category, Figure> flows = new EnumMap<>(Category.class);
    final Map<Category, Figure> rates = new EnumMap<>(Category.class);

    /** Borrowed if positive, placed if negative. A base year's is its imbalance, and bears no interest. */
    final Figure gap;

    /** Paid if positive. */
    final Figure gapInterest;

    final Figure borrowed;
    final Figure surplus;
    /** The borrowing that the surplus has repaid by the year's end, and the interest that this saves in the year. */
    final Figure repaid;

    final Figure interestSaved;
    /** Under a stress, the savings that have left and been replaced. They are still in {@code balances}. */
    final Map<Category, Figure> withdrawn = new EnumMap<>(Category.class);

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
        limits = new LimitsOfYear(opening.limits, year);
        balances.putAll(opening.balances);
        if (premises.plans(PlannedAmount.Purpose.BUILDING)) {
            balances.putIfAbsent(Category.FIXED_ASSET, books.total(Category.FIXED_ASSET));
        }
        flows.put(Category.OPERATING_EXPENSE, books.recurring(Category.OPERATING_EXPENSE));
        gap = total(Side.ASSET)
                .minus(total(Side.LIABILITY))
                .minus(total(Side.EQUITY))
                .labelled(label(Text.of("forecast.gap")));
        bearing = NOTHING;
        borrowed = part(gap, "forecast.borrowed");
        surplus = part(gap.negated(), "forecast.surplus");
        gapInterest = NOTHING;
        repaid = NOTHING;
        interestSaved = NOTHING;
        profit = balance(Category.NET_PROFIT);
        profitBeforeGap = profit;
        meanShares = ToMembers.dividendBase(books);
        refund = ToMembers.refund(books);
        deficit = books.fact(Fact.LOSS_BROUGHT_FORWARD).isDefined() ? books.fact(Fact.LOSS_BROUGHT_FORWARD) : NOTHING;
        Figure draw = books.fact(Fact.EQUALISATION_DRAW);
        payout = books.fact(Fact.BONUS_AND_FUNDS).isDefined() && profit.isPositive()
                ? Payout.adopted(
                        this,
                        toMembers(books.dividendRate()),
                        books.fact(Fact.BONUS_AND_FUNDS),
                        draw.isDefined() && balances.containsKey(Category.ACCUMULATED_FUND) ? draw : NOTHING)
                : Payout.withinLimits(this, toMembers(books.dividendRate()), premises.get(Assumed.OTHER_PAYOUT, 1));
    }

    ForecastYear(ForecastYear before, Opening opening, Premises premises) {
        year = before.year + 1;
        int at = year - opening.year();
        limits = new LimitsOfYear(opening.limits, year);
        before.balances.forEach((category, amount) -> balances.put(
                category,
                Premise.applies(Assumed.GROWTH, category)
                        ? grown(amount, premises.find(Premise.growthOf(category), at), category)
                        : amount));
        premises.amount(PlannedAmount.Purpose.BUILDING, at)
                .ifPresent(cost ->
                        set(Category.FIXED_ASSET, balance(Category.FIXED_ASSET).plus(cost)));
        premises.amount(PlannedAmount.Purpose.REPAYMENT, at)
                .filter(any -> balances.containsKey(Category.BORROWING))
                .ifPresent(amount -> set(
                        Category.BORROWING,
                        balance(Category.BORROWING).minus(amount).notBelowZero()));
        earn(before, opening, premises, at);
        premises.amount(PlannedAmount.Purpose.ONE_OFF_GAIN, at).ifPresent(gain -> addTo(Category.OTHER_INCOME, gain));
        premises.amount(PlannedAmount.Purpose.ONE_OFF_LOSS, at).ifPresent(loss -> addTo(Category.OTHER_EXPENSE, loss));
        PlannedAmount.WRITTEN_OFF.forEach(
                asset -> premises.writeOff(asset, at).ifPresent(loss -> writeOff(asset, loss)));
        premises.run().ifPresent(run -> replaceSavings(run, opening, premises.get(Assumed.BORROWING_RATE, at)));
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
        if (!before.payout.drawn().isZero()) {
            set(Category.ACCUMULATED_FUND, balance(Category.ACCUMULATED_FUND).minus(before.payout.drawn()));
        }
        balances.remove(Category.NET_PROFIT);

        GapInterest interest = gapInterest(premises, at);
        profitBeforeGap =
                total(Side.INCOME).minus(total(Side.EXPENSE)).labelled(label(Text.of("forecast.profitBeforeGap")));
        Figure onOpening =
                interest.halfYearOn(before.bearing, before.repaid).labelled(label(Text.of("forecast.onOpeningGap")));
        Figure need = total(Side.ASSET)
                .minus(total(Side.LIABILITY))
                .minus(total(Side.EQUITY))
                .minus(profitBeforeGap)
                .plus(onOpening)
                .labelled(label(Text.of("forecast.need")));
        gap = interest.gapFor(need).judged(Better.NEITHER).labelled(label(Text.of("forecast.gap")));
        bearing = gap;
        borrowed = part(gap, "forecast.borrowed");
        repaid = interest.repaidBy(gap).labelled(label(Text.of("forecast.repaid")));
        interestSaved = interest.halfYearSaved(before.repaid).plus(interest.halfYearSaved(repaid));
        surplus = part(gap.negated().minus(repaid), "forecast.surplus");
        gapInterest = onOpening.plus(interest.halfYearOn(gap, repaid)).labelled(label(Text.of("forecast.gapInterest")));
        profit = profitBeforeGap.minus(gapInterest).labelled(label(Text.of("figure.netProfit")));
        balances.put(Category.NET_PROFIT, profit);

        meanShares = mean(before, Category.SHARE_CAPITAL);
        refund = flow(Category.MEMBER_LOAN_INTEREST)
                .at(premises.get(Assumed.REFUND_RATE, at))
                .labelled(label(Text.of("label.refund")));
        deficit = before.payout.deficitLeft();
        payout = Payout.withinLimits(
                this, toMembers(premises.get(Assumed.DIVIDEND_RATE, at)), premises.get(Assumed.OTHER_PAYOUT, at));
    }

    Figure balance(Category category) {
        return balances.getOrDefault(category, NOTHING);
    }

    /** What a balance sheet would show: less what a surplus has repaid, or savers have withdrawn. */
    Figure standing(Category category) {
        Figure gone = category == Category.BORROWING ? repaid : withdrawn.get(category);
        return gone == null ? balance(category) : balance(category).minus(gone).labelled(label(Text.of(category)));
    }

    /** The money that has been borrowed in place of withdrawn savings. */
    Figure replacement() {
        return Figure.sum(Unit.MONEY, List.copyOf(withdrawn.values()));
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

    /** The run is on today's savings, and the year's growth pays for none of it. What replaces them always costs more than they did. */
    private void replaceSavings(Premises.Run run, Opening opening, Figure borrowingRate) {
        for (Category savings : InterestGroup.SAVINGS.balances()) {
            Figure rate = rates.get(savings);
            if (rate != null) {
                Figure gone = requireNonNull(opening.balances.get(savings))
                        .at(run.share())
                        .atMost(balance(savings))
                        .notBelowZero()
                        .labelled(label(Text.of(Stress.WITHDRAWAL)));
                withdrawn.put(savings, gone);
                addTo(Category.SAVINGS_INTEREST_EXPENSE, gone.at(rate).negated());
                addTo(
                        Category.BORROWING_INTEREST_EXPENSE,
                        gone.at(rate.plus(run.premium()).atLeast(borrowingRate)));
            }
        }
    }

    /** It comes after the year's interest, so the asset earns nothing from the next year on. Member loans stay on the books, against an allowance. */
    private void writeOff(Category asset, Figure loss) {
        Figure gone = loss.atMost(balance(asset).notBelowZero());
        Category bearer = asset == Category.MEMBER_LOAN ? Category.LOAN_ALLOWANCE : asset;
        if (balances.containsKey(asset)) {
            set(bearer, balance(bearer).minus(gone));
        }
        addTo(Category.OTHER_EXPENSE, loss);
    }

    private GapInterest gapInterest(Premises premises, int at) {
        Figure borrowingRate = premises.get(Assumed.BORROWING_RATE, at);
        Figure onDebt = rates.get(Category.BORROWING);
        // An implied rate may hold interest on loans that came and went, which repaying the closing balance would not
        // save.
        return new GapInterest(
                borrowingRate,
                premises.get(Assumed.SURPLUS_RATE, at),
                premises.repaysFirst() && onDebt != null
                        ? new GapInterest.Repayable(
                                balance(Category.BORROWING).notBelowZero(), onDebt.atMost(borrowingRate))
                        : null);
    }

    private void addTo(Category flow, Figure amount) {
        flows.put(flow, flow(flow).plus(amount).labelled(label(Text.of(flow))));
    }

    private Figure toMembers(Figure dividendRate) {
        Figure dividend = meanShares.isZero() && !dividendRate.isDefined()
                ? NOTHING
                : meanShares.at(dividendRate).labelled(label(Text.of("figure.dividend")));
        return dividend.plus(refund);
    }

    private Figure mean(ForecastYear before, Category category) {
        return balances.containsKey(category)
                ? MeanBalance.of(List.of(before.balance(category), balance(category)), label(Text.of(category)))
                : NOTHING;
    }

    private Figure grown(Figure amount, Optional<Figure> growth, Category category) {
        return growth.map(rate -> Finance.compound(amount, rate, 1).labelled(label(Text.of(category))))
                .orElse(amount);
    }

    private void set(Category category, Figure amount) {
        balances.put(category, amount.labelled(label(Text.of(category))));
    }
}
