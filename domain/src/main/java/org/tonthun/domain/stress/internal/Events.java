package org.tonthun.domain.stress.internal;

import java.math.BigDecimal;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.tonthun.domain.check.Checks;
import org.tonthun.domain.stress.Failure;
import org.tonthun.domain.stress.LineLoss;
import org.tonthun.domain.text.Text;
import org.tonthun.domain.treasury.CashPlanRequest;
import org.tonthun.domain.treasury.internal.CounterpartyNotes;

/**
 * What is supposed to happen, all at once. Whatever is absent does not happen.
 *
 * @param slipping the percent of the loan book that slips by a class
 * @param allowance baht to provide on member loans besides
 * @param shift the move of rates, in points
 * @param renewal the most that any lender renews, in percent
 */
public record Events(
        List<Failure> failures,
        List<LineLoss> losses,
        @Nullable BigDecimal slipping,
        @Nullable BigDecimal allowance,
        @Nullable BigDecimal shift,
        CashPlanRequest.@Nullable Withdrawal withdrawal,
        @Nullable BigDecimal renewal) {
    public static final Events NONE = new Events(List.of(), List.of(), null, null, null, null, null);

    private static final int MOST_ROWS = 100;

    public Events {
        check(new Checks(), failures, losses, allowance)
                .rate("slipping", slipping)
                .between("shift", shift, -100, 100)
                .rate("renewal", renewal)
                .done();
    }

    public static Checks check(
            Checks checks, List<Failure> failures, List<LineLoss> losses, @Nullable BigDecimal allowance) {
        Set<String> named = new HashSet<>();
        for (int row = 0; row < failures.size(); row++) {
            checks.that(
                    named.add(CounterpartyNotes.keyOf(failures.get(row).counterparty())),
                    "failures[" + row + "].counterparty",
                    Text.of("problem.failsTwice"));
        }
        return checks.atMost("failures", failures, MOST_ROWS)
                .atMost("losses", losses, MOST_ROWS)
                .notNegative("allowance", allowance);
    }

    public static Events failing(String counterparty) {
        return new Events(
                List.of(new Failure(counterparty, BigDecimal.valueOf(100))), List.of(), null, null, null, null, null);
    }

    static Events run(@Nullable BigDecimal withdrawn, @Nullable BigDecimal renewed) {
        return new Events(
                List.of(), List.of(), null, null, null, new CashPlanRequest.Withdrawal(withdrawn, withdrawn), renewed);
    }
}
