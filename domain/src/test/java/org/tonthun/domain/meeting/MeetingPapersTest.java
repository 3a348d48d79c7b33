package org.tonthun.domain.meeting;

import static org.assertj.core.api.Assertions.assertThat;
import static org.tonthun.domain.Samples.assertFigure;
import static org.tonthun.domain.Samples.codesOf;
import static org.tonthun.domain.Samples.keysOf;
import static org.tonthun.domain.Samples.line;
import static org.tonthun.domain.Samples.n;

import java.math.BigDecimal;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tonthun.domain.budget.Budget;
import org.tonthun.domain.budget.internal.BudgetProposal;
import org.tonthun.domain.budget.internal.YearBefore;
import org.tonthun.domain.figure.Figure;
import org.tonthun.domain.meeting.internal.CeilingPaper;
import org.tonthun.domain.meeting.internal.Meeting;
import org.tonthun.domain.meeting.internal.Paper;
import org.tonthun.domain.report.Cell;
import org.tonthun.domain.report.Report;
import org.tonthun.domain.report.Row;
import org.tonthun.domain.report.internal.NearEdge;
import org.tonthun.domain.statement.Category;
import org.tonthun.domain.statement.Facts;
import org.tonthun.domain.statement.FiscalYear;
import org.tonthun.domain.statement.Side;
import org.tonthun.domain.text.Text;
import org.tonthun.domain.text.Unit;
import org.tonthun.domain.text.internal.BahtInWords;
import org.tonthun.domain.treasury.CashPlanRequest;
import org.tonthun.domain.treasury.internal.CashInputs;
import org.tonthun.domain.treasury.internal.CashPlan;
import org.tonthun.domain.treasury.internal.Holdings;

class MeetingPapersTest {
    @ParameterizedTest
    @CsvSource({
        "0, ศูนย์บาทถ้วน",
        "1, หนึ่งบาทถ้วน",
        "0.01, หนึ่งสตางค์",
        "0.21, ยี่สิบเอ็ดสตางค์",
        "10.50, สิบบาทห้าสิบสตางค์",
        "101, หนึ่งร้อยเอ็ดบาทถ้วน",
        "1000000, หนึ่งล้านบาทถ้วน",
        "21000000, ยี่สิบเอ็ดล้านบาทถ้วน",
        "2000000000, สองพันล้านบาทถ้วน",
        "1000000000000, หนึ่งล้านล้านบาทถ้วน",
        "-12.995, ลบสิบสามบาทถ้วน",
        "59993294.43, ห้าสิบเก้าล้านเก้าแสนเก้าหมื่นสามพันสองร้อยเก้าสิบสี่บาทสี่สิบสามสตางค์"
    })
    void anAmountIsSpeltInThai(BigDecimal amount, String words) {
        assertThat(BahtInWords.of(amount)).isEqualTo(words);
    }

    private static FiscalYear year(int number, double borrowed) {
        return new FiscalYear(
                number,
                List.of(
                        line("bank", Category.BANK_DEPOSIT, 100),
                        line("loans", Category.MEMBER_LOAN, 900 + borrowed),
                        line("borrowed", Category.BORROWING, borrowed),
                        line("shares", Category.SHARE_CAPITAL, 800),
                        line("reserve", Category.RESERVE, 200)),
                Facts.NONE);
    }

    private static Paper ceiling(double before, double now, double monthlyOutflow, double gap, BigDecimal asked) {
        return ceiling(List.of(year(2567, before), year(2568, now)), monthlyOutflow, gap, asked);
    }

    private static Paper ceiling(List<FiscalYear> years, double monthlyOutflow, double gap, BigDecimal asked) {
        Holdings holdings = Holdings.of(years, List.of(), "2568-12-31", List.of());
        CashPlan cash = new CashPlan(
                holdings,
                new CashInputs(
                        List.of(new CashPlanRequest.Flow("lending", n(-monthlyOutflow), List.of())),
                        List.of(),
                        n(100),
                        null,
                        null));
        return CeilingPaper.of(holdings.books(), cash, Figure.constant(n(gap), Unit.MONEY), null, asked);
    }

    @Test
    void theCeilingIsTheLargestNeedAndATenthRoundedUp() {
        assertFigure(ceiling(410, 300, 0, 0, null).facts(), "ceiling", 460);
        // Twelve months of 30 use up the 100 in the bank, and need 260 more than the 300.
        assertFigure(ceiling(410, 300, 30, 0, null).facts(), "ceiling", 620);
        assertFigure(ceiling(410, 300, 30, 700, null).facts(), "ceiling", 1100);
        assertThat(codesOf(ceiling(410, 300, 0, 0, n(400)).facts())).contains("CEILING_TOO_LOW", "PEAK_UNSEEN");
        assertThat(ceiling(0, 0, 0, 0, null).resolution()).isEmpty();
    }

    @Test
    void aShortfallBesideUnlistedPlacementsIsSaidToBeUncertain() {
        List<FiscalYear> placed = List.of(new FiscalYear(
                2568,
                List.of(line("placed", Category.COOP_DEPOSIT, 500), line("shares", Category.SHARE_CAPITAL, 500)),
                Facts.NONE));
        assertThat(codesOf(ceiling(placed, 30, 0, null).facts())).contains("NEED_MAY_BE_LESS");
        assertThat(codesOf(ceiling(placed, 0, 0, null).facts())).doesNotContain("NEED_MAY_BE_LESS");
        assertThat(codesOf(ceiling(410, 300, 30, 0, null).facts())).doesNotContain("NEED_MAY_BE_LESS");
    }

    @Test
    void anItemThatChangesAfterItWasPassedSaysSo() {
        Meeting held = new Meeting(
                List.of(),
                null,
                List.of(),
                new Meeting.Minutes(
                        "14/2/2569", List.of(ceiling(410, 300, 0, 0, null).asPassed())));
        assertThat(keysOf(ceiling(410, 300, 0, 0, n(460))
                        .report(held, 2568)
                        .passages()
                        .get(0)
                        .title()))
                .contains("meeting.resolvedOn");
        assertThat(codesOf(ceiling(410, 300, 0, 0, n(900)).report(held, 2568))).contains("CHANGED_SINCE_MEETING");
    }

    private static Budget.Item expense(String name, double amount, String group, String reason) {
        return new Budget.Item(name, Side.EXPENSE, n(amount), List.of(), false, null, group, reason);
    }

    @Test
    void aBudgetIsTotalledByGroupAndAsksWhyALineMovedMuch() {
        Budget last = new Budget(
                List.of(
                        expense("pay", 1000, null, null),
                        expense("bonus", 100, null, null),
                        expense("rent", 200, null, null),
                        expense("stamps", 1, null, null),
                        expense("trips", 50, null, null)),
                List.of());
        Report report = new BudgetProposal(
                        List.of(
                                expense("pay", 1050, "staff", null),
                                expense("rent", 300, null, "a new lease"),
                                expense("bonus", 150, "staff", null),
                                expense("stamps", 3, null, null)),
                        new YearBefore(2568, last, null))
                .report();
        assertFigure(report, "budget.expense", 1503);
        Row staff = report.tables().get(0).rows().get(0);
        assertThat(staff.label()).isEqualTo(Text.of("statements.totalOf", Text.literal("staff")));
        assertThat(Stream.of(0, 2)
                        .map(column -> ((Cell.Value) staff.cells().get(column))
                                .figure()
                                .value()
                                .intValue()))
                .containsExactly(1100, 1200);
        // Pay moved too little, stamps are too small to matter, and the trips were dropped.
        assertThat(report.findings().get(0).message())
                .isEqualTo(Text.of(
                        "proposal.unexplained", Text.joined(List.of(Text.literal("bonus"), Text.literal("trips")))));
        assertThat(report.passages().get(0).parts())
                .containsExactly(Text.of(
                        "proposal.up",
                        Text.literal("rent"),
                        Text.money(n(300).subtract(n(200))),
                        Text.literal("a new lease")));
    }

    @Test
    void aRatioThatRoundsToTheLimitItMissesIsShownMoreExactly() {
        assertThat(((Cell.Value) NearEdge.cell(Figure.constant(n(0.498), Unit.TIMES), Stream.of(n(0.5)))).remark())
                .isEqualTo(Text.of("nearEdge.exactly", Text.number(new BigDecimal("0.4980"))));
        assertThat(((Cell.Value) NearEdge.cell(Figure.constant(n(0.48), Unit.TIMES), Stream.of(n(0.5)))).remark())
                .isNull();
    }
}
