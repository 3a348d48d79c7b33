package org.tonthun.domain.reading.meaning;

import java.math.BigDecimal;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.Deque;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.tonthun.domain.reading.ColumnRole;
import org.tonthun.domain.reading.Reading;
import org.tonthun.domain.reading.structure.RowFigures;
import org.tonthun.domain.reading.vocabulary.Cue;
import org.tonthun.domain.reading.vocabulary.Sense;
import org.tonthun.domain.reading.vocabulary.StatementSection;
import org.tonthun.domain.statement.Side;

/**
 * Finds the lines that each total adds up, and the totals that no name gives away. A total that names a side must add up
 * all of it; any other may start at a heading, after a total, or where the category changes.
 */
final class RunningTotals {
    /** How many recent starts of each kind are tried, which keeps the work linear. */
    private static final int RECENT = 12;

    private final BigDecimal lastDigit;
    private final List<ClassifiedRow> rows = new ArrayList<>();
    /** Before each row: the sums of the lines so far, their number, and the number of those that can't be read. */
    private final List<Tally> before = new ArrayList<>(List.of(new Tally(Map.of(), 0, Map.of())));

    private final Map<Side, Integer> firstOfSide = new EnumMap<>(Side.class);
    private final Deque<Integer> sections = new ArrayDeque<>();
    private final Deque<Integer> breaks = new ArrayDeque<>();
    private final Deque<Integer> changes = new ArrayDeque<>();
    private final Deque<Integer> lines = new ArrayDeque<>();

    private record Tally(Map<Integer, BigDecimal> sums, int lines, Map<Integer, Integer> unreadable) {
        BigDecimal sum(int series) {
            return sums.getOrDefault(series, BigDecimal.ZERO);
        }

        Tally with(ClassifiedRow line) {
            Set<Integer> faulty = line.figures().unreadable();
            Tally next = new Tally(
                    new HashMap<>(sums), lines + 1, faulty.isEmpty() ? unreadable : new HashMap<>(unreadable));
            line.bySeries().forEach((series, amount) -> next.sums.merge(series, amount, BigDecimal::add));
            for (int year : faulty) {
                next.unreadable.merge(year, 1, Integer::sum);
                next.unreadable.merge(RowFigures.MoneyCell.otherSide(year), 1, Integer::sum);
            }
            return next;
        }
    }

    private RunningTotals(BigDecimal lastDigit) {
        this.lastDigit = lastDigit;
    }

    static List<ClassifiedRow> find(List<ClassifiedRow> classified, BigDecimal lastDigit) {
        RunningTotals totals = new RunningTotals(lastDigit);
        classified.forEach(totals::visit);
        // A group's lines come after it, so only now can they be added up.
        for (int at = 0; at < classified.size(); at++) {
            ClassifiedRow.Coverage group = classified.get(at).covers();
            if (group.from() > at) {
                totals.rows.set(at, totals.covering(classified.get(at), group.from(), group.to()));
            }
        }
        return List.copyOf(totals.rows);
    }

    private void visit(ClassifiedRow given) {
        int index = rows.size();
        ClassifiedRow row = given.isLine() ? unnamedTotal(given, index).orElse(given) : given;
        if (given.kind() == Reading.RowKind.TOTAL && given.covers().from() <= index) {
            row = namedTotal(given, index);
        }
        if (row.isLine()) {
            if (row.side() != null) {
                firstOfSide.putIfAbsent(row.side(), index);
            }
            if (lines.isEmpty() || rows.get(lines.getFirst()).category() != row.category()) {
                remember(changes, index);
            }
            remember(lines, index);
        } else {
            remember(row.name().section() == null ? breaks : sections, index);
        }
        rows.add(row);
        before.add(row.isLine() ? before.get(index).with(row) : before.get(index));
    }

    private Optional<ClassifiedRow> unnamedTotal(ClassifiedRow row, int index) {
        boolean nameless = row.name().isBlank();
        // A row in the outer column, under lines in the inner one, is their sum whatever it is called.
        int inner = index;
        while (inner > 0 && rows.get(inner - 1).isLine() && standsIn(rows.get(inner - 1), 0) && standsIn(row, 1)) {
            inner--;
        }
        if (inner < index && !row.printed().isPinned() && !row.figures().isNil()) {
            ClassifiedRow total = covering(row, inner, index);
            if (distance(total).signum() == 0) {
                return Optional.of(total);
            }
        }
        boolean plainly = nameless || row.name().is(Cue.NET);
        if (row.printed().isPinned()
                || row.figures().isNil()
                || !(plainly
                        || row.name().senses().stream()
                                .findFirst()
                                .map(Sense::isUnsure)
                                .orElse(true)
                        || row.name().section() != null)) {
            return Optional.empty();
        }
        return Stream.concat(starts(), plainly ? lines.stream() : Stream.empty())
                .filter(start -> count(start, index) >= (nameless ? 1 : 2))
                .map(start -> covering(row, start, index))
                .filter(total ->
                        !total.covers().sums().isEmpty() && distance(total).signum() == 0)
                .filter(RunningTotals::agreesBeyondChance)
                .findFirst();
    }

    /** Small amounts are within rounding of each other whether or not one is a sum. */
    private static boolean agreesBeyondChance(ClassifiedRow total) {
        return total.covers().sums().entrySet().stream()
                .allMatch(sum -> total.gap(sum.getKey())
                                .abs()
                                .movePointRight(2)
                                .compareTo(sum.getValue().abs())
                        <= 0);
    }

    /** Whether, of a year's two columns of amounts, it fills only this one. */
    private static boolean standsIn(ClassifiedRow row, int place) {
        List<RowFigures.MoneyCell> cells = row.figures().cells();
        return cells.size() >= 2
                && cells.get(0).series() == cells.get(1).series()
                && cells.get(0).column().role() == ColumnRole.AMOUNT
                && cells.get(place).printed() != null
                && cells.get(1 - place).printed() == null;
    }

    private ClassifiedRow namedTotal(ClassifiedRow total, int index) {
        StatementSection section = total.name().totalled().section();
        Set<Side> whole = total.name().isClosingProfit()
                ? StatementSection.RESULTS
                : section != null && section.isWholeSide() ? section.sides() : Set.of();
        Optional<Integer> first =
                whole.stream().map(firstOfSide::get).filter(Objects::nonNull).min(Integer::compare);
        return (first.isPresent() ? first.stream() : starts().filter(start -> count(start, index) > 0))
                .map(start -> covering(total, start, index))
                .min(Comparator.comparing(RunningTotals::distance))
                .orElseGet(() -> covering(total, index, index));
    }

    private Stream<Integer> starts() {
        return Stream.of(breaks, sections, changes, firstOfSide.values(), List.of(0))
                .flatMap(Collection::stream);
    }

    private int count(int from, int to) {
        return before.get(to).lines - before.get(from).lines;
    }

    /** Expenses are totalled with either sign, so only a profit's is compared. A line that can't be read has its own finding. */
    private ClassifiedRow covering(ClassifiedRow row, int from, int to) {
        Map<Integer, BigDecimal> sums = new HashMap<>(4);
        Tally start = before.get(from);
        Tally end = before.get(to);
        row.asTotal(ClassifiedRow.Coverage.NONE).bySeries().forEach((series, printed) -> {
            BigDecimal sum = end.sum(series).subtract(start.sum(series));
            BigDecimal asPrinted = printed.signum() < 0 ? sum.abs().negate() : sum.abs();
            if (Objects.equals(end.unreadable.get(series), start.unreadable.get(series))) {
                sums.put(series, row.name().isProfit() ? sum : asPrinted);
            }
        });
        // The total is rounded too.
        return row.asTotal(new ClassifiedRow.Coverage(
                from, to, sums, lastDigit.multiply(BigDecimal.valueOf(count(from, to) + 1L))));
    }

    /** By how much a total is off beyond rounding, over all its series. */
    private static BigDecimal distance(ClassifiedRow total) {
        return total.covers().sums().keySet().stream()
                .filter(total::differs)
                .map(series -> total.gap(series).abs())
                .reduce(BigDecimal.ZERO, BigDecimal::add);
    }

    private static void remember(Deque<Integer> recent, int index) {
        recent.addFirst(index);
        if (recent.size() > RECENT) {
            recent.removeLast();
        }
    }
}
