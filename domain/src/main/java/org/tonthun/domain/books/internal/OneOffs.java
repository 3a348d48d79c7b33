package org.tonthun.domain.books.internal;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.tonthun.domain.books.Books;
import org.tonthun.domain.check.Finding;
import org.tonthun.domain.figure.Figure;
import org.tonthun.domain.reading.internal.LikelyOneOffs;
import org.tonthun.domain.statement.Category;
import org.tonthun.domain.statement.Line;
import org.tonthun.domain.statement.Side;
import org.tonthun.domain.text.Text;
import org.tonthun.domain.text.Unit;

/** A period's one-off lines, and its profit without them. */
public final class OneOffs {
    public static final String LIKELY = "LIKELY_ONE_OFF";
    /** The code of a note that gives the profit without them. */
    public static final String UNDERLYING = "UNDERLYING";

    private static final int MOST_NAMED = 3;
    private static final Figure NOTICEABLE = Figure.constant(1, Unit.PERCENT);
    private static final Figure LARGE = Figure.constant(10, Unit.PERCENT);

    private OneOffs() {}

    public static boolean any(Books books) {
        return !lines(books).isEmpty();
    }

    /** The indexes of the lines that have an amount, the largest first. */
    public static List<Integer> lines(Books books) {
        return largestFirst(
                books,
                books.indexes(line -> line.countsAsOneOff() && line.amount().signum() != 0));
    }

    /** One-off income less one-off expense, as it stands. */
    public static Figure net(Books books) {
        return books.sumOfLines(line -> line.countsAsOneOff() && line.category().side() == Side.INCOME)
                .minus(books.sumOfLines(
                        line -> line.countsAsOneOff() && line.category().side() == Side.EXPENSE))
                .labelled(books.ofYear(Text.of("oneOff.net")));
    }

    /** For the months that the statements cover. */
    public static Figure underlyingProfit(Books books) {
        return books.profit().minus(net(books)).named("profit.underlying");
    }

    /** A part year's profit as a year's: only what recurs is scaled. */
    public static Figure yearlyProfit(Books books) {
        return books.isWholeYear() || !any(books)
                ? books.annualised(books.profit())
                : books.annualised(underlyingProfit(books))
                        .plus(net(books))
                        .labelled(Text.of("label.annualised", books.ofYear(Text.of(Category.NET_PROFIT))));
    }

    /** Names them, beside the profit that is left. */
    public static Optional<Finding> note(Books books) {
        Figure underlying = underlyingProfit(books);
        if (!any(books) || !underlying.isDefined()) {
            return Optional.empty();
        }
        return Optional.of(Finding.note(
                UNDERLYING,
                Text.of(
                        underlying.shownSign() < 0 ? "oneOff.underlyingLoss" : "oneOff.underlying",
                        underlying.absolute().text(),
                        names(books, lines(books)))));
    }

    /** The lines that look like one-offs, are large enough to matter, and that nobody has decided on. */
    public static List<Integer> undecided(Books books) {
        Figure least = books.total(Category.NET_PROFIT).absolute().at(NOTICEABLE);
        return largestFirst(
                books,
                LikelyOneOffs.in(books.year()).stream()
                        .filter(line ->
                                books.amount(line).absolute().minus(least).isPositive())
                        .toList());
    }

    /** Warns of what is being taken to recur, and may well not. */
    public static Optional<Finding> doubt(Books books) {
        List<Integer> undecided = undecided(books);
        return undecided.isEmpty()
                ? movedAllowance(books)
                : Optional.of(Finding.warning(LIKELY, Text.of("oneOff.likely", names(books, undecided))));
    }

    /** With balance sheets alone, a write-down or its release shows only in an allowance. */
    private static Optional<Finding> movedAllowance(Books books) {
        if (!books.indexes(line -> !line.category().side().isOnBalanceSheet()).isEmpty()) {
            return Optional.empty();
        }
        return books.history()
                .openingOf(books)
                .map(opening -> allowances(books).minus(allowances(opening)))
                .filter(move -> move.absolute()
                        .minus(books.profit().absolute().at(LARGE))
                        .isPositive())
                .map(move -> Finding.warning(
                        LIKELY,
                        Text.of(
                                move.isPositive() ? "oneOff.allowanceFell" : "oneOff.allowanceRose",
                                move.absolute().text())));
    }

    /** An allowance on investments or deposits stands as a negative line among them. */
    private static Figure allowances(Books books) {
        return books.sumOfLines(line -> line.category() == Category.LOAN_ALLOWANCE
                || (line.amount().signum() < 0
                        && (line.category() == Category.SECURITIES || line.category() == Category.COOP_DEPOSIT)));
    }

    private static List<Integer> largestFirst(Books books, List<Integer> lines) {
        List<Line> all = books.year().lines();
        return lines.stream()
                .sorted(Comparator.comparing(
                                (Integer line) -> all.get(line).amount().abs())
                        .reversed())
                .toList();
    }

    private static Text names(Books books, List<Integer> lines) {
        Text named = Text.joined(lines.stream()
                .limit(MOST_NAMED)
                .map(line -> Text.of(
                        "oneOff.line",
                        books.name(line),
                        books.amount(line).absolute().text()))
                .toList());
        return lines.size() <= MOST_NAMED
                ? named
                : Text.of("oneOff.andMore", named, Text.count((long) lines.size() - MOST_NAMED));
    }
}
