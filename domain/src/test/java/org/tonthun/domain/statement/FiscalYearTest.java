package org.tonthun.domain.statement;

import static org.assertj.core.api.Assertions.assertThat;
import static org.tonthun.domain.Samples.*;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.tonthun.domain.text.Text;
import org.tonthun.domain.text.Unit;

class FiscalYearTest {
    @Test
    void aChristianYearIsHeldAsBuddhist() {
        assertThat(new FiscalYear(2025, simple().lines(), Facts.NONE).year()).isEqualTo(2568);
        assertRefused(() -> new FiscalYear(68, List.of(), Facts.NONE), "year", "lines");
    }

    @Test
    void roundAmountsCannotHideAMissingExpense() {
        assertThat(simple().hasWholeIncomeStatement()).isTrue();
        assertThat(without(simple(), "bad debts").hasWholeIncomeStatement()).isFalse();
    }

    @Test
    void statementsInThousandsMayBeOutByAThousandALine() {
        FiscalYear rounded = new FiscalYear(
                2568,
                List.of(
                        line("loans", Category.MEMBER_LOAN, 987_654_000),
                        line("shares", Category.SHARE_CAPITAL, 987_652_000)),
                Facts.NONE);
        assertThat(rounded.balances()).isTrue();
        assertThat(withAmount(rounded, "shares", 987_651_000).balances()).isFalse();
    }

    @Test
    void theDividendRateIsKeptInOnePlace() {
        FiscalYear onTheLine =
                changing(simple(), "shares", line -> line.withRate(n(4))).with(Fact.DIVIDEND_RATE, n(6));
        assertThat(onTheLine.facts().dividendRate()).isNull();
        assertThat(onTheLine.lines().get(8).rate()).isEqualByComparingTo("6");
    }

    @Test
    void differencesNameWhatChangedAndIgnoreOrder() {
        List<Line> reversed = new ArrayList<>(
                without(withAmount(simple(), "cash", 21), "bonds").lines());
        Collections.reverse(reversed);

        assertThat(Difference.between(simple(), simple().withLines(reversed).with(Fact.MEMBERS, null)))
                .containsExactly(
                        new Difference(Text.literal("cash"), Text.money(n(20)), Text.money(n(21))),
                        new Difference(Text.literal("bonds"), Text.money(n(60)), null),
                        new Difference(Text.of(Fact.MEMBERS), new Text.Quantity(n(10), Unit.COUNT), null));
    }

    @Test
    void aSplitLineKeepsItsTotalAndOnePartMayTakeTheRest() {
        Split split =
                new Split(List.of(new Split.Part("ordinary", n(450), n(6)), new Split.Part("emergency", null, n(7))));

        assertThat(split.applyTo(simple(), 2).lines().subList(2, 4))
                .containsExactly(
                        new Line("ordinary", Category.MEMBER_LOAN, n(450), n(6), false),
                        new Line("emergency", Category.MEMBER_LOAN, n(250), n(7), false));
        assertRefused(() -> split.applyTo(simple(), 1), "parts");
        assertRefused(
                () -> new Split(List.of(new Split.Part("a", n(1), null), new Split.Part("b", n(2), null)))
                        .applyTo(simple(), 2),
                "parts");
    }
}
