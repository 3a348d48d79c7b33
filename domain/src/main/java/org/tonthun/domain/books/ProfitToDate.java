package org.tonthun.domain.books;

import java.util.List;
import java.util.Optional;
import org.tonthun.domain.figure.Better;
import org.tonthun.domain.figure.Figure;
import org.tonthun.domain.statement.FiscalYear;
import org.tonthun.domain.statement.Period;
import org.tonthun.domain.text.Text;
import org.tonthun.domain.text.Unit;

/** Sentences on a month-end's profit. */
public final class ProfitToDate {

    private ProfitToDate() {}

    public static Text said(Books month) {
        Figure profit = month.profit();
        return profit.shownSign() < 0
                ? Text.of("month.lossToDate", month.when(), profit.negated().text())
                : Text.of("month.profitToDate", month.when(), profit.text());
    }

    /** From the same month of last year. After a short or long year that covers other months, and says nothing of better or worse. */
    public static Figure change(History history, Figure toDate, Figure lastYear) {
        return history.comparable()
                .flatMap(before -> undefinedChange(history.last(), before))
                .orElseGet(() -> toDate.minus(lastYear))
                .judged(Better.HIGHER)
                .named("profit.change");
    }

    /** Stands in for the change where the two are not as many months into their years. */
    public static Optional<Figure> undefinedChange(Books month, Books before) {
        return Troubles.unequalLengths(List.of(month, before))
                .map(any -> Figure.undefined(Unit.MONEY, Text.of("undefined.otherLength")));
    }

    /** Says so where the same month of last year is not as many months into its year. */
    public static Optional<Text> unequal(History history) {
        return history.comparable().flatMap(before -> Troubles.unequalLengths(List.of(history.last(), before)));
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
