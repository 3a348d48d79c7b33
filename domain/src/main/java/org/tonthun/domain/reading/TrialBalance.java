package org.tonthun.domain.reading;

import java.math.BigDecimal;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.tonthun.domain.statement.Category;
import org.tonthun.domain.statement.Side;

/** What is particular to a trial balance: account codes, and totals of debits and credits. */
final class TrialBalance {
    private TrialBalance() {}

    /**
     * Each cooperative numbers its accounts its own way, so what a code's first digit means is learnt from the names that
     * the rules know.
     */
    static void learnSections(Statement statement) {
        Map<String, List<Entry>> byDigit = statement.lines().stream()
                .filter(line -> !line.text(ColumnRole.ACCOUNT_CODE).isEmpty())
                .collect(Collectors.groupingBy(
                        line -> line.text(ColumnRole.ACCOUNT_CODE).substring(0, 1)));
        for (List<Entry> lines : byDigit.values()) {
            List<Side> votes = lines.stream()
                    .map(line -> Rules.anywhere(line.key()))
                    .filter(Objects::nonNull)
                    .map(Category::side)
                    .toList();
            for (Side side : Side.values()) {
                if (!votes.isEmpty() && Collections.frequency(votes, side) * 4 >= votes.size() * 3) {
                    lines.stream().filter(line -> line.section == null).forEach(line -> place(line, side));
                }
            }
        }
    }

    /** The code overrules a name only where the side's own rules know the name too. */
    private static void place(Entry line, Side side) {
        line.section = side;
        if (Rules.among(Set.of(side), line.key()) != null || Rules.bySection(side, line.key()) != null) {
            line.sides = Set.of(side);
        }
    }

    /** A total adds each column up, from the top or from the last total. A nameless row that does so is one too. */
    static void checkTotals(Statement statement) {
        BigDecimal lastDigit = statement.lastDigit();
        Map<List<Object>, BigDecimal> fromTop = new HashMap<>();
        Map<List<Object>, BigDecimal> fromLast = new HashMap<>();
        int lines = 0;
        for (int i = 0; i < statement.entries().size(); i++) {
            Entry entry = statement.entries().get(i);
            BigDecimal slack = lastDigit.multiply(BigDecimal.valueOf(lines));
            boolean agrees = agrees(entry, fromTop, slack) || agrees(entry, fromLast, slack);
            if (entry.isLine() && entry.key().isEmpty() && !entry.isPinned() && agrees) {
                entry.becomeTotal();
            }
            if (entry.isLine()) {
                lines++;
                for (Entry.Money cell : entry.cells) {
                    fromTop.merge(slot(cell), inBaht(entry, cell), BigDecimal::add);
                    fromLast.merge(slot(cell), inBaht(entry, cell), BigDecimal::add);
                }
            } else if (entry.kind == Reading.RowKind.TOTAL && entry.coversFrom <= i) {
                if (!agrees) {
                    report(entry, fromLast.isEmpty() ? fromTop : fromLast, slack);
                }
                fromLast.clear();
            }
        }
    }

    private static void report(Entry total, Map<List<Object>, BigDecimal> sums, BigDecimal slack) {
        for (Entry.Money cell : total.cells) {
            BigDecimal sum = sums.getOrDefault(slot(cell), BigDecimal.ZERO);
            if (cell.printed() != null
                    && inBaht(total, cell).subtract(sum).abs().compareTo(slack) > 0) {
                total.differingYears.add(Frame.yearOf(cell.column()));
                total.report(Totals.differs(total, inBaht(total, cell), sum), cell.column(), cell.found());
            }
        }
    }

    private static boolean agrees(Entry total, Map<List<Object>, BigDecimal> sums, BigDecimal slack) {
        return total.cells.stream()
                .filter(cell -> cell.printed() != null)
                .allMatch(cell -> inBaht(total, cell)
                                .subtract(sums.getOrDefault(slot(cell), BigDecimal.ZERO))
                                .abs()
                                .compareTo(slack)
                        <= 0);
    }

    private static List<Object> slot(Entry.Money cell) {
        return List.of(Frame.yearOf(cell.column()), cell.column().role());
    }

    private static BigDecimal inBaht(Entry entry, Entry.Money cell) {
        return cell.printed() == null ? BigDecimal.ZERO : entry.frame.unit().inBaht(cell.printed());
    }
}
