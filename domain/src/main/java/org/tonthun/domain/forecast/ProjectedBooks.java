package org.tonthun.domain.forecast;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.tonthun.domain.books.Books;
import org.tonthun.domain.figure.Figure;
import org.tonthun.domain.statement.Category;
import org.tonthun.domain.statement.Fact;
import org.tonthun.domain.statement.Side;
import org.tonthun.domain.text.Text;
import org.tonthun.domain.text.Unit;

/** Makes an ordinary year of a forecast one, for the other analyses. */
final class ProjectedBooks {

    private ProjectedBooks() {}

    /** The gap is a current borrowing, and a surplus a current bank deposit. */
    static Books of(ForecastYear year, Opening opening, Premises premises) {
        int at = year.year - opening.year();
        List<Books.Worked> lines = new ArrayList<>();
        year.balances.keySet().forEach(category -> {
            Figure amount = year.standing(category);
            for (Opening.Slice slice : opening.slices(category)) {
                Figure share = slice.share();
                Figure part = share == null
                        ? amount
                        : amount.at(share).labelled(year.label(Text.of("forecast.partOf", Text.of(category))));
                lines.add(
                        new Books.Worked(Text.of(category), category, slice.current(), part, year.rates.get(category)));
            }
        });
        // Marked alone, they would make up a current ratio for statements that give none.
        boolean current = opening.books.year().lines().stream()
                .anyMatch(line -> line.current() && line.category().side() == Side.LIABILITY);
        year.flows.forEach(
                (category, amount) -> lines.add(new Books.Worked(Text.of(category), category, false, amount, null)));
        lines.add(new Books.Worked(
                Text.of("forecast.borrowed"),
                Category.BORROWING,
                current,
                year.withdrawn.isEmpty() ? year.borrowed : year.borrowed.plus(year.replacement()),
                premises.get(Assumed.BORROWING_RATE, at)));
        lines.add(new Books.Worked(
                Text.of("forecast.surplus"),
                Category.BANK_DEPOSIT,
                current,
                year.surplus,
                premises.get(Assumed.SURPLUS_RATE, at)));
        Figure onGap = year.gapInterest.plus(year.interestSaved);
        lines.add(interest(year, "forecast.gapPaid", Category.BORROWING_INTEREST_EXPENSE, onGap));
        lines.add(interest(year, "forecast.gapEarned", Category.DEPOSIT_INTEREST_INCOME, onGap.negated()));
        lines.add(new Books.Worked(
                Text.of("forecast.interestSaved"),
                Category.BORROWING_INTEREST_EXPENSE,
                false,
                year.interestSaved.negated().labelled(year.label(Text.of("forecast.interestSaved"))),
                null));

        Books base = opening.books;
        Map<Fact, Figure> facts = new EnumMap<>(Fact.class);
        facts.put(Fact.DIVIDEND_RATE, premises.get(Assumed.DIVIDEND_RATE, at));
        facts.put(Fact.REFUND_RATE, premises.get(Assumed.REFUND_RATE, at));
        facts.put(Fact.LOSS_BROUGHT_FORWARD, year.deficit);
        facts.put(Fact.BOND_YIELD, base.fact(Fact.BOND_YIELD));
        facts.put(Fact.MEMBERS, base.fact(Fact.MEMBERS));
        facts.put(
                Fact.NON_PERFORMING_LOANS,
                inStep(year, base, Fact.NON_PERFORMING_LOANS, List.of(Category.MEMBER_LOAN, Category.COOP_LOAN)));
        facts.put(
                Fact.WELFARE_ALLOCATION, inStep(year, base, Fact.WELFARE_ALLOCATION, List.of(Category.SHARE_CAPITAL)));
        return Books.projected(year.year, lines, facts);
    }

    private static Books.Worked interest(ForecastYear year, String key, Category category, Figure signed) {
        return new Books.Worked(Text.of(key), category, false, year.part(signed, key), null);
    }

    /** A fact that keeps its proportion to some balances. */
    private static Figure inStep(ForecastYear year, Books base, Fact fact, List<Category> categories) {
        Figure was = Figure.sum(Unit.MONEY, categories.stream().map(base::total).toList());
        Figure known = fact == Fact.WELFARE_ALLOCATION ? base.annualised(base.fact(fact)) : base.fact(fact);
        return was.isPositive()
                ? Figure.sum(Unit.MONEY, categories.stream().map(year::balance).toList())
                        .at(known.asPercentOf(was))
                        .labelled(year.label(Text.of(fact)))
                : known;
    }
}
