package org.tonthun.domain.project;

import java.math.BigDecimal;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tonthun.domain.check.Checks;

/**
 * What really happened in one operating year, counted from 1. A line that is not given is taken as planned.
 *
 * @param tax if absent, worked out from the actual profit
 */
public record Actuals(
        int year, List<Amount> amounts, @Nullable BigDecimal tax) {

    public record Amount(String line, @Nullable BigDecimal amount) {}

    public Actuals {
        new Checks().atMost("amounts", amounts, 2 * Project.MOST_LINES).done();
        amounts = List.copyOf(amounts);
    }
}
