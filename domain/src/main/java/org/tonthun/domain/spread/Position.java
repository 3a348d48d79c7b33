package org.tonthun.domain.spread;

import java.util.List;
import java.util.function.Predicate;
import org.tonthun.domain.books.Books;
import org.tonthun.domain.figure.Figure;
import org.tonthun.domain.figure.Origin;
import org.tonthun.domain.statement.Category;
import org.tonthun.domain.statement.Side;
import org.tonthun.domain.text.Unit;

/** The balance sheet on one date at the rates then in force, with the two costs that bear no rate. */
public record Position(List<Holding> holdings, Figure operatingExpense, Figure refund) {

    public Position {
        holdings = List.copyOf(holdings);
    }

    public static Position of(Books books) {
        return new Position(new Rates(books).holdings(), books.recurring(Category.OPERATING_EXPENSE), books.refund());
    }

    public List<Holding> on(Side side) {
        return holdings.stream()
                .filter(holding -> holding.category().side() == side)
                .toList();
    }

    /** A year's interest on the chosen holdings. Those that bear none are left out of the formula. */
    public Figure yearly(Predicate<Category> chosen) {
        return Figure.sum(
                Unit.MONEY,
                holdings.stream()
                        .filter(holding -> chosen.test(holding.category()))
                        .filter(holding -> !(holding.rate().origin() instanceof Origin.Fixed
                                && holding.yearly().isZero()))
                        .map(Holding::yearly)
                        .toList());
    }

    public Figure amount(Predicate<Category> chosen) {
        return Figure.sum(
                Unit.MONEY,
                holdings.stream()
                        .filter(holding -> chosen.test(holding.category()))
                        .map(Holding::amount)
                        .toList());
    }
}
