package org.tonthun.domain.budget;

import java.math.BigDecimal;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tonthun.domain.check.Checks;
import org.tonthun.domain.statement.FiscalYear;
import org.tonthun.domain.statement.Side;
import org.tonthun.domain.text.Text;

/** Asks how the year to date stands against its budget, with {@code months} gone. */
public record BudgetRequest(int months, List<Entry> lines) {

    /**
     * One line of the budget, with its actual.
     *
     * @param budget for the whole year; absent where an actual has none
     * @param actual for the year to date
     * @param actualBefore to the month before, which gives the month's own figures
     */
    public record Entry(
            String name,
            Side side,
            @Nullable BigDecimal budget,
            BigDecimal actual,
            @Nullable BigDecimal actualBefore,
            List<BigDecimal> phasing,
            boolean capital) {
        public Entry {
            Budget.checkLine(name, side, phasing, capital);
        }
    }

    public BudgetRequest {
        new Checks()
                .between("months", BigDecimal.valueOf(months), 1, FiscalYear.MOST_MONTHS)
                .that(!lines.isEmpty(), "lines", Text.of("problem.noLines"))
                .atMost("lines", lines, Budget.MOST_LINES)
                .done();
    }
}
