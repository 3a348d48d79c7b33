package org.tonthun.domain.realised;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tonthun.domain.books.Books;
import org.tonthun.domain.books.History;
import org.tonthun.domain.books.InterestGroup;
import org.tonthun.domain.check.Finding;
import org.tonthun.domain.figure.Figure;
import org.tonthun.domain.figure.Origin;
import org.tonthun.domain.statement.Category;
import org.tonthun.domain.statement.Fact;
import org.tonthun.domain.text.Text;
import org.tonthun.domain.text.Unit;

/** What the income statement says that funds cost and earned, before operating expense and bad debts. */
public final class Realised {
    private final Books books;
    private final List<Part> ownFunds;
    private final History history;
    private final Basis basis;
    private final Half sources;
    private final Half uses;
    private final Figure margin;
    private final List<Figure> interestRates = new ArrayList<>();
    private final List<Text> estimated = new ArrayList<>();

    /** A kind of funds: its balance on the chosen basis, a year's cost or return, and the rate between them. */
    record Part(Text label, Figure balance, Figure yearly, Figure rate) {}

    /** A kind of funds that can bear a rate, and whether there was any of it. */
    public record Kind(Text name, Figure rate, boolean held) {}

    /** All sources or all uses, with their weighted average rate. */
    record Half(List<Part> parts, Figure balance, Figure yearly, Figure rate) {}

    private Realised(History history, Basis basis) {
        this.books = history.last();

        this.history = history;
        this.basis = basis;
        Figure bondYield = books.fact(Fact.BOND_YIELD);
        this.ownFunds = List.of(
                atRate("cost.reserve", bondYield, Category.RESERVE),
                atRate("cost.funds", bondYield, Category.ACCUMULATED_FUND),
                atRate("cost.netProfit", bondYield, Category.NET_PROFIT),
                atRate("cost.provisions", bondYield, Category.PROVISION));
        List<Part> paid = new ArrayList<>(List.of(atRate("cost.shares", books.dividendRate(), Category.SHARE_CAPITAL)));
        paid.addAll(ownFunds);
        paid.addAll(List.of(
                reported(InterestGroup.SAVINGS),
                reported(InterestGroup.BORROWING),
                free("cost.other", Category.OTHER_LIABILITY, Category.OTHER_EQUITY)));
        this.sources = half("wacc", "totalSources", "totalCost", paid);
        this.uses = half(
                "warr",
                "totalUses",
                "totalReturn",
                List.of(
                        reported(InterestGroup.MEMBER_LOANS),
                        reported(InterestGroup.COOP_LOANS),
                        reported(InterestGroup.DEPOSITS),
                        reported(InterestGroup.SECURITIES),
                        free("return.other", Category.FIXED_ASSET, Category.OTHER_ASSET, Category.LOAN_ALLOWANCE)));
        this.margin = uses.rate().minus(sources.rate()).named("margin");
    }

    /** With no basis given, the first of its {@link #bases}. */
    public static Realised of(History history, @Nullable Basis basis) {
        return new Realised(history, basis == null ? bases(history).get(0) : basis);
    }

    /** Those that the statements allow, the best first. */
    public static List<Basis> bases(History history) {
        if (history.previous().isEmpty()) {
            return List.of(Basis.CLOSING);
        }
        return history.missingMonths().isEmpty() && !history.monthsBefore().isEmpty()
                ? List.of(Basis.MONTHLY, Basis.AVERAGE, Basis.CLOSING)
                : List.of(Basis.AVERAGE, Basis.CLOSING);
    }

    public Basis basis() {
        return basis;
    }

    public Figure wacc() {
        return sources.rate();
    }

    public Figure warr() {
        return uses.rate();
    }

    public Figure margin() {
        return margin;
    }

    /** The part of {@link #wacc} that is paid to nobody: the bond yield on reserves, funds, provisions and profit. */
    public Figure opportunityCost() {
        return Figure.sum(Unit.MONEY, ownFunds.stream().map(Part::yearly).toList())
                .asPercentOf(sources.balance());
    }

    /** Each kind of source's cost, in the same order for every year. */
    public List<Kind> costs() {
        return kinds(sources);
    }

    /** Each kind of use's return, likewise. */
    public List<Kind> returns() {
        return kinds(uses);
    }

    private static List<Kind> kinds(Half half) {
        return half.parts.stream()
                .filter(part -> !(part.rate.origin() instanceof Origin.Fixed))
                .map(part -> new Kind(part.label, part.rate, !part.balance.isZero() || !part.yearly.isZero()))
                .toList();
    }

    /** The rate on each group that earns or pays interest. */
    public List<Figure> interestRates() {
        return List.copyOf(interestRates);
    }

    /** Why its rates may not be what they seem. */
    public List<Finding> findings() {
        List<Finding> findings = new ArrayList<>();
        for (Figure rate : interestRates) {
            if (InterestGroup.isImplausible(rate)) {
                findings.add(Finding.warning(
                        "IMPLAUSIBLE_RATE",
                        Text.of("realised.implausible", books.ofYear(requireNonNull(rate.label())), rate.text())));
            }
        }
        if (!estimated.isEmpty() && margin.isDefined()) {
            findings.add(Finding.warning(
                    "INTEREST_ESTIMATED",
                    Text.of("realised.estimated", Text.year(books.year().year()), Text.joined(estimated))));
        }
        if (basis == Basis.MONTHLY && !history.missingMonths().isEmpty()) {
            findings.add(Finding.warning(
                    "MONTHS_MISSING", Text.of("realised.monthsLeftOut", history.namesOfMissingMonths())));
        }
        return findings;
    }

    Half sources() {
        return sources;
    }

    Half uses() {
        return uses;
    }

    private static Half half(String rateKey, String balanceKey, String yearlyKey, List<Part> parts) {
        Figure balance = Figure.sum(
                        Unit.MONEY, parts.stream().map(Part::balance).toList())
                .named(balanceKey);
        Figure yearly = Figure.sum(Unit.MONEY, parts.stream().map(Part::yearly).toList())
                .named(yearlyKey);
        return new Half(parts, balance, yearly, yearly.asPercentOf(balance).named(rateKey));
    }

    private Part atRate(String key, Figure rate, Category category) {
        return part(key, Text.of(category), List.of(category), rate);
    }

    private Part free(String key, Category... categories) {
        return part(
                key,
                Text.of("realised." + key),
                List.of(categories),
                Figure.fixed(BigDecimal.ZERO, Unit.PERCENT, Text.of("why.noInterest")));
    }

    private Part part(String key, Text label, List<Category> categories, Figure rate) {
        Figure balance = balance(categories, label);
        Figure named = rate.named(key, Text.of("label.rateOf", label));
        // A loss forgoes nothing, and nothing costs nothing whether or not its rate is known.
        Figure charged = balance.notBelowZero();
        Figure yearly = charged.isZero() && !rate.isDefined() ? charged : charged.at(named);
        return new Part(label, balance, yearly.labelled(Text.of("label.yearlyOf", label)), named);
    }

    private Part reported(InterestGroup group) {
        Text label = Text.of(group);
        Figure balance = balance(group.balances(), label);
        Figure interest = books.interest(group, balance);
        if (books.hidesInterest(group)) {
            interest = basis == Basis.CLOSING
                    ? interest
                    : interest.times(balance.over(books.balance(group)))
                            .labelled(Text.of("label.estimateOf", Text.of(group.interest())));
            estimated.add(label);
        }
        if (group == InterestGroup.MEMBER_LOANS
                && (!interest.isZero() || books.refund().isDefined())) {
            interest = interest.minus(books.refund()).labelled(Text.of("realised.afterRefund"));
        }
        String key = (group.isSource() ? "cost." : "return.") + group.key();
        Figure rate = interest.asPercentOf(balance).named(key, Text.of("label.rateOf", label));
        interestRates.add(rate);
        return new Part(label, balance, interest, rate);
    }

    private Figure balance(List<Category> categories, Text label) {
        return Balances.on(basis, history, books, categories, label);
    }
}
