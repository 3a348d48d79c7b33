package org.tonthun.domain.loanfund;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.tonthun.domain.check.Checks;
import org.tonthun.domain.report.Report;
import org.tonthun.domain.statement.Era;
import org.tonthun.domain.text.Text;

/**
 * A revolving fund, looked at from {@code baseYear} to {@code horizon} years later. The base year is not discounted.
 *
 * @param collectionRate wins over {@code collections}
 * @param interest the yearly amounts, for {@link InterestBasis#ENTERED}
 * @param cohorts debt by the year in which it first falls due
 * @param targetRecovery a recovery ratio for which to seek the interest and collection rates
 */
public record LoanFund(
        int baseYear,
        int horizon,
        BigDecimal discountRate,
        @Nullable BigDecimal interestRate,
        @Nullable BigDecimal collectionRate,
        @Nullable Collected collections,
        @Nullable InterestBasis interestBasis,
        List<BigDecimal> interest,
        List<BigDecimal> schedule,
        YearlyHistory lending,
        YearlyHistory adminCost,
        YearlyHistory cohorts,
        SingleLoan singleLoan,
        List<Case> cases,
        @Nullable BigDecimal targetRecovery) {
    static final int MOST_YEARS = 100;

    public enum InterestBasis {
        /** On each cohort's scheduled opening balance, from its second year, as far as it is collected. */
        OUTSTANDING,
        /** On the part of the year's new cohort that is not collected. */
        UNPAID_SHARE,
        ENTERED
    }

    /** Past years' amounts due and collected, in the same order. */
    public record Collected(List<BigDecimal> due, List<BigDecimal> collected) {
        public Collected {
            Checks checks = new Checks()
                    .atMost("due", due, MOST_YEARS)
                    .that(due.stream().anyMatch(amount -> amount.signum() > 0), "due", Text.of("problem.notPositive"))
                    .that(
                            collected.size() == due.size(),
                            "collected",
                            Text.of("problem.listLength", Text.count(due.size()), Text.count(collected.size())));
            due.forEach(amount -> checks.notNegative("due", amount));
            collected.forEach(amount -> checks.notNegative("collected", amount));
            checks.done();
            due = List.copyOf(due);
            collected = List.copyOf(collected);
        }
    }

    /** The fund on other terms; an absent one stays as it is. */
    public record Case(
            String name,
            @Nullable BigDecimal interestRate,
            @Nullable BigDecimal discountRate,
            @Nullable BigDecimal collectionRate) {
        public Case {
            new Checks()
                    .name("name", name)
                    .rate("interestRate", interestRate)
                    .discountRate("discountRate", discountRate)
                    .rate("collectionRate", collectionRate)
                    .done();
        }
    }

    public LoanFund {
        boolean entered = interestBasis == InterestBasis.ENTERED;
        Checks checks = Schedule.check(new Checks(), schedule)
                .that(Era.isPlausible(baseYear), "baseYear", Text.of("problem.year"))
                .between("horizon", BigDecimal.valueOf(horizon), 0, MOST_YEARS)
                .discountRate("discountRate", discountRate)
                .rate("interestRate", interestRate)
                .that(entered || interestRate != null, "interestRate", Text.of("problem.required"))
                .rate("collectionRate", collectionRate)
                .that(collectionRate != null || collections != null, "collectionRate", Text.of("problem.noCollections"))
                .that(
                        !entered || interest.size() == horizon + 1,
                        "interest",
                        Text.of("problem.listLength", Text.count(horizon + 1L), Text.count(interest.size())))
                .atMost("cases", cases, 12);
        for (Map.Entry<String, YearlyHistory> history : List.of(
                Map.entry("lending", lending), Map.entry("adminCost", adminCost), Map.entry("cohorts", cohorts))) {
            int last = history.getValue().last();
            checks.that(
                    !Era.isPlausible(baseYear) || last <= Era.buddhist(baseYear),
                    history.getKey() + ".values",
                    Text.of("problem.afterBaseYear", Text.year(last), Text.year(Era.buddhist(baseYear))));
        }
        checks.done();
        interest = List.copyOf(interest);
        schedule = List.copyOf(schedule);
        cases = List.copyOf(cases);
    }

    public LoanFund seeking(BigDecimal recovery) {
        return new LoanFund(
                baseYear,
                horizon,
                discountRate,
                interestRate,
                collectionRate,
                collections,
                interestBasis,
                interest,
                schedule,
                lending,
                adminCost,
                cohorts,
                singleLoan,
                cases,
                recovery);
    }

    public Report report() {
        return new FundAnalysis(this).report();
    }
}
