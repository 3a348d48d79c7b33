package org.tonthun.domain.forecast;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.tonthun.domain.allocation.internal.DividendRoom;
import org.tonthun.domain.allocation.internal.SetAside;
import org.tonthun.domain.books.Books;
import org.tonthun.domain.books.History;
import org.tonthun.domain.dashboard.Measures;
import org.tonthun.domain.dashboard.Policy;
import org.tonthun.domain.figure.Figure;
import org.tonthun.domain.figure.Operation;
import org.tonthun.domain.scorecard.Deductions;
import org.tonthun.domain.statement.Side;
import org.tonthun.domain.text.Text;
import org.tonthun.domain.text.Unit;

/** The last year carried forward: each year's statements, and how it measures up. Not thread-safe. */
public final class Forecast {

    final Opening opening;
    final Premises premises;
    final Yardsticks yardsticks;
    final ForecastYear base;
    final List<ForecastYear> years = new ArrayList<>();

    private final List<History> histories = new ArrayList<>();
    private final Map<Integer, Measures> measures = new HashMap<>();

    Forecast(Opening opening, Premises premises, Yardsticks yardsticks) {
        this.opening = opening;
        this.premises = premises;
        this.yardsticks = yardsticks;
        base = new ForecastYear(opening, premises);
        for (ForecastYear year = base; years.size() < premises.horizon(); ) {
            year = new ForecastYear(year, opening, premises);
            years.add(year);
        }
    }

    Forecast under(Premises other) {
        return new Forecast(opening, other, yardsticks);
    }

    ForecastYear last() {
        return years.get(years.size() - 1);
    }

    /** Why it can't be worked out; null if it can. */
    public @Nullable Text waitsFor() {
        return last().payout.paid().reason();
    }

    /** Of the year at this index, from 0. Only a forecast that waits for nothing has any. */
    Books books(int index) {
        while (histories.size() <= index) {
            History before = histories.isEmpty() ? opening.history : histories.get(histories.size() - 1);
            histories.add(before.followedBy(ProjectedBooks.of(years.get(histories.size()), opening, premises)));
        }
        return histories.get(index).last();
    }

    Measures measures(int index) {
        books(index);
        return measures.computeIfAbsent(
                index, at -> Measures.of(histories.get(at), yardsticks.scoring(), Deductions.NONE));
    }

    /** What the year's profit would afford after its refund and other payouts, by the rules of an allocation. */
    Figure highestDividend(int index) {
        ForecastYear year = years.get(index);
        // The other payouts include the league's fee, which the allocation takes off by itself.
        Figure setAside = year.profit
                .at(premises.get(Assumed.OTHER_PAYOUT, index + 1))
                .minus(year.limits.leagueFee(year.profit))
                .notBelowZero()
                .labelled(year.label(Text.of(Assumed.OTHER_PAYOUT)));
        Figure nothing = Figure.constant(0, Unit.MONEY);
        return new DividendRoom(
                        year.year,
                        yardsticks.limits(),
                        year.profit,
                        nothing,
                        year.meanShares,
                        true,
                        year.refund,
                        new SetAside(SetAside.Known.TYPED, setAside),
                        year.deficit,
                        nothing)
                .highest()
                .labelled(year.label(Text.of("figure.dividendRate.affordable")));
    }

    /** The rate that every year affords. */
    Figure lastingDividend() {
        return IntStream.range(0, years.size())
                .mapToObj(this::highestDividend)
                .reduce(Figure::atMost)
                .orElseThrow();
    }

    /** The most that the gap comes to, with any money that replaces withdrawn savings; or 0. */
    Figure mostBorrowed() {
        return years.stream()
                .map(year -> year.withdrawn.isEmpty() ? year.gap : year.borrowed.plus(year.replacement()))
                .reduce(Figure.constant(0, Unit.MONEY), Figure::atLeast);
    }

    /** Whether every year makes a profit that pays what is planned. */
    boolean paysAsPlanned() {
        return IntStream.range(0, years.size())
                .noneMatch(index -> years.get(index).profit.shownSign() < 0
                        || years.get(index).payout.isCut()
                        || isAboveHighest(index));
    }

    /** The profit may suffice while a cap on the dividend forbids it. */
    private boolean isAboveHighest(int index) {
        return years.get(index).profit.isPositive()
                && premises.get(Assumed.DIVIDEND_RATE, index + 1)
                        .rounded(Operation.ROUND_DOWN, 2)
                        .minus(highestDividend(index))
                        .isPositive();
    }

    /** The earliest first. */
    List<Setback> setbacks() {
        List<Setback> found = new ArrayList<>();
        for (int index = 0; index < years.size(); index++) {
            ForecastYear year = years.get(index);
            if (year.total(Side.EQUITY).shownSign() < 0) {
                found.add(new Setback(Setback.Kind.INSOLVENT, year.year, null));
            }
            if (year.profit.shownSign() < 0) {
                found.add(new Setback(Setback.Kind.LOSS, year.year, null));
            }
            if (year.payout.isCut()) {
                found.add(new Setback(Setback.Kind.PAYOUT_CUT, year.year, null));
            } else if (isAboveHighest(index)) {
                found.add(new Setback(Setback.Kind.ABOVE_HIGHEST, year.year, null));
            }
            for (Policy.Target target : yardsticks.targets()) {
                if (measures(index).misses(target)) {
                    found.add(new Setback(Setback.Kind.TARGET, year.year, target));
                }
            }
        }
        return found;
    }
}
