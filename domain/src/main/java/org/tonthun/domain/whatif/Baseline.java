package org.tonthun.domain.whatif;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.tonthun.domain.allocation.Limit;
import org.tonthun.domain.allocation.Limits;
import org.tonthun.domain.books.Books;
import org.tonthun.domain.books.History;
import org.tonthun.domain.books.InterestGroup;
import org.tonthun.domain.check.Finding;
import org.tonthun.domain.figure.Figure;
import org.tonthun.domain.spread.Holding;
import org.tonthun.domain.spread.Position;
import org.tonthun.domain.spread.Spread;
import org.tonthun.domain.statement.Category;
import org.tonthun.domain.statement.Fact;
import org.tonthun.domain.text.Text;

/** The year as it stands, against which changes are measured. */
record Baseline(Books books, Position position, Spread spread, Figure dividendCap) {
    static Baseline of(History history, List<Limit> limits) {
        Books books = history.last();
        Position position = Position.of(books);
        return new Baseline(
                books,
                position,
                Spread.of(position),
                new Limits(limits)
                        .inForce(Limit.Rule.DIVIDEND_RATE_CAP, books.year().year())
                        .value());
    }

    List<Finding> findings() {
        List<Finding> findings = new ArrayList<>(books.findings());
        findings.addAll(books.carriedOver());
        if (books.year().trades()) {
            findings.add(Finding.warning("TRADING", Text.of("spread.trading")));
        }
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

    /** The stated refund rate or, where only the amount is known, the one that it implies. */
    Figure refundRate() {
        Figure stated = books.fact(Fact.REFUND_RATE);
        return stated.isDefined() || !books.fact(Fact.REFUND_PAID).isDefined() ? stated : impliedRefundRate();
    }

    Figure impliedRefundRate() {
        return position.refund().asPercentOf(books.memberLoanInterest()).labelled(Text.of(Fact.REFUND_RATE));
    }

    /** Something that holds for one share line, weighted by that line's part of all shares. */
    Figure onAllShares(Figure figure, Holding shares) {
        List<Integer> lines = books.indexes(line -> line.category() == Category.SHARE_CAPITAL);
        return lines.size() <= 1 ? figure : figure.times(shares.amount().over(books.total(Category.SHARE_CAPITAL)));
    }
}
