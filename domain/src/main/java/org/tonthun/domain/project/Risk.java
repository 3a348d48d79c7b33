package org.tonthun.domain.project;

import java.math.BigDecimal;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tonthun.domain.check.Checks;

/**
 * What to try on a project. Whatever is left out gets a usual value.
 *
 * @param shocks the grid's rows, in percent: each is tried on revenues, costs and investments in turn
 * @param rates the grid's discount rates
 * @param swing the percentage by which the tornado moves each input either way
 */
public record Risk(
        List<BigDecimal> shocks,
        List<BigDecimal> rates,
        @Nullable BigDecimal swing,
        Simulation simulation) {

    public Risk {
        Checks checks = new Checks()
                .atMost("shocks", shocks, 8)
                .atMost("rates", rates, 6)
                .between("swing", swing, 0, 100);
        shocks.forEach(shock -> checks.between("shocks", shock, -100, 10_000));
        rates.forEach(rate -> checks.discountRate("rates", rate));
        checks.done();
        shocks = List.copyOf(shocks);
        rates = List.copyOf(rates);
    }
}
