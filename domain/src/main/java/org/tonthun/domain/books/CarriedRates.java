package org.tonthun.domain.books;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.tonthun.domain.books.internal.ToMembers;
import org.tonthun.domain.figure.Figure;
import org.tonthun.domain.statement.Category;
import org.tonthun.domain.statement.Fact;
import org.tonthun.domain.statement.FiscalYear;
import org.tonthun.domain.statement.Line;
import org.tonthun.domain.text.Text;

/** The rates that a month-end takes from earlier statements until it has its own. */
final class CarriedRates {

    static final Set<Fact> FACTS = EnumSet.of(Fact.DIVIDEND_RATE, Fact.REFUND_RATE, Fact.BOND_YIELD);

    /** Latest first, back to the last year that closed. */
    private final List<Books> earlier = new ArrayList<>();

    CarriedRates(Books month) {
        for (Books before = month.earlier();
                before != null && earlier.size() < FiscalYear.MOST_MONTHS;
                before = before.earlier()) {
            earlier.add(before);
        }
    }

    /** The dividend rate goes by {@link #of(Fact)}, whatever the share line is called. */
    Optional<Figure> of(Line line) {
        if (line.category() != Category.SHARE_CAPITAL) {
            for (Books books : earlier) {
                Integer index = books.ratedLines().get(key(line));
                if (index != null) {
                    return Optional.of(marked(books.statedRate(index)));
                }
            }
        }
        return Optional.empty();
    }

    Optional<Figure> of(Fact fact) {
        return earlier.stream()
                .filter(books -> books.states(fact))
                .findFirst()
                .map(books -> stated(books, fact))
                .filter(Figure::isDefined)
                .map(CarriedRates::marked);
    }

    private static Figure stated(Books books, Fact fact) {
        if (fact == Fact.REFUND_RATE) {
            return ToMembers.refundRate(books);
        }
        return fact == Fact.DIVIDEND_RATE ? books.dividendRate() : books.fact(fact);
    }

    private static Figure marked(Figure rate) {
        return rate.labelled(Text.of("label.carriedOver", requireNonNull(rate.label())));
    }

    static Map.Entry<String, Category> key(Line line) {
        return Map.entry(line.name(), line.category());
    }
}
