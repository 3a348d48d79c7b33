package org.tonthun.domain.reading;

import java.math.BigDecimal;
import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Comparator;
import java.util.Deque;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.tonthun.domain.check.Finding;
import org.tonthun.domain.statement.Category;
import org.tonthun.domain.statement.Side;
import org.tonthun.domain.text.Text;

/**
 * Checks each total against the lines above it, and finds those that no name gives away. A total that names a side must
 * add up all of it; any other may start at a heading, after a total, or where the category changes.
 */
final class Totals {
    private static final Pattern NET = Names.pattern("สุทธิ|คงเหลือ$|^net|net$");

    /** The "other expenses" that such a total takes in are operating expenses. */
    private static final Pattern OPERATING =
            Names.pattern("^รวมค่าใช้จ่าย(ในการ)?(ดำเนินงาน|บริหาร)|^total operating expenses");

    /** How many recent starts of each kind are tried, which keeps the work linear. */
    private static final int RECENT = 12;

    private final List<Entry> entries;
    private final List<Integer> years;
    private final BigDecimal lastDigit;
    private final Tally tally;
    private final Map<Side, Integer> firstOfSide = new EnumMap<>(Side.class);
    private final Deque<Integer> sections = new ArrayDeque<>();
    private final Deque<Integer> breaks = new ArrayDeque<>();
    private final Deque<Integer> changes = new ArrayDeque<>();
    private final Deque<Integer> lines = new ArrayDeque<>();

    private Totals(Statement statement) {
        entries = statement.entries();
        years = statement.years();
        lastDigit = statement.lastDigit();
        tally = new Tally(years);
    }

    static void check(Statement statement) {
        if (statement.isSided()) {
            TrialBalance.checkTotals(statement);
            return;
        }
        Totals totals = new Totals(statement);
        for (int i = 0; i < totals.entries.size(); i++) {
            totals.visit(i);
        }
        for (int i = 0; i < totals.entries.size(); i++) {
            Entry entry = totals.entries.get(i);
            if (entry.kind == Reading.RowKind.TOTAL && entry.coversFrom > i) {
                totals.compare(entry, false);
            }
        }
    }

    private void visit(int index) {
        Entry entry = entries.get(index);
        if (entry.isLine() && !entry.isPinned() && isUnnamedTotal(entry, index)) {
            entry.becomeTotal();
            compare(entry, false);
        } else if (entry.kind == Reading.RowKind.TOTAL && entry.coversFrom <= index) {
            checkNamed(entry, index);
        }
        if (entry.isLine()) {
            Side side = entry.side();
            if (side != null) {
                firstOfSide.putIfAbsent(side, index);
            }
            if (lines.isEmpty() || entries.get(lines.getFirst()).category != entry.category) {
                remember(changes, index);
            }
            remember(lines, index);
        } else {
            remember(entry.label.section() == null ? breaks : sections, index);
        }
        tally.add(entry);
    }

    private boolean isUnnamedTotal(Entry entry, int index) {
        boolean nameless = entry.key().isEmpty();
        boolean suspect = nameless
                || NET.matcher(entry.key()).find()
                || entry.origin == Reading.Origin.NONE
                || entry.label.section() != null;
        if (!suspect || entry.amounts.values().stream().allMatch(amount -> amount.signum() == 0)) {
            return false;
        }
        boolean plainlyNet = nameless || entry.origin != Reading.Origin.NONE;
        for (int start : Stream.concat(starts(), plainlyNet ? lines.stream() : Stream.empty())
                .toList()) {
            if (tally.lines(start, index) >= (nameless ? 1 : 2)
                    && distance(entry, start, index, false).signum() == 0) {
                entry.coversFrom = start;
                entry.coversTo = index;
                return true;
            }
        }
        return false;
    }

    private void checkNamed(Entry total, int index) {
        boolean profit = Classifier.namesProfit(total.key());
        Section section = Section.totalledBy(total.key());
        Set<Side> whole = Classifier.namesClosingProfit(total.key())
                ? Section.RESULTS
                : section != null && section.current() == null && section.side().isOnBalanceSheet()
                        ? section.sides()
                        : Set.of();
        Optional<Integer> first =
                whole.stream().map(firstOfSide::get).filter(Objects::nonNull).min(Integer::compare);
        total.coversTo = index;
        total.coversFrom = first.or(() -> starts().filter(start -> tally.lines(start, index) > 0)
                        .min(Comparator.comparing(start -> distance(total, start, index, profit))))
                .orElse(index);
        compare(total, profit);
        if (OPERATING.matcher(total.key()).find() && total.differingYears.isEmpty()) {
            for (int i = index - 1; i >= total.coversFrom && entries.get(i).isLine(); i--) {
                Entry line = entries.get(i);
                boolean byRule = line.origin == Reading.Origin.RULE || line.origin == Reading.Origin.GUESS;
                line.category =
                        byRule && line.category == Category.OTHER_EXPENSE ? Category.OPERATING_EXPENSE : line.category;
            }
        }
    }

    private Stream<Integer> starts() {
        return Stream.of(breaks, sections, changes, firstOfSide.values(), List.of(0))
                .flatMap(Collection::stream);
    }

    /** By how much a total is off beyond rounding, over all years. */
    private BigDecimal distance(Entry total, int from, int to, boolean signed) {
        BigDecimal distance = BigDecimal.ZERO;
        for (int year : years) {
            if (total.amounts.containsKey(year)) {
                distance = distance.add(
                        excess(total.amount(year), tally.sum(year, from, to), tally.lines(from, to), signed));
            }
        }
        return distance;
    }

    /** Expenses are totalled with either sign, so only a profit's is compared. */
    private BigDecimal excess(BigDecimal printed, BigDecimal sum, int count, boolean signed) {
        BigDecimal gap = signed ? printed.subtract(sum) : printed.abs().subtract(sum.abs());
        return gap.abs().subtract(lastDigit.multiply(BigDecimal.valueOf(count))).max(BigDecimal.ZERO);
    }

    private void compare(Entry total, boolean signed) {
        for (int year : years) {
            BigDecimal printed = total.amounts.get(year);
            if (printed == null || tally.isSpoiled(year, total.coversFrom)) {
                continue;
            }
            BigDecimal sum = tally.sum(year, total.coversFrom, total.coversTo);
            BigDecimal shown = signed ? sum : printed.signum() < 0 ? sum.abs().negate() : sum.abs();
            total.sums.put(year, shown);
            if (excess(printed, sum, tally.lines(total.coversFrom, total.coversTo), signed)
                            .signum()
                    > 0) {
                total.differingYears.add(year);
                total.report(
                        Classifier.namesClosingProfit(total.key())
                                ? Finding.warning(
                                        "PROFIT_DIFFERS",
                                        Text.of("reading.closingProfitDiffers", Text.money(printed), Text.money(shown)))
                                : differs(total, printed, shown),
                        year);
            }
        }
    }

    static Finding differs(Entry total, BigDecimal printed, BigDecimal sum) {
        return Finding.warning(
                "TOTAL_DIFFERS",
                Text.of(
                        "reading.totalDiffers",
                        Text.literal(total.label.name()),
                        Text.money(printed),
                        Text.money(sum),
                        Text.money(printed.subtract(sum).abs())));
    }

    private static void remember(Deque<Integer> recent, int index) {
        recent.addFirst(index);
        if (recent.size() > RECENT) {
            recent.removeLast();
        }
    }
}
