package org.tonthun.domain.spread;

import static org.assertj.core.api.Assertions.assertThat;
import static org.tonthun.domain.Samples.*;

import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.tonthun.domain.Samples;
import org.tonthun.domain.books.Books;
import org.tonthun.domain.figure.Source;
import org.tonthun.domain.report.Report;
import org.tonthun.domain.statement.Category;
import org.tonthun.domain.statement.Fact;
import org.tonthun.domain.statement.FiscalYear;
import org.tonthun.domain.statement.Split;

class SpreadTest {
    private static Report spread(FiscalYear year) {
        return SpreadAnalysis.report(new SpreadRequest(List.of(year)));
    }

    /** The case's own rows, unrounded; it prints 5.15 and 0.63 from a slip in one of them. */
    @Test
    void thongEk() {
        Report report = spread(Samples.thongEk());
        assertFigure(report, "return", 5.125791);
        assertFigure(report, "totalCost.economic", 4.528666);
        assertFigure(report, "spreadAmount.economic", 9206170.242865);
        assertFigure(report, "spread.accounting", 3.944724);
    }

    @Test
    void linesWithoutARateTakeWhatTheIncomeStatementReports() {
        Report report = spread(simple());
        assertFigure(report, "return", 4.8);
        assertFigure(report, "costOfFunds.accounting", 1.2);
        assertFigure(report, "refundCost", 0.42);
        assertFigure(report, "spread.economic", 4.8 - 3.2 - 0.5 - 0.42);
        assertFigure(report, "compulsoryReserve", 3.1);
    }

    @Test
    void aLeftOutExpenseIsAskedForRatherThanTakenAsZero() {
        Report report = spread(without(simple(), "savings interest"));
        assertThat(report.figure("spread.accounting").value()).isNull();
        assertFigure(report, "return", 4.8);
        assertThat(report.missing()).containsExactly(new Source.AbsentLine(2568, Category.SAVINGS_INTEREST_EXPENSE));
    }

    @Test
    void interestCarriesOverWhereTheBalanceIsGone() {
        FiscalYear repaid = withAmount(withAmount(simple(), "borrowing", 0), "payables", 110);
        assertFigure(spread(repaid), "costOfFunds.accounting", 1.2);
        assertFigure(spread(without(repaid, "borrowing")), "costOfFunds.accounting", 1.2);
    }

    @Test
    void anImpliedRateAboveTwentyPercentIsNotShown() {
        assertValue(
                Position.of(Books.of(withAmount(simple(), "borrowing", 20)))
                        .holdings()
                        .get(6)
                        .rate(),
                20);
        Holding small = Position.of(Books.of(withAmount(simple(), "borrowing", 19)))
                .holdings()
                .get(6);
        assertThat(small.rate().value()).isNull();
        assertValue(small.yearly(), 4);
    }

    @Test
    void theRefundPaidWinsOverItsRate() {
        assertFigure(spread(simple().with(Fact.REFUND_PAID, n(3))), "refundCost", 0.3);
    }

    @Property(seed = "2")
    void splittingALineChangesNothing(@ForAll @IntRange(min = 1, max = 699) int part) {
        Split split = new Split(List.of(new Split.Part("a", n(part), null), new Split.Part("b", null, null)));
        assertFigure(spread(split.applyTo(simple(), 2)), "spread.economic", 0.68);
    }
}
