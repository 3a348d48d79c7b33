package org.tonthun.domain.books;

import static org.assertj.core.api.Assertions.assertThat;
import static org.tonthun.domain.Samples.assertFigure;
import static org.tonthun.domain.Samples.assertRefused;
import static org.tonthun.domain.Samples.assertValue;
import static org.tonthun.domain.Samples.line;
import static org.tonthun.domain.Samples.simple;
import static org.tonthun.domain.Samples.withAmount;
import static org.tonthun.domain.Samples.yearBefore;
import static org.tonthun.domain.statement.Category.BAD_DEBT_EXPENSE;
import static org.tonthun.domain.statement.Category.CASH;
import static org.tonthun.domain.statement.Category.INVESTMENT_INCOME;
import static org.tonthun.domain.statement.Category.LOAN_ALLOWANCE;
import static org.tonthun.domain.statement.Category.OTHER_INCOME;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.tonthun.domain.Months;
import org.tonthun.domain.allocation.internal.DividendRoom;
import org.tonthun.domain.books.internal.ImpliedRate;
import org.tonthun.domain.books.internal.OneOffChoices;
import org.tonthun.domain.books.internal.OneOffs;
import org.tonthun.domain.bridge.BridgeAnalysis;
import org.tonthun.domain.bridge.BridgeRequest;
import org.tonthun.domain.budget.Budget;
import org.tonthun.domain.forecast.Forecast;
import org.tonthun.domain.forecast.ForecastAnalysis;
import org.tonthun.domain.forecast.ForecastRequest;
import org.tonthun.domain.forecast.PlanBudget;
import org.tonthun.domain.outlook.OutlookAnalysis;
import org.tonthun.domain.outlook.OutlookRequest;
import org.tonthun.domain.reading.internal.LikelyOneOffs;
import org.tonthun.domain.report.Report;
import org.tonthun.domain.statement.Category;
import org.tonthun.domain.statement.FiscalYear;
import org.tonthun.domain.statement.Line;

class OneOffsTest {
    private static Line gain(Category category, double amount) {
        return line("gain", category, amount).withOneOff(true);
    }

    private static FiscalYear plus(FiscalYear year, Line... more) {
        return year.withLines(
                Stream.concat(year.lines().stream(), Stream.of(more)).toList());
    }

    /** The simple year, with 10 more in assets from a gain that won't recur. */
    private static FiscalYear sold(Category category) {
        return plus(withAmount(withAmount(simple(), "profit", 40), "office", 50), gain(category, 10));
    }

    @ParameterizedTest
    @EnumSource(names = {"OTHER_INCOME", "INVESTMENT_INCOME"})
    void aGainIsAnEffectOfItsOwnAndPartOfNoOther(Category category) {
        Report report =
                BridgeAnalysis.report(new BridgeRequest(List.of(yearBefore(), sold(category)), null, List.of()));

        assertFigure(report, "change.profit", 16);
        assertFigure(report, "profit.underlying", 30);
        assertFigure(report, "effect.oneOff", 10);
        assertFigure(report, "effect.rate", 0);
        assertFigure(report, "effect.other", 0);
    }

    @Test
    void aGainIsNoPartOfARate() {
        assertValue(new ImpliedRate(Books.of(sold(INVESTMENT_INCOME)), InterestGroup.SECURITIES).ofGroup(), 4);
    }

    @Test
    void aGainIsNeverAnnualised() {
        FiscalYear month = plus(withAmount(Months.of(2568, 3), "profit", 150), gain(OTHER_INCOME, 30));

        assertFigure(
                OutlookAnalysis.report(new OutlookRequest(List.of(), List.of(month), null, null, List.of())),
                "outlook.straightLine",
                120 * 4 + 30);
    }

    @Test
    void lastYearsGainIsNotExpectedAgain() {
        FiscalYear last = plus(withAmount(Months.lastYear(), "profit", 450), gain(OTHER_INCOME, 50));

        assertFigure(
                OutlookAnalysis.report(new OutlookRequest(
                        List.of(last), List.of(Months.of(2567, 3), Months.of(2568, 3)), null, null, List.of())),
                "outlook.byLastYear",
                400);
    }

    @Test
    void aGainIsNeitherForecastNorBudgeted() {
        Forecast forecast = new ForecastRequest(
                        List.of(sold(OTHER_INCOME)),
                        2,
                        List.of(),
                        null,
                        null,
                        null,
                        null,
                        null,
                        null,
                        null,
                        List.of(),
                        List.of(),
                        List.of(),
                        List.of(),
                        List.of())
                .forecast();

        // Interest of 48 and 12, and salaries of 5.
        assertFigure(ForecastAnalysis.report(forecast, List.of()), "profit.last", 31);
        assertThat(PlanBudget.of(forecast, Object::toString))
                .extracting(Budget.Item::name)
                .contains("salaries")
                .doesNotContain("gain");
    }

    @Test
    void theHighestDividendCountsAGainAndIsAlsoGivenWithoutIt() {
        DividendRoom room = DividendRoom.of(Books.of(sold(OTHER_INCOME)), List.of());

        // 89% of 40 or of 30, less a refund of 4.20, on shares of 400.
        assertValue(room.highest(), 7.85);
        assertValue(room.highestWithoutOneOffs(), 5.62);
    }

    @ParameterizedTest
    @CsvSource({
        "กำไรจากการจำหน่ายเงินลงทุน, INVESTMENT_INCOME, 2, true",
        "กำไรจากการขายสินทรัพย์, OTHER_INCOME, 2, true",
        "ขาดทุนจากการด้อยค่าเงินลงทุน, OTHER_EXPENSE, 2, true",
        "หนี้สงสัยจะสูญ, BAD_DEBT_EXPENSE, -5, true",
        "หนี้สงสัยจะสูญ, BAD_DEBT_EXPENSE, -1, false",
        "หนี้สงสัยจะสูญ, BAD_DEBT_EXPENSE, 5, false",
        "ค่าเสื่อมราคา, OPERATING_EXPENSE, 5, false",
        "เงินปันผลรับ, INVESTMENT_INCOME, 5, false"
    })
    void salesWriteDownsAndLargeReleasesAreProposed(String name, Category category, double amount, boolean likely) {
        assertThat(LikelyOneOffs.in(plus(simple(), line(name, category, amount))))
                .hasSize(likely ? 1 : 0);
        assertThat(LikelyOneOffs.in(plus(simple(), line(name, category, amount).withOneOff(false))))
                .isEmpty();
    }

    @Test
    void aChoiceIsRememberedByTheAccountsName() {
        OneOffChoices choices = new OneOffChoices(List.of(plus(
                simple(),
                line("เงิน บริจาครับ", OTHER_INCOME, 3).withOneOff(true),
                line("gain", OTHER_INCOME, 3).withOneOff(false),
                line("allowance", BAD_DEBT_EXPENSE, -9).withOneOff(true))));
        FiscalYear read = simple().withLines(List.of(
                line("เงินบริจาครับ", INVESTMENT_INCOME, 5),
                gain(OTHER_INCOME, 1),
                line("allowance", BAD_DEBT_EXPENSE, 2)));

        assertThat(choices.appliedTo(read).lines()).extracting(Line::oneOff).containsExactly(true, false, null);
    }

    @ParameterizedTest
    @CsvSource({"-2, true", "-7, false", "-14, true"})
    void withBalanceSheetsAloneALargeMoveInAnAllowanceIsNamed(double allowance, boolean named) {
        List<FiscalYear> years = List.of(
                plus(Months.balanceSheetOf(yearBefore()), line("allowance", LOAN_ALLOWANCE, -10)),
                plus(Months.balanceSheetOf(simple()), line("allowance", LOAN_ALLOWANCE, allowance)));

        assertThat(OneOffs.doubt(History.of(years).last()).isPresent()).isEqualTo(named);
    }

    @Test
    void aBalanceCannotBeAOneOff() {
        assertRefused(() -> gain(CASH, 1), "oneOff");
    }
}
