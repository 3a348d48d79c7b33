package org.tonthun.domain.treasury;

import java.math.BigDecimal;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tonthun.domain.check.Checks;
import org.tonthun.domain.reading.internal.Days;
import org.tonthun.domain.statement.Category;
import org.tonthun.domain.text.Text;

/**
 * One deposit placed, security, loan to a cooperative, borrowing, or large deposit taken. Dates may be given in either era and
 * any usual spelling, and are held as {@code 2569-06-30}.
 *
 * @param amount what it is carried at, net of any allowance; {@code face} and {@code marketValue} default to it
 * @param coupons interest payments a year; 0 or absent for all at maturity
 * @param maturity absent means at call or, for a security, never
 * @param reprices a floating rate's next change
 * @param frozen whether it is an asset that its holder can't or won't repay now
 * @param renewal the percent of a liability that is usually renewed
 * @param instalments equal repayments a year, counted back from its maturity
 */
public record ListedPosition(
        String counterparty,
        @Nullable String name,
        Party party,
        Category category,
        BigDecimal amount,
        @Nullable BigDecimal face,
        @Nullable BigDecimal marketValue,
        @Nullable BigDecimal pledged,
        @Nullable BigDecimal rate,
        @Nullable Integer coupons,
        @Nullable String start,
        @Nullable String maturity,
        @Nullable String reprices,
        boolean frozen,
        @Nullable BigDecimal renewal,
        @Nullable String rating,
        @Nullable Integer instalments) {
    public static final int MOST = 5_000;

    public static final List<Category> CATEGORIES = List.of(
            Category.BANK_DEPOSIT,
            Category.COOP_DEPOSIT,
            Category.SECURITIES,
            Category.COOP_LOAN,
            Category.BORROWING,
            Category.COOP_SAVINGS,
            Category.MEMBER_SAVINGS);

    private static final Set<Integer> TIMES_A_YEAR = Set.of(0, 1, 2, 4, 12);

    public ListedPosition {
        Checks checks = new Checks();
        start = Days.checked(checks, "start", start);
        maturity = Days.checked(checks, "maturity", maturity);
        reprices = Days.checked(checks, "reprices", reprices);
        checks.name("counterparty", counterparty)
                .length("name", name, Checks.LONGEST_NAME)
                .length("rating", rating, 40)
                .that(CATEGORIES.contains(category), "category", Text.of("problem.positionCategory"))
                .notNegative("amount", amount)
                .notNegative("face", face)
                .notNegative("marketValue", marketValue)
                .notNegative("pledged", pledged)
                .that(
                        pledged == null
                                || amount.signum() < 0
                                || Stream.of(amount, face, marketValue)
                                        .anyMatch(held -> held != null && held.compareTo(pledged) >= 0),
                        "pledged",
                        Text.of("problem.pledgedOverHeld"))
                .rate("rate", rate)
                .rate("renewal", renewal)
                .that(coupons == null || TIMES_A_YEAR.contains(coupons), "coupons", Text.of("problem.timesAYear"))
                .that(
                        instalments == null || TIMES_A_YEAR.contains(instalments),
                        "instalments",
                        Text.of("problem.timesAYear"))
                .that(
                        instalments == null || instalments == 0 || maturity != null,
                        "instalments",
                        Text.of("problem.instalmentsNeedMaturity"))
                .that(
                        start == null || maturity == null || start.compareTo(maturity) <= 0,
                        "maturity",
                        Text.of("problem.maturityBeforeStart"))
                .done();
    }
}
