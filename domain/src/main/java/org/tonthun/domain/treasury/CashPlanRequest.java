package org.tonthun.domain.treasury;

import java.math.BigDecimal;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tonthun.domain.check.Checks;
import org.tonthun.domain.report.Report;
import org.tonthun.domain.statement.CalendarMonth;
import org.tonthun.domain.statement.FiscalYear;
import org.tonthun.domain.text.Text;
import org.tonthun.domain.treasury.internal.CashInputs;
import org.tonthun.domain.treasury.internal.CashReport;
import org.tonthun.domain.treasury.internal.Holdings;

/**
 * The cash of the twelve months after a date. It takes all of a {@link PositionsRequest} too, so that one body serves both.
 *
 * @param renewal the percent of a maturing liability that is renewed, where it has none of its own; 0 if absent
 * @param haircut the percent lost on selling a security or calling a deposit from a cooperative in a hurry; 20 if absent
 */
public record CashPlanRequest(
        List<FiscalYear> years,
        List<FiscalYear> monthEnds,
        String date,
        List<ListedPosition> positions,
        @Nullable BigDecimal limit,
        @Nullable BigDecimal shift,
        @Nullable BigDecimal loanPassThrough,
        @Nullable BigDecimal savingsPassThrough,
        List<Flow> flows,
        List<CreditLine> creditLines,
        @Nullable BigDecimal renewal,
        @Nullable Withdrawal withdrawal,
        @Nullable BigDecimal haircut) {
    /** Money in is positive. It has one amount for every month, or twelve values. */
    public record Flow(String name, @Nullable BigDecimal monthly, List<BigDecimal> values) {
        public Flow {
            new Checks()
                    .name("name", name)
                    .that((monthly == null) != values.isEmpty(), "monthly", Text.of("problem.monthlyOrValues"))
                    .that(
                            values.isEmpty() || values.size() == CalendarMonth.A_YEAR,
                            "values",
                            Text.of("problem.twelveValues"))
                    .done();
        }
    }

    /** Credit that a lender has committed, and that has not been drawn. */
    public record CreditLine(String name, BigDecimal unused) {
        public CreditLine {
            new Checks().name("name", name).notNegative("unused", unused).done();
        }
    }

    /** The percent of each kind of savings at call that leaves in the first month. */
    public record Withdrawal(
            @Nullable BigDecimal members, @Nullable BigDecimal cooperatives) {
        public Withdrawal {
            new Checks()
                    .rate("members", members)
                    .rate("cooperatives", cooperatives)
                    .done();
        }
    }

    public CashPlanRequest {
        Checks checks = new Checks();
        Holdings.check(checks, date, positions);
        CashInputs.check(checks, flows, creditLines, renewal, haircut).done();
    }

    public Report report() {
        return CashReport.of(
                Holdings.of(years, monthEnds, date, positions),
                new CashInputs(flows, creditLines, renewal, withdrawal, haircut));
    }
}
