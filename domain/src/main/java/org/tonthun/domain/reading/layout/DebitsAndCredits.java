package org.tonthun.domain.reading.layout;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import org.tonthun.domain.reading.ColumnRole;
import org.tonthun.domain.reading.Reading;
import org.tonthun.domain.reading.vocabulary.HeadingWord;

/** Gathers a trial balance's columns into series of debit less credit, however their signs are printed. */
final class DebitsAndCredits {
    /** How firmly the names must lean one way before they overrule a heading, or show signs where the sums don't. */
    private static final double FIRM = 0.6;

    private final ColumnFigures figures;
    private final List<Reading.Column> left;
    private final List<FigureSeries> series = new ArrayList<>();

    private DebitsAndCredits(ColumnFigures figures, List<Reading.Column> columns) {
        this.figures = figures;
        left = new ArrayList<>(columns);
    }

    static List<FigureSeries> of(ColumnFigures figures, List<Reading.Column> columns) {
        DebitsAndCredits found = new DebitsAndCredits(figures, columns);
        found.pairByHeadings();
        found.pairBySums();
        found.left.forEach(found::single);
        return found.series.stream()
                .sorted(Comparator.comparingInt(FigureSeries::lastColumn))
                .toList();
    }

    /** Each debit goes with the credit that is headed most like it, and of equals the nearest. */
    private void pairByHeadings() {
        for (Reading.Column debit : List.copyOf(left)) {
            left.stream()
                    .filter(credit -> debit.role() == ColumnRole.DEBIT && credit.role() == ColumnRole.CREDIT)
                    .min(Comparator.comparing((Reading.Column credit) ->
                                    !beyondSide(credit).equals(beyondSide(debit)))
                            .thenComparing(Reading.Column::index))
                    .ifPresent(credit -> pair(debit, credit, true));
        }
    }

    private static List<Object> beyondSide(Reading.Column column) {
        return List.of(
                column.yearOrZero(),
                HeadingWord.in(column.heading()).words().stream()
                        .filter(word -> word != HeadingWord.DEBIT && word != HeadingWord.CREDIT)
                        .toList());
    }

    /** Debits and credits come to the same. */
    private void pairBySums() {
        for (int at = 0; at + 1 < left.size(); at++) {
            double[] first = figures.of(left.get(at).index());
            double[] second = figures.of(left.get(at + 1).index());
            double sum = Math.abs(ColumnFigures.sum(first));
            if (sum > ColumnFigures.size(first) / 2
                    && !Arrays.equals(first, second)
                    && ColumnFigures.agree(sum, Math.abs(ColumnFigures.sum(second)))
                    && (left.get(at + 1).year() == null
                            || left.get(at).yearOrZero() == left.get(at + 1).yearOrZero())) {
                pair(left.get(at), left.get(at + 1), false);
                at--;
            }
        }
    }

    private void pair(Reading.Column debit, Reading.Column credit, boolean headed) {
        double[] debits = unsigned(debit);
        double[] credits = unsigned(credit);
        double[] net = figures.each(at -> debits[at] - credits[at]);
        boolean balances = ColumnFigures.sum(figures.each(at -> debits[at] * credits[at])) == 0;
        boolean swapped = figures.leaning(net) < (headed ? -FIRM : 0) && (balances || !headed);
        series.add(new FigureSeries(
                Map.of(
                        debit.index(),
                        swapped ? ColumnRole.CREDIT : ColumnRole.DEBIT,
                        credit.index(),
                        swapped ? ColumnRole.DEBIT : ColumnRole.CREDIT),
                swapped ? figures.each(at -> -net[at]) : net,
                debit.heading() + " " + credit.heading(),
                debit.year() == null ? credit.year() : debit.year()));
        left.removeAll(List.of(debit, credit));
    }

    private double[] unsigned(Reading.Column column) {
        double[] printed = figures.of(column.index());
        return ColumnFigures.sum(printed) < 0 ? figures.each(at -> -printed[at]) : printed;
    }

    /** A signed column is one of debits in which credits are negative, or the other way round. */
    private void single(Reading.Column column) {
        double[] printed = figures.of(column.index());
        double leaning = figures.leaning(printed);
        boolean bothSigns = DoubleStream.of(printed).anyMatch(value -> value < 0)
                && DoubleStream.of(printed).anyMatch(value -> value > 0);
        boolean signed = bothSigns && (ColumnFigures.agree(ColumnFigures.sum(printed), 0) || Math.abs(leaning) > FIRM);
        ColumnRole role = signed
                ? (leaning < 0 ? ColumnRole.CREDIT : ColumnRole.DEBIT)
                : column.role().holdsMoney()
                                && !HeadingWord.in(column.heading())
                                        .words()
                                        .containsAll(List.of(HeadingWord.DEBIT, HeadingWord.CREDIT))
                        ? column.role()
                        : ColumnRole.AMOUNT;
        series.add(new FigureSeries(
                Map.of(column.index(), role),
                role == ColumnRole.AMOUNT
                        ? figures.byNature(printed)
                        : role == ColumnRole.CREDIT ? figures.each(at -> -printed[at]) : printed,
                column.heading(),
                column.year()));
    }
}
