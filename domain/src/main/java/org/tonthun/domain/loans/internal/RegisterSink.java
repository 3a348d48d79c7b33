package org.tonthun.domain.loans.internal;

import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/** Takes a register's rows as they are read. */
public interface RegisterSink {
    /**
     * Takes one contract.
     *
     * @param line its place in the book, from 1
     * @param product and {@code unit} are places in the {@link RegisterFacts}' lists
     * @param marks those of its {@link LoanStatus}es together
     */
    record Contract(
            int line,
            String member,
            String number,
            int product,
            int unit,
            BigDecimal balance,
            @Nullable BigDecimal rate,
            @Nullable Repayment method,
            @Nullable BigDecimal instalment,
            int days,
            int marks,
            @Nullable BigDecimal shares,
            @Nullable BigDecimal collateral,
            @Nullable BigDecimal dueNextMonth,
            @Nullable BigDecimal dueInAYear) {}

    void contract(Contract contract);

    /** A row of a list of arrears. Either number may be empty. */
    void arrears(String member, String contract, int days);

    void shares(String member, BigDecimal amount);
}
