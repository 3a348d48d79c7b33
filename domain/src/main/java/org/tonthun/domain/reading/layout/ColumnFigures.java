package org.tonthun.domain.reading.layout;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tonthun.domain.reading.Grid;
import org.tonthun.domain.reading.spelling.PrintedNumbers;
import org.tonthun.domain.reading.vocabulary.AccountName;
import org.tonthun.domain.reading.vocabulary.Cue;
import org.tonthun.domain.reading.vocabulary.Sense;
import org.tonthun.domain.statement.Category;
import org.tonthun.domain.statement.Side;

/** The figures of a table's lines by column, without its totals, in which sums between columns are sought. They are evidence only, so doubles do. */
final class ColumnFigures {
    private static final int SAMPLE = 2000;

    /** Fewer rows than this could agree by chance. */
    private static final int LEAST_ROWS = 3;

    private static final double SATANG = 0.011;

    private final Map<Integer, double[]> values = new HashMap<>();

    /** For each line, 1 if its name is that of a debit, -1 of a credit, and 0 if it doesn't say. */
    private final int[] natures;

    private final boolean[] results;
    private final List<Grid.Row> all;

    ColumnFigures(List<Grid.Row> body, List<Integer> columns, List<Integer> names) {
        all = body.subList(0, Math.min(SAMPLE, body.size()));
        List<Grid.Row> lines = new ArrayList<>();
        List<Optional<Sense>> senses = new ArrayList<>();
        boolean totalled = false;
        for (Grid.Row row : all) {
            AccountName name = AccountName.of(names.stream()
                    .map(column -> row.cell(column).text())
                    .collect(Collectors.joining(" "))
                    .strip()
                    .replaceFirst("^\\d[\\d.-]{2,}\\W*", ""));
            // A working paper strikes the profit under its totals.
            if (!name.isBlank() && !name.is(Cue.TOTAL) && !(totalled && name.isProfit())) {
                lines.add(row);
                senses.add(name.isDeducted() ? Optional.empty() : name.alone());
            }
            totalled = name.is(Cue.TOTAL);
        }
        natures = senses.stream()
                .mapToInt(sense -> sense.map(ColumnFigures::natureOf).orElse(0))
                .toArray();
        results = new boolean[lines.size()];
        for (int at = 0; at < results.length; at++) {
            results[at] = senses.get(at).filter(sense -> !sense.isBalance()).isPresent();
        }
        for (int column : columns) {
            values.put(column, read(lines, column));
        }
    }

    /** A deduction or a profit may be printed with either sign, so it says nothing. */
    private static int natureOf(Sense sense) {
        return sense.isNegative()
                        || sense.category() == Category.LOAN_ALLOWANCE
                        || sense.category() == Category.NET_PROFIT
                ? 0
                : sense.side() == Side.ASSET || sense.side() == Side.EXPENSE ? 1 : -1;
    }

    private static double[] read(List<Grid.Row> rows, int column) {
        PrintedNumbers.DecimalMark mark = rows.stream()
                .map(row -> PrintedNumbers.evidentMark(row.cell(column).text()))
                .filter(Objects::nonNull)
                .findFirst()
                .orElse(PrintedNumbers.DecimalMark.POINT);
        return rows.stream()
                .map(row -> row.cell(column))
                .map(cell -> PrintedNumbers.amount(
                        cell.text().replace("%", ""),
                        cell.type() == Grid.Type.TEXT ? mark : PrintedNumbers.DecimalMark.POINT))
                .mapToDouble(amount -> amount == null ? 0 : amount.doubleValue())
                .toArray();
    }

    double[] of(int column) {
        return requireNonNull(values.get(column));
    }

    double[] each(IntToDoubleFunction value) {
        return IntStream.range(0, natures.length).mapToDouble(value).toArray();
    }

    /** Balances that are all printed positive, as debit less credit; not a number where the name doesn't say which. */
    double[] byNature(double[] column) {
        return each(at -> column[at] == 0 ? 0 : natures[at] == 0 ? Double.NaN : natures[at] * column[at]);
    }

    /** From 1, where every named debit is positive and every credit negative, to -1. Income and expense weigh most, since even their movements keep their side. */
    double leaning(double[] column) {
        double[] weights = each(at -> column[at] == 0 || natures[at] == 0 ? 0 : results[at] ? 3 : 1);
        return DoubleStream.of(each(at -> weights[at] * natures[at] * Math.signum(column[at])))
                        .sum()
                / Math.max(LEAST_ROWS, DoubleStream.of(weights).sum());
    }

    static double size(double[] column) {
        return DoubleStream.of(column).filter(Double::isFinite).map(Math::abs).sum();
    }

    static double sum(double[] column) {
        return DoubleStream.of(column).sum();
    }

    static boolean agree(double one, double other) {
        return Math.abs(one - other) <= SATANG + Math.abs(one) * 1e-12;
    }

    /** Whether at least this share of the rows add up: of all, and of those in which each part plays. */
    boolean adds(double[] whole, List<double[]> parts, double share) {
        double[] sums = each(at -> parts.stream().mapToDouble(part -> part[at]).sum());
        return Stream.concat(Stream.of(whole), parts.stream()).allMatch(column -> {
            int[] rows = IntStream.range(0, sums.length)
                    .filter(at -> column[at] != 0 && Double.isFinite(sums[at] + whole[at]))
                    .toArray();
            return rows.length >= (Arrays.equals(column, whole) ? LEAST_ROWS : 1)
                    && IntStream.of(rows)
                                    .filter(at -> agree(whole[at], sums[at]))
                                    .count()
                            >= share * rows.length;
        });
    }

    /** Whether one column gives another as percentages of some total, which is printed as 100. */
    boolean isShareOf(int column, int amounts) {
        double[] shares = read(all, column);
        double[] money = read(all, amounts);
        int[] hundreds = IntStream.range(0, shares.length)
                .filter(at -> shares[at] == 100 && Math.abs(money[at]) > 2000)
                .limit(4)
                .toArray();
        return mostly(
                shares,
                at -> IntStream.of(hundreds)
                        .anyMatch(base ->
                                Math.abs(Math.abs(100 * money[at] / money[base]) - Math.abs(shares[at])) <= 0.06));
    }

    /** Whether a column is the change between two others, in baht or in percent. */
    boolean isChange(int column, int now, int before) {
        double[] change = of(column);
        double[] difference = each(at -> of(now)[at] - of(before)[at]);
        return mostly(change, at -> agree(Math.abs(change[at]), Math.abs(difference[at])))
                || mostly(
                        change,
                        at -> Math.abs(Math.abs(change[at]) - Math.abs(100 * difference[at] / of(before)[at])) <= 0.06);
    }

    private static boolean mostly(double[] column, IntPredicate holds) {
        int[] rows =
                IntStream.range(0, column.length).filter(at -> column[at] != 0).toArray();
        return rows.length >= LEAST_ROWS && IntStream.of(rows).filter(holds).count() >= 0.75 * rows.length;
    }
}
