package org.tonthun.domain.books;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.tonthun.domain.Samples.assertValue;
import static org.tonthun.domain.Samples.line;
import static org.tonthun.domain.Samples.n;
import static org.tonthun.domain.Samples.simple;
import static org.tonthun.domain.Samples.withAmount;
import static org.tonthun.domain.Samples.without;
import static org.tonthun.domain.Samples.yearBefore;
import static org.tonthun.domain.statement.Category.MEMBER_LOAN;
import static org.tonthun.domain.statement.Category.MEMBER_LOAN_INTEREST;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tonthun.domain.Months;
import org.tonthun.domain.books.internal.ImpliedRate;
import org.tonthun.domain.books.internal.ProductRates;
import org.tonthun.domain.statement.FiscalYear;
import org.tonthun.domain.statement.Line;

class ImpliedRateTest {
    private static ImpliedRate rate(InterestGroup group, FiscalYear... years) {
        return new ImpliedRate(History.of(List.of(years)).last(), group);
    }

    private static FiscalYear replacing(FiscalYear year, String name, Line... lines) {
        return year.withLines(Stream.concat(without(year, name).lines().stream(), Stream.of(lines))
                .toList());
    }

    @Test
    void itRestsOnTheMeanBalanceWhereThereIsAnEarlierOne() {
        assertValue(rate(InterestGroup.MEMBER_LOANS, yearBefore(), simple()).ofGroup(), 42 / 6.3);
        assertValue(rate(InterestGroup.MEMBER_LOANS, simple()).ofGroup(), 6);
    }

    @Test
    void cashTakesNoPart() {
        assertValue(rate(InterestGroup.DEPOSITS, simple()).ofGroup(), 2);
    }

    @Test
    void everyMonthEndCountsWhereNoneIsMissing() {
        // Savings are 5,600, 6,060, 6,120 and 6,180.
        Books march = History.of(List.of(Months.lastYear()), Months.some(2568, 1, 2, 3))
                .last();
        assertValue(new ImpliedRate(march, InterestGroup.SAVINGS).ofGroup(), 144 / 59.9);

        Books withAGap =
                History.of(List.of(Months.lastYear()), Months.some(2568, 1, 3)).last();
        assertValue(new ImpliedRate(withAGap, InterestGroup.SAVINGS).ofGroup(), 144 / 58.9);
    }

    @Test
    void statedRatesComeFirstAndTheOthersAreAskedForWhenNothingIsLeft() {
        Function<Double, ImpliedRate> stating = percent -> rate(
                InterestGroup.MEMBER_LOANS,
                yearBefore(),
                replacing(
                        simple(),
                        "loans",
                        line("housing", MEMBER_LOAN, 300).withRate(n(percent)),
                        line("other", MEMBER_LOAN, 400)));

        // The means are 270 and 360, so 13.50 of the 42 is spoken for.
        assertValue(stating.apply(5.0).ofUnratedLines(), 28.5 / 3.6);
        assertThat(stating.apply(16.0).ofUnratedLines().isDefined()).isFalse();
    }

    @ParameterizedTest
    @CsvSource({"12.6, false", "12.8, true"})
    void aDepositRateAboveSevenIsDoubtedAndStillUsed(double interest, boolean doubtful) {
        ImpliedRate deposits = rate(InterestGroup.DEPOSITS, withAmount(simple(), "bank interest", interest));

        assertThat(deposits.isDoubtful()).isEqualTo(doubtful);
        assertValue(deposits.ofUnratedLines(), interest / 1.8);
    }

    @ParameterizedTest
    @CsvSource({"300, false", "301, true"})
    void aBalanceThatSwungOverThreefoldIsDoubted(double opening, boolean doubtful) {
        assertThat(rate(InterestGroup.BORROWING, withAmount(yearBefore(), "borrowing", opening), simple())
                        .isDoubtful())
                .isEqualTo(doubtful);
    }

    @ParameterizedTest
    @CsvSource({"5, NOTE", "50, WARNING"})
    void aDoubtAboutASmallBalanceIsOnlyANote(double bonds, String severity) {
        FiscalYear year = withAmount(withAmount(simple(), "bonds", bonds), "coupons", bonds / 10);

        assertThat(ImpliedRate.doubtsAbout(Books.of(year)))
                .extracting(finding -> finding.severity().name())
                .containsExactly(severity);
    }

    @Test
    void productsAreOfferedTheirOwnRatesOnlyWhereBothStatementsSplitThemAlike() {
        FiscalYear held = replacing(
                simple(),
                "loans",
                line("ลูกหนี้เงินกู้ฉุกเฉิน", MEMBER_LOAN, 100),
                line("ลูกหนี้เงินกู้สามัญ", MEMBER_LOAN, 600));
        FiscalYear both = replacing(
                held,
                "loan interest",
                line("ดอกเบี้ยรับเงินกู้สามัญ", MEMBER_LOAN_INTEREST, 33),
                line("ดอกเบี้ยรับเงินกู้ฉุกเฉิน", MEMBER_LOAN_INTEREST, 9));

        assertThat(ProductRates.of(Books.of(both), InterestGroup.MEMBER_LOANS).entrySet())
                .extracting(
                        each -> both.lines().get(each.getKey()).amount().intValue(),
                        each -> each.getValue().value().doubleValue())
                .containsExactlyInAnyOrder(tuple(100, 9.0), tuple(600, 5.5));
        assertThat(ProductRates.of(Books.of(held), InterestGroup.MEMBER_LOANS)).isEmpty();
    }
}
