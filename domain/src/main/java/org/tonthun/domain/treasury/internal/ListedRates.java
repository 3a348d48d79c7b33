package org.tonthun.domain.treasury.internal;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.tonthun.domain.books.Books;
import org.tonthun.domain.figure.Figure;
import org.tonthun.domain.statement.CalendarMonth;
import org.tonthun.domain.statement.Category;
import org.tonthun.domain.statement.FiscalYear;
import org.tonthun.domain.statement.Line;
import org.tonthun.domain.treasury.ListedPosition;

/** Gives a statement's lines the rates of their positions, in place of implied ones. */
public final class ListedRates {
    /** The positions with a rate must come to within this share of the statement's balance. */
    private static final BigDecimal LEEWAY = new BigDecimal("0.1");

    private ListedRates() {}

    /** A rate that someone stated stays. One that came from the earlier positions follows the new ones, or goes. */
    public static FiscalYear applied(
            FiscalYear year, CalendarMonth month, List<ListedPosition> before, List<ListedPosition> after) {
        Map<Category, BigDecimal> was = of(year, month, before);
        Map<Category, BigDecimal> now = of(year, month, after);
        Set<Category> stated = year.lines().stream()
                .filter(line -> line.rate() != null
                        && line.rate().compareTo(was.getOrDefault(line.category(), BigDecimal.ONE.negate())) != 0)
                .map(Line::category)
                .collect(Collectors.toSet());
        return year.withLines(year.lines().stream()
                .map(line -> ListedPosition.CATEGORIES.contains(line.category()) && !stated.contains(line.category())
                        ? line.withRate(now.get(line.category()))
                        : line)
                .toList());
    }

    /** Weighted by amount. What is overdue earns nothing. */
    public static Map<Category, BigDecimal> of(FiscalYear year, CalendarMonth month, List<ListedPosition> positions) {
        Holdings holdings = new Holdings(Books.of(year), month, positions);
        Map<Category, BigDecimal> rates = new EnumMap<>(Category.class);
        for (Category category : ListedPosition.CATEGORIES) {
            List<Held> rated = holdings.in(category)
                    .filter(held -> held.rate != null || held.overdue)
                    .toList();
            Figure amount = Holdings.sum(rated.stream().map(Held::amount));
            BigDecimal rate = Holdings.sum(rated.stream()
                            .filter(held -> !held.overdue)
                            .map(held -> held.amount.at(requireNonNull(held.rate))))
                    .asPercentOf(amount)
                    .value();
            if (rate != null
                    && year.total(category)
                                    .subtract(requireNonNull(amount.value()))
                                    .abs()
                                    .compareTo(year.total(category).multiply(LEEWAY))
                            <= 0) {
                rates.put(category, rate.setScale(4, RoundingMode.HALF_UP));
            }
        }
        return rates;
    }
}
