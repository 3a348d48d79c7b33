package org.tonthun.domain.allocation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.tonthun.domain.Samples.assertFigure;
import static org.tonthun.domain.Samples.codesOf;
import static org.tonthun.domain.Samples.keysOf;
import static org.tonthun.domain.Samples.n;

import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tonthun.domain.report.Report;

class MemberYearTest {
    private static Report member(double opening, double monthly, int months, double rate, boolean byCutOff) {
        return new MemberDividend(
                        n(opening),
                        Collections.nCopies(months, n(monthly)),
                        n(rate),
                        null,
                        null,
                        months,
                        byCutOff,
                        null,
                        List.of(),
                        null,
                        null)
                .report();
    }

    @Test
    void aRealWorkbookIsMatched() {
        assertFigure(member(888_000, 10_000, 12, 5.24, false), "dividend", 49_413.20);
    }

    @Test
    void sharesPaidByTheCutOffCountInTheirOwnMonth() {
        assertFigure(member(888_000, 10_000, 12, 5.24, true), "dividend", 953_000 * 0.0524);
    }

    @Test
    void aShortYearsRateIsHeldToTheCapAsAYearlyOne() {
        Report half = member(12_000, 600, 6, 6, false);

        // The purchases are held for 5, 4, 3, 2, 1 and 0 months of the six, and so weigh 1,500.
        assertFigure(half, "dividend", 810);
        assertThat(codesOf(half)).containsExactly("ABOVE_LIMIT");
        assertThat(codesOf(member(12_000, 600, 6, 5, false))).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"121, member.refundHelps", "120, member.neitherHelps", "0, member.dividendHelps"})
    void aRefundFavoursThoseWhoPayMoreInterestPerShare(double interest, String verdict) {
        Report report = new MemberDividend(
                        n(1000), List.of(), n(5), n(interest), n(10), null, false, null, List.of(), n(48), n(400))
                .report();

        assertThat(keysOf(report.findings().get(0).message())).containsExactly(verdict);
    }
}
