package org.tonthun.domain.loanfund;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;
import org.tonthun.domain.check.Checks;
import org.tonthun.domain.figure.Figure;
import org.tonthun.domain.figure.Finance;
import org.tonthun.domain.report.Row;
import org.tonthun.domain.report.Table;
import org.tonthun.domain.text.Text;
import org.tonthun.domain.text.Unit;

/**
 * One borrower's loan, lent in equal parts from now and fully collected. Absent fields mean 100, lent over four years, with
 * two of grace, and interest from the second instalment.
 */
public record SingleLoan(
        @Nullable BigDecimal amount,
        @Nullable Integer studyYears,
        @Nullable Integer graceYears,
        @Nullable InterestFrom interestFrom,
        List<Tier> tiers) {

    /** Interest is on the opening balance, and is paid in the year in which it arises. */
    public enum InterestFrom {
        SECOND_INSTALMENT,
        FIRST_INSTALMENT,
        /** No year is free of interest. */
        LENDING
    }

    /** A rate for the {@code share} of borrowers who repay within these years, in equal instalments of principal. */
    public record Tier(int years, BigDecimal rate, BigDecimal share) {

        public Tier {
            new Checks()
                    .between("years", BigDecimal.valueOf(years), 1, 60)
                    .rate("rate", rate)
                    .rate("share", share)
                    .done();
        }
    }

    record View(Figure repaymentRatio, Table instalments) {}

    public SingleLoan {
        new Checks()
                .positive("amount", amount)
                .between("studyYears", studyYears == null ? null : BigDecimal.valueOf(studyYears), 1, 20)
                .between("graceYears", graceYears == null ? null : BigDecimal.valueOf(graceYears), 0, 20)
                .atMost("tiers", tiers, 5)
                .that(
                        tiers.stream()
                                        .map(Tier::share)
                                        .reduce(BigDecimal.ZERO, BigDecimal::add)
                                        .compareTo(BigDecimal.valueOf(100))
                                <= 0,
                        "tiers",
                        Text.of("problem.tierShares"))
                .done();
        tiers = List.copyOf(tiers);
    }

    public SingleLoan(
            @Nullable BigDecimal amount,
            @Nullable Integer studyYears,
            @Nullable Integer graceYears,
            @Nullable InterestFrom interestFrom) {
        this(amount, studyYears, graceYears, interestFrom, List.of());
    }

    Figure loan() {
        return Figure.field(
                "singleLoan.amount",
                Text.of("single.amount"),
                Unit.MONEY,
                amount == null ? BigDecimal.valueOf(100) : amount);
    }

    View view(Figure loan, List<Figure> schedule, Figure interestRate, Figure discountRate) {
        int lending = studyYears == null ? 4 : studyYears;
        int firstInstalment = lending + (graceYears == null ? 2 : graceYears);
        int firstInterest = interestFrom == InterestFrom.LENDING
                ? 1
                : interestFrom == InterestFrom.FIRST_INSTALMENT ? firstInstalment : firstInstalment + 1;
        Figure none = Figure.constant(0, Unit.MONEY);
        List<Figure> lent = new ArrayList<>();
        List<Figure> paid = new ArrayList<>();
        List<Row> rows = new ArrayList<>();
        Figure balance = none;
        for (int year = 0; year < firstInstalment + schedule.size(); year++) {
            Text when = Text.of("project.yearNumber", Text.count(year));
            BiFunction<Figure, String, Figure> named =
                    (figure, key) -> figure.labelled(Text.of("label.inYear", Text.of(key), when));
            Figure principal = named.apply(
                    year < firstInstalment ? none : loan.at(schedule.get(year - firstInstalment)), "fund.principal");
            Figure interest = named.apply(year < firstInterest ? none : balance.at(interestRate), "fund.interestIn");
            lent.add(named.apply(
                    year < lending ? loan.over(Figure.constant(lending, Unit.COUNT)) : none, "single.lent"));
            paid.add(named.apply(principal.plus(interest), "single.instalment"));
            balance = named.apply(balance.plus(lent.get(year)).minus(principal), "single.balance");
            rows.add(Row.of(when, List.of(lent.get(year), principal, interest, paid.get(year), balance)));
        }
        Figure ratio = Finance.npv(discountRate, paid)
                .labelled(Text.of("single.pvPaid"))
                .asPercentOf(Finance.npv(discountRate, lent).labelled(Text.of("single.pvLent")));
        return new View(
                ratio,
                Table.of(
                                "singleLoan",
                                List.of(
                                        Text.of("field.year"),
                                        Text.of("single.lent"),
                                        Text.of("fund.principal"),
                                        Text.of("fund.interestIn"),
                                        Text.of("single.instalment"),
                                        Text.of("single.balance")),
                                rows)
                        .noted(Text.of("fund.singleWhy")));
    }
}
