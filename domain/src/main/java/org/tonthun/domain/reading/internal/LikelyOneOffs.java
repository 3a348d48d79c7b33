package org.tonthun.domain.reading.internal;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.tonthun.domain.reading.vocabulary.AccountName;
import org.tonthun.domain.reading.vocabulary.Cue;
import org.tonthun.domain.statement.Category;
import org.tonthun.domain.statement.FiscalYear;
import org.tonthun.domain.statement.Line;
import org.tonthun.domain.statement.Side;

/** Proposes the lines that will not happen again. A user decides. */
public final class LikelyOneOffs {
    /** Percent of profit. Bad debts are released in small amounts in many a year, and only a large release is unusual. */
    private static final BigDecimal LARGE_RELEASE = BigDecimal.TEN;

    private LikelyOneOffs() {}

    /** The indexes of the lines that look like one-offs, and about which nothing has been said. */
    public static List<Integer> in(FiscalYear year) {
        BigDecimal large =
                year.total(Category.NET_PROFIT).abs().multiply(LARGE_RELEASE).movePointLeft(2);
        return IntStream.range(0, year.lines().size())
                .filter(index -> isLikely(year.lines().get(index), large))
                .boxed()
                .toList();
    }

    /** With each of those marked. */
    public static FiscalYear marked(FiscalYear year) {
        List<Line> lines = new ArrayList<>(year.lines());
        in(year).forEach(index -> lines.set(index, lines.get(index).withOneOff(true)));
        return year.withLines(lines);
    }

    private static boolean isLikely(Line line, BigDecimal large) {
        if (line.oneOff() != null
                || line.category().side().isOnBalanceSheet()
                || line.category().isTrading()) {
            return false;
        }
        AccountName name = AccountName.of(line.name());
        boolean release = line.category().side() == Side.INCOME
                ? name.is(Cue.RELEASE)
                : line.amount().signum() < 0 && (line.category() == Category.BAD_DEBT_EXPENSE || name.is(Cue.RELEASE));
        return name.is(Cue.ONE_OFF)
                || (release && large.signum() > 0 && line.amount().abs().compareTo(large) > 0);
    }
}
