package org.tonthun.domain.realised;

import java.util.ArrayList;
import java.util.List;
import org.tonthun.domain.books.Books;
import org.tonthun.domain.books.History;
import org.tonthun.domain.books.internal.MeanBalance;
import org.tonthun.domain.figure.Figure;
import org.tonthun.domain.statement.Category;
import org.tonthun.domain.text.Text;
import org.tonthun.domain.text.Unit;

/** A balance on one of the {@link Basis bases}. */
public final class Balances {

    private Balances() {}

    /** Of any statements in the history. An average is undefined without the year before. */
    public static Figure on(Basis basis, History history, Books books, List<Category> categories, Text label) {
        Figure closing = books.total(categories, label);
        if (basis == Basis.CLOSING) {
            return closing;
        }
        List<Figure> points = new ArrayList<>();
        points.add(history.openingOf(books)
                .map(opening -> opening.total(categories, label))
                .orElseGet(() -> Figure.undefined(
                        Unit.MONEY,
                        Text.of(
                                "undefined.noPreviousYear",
                                Text.year(books.year().year() - 1)))));
        if (basis == Basis.MONTHLY) {
            history.monthsBefore(books).forEach(month -> points.add(month.total(categories, label)));
        }
        points.add(closing);
        return MeanBalance.of(points, label);
    }
}
