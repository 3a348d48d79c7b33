package org.tonthun.domain.reading.checks;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tonthun.domain.reading.meaning.ClassifiedRow;
import org.tonthun.domain.reading.meaning.ClassifiedStatement;
import org.tonthun.domain.reading.structure.RowFigures;
import org.tonthun.domain.statement.Category;
import org.tonthun.domain.statement.Side;

/**
 * One sum that a statement's lines should give: a printed total, the balance, or the profit in equity.
 *
 * @param total the row that prints it, if one does
 * @param lines each line that it adds up, with its series
 * @param slack the most that rounding can explain
 */
record Footing(
        String name, @Nullable ClassifiedRow total, int series, Set<Entry> lines, BigDecimal gap, BigDecimal slack) {

    /** An amount, by its row's id and its {@linkplain RowFigures.MoneyCell#series() series}. */
    record Entry(String row, int series) {
        static Entry of(ClassifiedRow row, int series) {
            return new Entry(row.printed().mend().row(), series);
        }
    }

    static List<Footing> of(List<ClassifiedStatement> statements) {
        List<Footing> footings = new ArrayList<>();
        for (ClassifiedStatement statement : statements) {
            footings.addAll(SteppedSums.of(statement));
            for (ClassifiedRow total : statement.rows()) {
                List<ClassifiedRow> covered = statement
                        .rows()
                        .subList(total.covers().from(), total.covers().to());
                total.covers()
                        .sums()
                        .keySet()
                        .forEach(series -> footings.add(new Footing(
                                Entry.of(total, series).toString(),
                                total,
                                series,
                                covered.stream()
                                        .filter(ClassifiedRow::isLine)
                                        .map(line -> Entry.of(line, series))
                                        .collect(Collectors.toSet()),
                                total.gap(series),
                                total.covers().slack())));
            }
        }
        List<ClassifiedRow> lines = statements.stream()
                .flatMap(statement -> statement.lines().stream())
                .toList();
        BigDecimal lastDigit = statements.stream()
                .map(statement -> statement.printed().lastDigit())
                .reduce(BigDecimal.ZERO, BigDecimal::max);
        boolean sided =
                statements.stream().anyMatch(statement -> statement.printed().isSided());
        for (int year : lines.stream()
                .flatMap(line -> line.amounts().keySet().stream())
                .distinct()
                .toList()) {
            // A trial balance's debits and credits balance over all its lines.
            between(
                            "balance",
                            year,
                            lastDigit,
                            lines,
                            line -> line.side() == Side.ASSET || (sided && line.side() == Side.EXPENSE),
                            line -> line.side() == Side.LIABILITY
                                    || line.side() == Side.EQUITY
                                    || (sided && line.side() == Side.INCOME))
                    .ifPresent(footings::add);
            if (!sided && lines.stream().anyMatch(line -> line.category() == Category.NET_PROFIT)) {
                between(
                                "profit",
                                year,
                                lastDigit,
                                lines,
                                line -> line.side() == Side.INCOME,
                                line -> line.side() == Side.EXPENSE || line.category() == Category.NET_PROFIT)
                        .ifPresent(footings::add);
            }
        }
        return footings;
    }

    private static Optional<Footing> between(
            String name,
            int year,
            BigDecimal lastDigit,
            List<ClassifiedRow> lines,
            Predicate<ClassifiedRow> plus,
            Predicate<ClassifiedRow> minus) {
        List<ClassifiedRow> counted = lines.stream().filter(plus.or(minus)).toList();
        BigDecimal gap = counted.stream()
                .map(line ->
                        plus.test(line) ? line.amount(year) : line.amount(year).negate())
                .reduce(BigDecimal.ZERO, BigDecimal::add);
        Set<Entry> entries = counted.stream()
                .flatMap(line -> Stream.of(Entry.of(line, year), Entry.of(line, RowFigures.MoneyCell.otherSide(year))))
                .collect(Collectors.toSet());
        return Optional.of(new Footing(
                        name + year, null, year, entries, gap, lastDigit.multiply(BigDecimal.valueOf(counted.size()))))
                .filter(any ->
                        counted.stream().anyMatch(plus) && counted.stream().anyMatch(minus));
    }

    boolean isExact() {
        return gap.signum() == 0;
    }

    boolean fails() {
        return gap.abs().compareTo(slack) > 0;
    }
}
