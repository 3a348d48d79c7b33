package org.tonthun.domain.whatif;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.tonthun.domain.allocation.Limit;
import org.tonthun.domain.allocation.Limits;
import org.tonthun.domain.allocation.internal.DividendRoom;
import org.tonthun.domain.books.Books;
import org.tonthun.domain.books.History;
import org.tonthun.domain.books.InterestGroup;
import org.tonthun.domain.books.internal.ImpliedRate;
import org.tonthun.domain.books.internal.OneOffs;
import org.tonthun.domain.books.internal.ToMembers;
import org.tonthun.domain.check.Finding;
import org.tonthun.domain.figure.Figure;
import org.tonthun.domain.outlook.Outlook;
import org.tonthun.domain.outlook.OutlookInputs;
import org.tonthun.domain.spread.Holding;
import org.tonthun.domain.spread.Position;
import org.tonthun.domain.spread.Spread;
import org.tonthun.domain.statement.Category;
import org.tonthun.domain.statement.Fact;
import org.tonthun.domain.text.Text;

/**
 * The position against which changes are measured: the year as it stands, or as a scenario leaves it.
 *
 * @param loanInterest a year's, on which the refund is paid
 */
record Baseline(
        Books books,
        Position position,
        Spread spread,
        Figure refundRate,
        Figure loanInterest,
        DividendRoom room,
        Figure dividendCap) {
    static Baseline of(History history, List<Limit> limits) {
        return of(history, limits, null);
    }

    /** A month-end's profit and dividend are those of its outlook. */
    static Baseline of(History history, List<Limit> limits, @Nullable OutlookInputs outlook) {
        Books books = history.last();
        Position position = Position.of(books);
        DividendRoom room = DividendRoom.of(books, limits);
        if (books.period().isMonthEnd()) {
            OutlookInputs inputs = Objects.requireNonNullElse(outlook, OutlookInputs.NONE);
            room = room.settingAside(inputs.setAside())
                    .forWholeYear(
                            books, Outlook.of(history, inputs, limits).leading().profit());
        }
        return new Baseline(
                books,
                position,
                Spread.of(position),
                ToMembers.refundRate(books),
                books.memberLoanInterest(),
                room,
                new Limits(limits)
                        .inForce(Limit.Rule.DIVIDEND_RATE_CAP, books.year().year())
                        .value());
    }

    /** A full year of the scenario, on top of the year's own profit. */
    Baseline after(Trial trial) {
        Position moved = trial.position();
        Spread after = Spread.of(moved);
        Figure newShares =
                moved.amount(Category.SHARE_CAPITAL::equals).minus(position.amount(Category.SHARE_CAPITAL::equals));
        Figure refund = moved.refund().equals(position.refund())
                ? room.refund()
                : books.period().isMonthEnd() ? moved.refund() : ToMembers.forItsMonths(books, moved.refund());
        return new Baseline(
                books,
                moved,
                after,
                trial.refundRate(),
                trial.loanInterest(),
                room.with(
                        room.profit()
                                .plus(after.accounting()
                                        .amount()
                                        .minus(spread.accounting().amount()))
                                .labelled(Text.of("whatIf.profitAfter")),
                        refund,
                        newShares.isZero()
                                ? room.base()
                                : room.base().plus(newShares).labelled(Text.of(Fact.DIVIDEND_BASE))),
                dividendCap);
    }

    List<Finding> findings() {
        List<Finding> findings = new ArrayList<>(books.findings());
        findings.addAll(books.carriedOver());
        if (books.year().trades()) {
            findings.add(Finding.warning("TRADING", Text.of("spread.trading")));
        }
        OneOffs.doubt(books).ifPresent(findings::add);
        findings.addAll(ImpliedRate.findings(books));
        return findings;
    }

    boolean isAboveLimit(Category category, Figure rate) {
        return category == Category.SHARE_CAPITAL && rate.minus(dividendCap).isPositive();
    }

    /** A warning where a line could not really bear this rate. */
    Optional<Finding> objectionTo(Text line, Category category, Figure rate) {
        if (isAboveLimit(category, rate)) {
            return Optional.of(Finding.warning("ABOVE_LIMIT", Text.of("whatIf.aboveLimit", line, dividendCap.text())));
        }
        return InterestGroup.isImplausible(rate)
                ? Optional.of(Finding.warning("IMPLAUSIBLE_RATE", Text.of("whatIf.implausible", line, rate.text())))
                : Optional.empty();
    }

    /** Something that holds for one share line, weighted by that line's part of all shares. */
    Figure onAllShares(Figure figure, Holding shares) {
        List<Integer> lines = books.indexes(line -> line.category() == Category.SHARE_CAPITAL);
        return lines.size() <= 1 ? figure : figure.times(shares.amount().over(books.total(Category.SHARE_CAPITAL)));
    }
}
