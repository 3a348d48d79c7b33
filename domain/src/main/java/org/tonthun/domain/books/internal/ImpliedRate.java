package org.tonthun.domain.books.internal;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.tonthun.domain.books.Books;
import org.tonthun.domain.books.InterestGroup;
import org.tonthun.domain.check.Finding;
import org.tonthun.domain.figure.Figure;
import org.tonthun.domain.statement.Category;
import org.tonthun.domain.statement.Side;
import org.tonthun.domain.text.Text;
import org.tonthun.domain.text.Unit;

/**
 * What a group's recurring interest implies as a yearly rate on its mean balance. Cash in hand earns nothing, and takes no
 * part. Lines that state a rate take it first, on their share of the mean balance, and the others share what is left.
 */
public final class ImpliedRate {
    public static final String DOUBTFUL = "RATE_DOUBTFUL";

    /** Our own bands, in percent. */
    private static final int LEAST_ON_LOANS = 2;

    private static final int MOST_ON_LOANS = 15;
    private static final int MOST_ON_OTHERS = 7;

    /** Where one of two balances is over this many times the other, their mean says little of the months between. */
    private static final Figure WIDEST_SWING = Figure.constant(3, Unit.COUNT);

    /** Percent of assets under which a balance is too small to press anyone about. */
    private static final Figure SMALL = Figure.constant(1, Unit.PERCENT);

    private final Books books;
    private final InterestGroup group;
    private final List<Category> categories;
    private final List<Books> points;
    private final List<Integer> lines;
    private final List<Integer> unrated;
    private final Figure closing;
    private final Figure whole;
    private final Figure unratedClosing;
    private final Figure unratedMean;
    private final Figure left;
    private final Figure rate;

    public ImpliedRate(Books books, InterestGroup group) {
        this.books = books;
        this.group = group;
        categories = group.balances().stream()
                .filter(category -> category != Category.CASH)
                .toList();
        points = MeanBalance.points(books);
        lines = books.indexes(line -> categories.contains(line.category()));
        unrated = lines.stream()
                .filter(line -> !books.statedRate(line).isDefined())
                .toList();
        closing = books.total(categories, name());
        Figure mean = points.size() == 1 ? closing : MeanBalance.over(points, categories, name());
        Figure interest =
                books.year().has(group.interest()) ? books.recurring(group.interest()) : books.interest(group, closing);
        whole = interest.asPercentOf(mean).labelled(books.ofYear(Text.of("label.impliedRateOf", name())));
        if (unrated.size() == lines.size() || closing.isZero()) {
            unratedClosing = closing;
            unratedMean = mean;
            left = interest;
            rate = whole;
            return;
        }
        Figure toMean = mean.over(closing).labelled(Text.of("implied.toMean", name()));
        Figure stated = Figure.sum(
                Unit.MONEY,
                lines.stream()
                        .filter(line -> books.statedRate(line).isDefined())
                        .map(line -> books.amount(line).at(books.statedRate(line)))
                        .toList());
        unratedClosing = books.sumOf(unrated).labelled(Text.of("implied.unrated", name()));
        unratedMean = unratedClosing.times(toMean);
        left = interest.minus(stated.times(toMean)).notBelowZero().labelled(Text.of("implied.left", name()));
        rate = left.isZero() && !unratedClosing.isZero()
                ? Figure.undefined(Unit.PERCENT, Text.of("implied.nothingLeft"))
                : left.asPercentOf(unratedMean);
    }

    public static List<ImpliedRate> all(Books books) {
        return Stream.of(InterestGroup.values())
                .map(group -> new ImpliedRate(books, group))
                .toList();
    }

    public InterestGroup group() {
        return group;
    }

    public Text name() {
        return group == InterestGroup.DEPOSITS ? Text.of("implied.deposits") : Text.of(group);
    }

    /** The rate of the group as a whole, whatever its lines state. */
    public Figure ofGroup() {
        return whole;
    }

    /** The rate of the lines that state none; undefined where it is too high to be real. */
    public Figure ofUnratedLines() {
        return InterestGroup.isImplausible(rate)
                ? Figure.undefined(
                        Unit.PERCENT,
                        Text.of("undefined.impliedTooHigh", Text.percent(InterestGroup.HIGHEST_PLAUSIBLE)))
                : rate;
    }

    /** A year's interest on one such line. With no rate to go by, it is the line's share of what was really earned or paid. */
    public Figure yearlyOn(int line) {
        if (ofUnratedLines().isDefined()) {
            return left.times(books.amount(line).over(unratedMean));
        }
        if (!unratedClosing.isZero()) {
            return left.times(books.amount(line).over(unratedClosing));
        }
        return closing.isZero() ? left.over(Figure.constant(lines.size(), Unit.COUNT)) : books.amount(line);
    }

    /** Interest on money that came and went between the balance sheets, where no line is left to bear it. */
    public Optional<Figure> onNoBalance() {
        return Optional.of(left)
                .filter(interest -> lines.isEmpty()
                        && !interest.isZero()
                        && !ofUnratedLines().isDefined());
    }

    /** The lines with a balance that go by this rate. */
    public List<Integer> linesUsingIt() {
        return books.hidesInterest(group)
                ? List.of()
                : unrated.stream().filter(line -> !books.amount(line).isZero()).toList();
    }

    /** Whether the rate of the lines that state none is in doubt. */
    public boolean isDoubtful() {
        return !linesUsingIt().isEmpty() && left.isDefined() && doubts(rate);
    }

    public boolean isDoubtfulAsAGroup() {
        return doubts(whole);
    }

    /** Whether enough money goes by it to matter. */
    public boolean isMaterial() {
        return !unratedClosing
                .absolute()
                .minus(books.total(Side.ASSET).at(SMALL))
                .isNegative();
    }

    public static boolean isOutsideBand(InterestGroup group, Figure rate) {
        boolean loans = group == InterestGroup.MEMBER_LOANS || group == InterestGroup.COOP_LOANS;
        return rate.minus(Figure.constant(loans ? LEAST_ON_LOANS : 0, Unit.PERCENT))
                                .shownSign()
                        < 0
                || rate.minus(Figure.constant(loans ? MOST_ON_LOANS : MOST_ON_OTHERS, Unit.PERCENT))
                                .shownSign()
                        > 0;
    }

    /** A finding for each rate in use that is in doubt. */
    public static List<Finding> doubtsAbout(Books books) {
        return all(books).stream()
                .filter(ImpliedRate::isDoubtful)
                .map(each -> each.isMaterial()
                        ? Finding.warning(DOUBTFUL, each.doubt())
                        : Finding.note(DOUBTFUL, each.doubt()))
                .toList();
    }

    /** Those, and a note that says on which balances the rates in use were worked out. */
    public static List<Finding> findings(Books books) {
        List<Finding> findings = new ArrayList<>(doubtsAbout(books));
        if (all(books).stream().anyMatch(each -> !each.linesUsingIt().isEmpty())) {
            int points = MeanBalance.points(books).size();
            findings.add(Finding.note(
                    "IMPLIED_RATES",
                    Text.of(points == 1 ? "implied.onClosing" : points == 2 ? "implied.onTwo" : "implied.onMonths")));
        }
        return findings;
    }

    private Text doubt() {
        if (!rate.isDefined()) {
            return Text.of("implied.unknown", name(), requireNonNull(rate.reason()));
        }
        return swings()
                ? Text.of("implied.swings", name(), rate.text(), opening().text(), closing.text())
                : Text.of("implied.unusual", name(), rate.text());
    }

    private boolean doubts(Figure implied) {
        return !implied.isDefined() || isOutsideBand(group, implied) || swings();
    }

    private boolean swings() {
        return points.size() == 2
                && opening()
                        .atLeast(closing)
                        .minus(opening().atMost(closing).times(WIDEST_SWING))
                        .isPositive();
    }

    private Figure opening() {
        return points.get(0).total(categories, name());
    }
}
