package org.tonthun.domain.reading;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.tonthun.domain.statement.Side;

/** Running sums of a statement's lines, from which any stretch of rows is added up at once. Expenses count against income. */
final class Tally {
    private final Map<Integer, List<BigDecimal>> sums = new HashMap<>();
    private final Map<Integer, Integer> lastUnreadable = new HashMap<>();
    private final List<Integer> counts = new ArrayList<>(List.of(0));

    Tally(List<Integer> years) {
        years.forEach(year -> sums.put(year, new ArrayList<>(List.of(BigDecimal.ZERO))));
    }

    /** Takes the next row. */
    void add(Entry entry) {
        int index = counts.size() - 1;
        counts.add(counts.get(index) + (entry.isLine() ? 1 : 0));
        sums.forEach((year, running) -> {
            BigDecimal amount = entry.isLine() ? entry.amount(year) : BigDecimal.ZERO;
            running.add(running.get(index).add(entry.side() == Side.EXPENSE ? amount.negate() : amount));
            if (entry.isLine() && entry.unreadableYears.contains(year) && !entry.amounts.containsKey(year)) {
                lastUnreadable.put(year, index);
            }
        });
    }

    BigDecimal sum(int year, int from, int to) {
        List<BigDecimal> running = requireNonNull(sums.get(year));
        return running.get(to).subtract(running.get(from));
    }

    int lines(int from, int to) {
        return counts.get(to) - counts.get(from);
    }

    /** A total over a line that can't be read would only repeat that line's finding. */
    boolean isSpoiled(int year, int from) {
        return lastUnreadable.getOrDefault(year, -1) >= from;
    }
}
