package org.tonthun.domain.loanfund;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tonthun.domain.check.Checks;
import org.tonthun.domain.figure.Figure;
import org.tonthun.domain.text.Text;
import org.tonthun.domain.text.Unit;

/** Repayment schedules: the percent of a loan that falls due in each year, from the first. */
public final class Schedule {
    /** The Student Loan Fund's. */
    public static final List<BigDecimal> FIFTEEN_YEARS = Stream.of(
                    "1.5", "2.5", "3", "3.5", "4", "4.5", "5", "6", "7", "8", "9", "10", "11", "12", "13")
            .map(BigDecimal::new)
            .toList();

    private static final int MOST_YEARS = 60;
    private static final BigDecimal HUNDRED = BigDecimal.valueOf(100);
    /** Lets through thirds and the like, written to six decimals. */
    private static final BigDecimal ROUNDING = new BigDecimal("0.0001");

    private Schedule() {}

    /** Equal instalments of principal, to four decimals; the last takes the remainder. */
    public static List<BigDecimal> level(int years) {
        new Checks().between("", BigDecimal.valueOf(years), 1, MOST_YEARS).done();
        BigDecimal each =
                HUNDRED.divide(BigDecimal.valueOf(years), 4, RoundingMode.DOWN).stripTrailingZeros();
        List<BigDecimal> schedule = new ArrayList<>(Collections.nCopies(years - 1, each));
        schedule.add(HUNDRED.subtract(each.multiply(BigDecimal.valueOf(years - 1L))));
        return schedule;
    }

    static Checks check(Checks checks, List<BigDecimal> schedule) {
        BigDecimal total = schedule.stream().reduce(BigDecimal.ZERO, BigDecimal::add);
        schedule.forEach(share -> checks.notNegative("schedule", share));
        return checks.atMost("schedule", schedule, MOST_YEARS)
                .that(
                        total.subtract(HUNDRED).abs().compareTo(ROUNDING) <= 0,
                        "schedule",
                        Text.of("problem.scheduleSum", Text.literal(total.toPlainString())));
    }

    /** The last share is what the others leave, so that a workbook in which one is changed still repays the loan once. */
    static List<Figure> figures(List<BigDecimal> schedule) {
        IntFunction<Text> label = age -> Text.of("fund.instalmentShare", Text.count(age + 1L));
        int last = schedule.size() - 1;
        List<Figure> earlier = IntStream.range(0, last)
                .mapToObj(
                        age -> Figure.field("schedule[" + age + "]", label.apply(age), Unit.PERCENT, schedule.get(age)))
                .toList();
        Figure whole = Figure.constant(schedule.stream().reduce(BigDecimal.ZERO, BigDecimal::add), Unit.PERCENT);
        return Stream.concat(
                        earlier.stream(),
                        Stream.of(whole.minus(Figure.sum(Unit.PERCENT, earlier)).labelled(label.apply(last))))
                .toList();
    }

    /** The percent still owed at the start of each year of the schedule. */
    static List<Figure> openingBalances(List<Figure> shares) {
        return IntStream.range(0, shares.size())
                .mapToObj(age -> Figure.sum(Unit.PERCENT, shares.subList(age, shares.size()))
                        .labelled(Text.of("fund.openingShare", Text.count(age + 1L))))
                .toList();
    }
}
