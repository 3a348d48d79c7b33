package org.tonthun.domain.books.internal;

import java.util.List;
import java.util.stream.Stream;
import org.tonthun.domain.books.Books;
import org.tonthun.domain.books.History;
import org.tonthun.domain.figure.Figure;
import org.tonthun.domain.statement.Category;
import org.tonthun.domain.statement.Side;
import org.tonthun.domain.text.Text;
import org.tonthun.domain.text.Unit;

/** A balance averaged over the balance sheets of a period. */
public final class MeanBalance {
    private MeanBalance() {}

    /** The opening, every month-end where none is missing, and the closing. With no earlier balance sheet, the closing alone. */
    public static List<Books> points(Books books) {
        History history = books.history();
        List<Books> months = history.monthsBefore(books);
        return history.openingOf(books)
                .filter(opening -> !opening.total(Side.ASSET).isZero())
                .map(opening -> Stream.of(
                                List.of(opening),
                                months.size() == books.year().length() - 1 ? months : List.<Books>of(),
                                List.of(books))
                        .flatMap(List::stream)
                        .toList())
                .orElse(List.of(books));
    }

    /** The opening and the closing, or the closing alone. */
    public static List<Books> ends(Books books) {
        List<Books> points = points(books);
        return points.size() <= 2 ? points : List.of(points.get(0), books);
    }

    public static Figure over(List<Books> points, List<Category> categories, Text label) {
        return of(points.stream().map(books -> books.total(categories, label)).toList(), label);
    }

    public static Figure of(List<Figure> balances, Text label) {
        return balances.size() == 1
                ? balances.get(0)
                : Figure.sum(Unit.MONEY, balances)
                        .over(Figure.constant(balances.size(), Unit.COUNT))
                        .labelled(Text.of("label.averageOf", label));
    }
}
