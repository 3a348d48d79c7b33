package org.tonthun.domain.books;

import org.tonthun.domain.figure.Figure;
import org.tonthun.domain.statement.FiscalYear;
import org.tonthun.domain.statement.Period;
import org.tonthun.domain.text.Text;

/** Sentences on a month-end's profit. */
public final class ProfitToDate {

    private ProfitToDate() {}

    public static Text said(Books month) {
        Figure profit = month.profit();
        return profit.shownSign() < 0
                ? Text.of("month.lossToDate", month.when(), profit.negated().text())
                : Text.of("month.profitToDate", month.when(), profit.text());
    }

    /** "Better" and "worse" hold for a loss as for a profit. */
    public static Text againstLastYear(Figure change) {
        return switch (change.shownSign()) {
            case 1 -> Text.of("month.betterThanLastYear", change.text());
            case -1 -> Text.of("month.worseThanLastYear", change.negated().text());
            default -> Text.of(change.isDefined() ? "month.asLastYear" : "month.noLastYear");
        };
    }

    /** To the same month of last year. */
    public static Figure lastYear(History history) {
        FiscalYear month = history.last().year();
        return history.sameMonthLastYear(month.length())
                .map(Books::profit)
                .orElseGet(() -> History.absent(new Period(month.year() - 1, month.length())))
                .named("profit.lastYear");
    }
}
