package org.tonthun.domain.allocation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.tonthun.domain.Samples.assertFigure;
import static org.tonthun.domain.Samples.assertValue;
import static org.tonthun.domain.Samples.codesOf;
import static org.tonthun.domain.Samples.keysOf;
import static org.tonthun.domain.Samples.n;
import static org.tonthun.domain.Samples.simple;
import static org.tonthun.domain.Samples.yearBefore;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tonthun.domain.allocation.internal.DividendRoom;
import org.tonthun.domain.allocation.internal.SetAside;
import org.tonthun.domain.books.Books;
import org.tonthun.domain.books.History;
import org.tonthun.domain.books.internal.ToMembers;
import org.tonthun.domain.report.Report;
import org.tonthun.domain.statement.Fact;
import org.tonthun.domain.statement.FiscalYear;

/** The simple year leaves its members 89% of 30, less a refund of 4.20: 22.50. */
class HighestDividendTest {
    private static final Limits USUAL = new Limits(List.of());

    private static Books books(FiscalYear... years) {
        return History.of(List.of(years)).last();
    }

    private static DividendRoom room(FiscalYear... years) {
        return DividendRoom.of(books(years), List.of());
    }

    @Test
    void theBaseIsTheKnownOneElseMeanSharesElseClosingShares() {
        assertValue(
                room(yearBefore(), simple().with(Fact.DIVIDEND_BASE, n(300))).highest(), 7.5);
        assertValue(room(yearBefore(), simple()).highest(), 6.25);
        assertValue(room(simple()).highest(), 5.62);
    }

    @Test
    void bonusAndFundsAreTheAdoptedPlansElseLastYearsShare() {
        FiscalYear before = yearBefore().with(Fact.BONUS_AND_FUNDS, n(2.4));

        assertValue(room(before, simple().with(Fact.BONUS_AND_FUNDS, n(4.5))).highest(), 5);
        assertValue(room(before, simple()).highest(), 5.41);
    }

    @Test
    void theMovementsInEquityTellLastYearsShare() {
        // Of 24, the dividend took 6.40, the refund 3.36, the fee 0.24 and the reserve 12. A twelfth is left.
        DividendRoom room = room(yearBefore().with(Fact.DIVIDEND_RATE, n(2)), simple());

        assertThat(room.setAside().known()).isEqualTo(SetAside.Known.EQUITY_MOVEMENTS);
        assertValue(room.highest(), 5.55);
    }

    @Test
    void whereNoShareIsKnownTheSentenceSaysSo() {
        assertThat(keysOf(room(yearBefore(), simple()).note().orElseThrow().message()))
                .containsExactly("dividend.mayAfford", "dividend.setAside.NOT");
    }

    @ParameterizedTest
    @CsvSource({
        "RESERVE_MINIMUM, 20, 4.87, false",
        "RESERVE_MINIMUM, 5, 5.62, true",
        "LEAGUE_FEE_RATE, 5, 5.32, false",
        "LEAGUE_FEE_RATE, 9, 5.32, true",
        "BONUS_CAP, 15, 5.62, true"
    })
    void anOwnLimitCountsOnlyWithinTheAct(Limit.Rule rule, double value, double highest, boolean past) {
        Limits limits = new Limits(List.of(new Limit(rule, n(value), 2560, "by-laws")));
        Report report = Proposal.from(simple()).report(simple(), limits, null);

        assertFigure(report, "dividendRate.affordable", highest);
        assertThat(codesOf(report).contains("LIMIT_PAST_ACT")).isEqualTo(past);
    }

    @Test
    void aVerdictOnAStandInSaysMay() {
        FiscalYear generous = simple().with(Fact.DIVIDEND_RATE, n(6));
        FiscalYear known = generous.with(Fact.DIVIDEND_BASE, n(400));

        assertThat(keysOf(Proposal.from(generous).report(generous, USUAL, null).answer()))
                .contains("allocation.mayNotFit")
                .doesNotContain("allocation.short");
        assertThat(keysOf(Proposal.from(known).report(known, USUAL, null).answer()))
                .contains("allocation.short");
    }

    @Test
    void aNewRefundRateTakesThePlaceOfAnOldAmount() {
        FiscalYear adopted = simple().with(Fact.REFUND_PAID, n(4.2));

        assertValue(
                Books.of(ToMembers.withRefundInStep(adopted.facts(), adopted.with(Fact.REFUND_RATE, n(20))))
                        .refund(),
                8.4);
        assertValue(
                ToMembers.refundRate(
                        Books.of(ToMembers.withRefundInStep(adopted.facts(), adopted.with(Fact.REFUND_PAID, n(2.1))))),
                5);
    }
}
