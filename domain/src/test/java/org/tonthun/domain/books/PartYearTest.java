package org.tonthun.domain.books;

import static org.assertj.core.api.Assertions.assertThat;
import static org.tonthun.domain.Samples.assertFigure;
import static org.tonthun.domain.Samples.assertRefused;
import static org.tonthun.domain.Samples.assertValue;
import static org.tonthun.domain.Samples.changing;
import static org.tonthun.domain.Samples.codesOf;
import static org.tonthun.domain.Samples.keysOf;
import static org.tonthun.domain.Samples.line;
import static org.tonthun.domain.Samples.n;
import static org.tonthun.domain.Samples.withAmount;

import java.util.List;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.tonthun.domain.Months;
import org.tonthun.domain.Samples;
import org.tonthun.domain.allocation.Limits;
import org.tonthun.domain.allocation.Proposal;
import org.tonthun.domain.check.Finding;
import org.tonthun.domain.figure.Origin;
import org.tonthun.domain.figure.Source;
import org.tonthun.domain.ratios.RatiosAnalysis;
import org.tonthun.domain.ratios.RatiosRequest;
import org.tonthun.domain.realised.Basis;
import org.tonthun.domain.realised.RealisedAnalysis;
import org.tonthun.domain.realised.RealisedRequest;
import org.tonthun.domain.report.Report;
import org.tonthun.domain.spread.SpreadAnalysis;
import org.tonthun.domain.spread.SpreadRequest;
import org.tonthun.domain.statement.Fact;
import org.tonthun.domain.statement.Facts;
import org.tonthun.domain.statement.FiscalYear;

class PartYearTest {

    private static final List<FiscalYear> LAST = List.of(Months.lastYear());

    /** The same business for this many months: every flow is that part of the year's. */
    private static FiscalYear partOf(FiscalYear year, int months) {
        return year.withPeriod(year.year(), months, null)
                .withLines(year.lines().stream()
                        .map(line -> line.category().side().isOnBalanceSheet()
                                ? line
                                : line.withAmount(line.amount().multiply(n(months / 12.0))))
                        .toList());
    }

    @ParameterizedTest
    @ValueSource(ints = {3, 6, 18})
    void aPartYearHasTheRatesOfTheWholeYear(int months) {
        FiscalYear part = partOf(Samples.simple(), months).with(Fact.REFUND_PAID, n(4.2 * months / 12));
        Report report = SpreadAnalysis.report(new SpreadRequest(
                List.of(withAmount(withAmount(part, "profit", 2.5 * months), "reserve", 90 - 2.5 * months))));

        // 48 earned, 12 of interest, a dividend of 20, expense of 5 and a refund of 4.2, on 1,000.
        assertFigure(report, "return", 4.8);
        assertFigure(report, "spread.economic", 0.68);
        assertThat(codesOf(report)).contains("PART_YEAR").doesNotContain("PROFIT_UNLIKE_SPREAD");
    }

    @Test
    void profitIsAnnualisedAsAFlowButNotAsABalance() {
        Report ratios = RatiosAnalysis.report(
                new RatiosRequest(LAST, List.of(Months.of(2568, 3).with(Fact.WELFARE_ALLOCATION, n(15)))));

        assertFigure(ratios, "profitToShares", 480.0 / 6000 * 100);
        assertFigure(ratios, "returnOnEquity", 480.0 / 6120 * 100);
        assertFigure(ratios, "welfareToShares", 1);
        assertFigure(ratios, "loanGrowth", 2.5);
    }

    @Test
    void aShortYearRefundsOnTheInterestThatWasPaid() {
        FiscalYear year = partOf(Samples.simple(), 6);

        assertThat(Proposal.from(year).plan(year, new Limits(List.of())).memberLoanInterest())
                .isEqualByComparingTo("21");
    }

    @Test
    void averagesEveryMonthEndWhereNoneIsMissing() {
        List<FiscalYear> months =
                List.of(withAmount(Months.of(2568, 1), "loans", 16_100), Months.of(2568, 2), Months.of(2568, 3));
        Report whole = RealisedAnalysis.report(new RealisedRequest(LAST, null, months));
        List<FiscalYear> gap = List.of(months.get(0), months.get(2));
        Report twoPoints = RealisedAnalysis.report(new RealisedRequest(LAST, null, gap));

        // A year's interest of 720, less the carried-over refund of a tenth.
        assertFigure(whole, "return.memberLoans", 648 / ((12_000 + 16_100 + 12_200 + 12_300) / 4.0) * 100);
        assertFigure(twoPoints, "return.memberLoans", 648 / 12_150.0 * 100);
        assertThat(codesOf(whole)).doesNotContain("MONTHS_MISSING");
        assertThat(codesOf(twoPoints)).contains("MONTHS_MISSING");
        assertThat(RealisedAnalysis.report(new RealisedRequest(LAST, Basis.MONTHLY, gap))
                        .findings())
                .anyMatch(finding ->
                        finding.code().equals("MONTHS_MISSING") && finding.severity() == Finding.Severity.WARNING);
    }

    @Test
    void carriesRatesOverUntilAMonthHasItsOwn() {
        List<FiscalYear> last = List.of(changing(Months.lastYear(), "loans", line -> line.withRate(n(6.5)))
                .with(Fact.REFUND_RATE, null)
                .with(Fact.REFUND_PAID, n(36)));
        List<FiscalYear> months =
                List.of(Months.of(2568, 1), Months.of(2568, 2).with(Fact.DIVIDEND_RATE, n(3)), Months.of(2568, 3));
        Books first = History.of(last, months.subList(0, 1)).last();
        Books third = History.of(last, months).last();

        assertValue(first.dividendRate(), 4);
        assertValue(third.dividendRate(), 3);
        assertValue(third.statedRate(0), 6.5);
        assertValue(third.fact(Fact.REFUND_RATE), 5);
        assertThat(keysOf(third.statedRate(0).label())).contains("label.carriedOver");
        assertThat(third.statedRate(0).operands().get(0).origin())
                .isEqualTo(new Origin.Entered(new Source.StatementLine(2567, 0)));
        assertThat(third.carriedOver()).hasSize(1);
        assertThat(History.of(List.of(Months.lastYear(), Months.of(2568, 12)))
                        .last()
                        .dividendRate()
                        .isDefined())
                .as("a year carries nothing")
                .isFalse();
    }

    @Test
    void refusesMonthsOutOfOrderAndPeriodsThatCannotBe() {
        assertRefused(() -> History.of(LAST, Months.some(2568, 2, 2)), "monthEnds[1].months");
        assertRefused(
                () -> new FiscalYear(2568, Months.lastYear().lines(), Facts.NONE, 25, "2568-13"), "months", "end");
        assertRefused(() -> new FiscalYear(2568, Months.lastYear().lines(), Facts.NONE, 6, "2558-06"), "end");
        assertThat(new FiscalYear(2025, Months.lastYear().lines(), Facts.NONE, 6, "2025-6").end())
                .isEqualTo("2568-06");
    }

    @Test
    void pointsOutAMonthThatJumps() {
        Function<FiscalYear, List<String>> jumps =
                month -> Jumps.of(History.of(LAST, List.of(Months.of(2568, 2), month))).stream()
                        .map(finding -> keysOf(finding.message()).get(0))
                        .toList();
        FiscalYear third = Months.of(2568, 3);

        assertThat(jumps.apply(third)).isEmpty();
        assertThat(jumps.apply(third.withLines(third.lines().stream()
                        .map(line -> line.withAmount(line.amount().multiply(n(1000))))
                        .toList())))
                .containsExactly("jump.balance");
        assertThat(jumps.apply(withAmount(third, "shares", 5000))).containsExactly("jump.balance");
        assertThat(jumps.apply(withAmount(third, "loan interest", 60))).containsExactly("jump.interest");
        assertThat(jumps.apply(third.withLines(Months.of(2568, 2).lines()))).containsExactly("jump.same");
    }
}
