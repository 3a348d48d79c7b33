package org.tonthun.domain.loans.internal;

import java.util.List;
import java.util.stream.Stream;
import org.tonthun.domain.check.Finding;

/**
 * All that is known of a register besides its contracts.
 *
 * @param products each at its place; the first is empty, for contracts that name none. So are the {@code units}
 * @param statuses those that were not known, and were taken as normal
 */
public record RegisterFacts(
        String month,
        List<String> products,
        List<String> units,
        Arrears arrears,
        boolean hasShares,
        List<RegisterLayout> layouts,
        List<String> statuses,
        List<Finding> findings) {
    public enum Arrears {
        UNKNOWN,
        /** From the date of the last payment. */
        ESTIMATED,
        COUNTED,
        /** A list of arrears takes the place of such an estimate. */
        LISTED_OVER_ESTIMATE
    }

    public RegisterFacts with(Finding finding) {
        return new RegisterFacts(
                month,
                products,
                units,
                arrears,
                hasShares,
                layouts,
                statuses,
                Stream.concat(findings.stream(), Stream.of(finding)).toList());
    }
}
