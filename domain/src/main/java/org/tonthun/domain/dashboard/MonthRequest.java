package org.tonthun.domain.dashboard;

import java.math.BigDecimal;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tonthun.domain.allocation.Limit;
import org.tonthun.domain.budget.Budget;
import org.tonthun.domain.check.Checks;
import org.tonthun.domain.outlook.OutlookRequest;
import org.tonthun.domain.statement.FiscalYear;

/**
 * Asks for the board's report on the last month-end. The other fields are as in an {@link OutlookRequest}.
 *
 * @param targets the limits and targets to watch
 */
public record MonthRequest(
        List<FiscalYear> years,
        List<FiscalYear> monthEnds,
        @Nullable Budget budget,
        List<Policy.Target> targets,
        @Nullable BigDecimal oneOff,
        @Nullable BigDecimal setAside,
        List<Limit> limits) {

    public MonthRequest {
        new Checks().atMost("targets", targets, 100).done();
    }

    public static MonthRequest of(OutlookRequest outlook, @Nullable Budget budget, List<Policy.Target> targets) {
        return new MonthRequest(
                outlook.years(),
                outlook.monthEnds(),
                budget,
                targets,
                outlook.oneOff(),
                outlook.setAside(),
                outlook.limits());
    }

    OutlookRequest outlook() {
        return new OutlookRequest(years, monthEnds, oneOff, setAside, limits);
    }
}
