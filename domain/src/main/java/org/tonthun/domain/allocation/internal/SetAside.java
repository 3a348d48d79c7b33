package org.tonthun.domain.allocation.internal;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.tonthun.domain.allocation.Limit;
import org.tonthun.domain.books.Books;
import org.tonthun.domain.books.internal.ToMembers;
import org.tonthun.domain.figure.Figure;
import org.tonthun.domain.statement.Category;
import org.tonthun.domain.statement.Fact;
import org.tonthun.domain.text.Text;
import org.tonthun.domain.text.Unit;

/**
 * The bonus and the funds that an allocation takes before the dividend.
 *
 * @param value a share of profit in percent where it is last year's, and otherwise baht
 */
public record SetAside(Known known, Figure value) {
    /** Percent of profit. A larger remainder more likely means a wrong dividend rate than such funds. */
    private static final Figure MOST_BELIEVABLE = Figure.constant(30, Unit.PERCENT);

    /** Percent of profit by which rounding may leave the reserve's rise under its minimum. */
    private static final Figure LEEWAY = Figure.constant(1, Unit.PERCENT);

    private static final Figure NO_SHARE = Figure.constant(0, Unit.PERCENT);

    private static final SetAside UNKNOWN = new SetAside(Known.NOT, Figure.constant(0, Unit.MONEY));

    public enum Known {
        ADOPTED,
        TYPED,
        LAST_ALLOCATION,
        EQUITY_MOVEMENTS,
        NOT
    }

    /** The adopted plan's, else last year's share of profit. Until the general meeting, a month-end goes by the year before. */
    public static SetAside of(Books books, List<Limit> limits) {
        if (!books.period().isMonthEnd() && books.fact(Fact.BONUS_AND_FUNDS).isDefined()) {
            return new SetAside(Known.ADOPTED, books.fact(Fact.BONUS_AND_FUNDS));
        }
        Optional<SetAside> earlier = books.history()
                .openingOf(books)
                .filter(any -> books.period().isMonthEnd())
                .flatMap(last -> shareBefore(last, limits));
        return Stream.concat(shareBefore(books, limits).stream(), earlier.stream())
                .reduce(SetAside::orIfUnknown)
                .orElse(UNKNOWN);
    }

    private SetAside orIfUnknown(SetAside other) {
        return known == Known.LAST_ALLOCATION
                ? this
                : new SetAside(
                        known == Known.NOT ? other.known : known, Figure.ifBelow(NO_SHARE, value, value, other.value));
    }

    /** The share that the year before these statements set aside: by its allocation, or by the movements in equity. */
    public static Optional<SetAside> lastYears(Books books, List<Limit> limits) {
        return shareBefore(books, limits).filter(found -> found.known != Known.NOT);
    }

    private static Optional<SetAside> shareBefore(Books books, List<Limit> limits) {
        return books.history()
                .openingOf(books)
                .filter(last -> last.profit().isPositive())
                .map(last -> last.fact(Fact.BONUS_AND_FUNDS).isDefined()
                        ? new SetAside(
                                Known.LAST_ALLOCATION,
                                labelled(last.fact(Fact.BONUS_AND_FUNDS).asPercentOf(last.profit()), last))
                        : fromEquity(
                                last,
                                books,
                                new LimitsOfYear(limits, last.year().year())))
                .filter(found -> found.value.isDefined());
    }

    /** What is left of a profit after its dividend, its refund, the fee, and the rise in the reserve that followed. */
    private static SetAside fromEquity(Books last, Books next, LimitsOfYear limits) {
        Figure profit = last.profit();
        Figure reserved = next.total(Category.RESERVE).minus(last.total(Category.RESERVE));

        Figure rest = profit.minus(ToMembers.dividendBase(last).at(last.dividendRate()))
                .minus(ToMembers.refund(last))
                .minus(limits.leagueFee(profit))
                .minus(reserved);
        Figure share = rest.asPercentOf(profit);
        // The guards are part of the formula, so that a workbook follows them. A reserve that rose by less than it
        // must has paid for something else, or has not had its part yet.
        Figure believed = Figure.ifBelow(
                reserved.plus(profit.at(LEEWAY)),
                limits.minimumReserve(profit),
                NO_SHARE,
                Figure.ifBelow(MOST_BELIEVABLE, share, NO_SHARE, share.notBelowZero()));
        return new SetAside(believed.isPositive() ? Known.EQUITY_MOVEMENTS : Known.NOT, labelled(believed, last));
    }

    private static Figure labelled(Figure share, Books last) {
        return share.labelled(last.ofYear(Text.of("dividend.setAsideShare")));
    }

    public boolean isShare() {
        return value.unit() == Unit.PERCENT;
    }

    public Figure from(Figure profit) {
        return isShare() ? profit.notBelowZero().at(value).labelled(Text.of(Fact.BONUS_AND_FUNDS)) : value;
    }

    /** The end of a sentence on the highest dividend. */
    public Text qualifier() {
        return Text.of("dividend.setAside." + known, value.text());
    }
}
