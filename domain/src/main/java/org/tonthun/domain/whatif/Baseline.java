package org.tonthun.domain.whatif;

import java.util.List;
import org.tonthun.domain.books.Books;
import org.tonthun.domain.books.History;
import org.tonthun.domain.figure.Figure;
import org.tonthun.domain.spread.Holding;
import org.tonthun.domain.spread.Position;
import org.tonthun.domain.spread.Spread;
import org.tonthun.domain.statement.Category;
import org.tonthun.domain.statement.Fact;
import org.tonthun.domain.statement.FiscalYear;
import org.tonthun.domain.text.Text;

/** The year as it stands, against which changes are measured. */
record Baseline(Books books, Position position, Spread spread) {

    static Baseline of(List<FiscalYear> years) {
        Books books = History.of(years).last();
        Position position = Position.of(books);
        return new Baseline(books, position, Spread.of(position));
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
