package org.tonthun.domain.whatif;

import static org.assertj.core.api.Assertions.assertThat;
import static org.tonthun.domain.Samples.*;

import java.math.BigDecimal;
import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.tonthun.domain.check.Finding;
import org.tonthun.domain.report.Report;
import org.tonthun.domain.statement.Category;
import org.tonthun.domain.statement.Fact;
import org.tonthun.domain.statement.FiscalYear;
import org.tonthun.domain.text.Text;

class WhatIfTest {
    private static Report whatIf(FiscalYear year, Move... moves) {
        return WhatIf.report(new WhatIfRequest(List.of(year), List.of(moves)));
    }

    private static Move.Target to(String line) {
        return new Move.Target(line, null, null, null);
    }

    private static Move transfer(String from, double amount, Move.Target to) {
        return new Move.Transfer(List.of(new Move.Withdrawal(from, n(amount))), to);
    }

    @Test
    void aDividendCutSavesThePublishedCash() {
        Report report = whatIf(thongEk(), new Move.SetRate("ทุนเรือนหุ้น", n(5.3)));
        assertFigure(report, "change.amount", 818595610 * 0.0015);
        assertFigure(report, "change.dividendCash", 795097846.67 * 0.0015);
    }

    @Test
    void partOfExtraLoanInterestIsRefunded() {
        assertFigure(whatIf(simple(), new Move.SetRate("loans", n(7))), "change.amount", 7 * 0.9);
        FiscalYear amountOnly = simple().with(Fact.REFUND_RATE, null).with(Fact.REFUND_PAID, n(8.4));
        assertFigure(whatIf(amountOnly, new Move.SetRate("loans", n(7))), "change.amount", 7 * 0.8);
        assertFigure(whatIf(amountOnly, new Move.SetRefundRate(n(10))), "change.amount", 8.4 - 4.2);
    }

    @Test
    void movedMoneyEarnsItsNewRate() {
        assertFigure(whatIf(simple(), transfer("bank", 100, to("bonds"))), "change.amount", 4 - 2);
        assertFigure(
                whatIf(simple(), transfer("bank", 100, new Move.Target(null, "new", Category.COOP_LOAN, n(5)))),
                "change.amount",
                5 - 2);
        assertFigure(
                whatIf(simple(), new Move.RaiseFunds(n(100), to("savings"), to("loans"))),
                "change.amount",
                6 * 0.9 - 2);
        assertFigure(whatIf(simple(), new Move.RepayFunds(n(100), "borrowing", "bank")), "change.amount", 4 - 2);
    }

    @Test
    void eachImpossibleMoveIsNamed() {
        assertRefused(
                () -> whatIf(
                        simple(),
                        transfer("bank", 180.01, to("bonds")),
                        new Move.SetRate("nothing", n(1)),
                        transfer("savings", 1, to("bonds"))),
                "moves[0].from[0].amount",
                "moves[1].line",
                "moves[2].from[0].line");
        assertRefused(
                () -> whatIf(withAmount(simple(), "borrowing", 1), new Move.SetRate("borrowing", n(3))),
                "moves[0].line");
        assertRefused(() -> new Move.SetRate("loans", n(-1)), "rate");
    }

    @Test
    void linesThatShareANameAreToldApart() {
        FiscalYear twins = changing(simple(), "bonds", line -> line("bank", Category.SECURITIES, 60));
        assertRefused(() -> whatIf(twins, new Move.SetRate("bank", n(5))), "moves[0].line");
        assertFigure(whatIf(twins, new Move.SetRate("bank #2", n(5))), "change.amount", 0.6);
    }

    @Test
    void aSavedScenarioSaysWhichMoveNoLongerApplies() {
        Scenario saved =
                new Scenario("plan", List.of(new Move.SetRate("savings", n(1)), new Move.SetRate("gone", n(1))));
        Report report = WhatIf.compare(List.of(simple()), List.of(saved));

        assertThat(report.findings())
                .extracting(Finding::message)
                .contains(Text.of(
                        "whatIf.stale",
                        Text.literal("plan"),
                        Text.count(2),
                        Text.of("problem.unknownLine", Text.literal("gone"))));
        assertValue(report.charts().get(0).series().get(0).points().get(0), 4);
    }

    @Provide
    Arbitrary<List<Move>> moves() {
        Arbitrary<String> assets = Arbitraries.of("cash", "bank", "loans", "bonds");
        Arbitrary<String> sources = Arbitraries.of("savings", "borrowing", "shares");
        Arbitrary<BigDecimal> amounts =
                Arbitraries.bigDecimals().between(n(0.01), n(250)).ofScale(2);
        return Arbitraries.<Move>oneOf(
                        Combinators.combine(assets, amounts, assets)
                                .as((from, amount, to) -> transfer(from, amount.doubleValue(), to(to))),
                        Combinators.combine(amounts, sources, assets)
                                .as((amount, source, use) -> new Move.RaiseFunds(amount, to(source), to(use))),
                        Combinators.combine(amounts, sources, assets).as(Move.RepayFunds::new))
                .list()
                .ofMaxSize(8);
    }

    @Property(seed = "3")
    void aScenarioKeepsTheBalanceSheetInBalance(@ForAll("moves") List<Move> moves) {
        Report report =
                WhatIf.attempt(new WhatIfRequest(List.of(simple()), moves)).report();
        assertThat(report.figure("totalAssets").value())
                .isEqualByComparingTo(report.figure("totalFunds").value());
    }
}
