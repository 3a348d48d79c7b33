package org.tonthun.domain.loans.internal;

import java.math.BigDecimal;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tonthun.domain.statement.Category;
import org.tonthun.domain.statement.FiscalYear;

/**
 * All that the database sums of a book. It stays when the contracts have gone. A standing is as in {@link LoanStatus#MARKS}.
 *
 * @param days the bands that the standings were counted in
 * @param sharesFactor 10 where the register counts shares of 10 baht, and otherwise 1
 * @param units only those with the most in arrears
 * @param ages by the place of a contract's own days among {@link #AGES}, with its own marks for a standing
 * @param collected against the month before; null where that can't be told
 */
public record BookSums(
        List<Integer> days,
        int sharesFactor,
        boolean followsAMonth,
        List<Borrowers> borrowers,
        List<Slice> products,
        List<Slice> units,
        List<Slice> ages,
        List<Borrower> largest,
        @Nullable Collected collected) {
    /** The most days overdue of each age but the last. */
    public static final List<Integer> AGES = List.of(0, 30, 90, 180, 360);

    /** The borrowers who share both their arrears now and their arrears of the month before. */
    public record Borrowers(
            int standing,
            int before,
            long count,
            BigDecimal balance,
            BigDecimal beyondShares,
            BigDecimal beyondCollateral) {}

    /**
     * Contracts of one product, unit or age, whose borrowers have one standing.
     *
     * @param rateTimesBalance of those with a rate
     * @param principal what those with a known schedule repay in twelve months
     */
    public record Slice(
            int of,
            int standing,
            long count,
            BigDecimal balance,
            BigDecimal withoutRate,
            BigDecimal rateTimesBalance,
            BigDecimal withoutSchedule,
            BigDecimal principal,
            BigDecimal withoutInstalment) {
        public Slice plus(Slice other) {
            return new Slice(
                    of,
                    standing,
                    count + other.count,
                    balance.add(other.balance),
                    withoutRate.add(other.withoutRate),
                    rateTimesBalance.add(other.rateTimesBalance),
                    withoutSchedule.add(other.withoutSchedule),
                    principal.add(other.principal),
                    withoutInstalment.add(other.withoutInstalment));
        }

        public Slice as(int place, int newStanding) {
            return new Slice(
                    place,
                    newStanding,
                    count,
                    balance,
                    withoutRate,
                    rateTimesBalance,
                    withoutSchedule,
                    principal,
                    withoutInstalment);
        }
    }

    public record Borrower(String member, int standing, BigDecimal balance, BigDecimal shares) {}

    /** The principal that was due in the month on last month's contracts, and how much of that their balances fell by. */
    public record Collected(BigDecimal due, BigDecimal collected) {}

    public long contracts() {
        return products.stream().mapToLong(Slice::count).sum();
    }

    /** Some exports count shares of 10 baht. That shows where they come to a tenth of the statement's at most, though most of its loans are there. */
    public static int sharesFactor(BigDecimal shares, BigDecimal loans, @Nullable FiscalYear statement) {
        return statement != null
                        && shares.signum() > 0
                        && shares.multiply(BigDecimal.TEN)
                                        .compareTo(statement
                                                .total(Category.SHARE_CAPITAL)
                                                .multiply(new BigDecimal("1.05")))
                                <= 0
                        && loans.add(loans).compareTo(statement.total(Category.MEMBER_LOAN)) >= 0
                ? 10
                : 1;
    }
}
