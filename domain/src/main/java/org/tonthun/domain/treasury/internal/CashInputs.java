package org.tonthun.domain.treasury.internal;

import java.math.BigDecimal;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tonthun.domain.check.Checks;
import org.tonthun.domain.treasury.CashPlanRequest;

/** What a cash plan assumes, as {@link CashPlanRequest} describes it. */
public record CashInputs(
        List<CashPlanRequest.Flow> flows,
        List<CashPlanRequest.CreditLine> creditLines,
        @Nullable BigDecimal renewal,
        CashPlanRequest.@Nullable Withdrawal withdrawal,
        @Nullable BigDecimal haircut) {
    public static final CashPlanRequest.Withdrawal NO_RUN = new CashPlanRequest.Withdrawal(null, null);

    /** No flows and no credit, and every debt rolls over. */
    public static final CashInputs ALL_RENEWED =
            new CashInputs(List.of(), List.of(), BigDecimal.valueOf(100), NO_RUN, null);

    private static final int MOST_ROWS = 100;

    public CashInputs {
        check(new Checks(), flows, creditLines, renewal, haircut).done();
    }

    public static Checks check(
            Checks checks,
            List<CashPlanRequest.Flow> flows,
            List<CashPlanRequest.CreditLine> creditLines,
            @Nullable BigDecimal renewal,
            @Nullable BigDecimal haircut) {
        return checks.atMost("flows", flows, MOST_ROWS)
                .atMost("creditLines", creditLines, MOST_ROWS)
                .rate("renewal", renewal)
                .rate("haircut", haircut);
    }
}
