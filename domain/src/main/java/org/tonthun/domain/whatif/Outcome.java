package org.tonthun.domain.whatif;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import org.tonthun.domain.books.InterestGroup;
import org.tonthun.domain.books.internal.ImpliedRate;
import org.tonthun.domain.check.Finding;
import org.tonthun.domain.check.Problem;
import org.tonthun.domain.figure.Better;
import org.tonthun.domain.figure.Figure;
import org.tonthun.domain.spread.Holding;
import org.tonthun.domain.spread.Spread;
import org.tonthun.domain.statement.CalendarMonth;
import org.tonthun.domain.statement.Category;
import org.tonthun.domain.statement.Fact;
import org.tonthun.domain.statement.Side;
import org.tonthun.domain.text.Text;
import org.tonthun.domain.text.Unit;

/** What a scenario does to profit, the highest dividend and the spread. */
final class Outcome {
    final Baseline after;
    final Figure profitChange;
    final Figure highestBefore;
    final Figure highestAfter;
    final Figure spreadChange;
    final Figure amountChange;
    final Figure dividendCash;
    /** Empty where every move runs for the whole year. */
    final Optional<Figure> firstYear;

    private final Baseline base;
    private final Trial trial;

    /** The path is that of the scenario among the inputs. */
    Outcome(Baseline base, List<Move> moves, String path) {
        this.base = base;
        trial = new Trial(base, moves, path);
        after = base.after(trial);
        profitChange = change(spread -> spread.accounting().amount(), "change.profit");
        spreadChange = change(spread -> spread.economic().spread(), "change.spread");
        amountChange = change(spread -> spread.economic().amount(), "change.amount");
        highestBefore = base.room().highest().named("dividendRate.affordable", Text.of("whatIf.highestBefore"));
        highestAfter = after.room().highest().named("dividendRate.affordable.after", Text.of("whatIf.highestAfter"));
        dividendCash = base.books()
                .fact(Fact.DIVIDEND_BASE)
                .at(Figure.sum(Unit.PERCENT, trial.dividendCuts()))
                .named("change.dividendCash");
        firstYear = moves.stream().allMatch(move -> monthsOf(move) == CalendarMonth.A_YEAR)
                ? Optional.empty()
                : Optional.of(firstYear(moves, path));
    }

    Spread spread() {
        return after.spread();
    }

    List<Problem> problems() {
        return trial.problems();
    }

    boolean savesDividendCash() {
        return !trial.dividendCuts().isEmpty() && dividendCash.isDefined();
    }

    /** What the scenario does that can't be done, and new money at a rate that can't be believed. It is still worked out. */
    List<Finding> objections() {
        List<Finding> findings = new ArrayList<>(trial.objections());
        doubtfulLines()
                .forEach(line -> findings.add(Finding.warning(
                        ImpliedRate.DOUBTFUL,
                        Text.of("whatIf.doubtful", line.label(), line.rate().text()))));
        return findings;
    }

    boolean restsOnDoubtfulRate() {
        return !doubtfulLines().isEmpty();
    }

    /** What else its reader should know. */
    List<Finding> remarks() {
        List<Finding> findings = new ArrayList<>();
        trial.assumedRates()
                .forEach(line -> findings.add(Finding.warning(
                        "RATE_ASSUMED",
                        Text.of("whatIf.assumed", line.label(), line.rate().text()))));
        newMoneyRate()
                .ifPresent(rate -> findings.add(Finding.note(
                        "NEW_MONEY", Text.of("whatIf.newMoney", moreFunds().text(), rate.text()))));
        return findings;
    }

    /** Where old savings follow a better rate, the new money alone bears all the extra interest. */
    Optional<Figure> newMoneyRate() {
        Predicate<Category> owed = category -> category.side() == Side.LIABILITY;
        return trial.movesOldFunds() && moreFunds().isPositive()
                ? Optional.of(after.position()
                        .yearly(owed)
                        .minus(base.position().yearly(owed))
                        .asPercentOf(moreFunds())
                        .named("newMoney.rate"))
                : Optional.empty();
    }

    /** Profit first, then the highest dividend, then what is left after the dividend and refund if that moves otherwise. */
    Text sentence() {
        if (restsOnDoubtfulRate()) {
            return Text.of("whatIf.needsRate", doubtfulLines().get(0).label());
        }
        List<Text> sentences = new ArrayList<>(List.of(Text.of(
                "whatIf.profit." + way(profitChange), profitChange.absolute().text())));
        firstYear
                .filter(part -> part.shownSign() != 0 || profitChange.shownSign() != 0)
                .ifPresent(part -> sentences.add(
                        Text.of("whatIf.thisYear." + way(part), part.absolute().text())));
        if (highestBefore.isDefined() && highestAfter.isDefined()) {
            sentences.add(after.room()
                    .besideOneOffs(Text.of(
                            "whatIf.dividend." + (highestAfter.showsAs(highestBefore) ? "stays" : "moves")
                                    + (base.room().baseKnown() ? "" : ".may"),
                            highestBefore.text(),
                            highestAfter.text(),
                            base.room().setAside().qualifier())));
        }
        if (amountChange.shownSign() != 0 && !amountChange.showsAs(profitChange)) {
            sentences.add(Text.of(
                    "whatIf.left." + way(amountChange), amountChange.absolute().text()));
        }
        if (!trial.objections().isEmpty()) {
            sentences.add(Text.of("whatIf.objected"));
        }
        return sentences.stream().reduce(Text::sentences).orElseThrow();
    }

    private List<Holding> doubtfulLines() {
        return trial.assumedRates().stream()
                .filter(line -> InterestGroup.holding(line.category())
                        .filter(group -> new ImpliedRate(base.books(), group).isDoubtful())
                        .isPresent())
                .toList();
    }

    private Figure moreFunds() {
        Predicate<Category> owed = category -> category.side() == Side.LIABILITY;
        return after.position().amount(owed).minus(base.position().amount(owed));
    }

    /** Each move's own effect, after those before it, for the months in which it runs. */
    private Figure firstYear(List<Move> moves, String path) {
        List<Figure> parts = new ArrayList<>();
        Figure before = base.spread().accounting().amount();
        for (int made = 1; made <= moves.size(); made++) {
            Figure now = Spread.of(new Trial(base, moves.subList(0, made), path).position())
                    .accounting()
                    .amount();
            parts.add(now.minus(before)
                    .times(Figure.constant(monthsOf(moves.get(made - 1)), Unit.COUNT))
                    .over(Figure.constant(CalendarMonth.A_YEAR, Unit.COUNT))
                    .labelled(Text.of("whatIf.inMove", Text.of("figure.change.profit.thisYear"), Text.count(made))));
            before = now;
        }
        return Figure.sum(Unit.MONEY, parts).judged(Better.HIGHER).named("change.profit.thisYear");
    }

    /** From a month-end, nothing can start in the months that have gone. */
    private int monthsOf(Move move) {
        int gone = Math.max(base.books().period().month(), Objects.requireNonNullElse(move.fromMonth(), 1) - 1);
        return Math.max(0, CalendarMonth.A_YEAR - gone);
    }

    private Figure change(Function<Spread, Figure> measure, String key) {
        Figure before = measure.apply(base.spread());
        return measure.apply(after.spread())
                .changeFrom(before.labelled(Text.of("whatIf.asItStands", requireNonNull(before.label()))))
                .judged(Better.HIGHER)
                .named(key);
    }

    private static String way(Figure change) {
        return change.shownSign() > 0 ? "up" : change.shownSign() < 0 ? "down" : "same";
    }
}
