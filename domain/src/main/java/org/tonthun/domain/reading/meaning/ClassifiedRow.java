package org.tonthun.domain.reading.meaning;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.tonthun.domain.reading.ColumnRole;
import org.tonthun.domain.reading.Reading;
import org.tonthun.domain.reading.structure.PrintedRow;
import org.tonthun.domain.reading.structure.RowFigures;
import org.tonthun.domain.reading.structure.Surroundings;
import org.tonthun.domain.reading.vocabulary.AccountName;
import org.tonthun.domain.reading.vocabulary.Cue;
import org.tonthun.domain.statement.Category;
import org.tonthun.domain.statement.Side;

/**
 * A row with its meaning.
 *
 * @param amounts in baht by year, with the signs that are stored
 * @param covers for a total, what it adds up
 */
public record ClassifiedRow(
        PrintedRow printed, Reading.RowKind kind, Verdict verdict, Map<Integer, BigDecimal> amounts, Coverage covers) {
    /**
     * The rows from one index to before another, and what their lines give in each series that could be checked.
     *
     * @param slack the most that rounding can explain
     */
    public record Coverage(int from, int to, Map<Integer, BigDecimal> sums, BigDecimal slack) {
        static final Coverage NONE = new Coverage(0, 0, Map.of(), BigDecimal.ZERO);
    }

    ClassifiedRow asTotal(Coverage found) {
        return new ClassifiedRow(printed, Reading.RowKind.TOTAL, Verdict.NONE, amounts, found);
    }

    public AccountName name() {
        return printed.name();
    }

    public RowFigures figures() {
        return printed.figures();
    }

    public boolean isLine() {
        return kind == Reading.RowKind.LINE;
    }

    public @Nullable Category category() {
        return verdict.category();
    }

    public @Nullable Side side() {
        return verdict.category() == null ? null : verdict.category().side();
    }

    public BigDecimal amount(int year) {
        return amounts.getOrDefault(year, BigDecimal.ZERO);
    }

    /** What it brings to a total, by {@linkplain RowFigures.MoneyCell#series() series}. Expenses count against income. */
    public Map<Integer, BigDecimal> bySeries() {
        Map<Integer, BigDecimal> series = new HashMap<>(4);
        for (RowFigures.MoneyCell cell : printed.figures().cells()) {
            if (cell.printed() != null && cell.column().role() != ColumnRole.AMOUNT) {
                series.merge(cell.series(), cell.baht(), BigDecimal::add);
            } else if (cell.printed() != null) {
                series.put(
                        cell.series(),
                        side() == Side.EXPENSE ? amount(cell.series()).negate() : amount(cell.series()));
            }
        }
        return series;
    }

    /** How far a total is from its lines in a series; 0 where it could not be checked. */
    public BigDecimal gap(int series) {
        BigDecimal sum = covers.sums.get(series);
        return sum == null
                ? BigDecimal.ZERO
                : requireNonNull(bySeries().get(series)).subtract(sum);
    }

    public boolean differs(int series) {
        return gap(series).abs().compareTo(covers.slack) > 0;
    }

    /** The key under which an organisation remembers its own category for such a line. */
    public static String memoryKey(PrintedRow row) {
        Surroundings around = row.around();
        return (around.section() != null
                        ? around.section().side() + ":"
                        : around.code() != null ? around.code() + ":" : "")
                + (around.heading() != null && row.name().is(Cue.QUALIFIER)
                        ? around.heading().key() + "/"
                        : "")
                + row.name().key();
    }
}
