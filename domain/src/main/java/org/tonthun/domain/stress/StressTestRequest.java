package org.tonthun.domain.stress;

import java.math.BigDecimal;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.tonthun.domain.allocation.Limit;
import org.tonthun.domain.check.Checks;
import org.tonthun.domain.report.Report;
import org.tonthun.domain.statement.FiscalYear;
import org.tonthun.domain.stress.internal.Events;
import org.tonthun.domain.stress.internal.Expected;
import org.tonthun.domain.stress.internal.StartingPoint;
import org.tonthun.domain.stress.internal.StressReport;
import org.tonthun.domain.treasury.CashPlanRequest;
import org.tonthun.domain.treasury.ListedPosition;
import org.tonthun.domain.treasury.internal.CashInputs;
import org.tonthun.domain.treasury.internal.Holdings;
import org.tonthun.domain.treasury.internal.RateMove;

/**
 * What an event does to the profit, the reserve, the dividend and the cash of the twelve months after a date. It takes all of a {@link CashPlanRequest} too.
 *
 * @param shift the move of rates, in points; 0 if absent
 * @param profit what those months would make without the event
 * @param otherPayout the refund, bonus and funds together, which stay as planned
 * @param allowance baht more to provide on member loans
 * @param premium the points a year that replacing withdrawn savings costs; 1 if absent
 * @param lossToDate a loss in the statement that is still to be charged to the reserve
 * @param limits the organisation's own on an allocation
 */
public record StressTestRequest(
        List<FiscalYear> years,
        List<FiscalYear> monthEnds,
        String date,
        List<ListedPosition> positions,
        @Nullable BigDecimal limit,
        @Nullable BigDecimal shift,
        @Nullable BigDecimal loanPassThrough,
        @Nullable BigDecimal savingsPassThrough,
        List<CashPlanRequest.Flow> flows,
        List<CashPlanRequest.CreditLine> creditLines,
        @Nullable BigDecimal renewal,
        CashPlanRequest.@Nullable Withdrawal withdrawal,
        @Nullable BigDecimal haircut,
        BigDecimal profit,
        BigDecimal dividendBase,
        BigDecimal dividendRate,
        @Nullable BigDecimal otherPayout,
        List<Failure> failures,
        List<LineLoss> losses,
        @Nullable BigDecimal allowance,
        @Nullable BigDecimal premium,
        @Nullable BigDecimal lossToDate,
        List<Limit> limits) {

    public StressTestRequest {
        Checks checks = new Checks();
        Holdings.check(checks, date, positions);
        CashInputs.check(checks, flows, creditLines, renewal, haircut);
        RateMove.check(checks, shift, loanPassThrough, savingsPassThrough);
        Events.check(checks, failures, losses, allowance);
        Expected.check(checks, dividendBase, dividendRate, otherPayout, premium)
                .notNegative("lossToDate", lossToDate)
                .atMost("limits", limits, 100)
                .done();
    }

    public Report report() {
        Holdings holdings = Holdings.of(years, monthEnds, date, positions);
        StartingPoint start = StartingPoint.stated(
                holdings,
                new CashInputs(flows, creditLines, renewal, null, haircut),
                limits,
                new Expected(
                        profit,
                        dividendBase,
                        dividendRate,
                        Objects.requireNonNullElse(otherPayout, BigDecimal.ZERO),
                        premium,
                        loanPassThrough,
                        savingsPassThrough),
                lossToDate);
        return StressReport.ofRequest(start, new Events(failures, losses, null, allowance, shift, withdrawal, null));
    }
}
