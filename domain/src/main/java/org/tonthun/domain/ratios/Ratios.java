package org.tonthun.domain.ratios;

import static java.util.Objects.requireNonNull;
import static org.tonthun.domain.statement.Category.*;

import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.tonthun.domain.books.Books;
import org.tonthun.domain.books.History;
import org.tonthun.domain.books.InterestGroup;
import org.tonthun.domain.books.internal.MeanBalance;
import org.tonthun.domain.books.internal.OneOffs;
import org.tonthun.domain.figure.Figure;
import org.tonthun.domain.statement.Category;
import org.tonthun.domain.statement.Fact;
import org.tonthun.domain.statement.Line;
import org.tonthun.domain.statement.Side;
import org.tonthun.domain.text.Text;
import org.tonthun.domain.text.Unit;

/** The ratios of a history's last year. Loans are to members and cooperatives, before any allowance. */
public final class Ratios {
    private final Map<Ratio, Fraction> fractions = new EnumMap<>(Ratio.class);
    private final Books books;
    private final @Nullable Books previous;

    /**
     * A ratio with its two sides.
     *
     * @param footing the equity, reserve or profit in it, if any; where that is not positive the ratio misleads
     */
    public record Fraction(
            Figure value,
            Figure numerator,
            Figure denominator,
            @Nullable Figure footing,
            Meaning meaning) {
        public Fraction(Figure value, Figure numerator, Figure denominator, @Nullable Figure footing) {
            this(value, numerator, denominator, footing, Meaning.USUAL);
        }
    }

    /** An undefined ratio is not always one that waits for a fact. */
    public enum Meaning {
        USUAL,
        /** It is over equity, reserve or profit that is not positive, which is as bad as the ratio can be. */
        BASELESS,
        /** It is over something that the organisation does not have, such as loans. */
        NOT_APPLICABLE
    }

    private static final Set<Ratio> OVER_OWN_FUNDS = EnumSet.of(
            Ratio.FIXED_ASSETS_TO_RESERVE,
            Ratio.MEMBER_LOANS_TO_SHARES_AND_RESERVE,
            Ratio.RESERVE_GROWTH,
            Ratio.LIABILITIES_TO_EQUITY,
            Ratio.EXPENSE_TO_PROFIT,
            Ratio.RETURN_ON_EQUITY,
            Ratio.RETURN_ON_AVERAGE_EQUITY,
            Ratio.EQUITY_GROWTH);

    private Ratios(History history) {
        books = history.last();
        previous = history.previous().orElse(null);
        Figure assets = books.total(Side.ASSET);
        Figure equity = books.total(Side.EQUITY);
        Figure shares = books.total(SHARE_CAPITAL);
        Figure reserve = books.total(RESERVE);
        Figure loans = loans(books);
        Figure savings = books.balance(InterestGroup.SAVINGS);
        Figure profit = OneOffs.yearlyProfit(books);
        Figure operating = books.total(OPERATING_EXPENSE);
        Figure arrears = books.fact(Fact.NON_PERFORMING_LOANS);
        Figure members = books.fact(Fact.MEMBERS);
        Figure averageAssets = average(Side.ASSET);
        Figure loss = books.fact(Fact.LOSS_BROUGHT_FORWARD);
        Figure distributable =
                loss.isDefined() ? profit.minus(loss).labelled(Text.of("ratios.profitLessLoss")) : profit;
        Figure ownFunds = shares.plus(reserve).labelled(Text.of("ratios.sharesAndReserve"));
        Figure profitBeforeExpense = profit.plus(operating).labelled(Text.of("ratios.profitBeforeExpense"));

        put(Ratio.LOANS_TO_ASSETS, loans, assets, null);
        put(Ratio.SAVINGS_TO_ASSETS, savings, assets, null);
        put(Ratio.SHARES_TO_ASSETS, shares, assets, null);
        put(Ratio.BORROWING_TO_ASSETS, books.total(BORROWING), assets, null);
        put(Ratio.RESERVE_TO_SHARES, reserve, shares, reserve);
        put(Ratio.CURRENT_RATIO, current(Side.ASSET, "ratios.currentAssets"), currentLiabilities(savings), null);
        put(Ratio.PROFIT_TO_SHARES, distributable, shares, distributable);
        put(
                Ratio.EXPENSES_TO_ASSETS,
                books.total(List.of(OPERATING_EXPENSE, BAD_DEBT_EXPENSE, OTHER_EXPENSE), Text.of("ratios.expenses")),
                assets,
                null);
        put(Ratio.NPL_TO_LOANS, arrears, loans, null);
        put(Ratio.FIXED_ASSETS_TO_RESERVE, books.total(FIXED_ASSET), reserve, reserve);
        put(Ratio.MEMBER_LOANS_TO_SHARES_AND_RESERVE, books.total(MEMBER_LOAN), ownFunds, ownFunds);
        growth(Ratio.SHARE_GROWTH, year -> year.total(SHARE_CAPITAL), null);
        growth(Ratio.RESERVE_GROWTH, year -> year.total(RESERVE), reserve);
        put(Ratio.WELFARE_TO_SHARES, books.annualised(books.fact(Fact.WELFARE_ALLOCATION)), shares, null);

        put(Ratio.LIABILITIES_TO_EQUITY, books.total(Side.LIABILITY), equity, equity);
        put(Ratio.RESERVE_TO_ASSETS, reserve, assets, reserve);
        put(
                Ratio.NET_LOANS_TO_ASSETS,
                books.total(List.of(MEMBER_LOAN, COOP_LOAN, LOAN_ALLOWANCE), Text.of("ratios.netLoans")),
                assets,
                null);
        put(Ratio.LIQUID_ASSETS_TO_SAVINGS, books.balance(InterestGroup.DEPOSITS), savings, null);
        put(Ratio.RETURN_ON_ASSETS, profit, averageAssets, profit);
        put(Ratio.EXPENSE_TO_PROFIT, operating, profitBeforeExpense, profitBeforeExpense);
        put(Ratio.EXPENSE_TO_AVERAGE_ASSETS, operating, averageAssets, null);
        put(Ratio.PERFORMING_LOANS, loans.minus(arrears).labelled(Text.of("ratios.performing")), loans, null);
        put(
                Ratio.NON_EARNING_ASSETS,
                books.total(List.of(CASH, FIXED_ASSET, OTHER_ASSET), Text.of("ratios.nonEarning")),
                assets,
                null);

        put(Ratio.RETURN_ON_EQUITY, profit, equity, equity);
        // A mean that is positive only by the opening balance would hide that equity is gone.
        Figure averageEquity = equity.isPositive() ? average(Side.EQUITY) : equity;
        put(Ratio.RETURN_ON_AVERAGE_EQUITY, profit, averageEquity, averageEquity);
        put(Ratio.NET_MARGIN, profit, books.total(Side.INCOME), profit);
        growth(Ratio.ASSET_GROWTH, year -> year.total(Side.ASSET), null);
        growth(Ratio.EQUITY_GROWTH, year -> year.total(Side.EQUITY), equity);
        growth(Ratio.LOAN_GROWTH, Ratios::loans, null);
        growth(Ratio.SAVINGS_GROWTH, year -> year.balance(InterestGroup.SAVINGS), null);
        growth(Ratio.MEMBER_GROWTH, year -> year.fact(Fact.MEMBERS), null);
        put(Ratio.PROFIT_PER_MEMBER, profit, members, profit);
        put(Ratio.SAVINGS_PER_MEMBER, savings, members, null);
        put(Ratio.DEBT_PER_MEMBER, loans, members, null);
        put(Ratio.GROSS_MARGIN, books.grossProfit(), books.total(Category.SALES), null);
    }

    public static Ratios of(History history) {
        return new Ratios(history);
    }

    public Fraction fraction(Ratio ratio) {
        return requireNonNull(fractions.get(ratio));
    }

    public Figure value(Ratio ratio) {
        return fraction(ratio).value();
    }

    /** The net profit in equity; a year with no such line has not closed, rather than broken even. */
    public static Figure profit(Books books) {
        return books.profit();
    }

    private static Figure loans(Books books) {
        return books.total(List.of(MEMBER_LOAN, COOP_LOAN), Text.of("ratios.loans"));
    }

    private Figure current(Side side, String labelKey) {
        return books.sumOfLines(line -> line.current() && line.category().side() == side)
                .labelled(Text.of(labelKey));
    }

    /** Savings fall due at once, so with savings and nothing marked current, it is the marks that are missing. */
    private Figure currentLiabilities(Figure savings) {
        Figure marked = current(Side.LIABILITY, "ratios.currentLiabilities");
        boolean unmarked = !savings.isZero()
                || (!books.total(Side.LIABILITY).isZero()
                        && books.indexes(Line::current).isEmpty());
        return marked.isZero() && unmarked
                ? Figure.undefined(Unit.MONEY, Text.of("ratios.noneMarkedCurrent"))
                        .labelled(Text.of("ratios.currentLiabilities"))
                : marked;
    }

    private Figure average(Side side) {
        return MeanBalance.of(List.of(before(year -> year.total(side)), books.total(side)), Text.of(side));
    }

    private Figure before(Function<Books, Figure> amount) {
        return previous == null
                ? Figure.undefined(
                                Unit.MONEY,
                                Text.of(
                                        "undefined.noPreviousYear",
                                        Text.year(books.year().year() - 1)))
                        .labelled(Text.of("ratios.lastYear"))
                : amount.apply(previous);
    }

    private void growth(Ratio ratio, Function<Books, Figure> amount, @Nullable Figure footing) {
        Figure now = amount.apply(books);
        Figure was = before(amount);
        put(ratio, now.minus(was).labelled(Text.of("label.changeOf", requireNonNull(now.label()))), was, footing);
    }

    private void put(Ratio ratio, Figure numerator, Figure denominator, @Nullable Figure footing) {
        Figure value;
        Meaning meaning = Meaning.USUAL;
        if (denominator.isZero() && !OVER_OWN_FUNDS.contains(ratio)) {
            // With no operands, so that no page asks for a numerator that can't matter.
            value = Figure.undefined(ratio.unit(), Text.of("undefined.zero", requireNonNull(denominator.label())));
            meaning = Meaning.NOT_APPLICABLE;
        } else {
            Figure base = denominator.ifPositive();
            value = ratio.unit() == Unit.PERCENT ? numerator.asPercentOf(base) : numerator.over(base);
            meaning = denominator.isDefined() && !base.isDefined() ? Meaning.BASELESS : meaning;
        }
        fractions.put(
                ratio,
                new Fraction(value.named(ratio.key(), Text.of(ratio)), numerator, denominator, footing, meaning));
    }
}
