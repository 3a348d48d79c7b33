package org.tonthun.domain.books.internal;

import java.math.BigDecimal;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.tonthun.domain.books.Books;
import org.tonthun.domain.figure.Figure;
import org.tonthun.domain.statement.CalendarMonth;
import org.tonthun.domain.statement.Category;
import org.tonthun.domain.statement.Fact;
import org.tonthun.domain.statement.Facts;
import org.tonthun.domain.statement.FiscalYear;
import org.tonthun.domain.text.Text;
import org.tonthun.domain.text.Unit;

/** The rules for what a period pays its members, which every analysis shares. */
public final class ToMembers {
    private ToMembers() {}

    /** The stated refund rate or, where only the amount is known, the one that it implies. */
    public static Figure refundRate(Books books) {
        Figure stated = books.fact(Fact.REFUND_RATE);
        return stated.isDefined() || !books.fact(Fact.REFUND_PAID).isDefined()
                ? stated
                : books.refund()
                        .asPercentOf(books.memberLoanInterest())
                        .labelled(books.ofYear(Text.of(Fact.REFUND_RATE)));
    }

    /** The refund for the months that the statements cover, as their profit is. */
    public static Figure refund(Books books) {
        return forItsMonths(books, books.refund());
    }

    public static Figure forItsMonths(Books books, Figure yearly) {
        return books.isWholeYear()
                ? yearly
                : yearly.times(Figure.constant(books.year().length(), Unit.COUNT))
                        .over(Figure.constant(CalendarMonth.A_YEAR, Unit.COUNT));
    }

    /** The shares on which a dividend is paid: the known base, else the mean of opening and closing shares, else the closing. */
    public static Figure dividendBase(Books books) {
        return knowsDividendBase(books)
                ? books.fact(Fact.DIVIDEND_BASE)
                : MeanBalance.over(
                        MeanBalance.ends(books), List.of(Category.SHARE_CAPITAL), Text.of(Category.SHARE_CAPITAL));
    }

    public static boolean knowsDividendBase(Books books) {
        return books.fact(Fact.DIVIDEND_BASE).isDefined();
    }

    /** Where an edit changes only one of the refund's rate and amount, the other is out of date, and goes. */
    public static FiscalYear withRefundInStep(Facts before, FiscalYear edited) {
        Facts after = edited.facts();
        boolean newRate = differ(before.refundRate(), after.refundRate());
        boolean newAmount = differ(before.refundPaid(), after.refundPaid());
        return newRate == newAmount || after.refundRate() == null || after.refundPaid() == null
                ? edited
                : edited.with(newRate ? Fact.REFUND_PAID : Fact.REFUND_RATE, null);
    }

    private static boolean differ(@Nullable BigDecimal one, @Nullable BigDecimal other) {
        return Objects.compare(one, other, Comparator.nullsFirst(BigDecimal::compareTo)) != 0;
    }
}
