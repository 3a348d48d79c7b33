package org.tonthun.domain.loans.internal;

import java.math.BigDecimal;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tonthun.domain.check.Checks;
import org.tonthun.domain.statement.CalendarMonth;
import org.tonthun.domain.text.Text;

/**
 * An organisation's settings for its loan books.
 *
 * @param monthsKept for how many of the latest months the contracts are kept; 13 if absent. Each year-end's are kept too
 */
public record LoanRules(
        List<Classing> dated,
        List<Terms> products,
        @Nullable Integer monthsKept) {
    public static final LoanRules NONE = new LoanRules(List.of(), List.of(), null);

    private static final int USUALLY_KEPT = 13;

    /**
     * How loans are classed from a month on.
     *
     * @param from absent where it has always held
     * @param days the most that each class but the worst may be overdue
     * @param percents the allowance on each class
     * @param netOfShares whether the allowance on debt beyond shares leads
     * @param collateralPercent how much of other collateral counts beside shares
     */
    public record Classing(
            @Nullable String from,
            List<Integer> days,
            List<BigDecimal> percents,
            LoanClass exMembers,
            LoanClass restructured,
            boolean netOfShares,
            BigDecimal collateralPercent,
            boolean confirmed) {
        public static final Classing USUAL = new Classing(
                null,
                List.of(30, 90, 180, 360),
                Stream.of(0, 2, 20, 50, 100).map(BigDecimal::new).toList(),
                LoanClass.NORMAL,
                LoanClass.NORMAL,
                false,
                BigDecimal.ZERO,
                false);

        public Classing {
            Checks checks = new Checks()
                    .that(from == null || CalendarMonth.parse(from).isPresent(), "from", Text.of("problem.limitMonth"))
                    .that(
                            days.size() == LoanClass.ALL.size() - 1
                                    && days.get(0) >= 0
                                    && days.get(days.size() - 1) < 100_000
                                    && days.equals(
                                            days.stream().sorted().distinct().toList()),
                            "days",
                            Text.of("problem.classDays"))
                    .that(
                            percents.size() == LoanClass.ALL.size()
                                    && percents.equals(
                                            percents.stream().sorted().toList()),
                            "percents",
                            Text.of("problem.classPercents"))
                    .rate("collateralPercent", collateralPercent);
            percents.forEach(percent -> checks.rate("percents", percent));
            checks.done();
            from = from == null ? null : CalendarMonth.parse(from).orElseThrow().toString();
        }

        /** All of a borrower's loans take the worst class of any. One that is sued on is at least doubtful. */
        public LoanClass classOf(int standing) {
            return Collections.max(List.of(
                    LoanClass.ALL.get(standing / LoanStatus.MARKS),
                    LoanStatus.SUED.isIn(standing) ? LoanClass.DOUBTFUL : LoanClass.NORMAL,
                    LoanStatus.EX_MEMBER.isIn(standing) ? exMembers : LoanClass.NORMAL,
                    LoanStatus.RESTRUCTURED.isIn(standing) ? restructured : LoanClass.NORMAL));
        }

        public List<Integer> standings(Predicate<LoanClass> wanted) {
            return IntStream.range(0, LoanClass.ALL.size() * LoanStatus.MARKS)
                    .filter(standing -> wanted.test(classOf(standing)))
                    .boxed()
                    .toList();
        }
    }

    /** What a product's contracts have where the register doesn't say. */
    public record Terms(
            String product,
            @Nullable BigDecimal rate,
            @Nullable Repayment method) {
        public Terms {
            new Checks()
                    .length("product", product, Checks.LONGEST_NAME)
                    .rate("rate", rate)
                    .done();
        }
    }

    public LoanRules {
        new Checks()
                .atMost("dated", dated, 100)
                .atMost("products", products, 1000)
                .between("monthsKept", monthsKept == null ? null : BigDecimal.valueOf(monthsKept), 2, 240)
                .done();
    }

    public Classing in(CalendarMonth month) {
        return dated.stream()
                .filter(each -> startOf(each).compareTo(month.toString()) <= 0)
                .max(Comparator.comparing(LoanRules::startOf))
                .orElse(Classing.USUAL);
    }

    private static String startOf(Classing classing) {
        return Objects.toString(classing.from, "");
    }

    /** In place of any from the same month. */
    public LoanRules with(Classing classing, @Nullable Integer kept) {
        return new LoanRules(
                Stream.concat(
                                dated.stream().filter(each -> !startOf(each).equals(startOf(classing))),
                                Stream.of(classing))
                        .toList(),
                products,
                kept);
    }

    public LoanRules with(List<Terms> answers) {
        Set<String> named = answers.stream().map(Terms::product).collect(Collectors.toSet());
        return new LoanRules(
                dated,
                Stream.concat(products.stream().filter(each -> !named.contains(each.product)), answers.stream())
                        .toList(),
                monthsKept);
    }

    public Terms termsOf(String product) {
        return products.stream()
                .filter(each -> each.product.equals(product))
                .findFirst()
                .orElse(new Terms(product, null, null));
    }

    public int kept() {
        return Objects.requireNonNullElse(monthsKept, USUALLY_KEPT);
    }
}
