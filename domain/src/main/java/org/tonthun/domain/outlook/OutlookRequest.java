package org.tonthun.domain.outlook;

import java.math.BigDecimal;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tonthun.domain.allocation.Limit;
import org.tonthun.domain.check.Checks;
import org.tonthun.domain.statement.FiscalYear;

/**
 * Asks where the year of the last month-end will land.
 *
 * @param oneOff what the rest of last year made that will not recur, negative for a cost; if absent, its marked lines
 * @param setAside the bonus and funds that the allocation will take before the dividend; if absent, last year's share of profit
 * @param limits the organisation's own on an allocation, which replace the built-in ones
 */
public record OutlookRequest(
        List<FiscalYear> years,
        List<FiscalYear> monthEnds,
        @Nullable BigDecimal oneOff,
        @Nullable BigDecimal setAside,
        List<Limit> limits) {

    public OutlookRequest {
        new Checks().notNegative("setAside", setAside).done();
    }
}
