package org.tonthun.domain.statement.internal;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.tonthun.domain.effort.Effort;
import org.tonthun.domain.statement.Line;

/**
 * Finds the stored lines that were split from one that is now incoming whole. Nothing marks a split, so it is told by its
 * arithmetic: neighbours that the incoming statements lack, and that add up to one of their lines exactly. A run of one is
 * a line that has only been renamed.
 */
final class SplitLines {
    private static final int MOST_PARTS = 20;

    private final List<Line> stored;
    private final List<Line> incoming;
    private final Set<String> incomingNames;
    private final Map<BigDecimal, List<Run>> runsBySum = new HashMap<>();
    private final BitSet used = new BitSet();
    private final List<Line> splitAgain = new ArrayList<>();

    /** From one stored line up to, and without, another. */
    private record Run(int from, int to) {}

    SplitLines(List<Line> stored, List<Line> incoming) {
        this.stored = stored;
        this.incoming = incoming;
        incomingNames = incoming.stream().map(Line::name).collect(Collectors.toSet());
        IntStream.range(0, stored.size()).forEach(this::noteRunsFrom);
        incoming.forEach(whole -> splitAgain.addAll(partsOf(whole)));
    }

    List<Line> incomingSplitAgain() {
        return splitAgain;
    }

    /** A split's first part often keeps the whole line's name. Once the split is gone, its rate is not the whole's. */
    List<Line> storedThatFit() {
        Map<String, BigDecimal> amounts =
                incoming.stream().collect(Collectors.toMap(Line::name, Line::amount, BigDecimal::add));
        List<Line> lines = new ArrayList<>(stored);
        for (int at = used.nextClearBit(0); at < stored.size(); at = used.nextClearBit(at + 1)) {
            Line first = stored.get(at);
            BigDecimal now = amounts.get(first.name());
            if (now != null && first.rate() != null) {
                BigDecimal withOthers = stored.subList(at + 1, stored.size()).stream()
                        .limit(MOST_PARTS)
                        .takeWhile(line -> isGone(line) && line.category() == first.category())
                        .map(Line::amount)
                        .reduce(first.amount(), BigDecimal::add);
                if (now.subtract(withOthers)
                                .abs()
                                .compareTo(now.subtract(first.amount()).abs())
                        < 0) {
                    lines.set(at, first.withRate(null));
                }
            }
        }
        return lines;
    }

    private void noteRunsFrom(int from) {
        BigDecimal sum = BigDecimal.ZERO;
        int stillThere = 0;
        for (int to = from + 1; to <= Math.min(stored.size(), from + MOST_PARTS); to++) {
            Line last = stored.get(to - 1);
            stillThere += isGone(last) ? 0 : 1;
            if (stillThere > 1
                    || last.category().side() != stored.get(from).category().side()
                    || !last.category().side().isOnBalanceSheet()) {
                return;
            }
            sum = sum.add(last.amount());
            if (sum.signum() != 0 && stillThere < to - from) {
                runsBySum
                        .computeIfAbsent(sum.stripTrailingZeros(), any -> new ArrayList<>())
                        .add(new Run(from, to));
            }
        }
    }

    private List<Line> partsOf(Line whole) {
        List<Run> runs = runsBySum.getOrDefault(whole.amount().stripTrailingZeros(), List.of());
        Effort.spend(runs.size());
        for (Run run : runs) {
            List<Line> parts = stored.subList(run.from, run.to);
            if (whole.rate() == null && used.get(run.from, run.to).isEmpty() && areHandMadeFrom(whole, parts)) {
                used.set(run.from, run.to);
                return parts.size() == 1
                        ? List.of(whole.withRate(parts.get(0).rate()))
                        : parts.stream()
                                .map(part -> new Line(
                                        part.name(), part.category(), part.amount(), part.rate(), whole.current()))
                                .toList();
            }
        }
        return List.of(whole);
    }

    /** Lines that add neither a rate nor a category to the whole may just as well have been merged by the file's author. */
    private boolean areHandMadeFrom(Line whole, List<Line> parts) {
        return parts.stream().allMatch(part -> isGone(part) || part.name().equals(whole.name()))
                && parts.stream().anyMatch(part -> part.category() == whole.category())
                && parts.stream().anyMatch(part -> part.rate() != null || part.category() != whole.category());
    }

    private boolean isGone(Line line) {
        return !incomingNames.contains(line.name());
    }
}
