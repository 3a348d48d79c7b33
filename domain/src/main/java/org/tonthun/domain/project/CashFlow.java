package org.tonthun.domain.project;

import java.math.BigDecimal;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tonthun.domain.check.Checks;
import org.tonthun.domain.project.appraisal.QuickAppraisal;
import org.tonthun.domain.report.Report;
import org.tonthun.domain.text.Text;

/**
 * A bare list of net cash flows; the first is now.
 *
 * @param rate the discount rate; the finance and reinvestment rates default to it
 */
public record CashFlow(
        List<BigDecimal> flows,
        @Nullable BigDecimal rate,
        @Nullable BigDecimal financeRate,
        @Nullable BigDecimal reinvestRate,
        List<BigDecimal> interpolateAt,
        List<Loan> loans) {

    public static final int MOST_FLOWS = 1200;

    public CashFlow {
        checkRates(Loan.check(new Checks(), loans, flows.size() - 1), financeRate, reinvestRate, interpolateAt)
                .that(flows.size() >= 2, "flows", Text.of("problem.fewFlows"))
                .atMost("flows", flows, MOST_FLOWS)
                .discountRate("rate", rate)
                .done();
        flows = List.copyOf(flows);
        interpolateAt = List.copyOf(interpolateAt);
        loans = List.copyOf(loans);
    }

    public CashFlow(
            List<BigDecimal> flows,
            @Nullable BigDecimal rate,
            @Nullable BigDecimal financeRate,
            @Nullable BigDecimal reinvestRate,
            List<BigDecimal> interpolateAt) {
        this(flows, rate, financeRate, reinvestRate, interpolateAt, List.of());
    }

    public Report report() {
        return QuickAppraisal.report(this);
    }

    static Checks checkRates(
            Checks checks,
            @Nullable BigDecimal financeRate,
            @Nullable BigDecimal reinvestRate,
            List<BigDecimal> interpolateAt) {
        interpolateAt.forEach(trial -> checks.discountRate("interpolateAt", trial));
        return checks.discountRate("financeRate", financeRate)
                .discountRate("reinvestRate", reinvestRate)
                .that(
                        interpolateAt.isEmpty()
                                || (interpolateAt.size() == 2
                                        && interpolateAt.get(0).compareTo(interpolateAt.get(1)) != 0),
                        "interpolateAt",
                        Text.of("problem.twoRates"));
    }
}
