package org.tonthun.domain.loanfund;

import java.math.BigDecimal;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tonthun.domain.check.Checks;
import org.tonthun.domain.statement.Era;
import org.tonthun.domain.text.Text;

/**
 * Amounts for consecutive years, and how they go on growing.
 *
 * @param growth if absent, the arithmetic mean of the yearly growth in the history
 * @param growthFrom the first year whose growth counts in that mean; all of them if absent
 */
public record YearlyHistory(
        int firstYear,
        List<BigDecimal> values,
        @Nullable BigDecimal growth,
        @Nullable Integer growthFrom) {

    public YearlyHistory {
        Checks checks = new Checks()
                .that(Era.isPlausible(firstYear), "firstYear", Text.of("problem.year"))
                .that(!values.isEmpty(), "values", Text.of("problem.required"))
                .atMost("values", values, LoanFund.MOST_YEARS)
                .between("growth", growth, -100, 1000);
        values.forEach(value -> checks.notNegative("values", value));
        checks.done();
        int first = Era.buddhist(firstYear);
        int last = first + values.size() - 1;
        int from = growthFrom == null ? first + 1 : Math.max(first + 1, Era.buddhist(growthFrom));
        if (growth == null) {
            checks.that(values.size() > 1, "growth", Text.of("problem.noGrowth"))
                    .that(
                            growthFrom == null || (Era.buddhist(growthFrom) >= first && from <= last),
                            "growthFrom",
                            Text.of("problem.window", Text.year(first + 1), Text.year(last)));
            for (int year = from; year <= last; year++) {
                checks.that(
                        values.get(year - 1 - first).signum() != 0,
                        "values",
                        Text.of("problem.growthFromZero", Text.year(year - 1), Text.year(year)));
            }
        }
        checks.done();
        values = List.copyOf(values);
    }

    int first() {
        return Era.buddhist(firstYear);
    }

    int last() {
        return first() + values.size() - 1;
    }

    boolean counts(int year) {
        return growth == null && year > first() && (growthFrom == null || year >= Era.buddhist(growthFrom));
    }
}
