package org.tonthun.domain.trends;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tonthun.domain.check.Checks;
import org.tonthun.domain.statement.FiscalYear;
import org.tonthun.domain.text.Text;

/**
 * Asks for sources and uses of funds, cost and return, year by year. Where the month-ends run into a later fiscal year,
 * it asks for that year's months beside those of the year before.
 *
 * @param span how many of the last years to show; all if absent. An earlier one still gives opening balances
 */
public record TrendsRequest(
        List<FiscalYear> years, @Nullable Integer span, List<FiscalYear> monthEnds) {
    public TrendsRequest {
        new Checks()
                .that(span == null || span > 0, "span", Text.of("problem.notPositive"))
                .done();
    }

    public TrendsRequest(List<FiscalYear> years, @Nullable Integer span) {
        this(years, span, List.of());
    }
}
