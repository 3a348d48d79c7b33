package org.tonthun.domain.treasury;

import java.math.BigDecimal;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tonthun.domain.check.Checks;
import org.tonthun.domain.report.Report;
import org.tonthun.domain.statement.FiscalYear;
import org.tonthun.domain.treasury.internal.CounterpartyReport;
import org.tonthun.domain.treasury.internal.Holdings;
import org.tonthun.domain.treasury.internal.PositionList;
import org.tonthun.domain.treasury.internal.RateMove;
import org.tonthun.domain.treasury.internal.Repricing;

/**
 * Who holds the money, how much of it is liquid, and what reprices when. The last of the statements is the balance sheet.
 *
 * @param date a month's last day
 * @param limit on one counterparty, in percent of shares and reserve; 10 if absent
 * @param shift of rates, in points; 1 if absent
 * @param loanPassThrough the percent of member loans that follows a shift at once; 0 if absent
 * @param savingsPassThrough the same of members' savings at call; 100 if absent
 * @param days of this month and the last
 */
public record PositionsRequest(
        List<FiscalYear> years,
        List<FiscalYear> monthEnds,
        String date,
        List<ListedPosition> positions,
        @Nullable BigDecimal limit,
        @Nullable BigDecimal shift,
        @Nullable BigDecimal loanPassThrough,
        @Nullable BigDecimal savingsPassThrough,
        @Nullable ExposureRules rules,
        List<DailyBalance> days) {
    public PositionsRequest {
        Checks checks = new Checks().between("limit", limit, 0, 1000).atMost("days", days, PositionList.MOST_DAYS);
        Holdings.check(checks, date, positions);
        RateMove.check(checks, shift, loanPassThrough, savingsPassThrough).done();
    }

    public Report report() {
        Holdings holdings = Holdings.of(years, monthEnds, date, positions);
        Report counterparties =
                CounterpartyReport.of(holdings, limit, rules == null ? ExposureRules.USUAL : rules, days);
        Report.Builder all = counterparties.toBuilder();
        new Repricing(holdings, new RateMove(shift, loanPassThrough, savingsPassThrough)).describe(all);
        return all.answering(counterparties.answer());
    }
}
