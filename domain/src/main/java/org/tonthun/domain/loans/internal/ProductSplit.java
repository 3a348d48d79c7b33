package org.tonthun.domain.loans.internal;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.tonthun.domain.statement.Category;
import org.tonthun.domain.statement.FiscalYear;
import org.tonthun.domain.statement.Line;

/** Splits a statement's member loans among a register's products, each at its own rate. The totals, current and not, stay as they were. */
public final class ProductSplit {
    private static final BigDecimal LEEWAY = new BigDecimal("0.1");

    private ProductSplit() {}

    /** Empty where the register has fewer than two products, or is over a tenth off the statement. */
    public static Optional<FiscalYear> of(FiscalYear year, RegisterFacts facts, BookSums sums, String unnamed) {
        List<BookSums.Slice> products = List.copyOf(sums.products().stream()
                .collect(Collectors.toMap(BookSums.Slice::of, slice -> slice, BookSums.Slice::plus, TreeMap::new))
                .values());
        BigDecimal book = products.stream().map(BookSums.Slice::balance).reduce(BigDecimal.ZERO, BigDecimal::add);
        if (products.size() < 2
                || year.total(Category.MEMBER_LOAN).subtract(book).abs().compareTo(book.multiply(LEEWAY)) > 0) {
            return Optional.empty();
        }
        List<Line> split = new ArrayList<>();
        for (boolean current : List.of(true, false)) {
            BigDecimal whole = year.lines().stream()
                    .filter(line -> line.category() == Category.MEMBER_LOAN && line.current() == current)
                    .map(Line::amount)
                    .reduce(BigDecimal.ZERO, BigDecimal::add);
            BigDecimal left = whole;
            for (BookSums.Slice product : whole.signum() == 0 ? List.<BookSums.Slice>of() : products) {
                BigDecimal part = product.equals(products.get(products.size() - 1))
                        ? left
                        : whole.multiply(product.balance())
                                .divide(book, MathContext.DECIMAL128)
                                .setScale(2, RoundingMode.HALF_UP);
                split.add(new Line(
                        product.of() == 0 ? unnamed : facts.products().get(product.of()),
                        Category.MEMBER_LOAN,
                        part,
                        product.withoutRate().signum() > 0
                                ? null
                                : product.rateTimesBalance().divide(product.balance(), 4, RoundingMode.HALF_UP),
                        current));
                left = left.subtract(part);
            }
        }
        List<Line> lines = new ArrayList<>(year.lines().stream()
                .takeWhile(line -> line.category() != Category.MEMBER_LOAN)
                .toList());
        List<Line> after = year.lines().stream()
                .skip(lines.size())
                .filter(line -> line.category() != Category.MEMBER_LOAN)
                .toList();
        lines.addAll(split);
        lines.addAll(after);
        return Optional.of(year.withLines(lines));
    }
}
