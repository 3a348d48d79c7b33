package org.tonthun.web.features.upload;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.tonthun.db.history.Change;
import org.tonthun.db.history.Stamp;
import org.tonthun.db.years.StoredYear;
import org.tonthun.domain.reading.Dating;
import org.tonthun.domain.reading.PeriodKind;
import org.tonthun.domain.statement.Category;
import org.tonthun.domain.statement.Fact;
import org.tonthun.domain.statement.Facts;
import org.tonthun.domain.statement.FiscalYear;
import org.tonthun.domain.statement.Line;
import org.tonthun.web.machinery.language.Language;

class IncomingYearTest {
    private static Line loan(@Nullable Integer rate, boolean current) {
        return new Line(
                "Loans", Category.MEMBER_LOAN, BigDecimal.TEN, rate == null ? null : BigDecimal.valueOf(rate), current);
    }

    private static FiscalYear year(Line... lines) {
        return new FiscalYear(2568, List.of(lines), Facts.NONE);
    }

    private static IncomingYear over(FiscalYear stored, FiscalYear read) {
        Stamp stamp = new Stamp(1, Change.ENTERED, null, "test", Instant.EPOCH);
        return IncomingYear.of(
                read,
                new Dating(2568, PeriodKind.YEAR),
                key -> Optional.of(new StoredYear(stored, false, false, null, stamp)));
    }

    @Test
    void linesOfOneNameKeepEachItsOwnRate() {
        FiscalYear stored = year(loan(5, true), loan(null, false), loan(6, false));

        assertThat(over(stored, year(loan(null, true), loan(null, false), loan(null, false)))
                        .differences())
                .isEmpty();
    }

    @Test
    void aRateFollowsItsTermWhenTheOtherLineHasGone() {
        FiscalYear stored = year(loan(5, true), loan(6, false));

        assertThat(over(stored, year(loan(null, false))).content().lines()).containsExactly(loan(6, false));
    }

    @Test
    void aLineThatIsNowPrintedInTwoPartsGivesBothItsRate() {
        assertThat(over(year(loan(6, false)), year(loan(null, true), loan(null, false)))
                        .content()
                        .lines())
                .containsExactly(loan(6, true), loan(6, false));
    }

    @Test
    void aRateOnTheFilesSharesReplacesTheDividendThatWasEntered() {
        Line shares = Line.of("Shares", Category.SHARE_CAPITAL, BigDecimal.TEN);
        FiscalYear read = year(shares.withRate(BigDecimal.valueOf(6)));

        assertThat(over(year(shares).with(Fact.DIVIDEND_RATE, BigDecimal.valueOf(5)), read)
                        .content())
                .isEqualTo(read);
    }

    @Test
    void aLongYearIsNoPartOfTwelveMonths() {
        FiscalYear read = new FiscalYear(2568, List.of(loan(5, true)), Facts.NONE, 15, "2568-03");

        assertThat(Language.EN.say(over(read, read).span())).isEqualTo("15 months, to March 2025.");
    }
}
