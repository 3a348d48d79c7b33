package org.tonthun.domain.bridge;

import java.math.BigDecimal;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tonthun.domain.books.InterestGroup;
import org.tonthun.domain.figure.Better;
import org.tonthun.domain.figure.Figure;
import org.tonthun.domain.statement.CalendarMonth;
import org.tonthun.domain.text.Text;
import org.tonthun.domain.text.Unit;

/** A change in one group's interest, split into what its balance and its rate did. Both are signed by their effect on profit. */
record GroupEffect(InterestGroup group, Standing before, Standing after, Figure whole, Figure volume, Figure rate) {

    /** The interest is for the months compared, and the rate for a year. */
    record Standing(Figure balance, Figure interest, Figure rate, boolean doubtful) {}

    /** Something that moved profit, named for a sentence. */
    record Cause(Text name, Figure effect, @Nullable Text detail) {}

    /** The months are those that each interest covers. */
    static GroupEffect of(InterestGroup group, Standing before, Standing after, int months) {
        Figure change = after.interest.minus(before.interest);
        Figure byRate;
        if (before.balance.isZero() || after.balance.isZero()) {
            byRate = Figure.fixed(BigDecimal.ZERO, Unit.MONEY, Text.of("bridge.allVolume"));
        } else {
            byRate = before.balance
                    .plus(after.balance)
                    .over(Figure.constant(2, Unit.COUNT))
                    .at(after.rate.minus(before.rate));
            if (months != CalendarMonth.A_YEAR) {
                byRate = byRate.times(Figure.constant(months, Unit.COUNT))
                        .over(Figure.constant(CalendarMonth.A_YEAR, Unit.COUNT));
            }
            byRate = group.isSource() ? byRate.negated() : byRate;
        }
        Figure rate =
                byRate.judged(Better.HIGHER).named("rate." + group.key(), Text.of("bridge.rateOf", Text.of(group)));
        Figure whole = (group.isSource() ? change.negated() : change)
                .judged(Better.HIGHER)
                .named("interest." + group.key(), Text.of(group.interest()));
        Figure volume = whole.minus(rate)
                .judged(Better.HIGHER)
                .named("volume." + group.key(), Text.of("bridge.volumeOf", Text.of(group)));
        return new GroupEffect(group, before, after, whole, volume, rate);
    }

    boolean isHeld() {
        return Stream.of(before.balance, before.interest, after.balance, after.interest)
                .anyMatch(figure -> !figure.isZero());
    }

    /** A balance that was held for only part of the period gives a rate that nobody was paid, and two vast effects that cancel. */
    boolean isImplausible() {
        return InterestGroup.isImplausible(before.rate) || InterestGroup.isImplausible(after.rate);
    }

    /** Whether its split into balance and rate can be believed. */
    boolean splits() {
        // Interest can move against the balance where a loan came and went between two balance sheets.
        boolean withBalance =
                volume.shownSign() * after.balance.minus(before.balance).shownSign() == (group.isSource() ? -1 : 1);
        return !before.doubtful && !after.doubtful && (withBalance || volume.shownSign() == 0);
    }

    Cause cause() {
        boolean more = whole.isPositive() != group.isSource();
        Text name = Text.of(
                "bridge." + (group.isSource() ? "paid." : "earned.") + (more ? "more" : "less"),
                Text.of("bridge.group." + group.key()));
        // The larger of the two effects has the sign of their sum.
        boolean byRate = rate.absolute().minus(volume.absolute()).isPositive();
        return new Cause(
                name,
                whole,
                splits()
                        ? Text.of("bridge.chiefly." + (byRate ? "rate." : "balance.") + (more ? "up" : "down"))
                        : null);
    }
}
