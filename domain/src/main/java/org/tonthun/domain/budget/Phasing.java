package org.tonthun.domain.budget;

import java.math.BigDecimal;
import java.util.List;
import java.util.stream.IntStream;
import org.tonthun.domain.check.Checks;
import org.tonthun.domain.figure.Figure;
import org.tonthun.domain.statement.CalendarMonth;
import org.tonthun.domain.text.Text;
import org.tonthun.domain.text.Unit;

/** How a year's budget falls over its months. */
final class Phasing {

    private static final BigDecimal ALL = BigDecimal.valueOf(100);

    /** Twelve of 8.33 are meant as the whole. */
    private static final BigDecimal ROUNDING = new BigDecimal("0.1");

    private final Figure budget;
    private final List<Figure> shares;

    Phasing(Figure budget, String path, Text name, List<BigDecimal> percentages) {
        this.budget = budget;
        shares = IntStream.range(0, percentages.size())
                .mapToObj(at -> Figure.field(
                        path + ".phasing[" + at + "]",
                        Text.of("budget.phasingOf", name, Text.count(at + 1L)),
                        Unit.PERCENT,
                        percentages.get(at)))
                .toList();
    }

    static Checks check(Checks checks, List<BigDecimal> percentages) {
        BigDecimal sum = percentages.stream().reduce(BigDecimal.ZERO, BigDecimal::add);
        boolean sound = percentages.size() == CalendarMonth.A_YEAR
                && sum.subtract(ALL).abs().compareTo(ROUNDING) <= 0
                && percentages.stream().allMatch(share -> share.signum() >= 0);
        return checks.that(
                percentages.isEmpty() || sound,
                "phasing",
                Text.of("problem.phasing", Text.count(percentages.size()), Text.percent(sum)));
    }

    /** From the twelfth month on, all of it is due. */
    Figure dueBy(int month) {
        if (month >= CalendarMonth.A_YEAR) {
            return budget;
        }
        return shares.isEmpty()
                ? budget.times(Figure.constant(month, Unit.COUNT))
                        .over(Figure.constant(CalendarMonth.A_YEAR, Unit.COUNT))
                : budget.at(Figure.sum(Unit.PERCENT, shares.subList(0, month)));
    }
}
