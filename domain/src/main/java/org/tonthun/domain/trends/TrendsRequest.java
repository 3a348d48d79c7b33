package org.tonthun.domain.trends;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tonthun.domain.check.Checks;
import org.tonthun.domain.statement.FiscalYear;
import org.tonthun.domain.text.Text;

/**
 * Asks for sources and uses of funds, cost and return, year by year.
 *
 * @param span how many of the last years to show; all if absent. An earlier one still gives opening balances
 */
public record TrendsRequest(
        List<FiscalYear> years, @Nullable Integer span) {
    public TrendsRequest {
        new Checks()
                .that(span == null || span > 0, "span", Text.of("problem.notPositive"))
                .done();
    }
}
