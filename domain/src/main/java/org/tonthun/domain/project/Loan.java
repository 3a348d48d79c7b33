package org.tonthun.domain.project;

import java.math.BigDecimal;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tonthun.domain.check.Checks;
import org.tonthun.domain.text.Text;

/**
 * A loan that finances a project. Interest is yearly, on the opening balance.
 *
 * @param years those of repayment, which follow the grace years
 * @param graceYears those in which only interest is paid
 * @param year at whose end it is drawn; 0 if absent
 */
public record Loan(
        BigDecimal amount,
        BigDecimal rate,
        int years,
        Repayment method,
        @Nullable Integer graceYears,
        @Nullable Integer year) {

    private static final int MOST = 20;

    public enum Repayment {
        /** Interest and principal together are the same each year. */
        LEVEL,
        EQUAL_PRINCIPAL
    }

    public Loan {
        new Checks()
                .positive("amount", amount)
                .rate("rate", rate)
                .between("years", BigDecimal.valueOf(years), 1, Project.MOST_YEARS)
                .between(
                        "graceYears", graceYears == null ? null : BigDecimal.valueOf(graceYears), 0, Project.MOST_YEARS)
                .that(year == null || year >= 0, "year", Text.of("problem.negative"))
                .done();
    }

    public int drawnIn() {
        return year == null ? 0 : year;
    }

    /** The first year in which principal is due. */
    public int firstInstalment() {
        return drawnIn() + (graceYears == null ? 0 : graceYears) + 1;
    }

    static Checks check(Checks checks, List<Loan> loans, int lastYear) {
        for (int index = 0; index < loans.size(); index++) {
            checks.that(
                    loans.get(index).drawnIn() <= lastYear,
                    "loans[" + index + "].year",
                    Text.of("problem.range", Text.count(0), Text.count(lastYear)));
        }
        return checks.atMost("loans", loans, MOST);
    }
}
