package org.tonthun.domain.reading.budget;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tonthun.domain.check.Finding;
import org.tonthun.domain.reading.Reading;
import org.tonthun.domain.statement.Side;
import org.tonthun.domain.text.Text;

/** Finds the rows that are the totals of groups, and holds every printed total to its lines. No total is added in. */
final class BudgetTotals {
    /** How many doubtful groups are tried both ways, in every combination. */
    private static final int MOST_TRIED = 8;

    private final List<BudgetRow> rows;
    /** The last row of each group, by its head. */
    private final Map<Integer, Integer> ends = new TreeMap<>();

    private final List<Integer> bySumAlone = new ArrayList<>();
    private BitSet heads = new BitSet();

    private BudgetTotals(List<BudgetRow> rows) {
        this.rows = rows;
    }

    /** The rows are one sheet's, in order, with their sides settled. */
    static void settle(List<BudgetRow> rows) {
        BudgetTotals totals = new BudgetTotals(rows);
        // From the bottom up, so that a group within a group is known before the outer one is added up.
        for (int at = rows.size() - 1; at >= 0; at--) {
            if (rows.get(at).isLine() && rows.get(at).mend.counted() == null) {
                totals.findGroup(at);
            }
        }
        totals.decideDoubts();
        totals.checkTotals();
        totals.markGroups();
    }

    private void findGroup(int at) {
        BudgetRow head = rows.get(at);
        int numbered = at;
        for (int next = at + 1;
                !head.number.isEmpty()
                        && next < rows.size()
                        && rows.get(next).number.startsWith(head.number + ".");
                next++) {
            numbered = next;
        }
        boolean named = head.is(BudgetWord.GROUP) || head.is(BudgetWord.SIDE_ALONE);
        BigDecimal sum = BigDecimal.ZERO;
        int items = 0;
        for (int next = at + 1;
                next < rows.size() && head.amount.signum() != 0 && mayHold(head, rows.get(next), next == at + 1);
                next++) {
            if (counts(next, heads)) {
                sum = sum.add(rows.get(next).amount);
                items++;
                boolean shaped = named || numbered > at || isSetOff(head, rows.get(at + 1));
                if (next >= numbered && BudgetRow.agree(sum, head.amount) && (shaped || items > 1)) {
                    ends.put(at, next);
                    heads.set(at, shaped || items > 2 || head.is(BudgetWord.BROAD));
                    if (!shaped) {
                        bySumAlone.add(at);
                    }
                    return;
                }
            }
        }
        if (IntStream.rangeClosed(at + 1, numbered)
                .anyMatch(next -> rows.get(next).isLine())) {
            heads.set(at);
            if (head.amount.signum() != 0) {
                head.remark(Finding.warning("GROUP_DIFFERS", Text.of("budgetSheet.numberedDiffers", head.quoted())));
            }
        } else if (named && items > 0 && (head.capital || !rows.get(at + 1).capital)) {
            head.remark(Finding.warning("GROUP_DIFFERS", Text.of("budgetSheet.groupDiffers", head.quoted())));
        }
    }

    /** A group ends at a total, at the other side, at the next group, and at the next number of its own rank. */
    private static boolean mayHold(BudgetRow head, BudgetRow row, boolean first) {
        boolean sameRank = !head.number.isEmpty() && !row.number.isEmpty() && rank(row.number) == rank(head.number);
        return row.kind != Reading.RowKind.TOTAL
                && (!row.isLine() || row.side == head.side)
                && !(head.is(BudgetWord.GROUP) && row.is(BudgetWord.GROUP))
                && !(first && sameRank && !row.number.equals("1") && !head.is(BudgetWord.GROUP));
    }

    private static long rank(String number) {
        return number.chars().filter(each -> each == '.').count();
    }

    private static boolean isSetOff(BudgetRow head, BudgetRow first) {
        return first.indent > head.indent
                || (!head.number.isEmpty() && (first.number.isEmpty() || first.number.equals("1")));
    }

    /** Among round amounts, a line often equals the next two by chance. The printed totals tell, where there are any. */
    private void decideDoubts() {
        List<Integer> tried = bySumAlone.subList(0, Math.min(MOST_TRIED, bySumAlone.size()));
        BitSet usual = heads;
        long best = agreeing(usual);
        for (int flips = 1; flips < 1 << tried.size(); flips++) {
            BitSet other = (BitSet) usual.clone();
            for (int bit = 0; bit < tried.size(); bit++) {
                if ((flips >> bit & 1) == 1) {
                    other.flip(tried.get(bit));
                }
            }
            long agreed = agreeing(other);
            if (agreed > best) {
                best = agreed;
                heads = other;
            }
        }
        for (int at : bySumAlone) {
            BitSet other = (BitSet) heads.clone();
            other.flip(at);
            BudgetRow row = rows.get(at);
            Text items = Text.count(IntStream.rangeClosed(at + 1, requireNonNull(ends.get(at)))
                    .filter(each -> counts(each, heads))
                    .count());
            if (agreeing(other) >= best) {
                row.remark(Finding.warning(
                        "GROUP_UNSURE",
                        Text.of(
                                heads.get(at) ? "budgetSheet.mayBeLine" : "budgetSheet.mayBeGroup",
                                row.quoted(),
                                items)));
            } else if (heads.get(at)) {
                row.remark(Finding.note("GROUP_TOTAL", Text.of("budgetSheet.group", row.quoted(), items)));
            }
        }
    }

    private long agreeing(BitSet groups) {
        return IntStream.range(0, rows.size())
                .filter(at -> rows.get(at).kind == Reading.RowKind.TOTAL
                        && !covered(at, groups).isEmpty())
                .count();
    }

    /** The lines that give a total: those above it, back to a heading or another total, or else those below it. */
    private List<BudgetRow> covered(int total, BitSet groups) {
        BudgetRow printed = rows.get(total);
        if (printed.is(BudgetWord.PROFIT)) {
            List<BudgetRow> lines = IntStream.range(0, total)
                    .filter(at -> counts(at, groups))
                    .mapToObj(rows::get)
                    .toList();
            return Stream.of(lines, lines.stream().filter(line -> !line.capital).toList())
                    .filter(some -> BudgetRow.agree(
                            some.stream()
                                    .map(line -> line.side == Side.INCOME ? line.amount : line.amount.negate())
                                    .reduce(BigDecimal.ZERO, BigDecimal::add),
                            printed.amount))
                    .findFirst()
                    .orElse(List.of());
        }
        for (int step : List.of(-1, 1)) {
            List<BudgetRow> lines = new ArrayList<>();
            BigDecimal sum = BigDecimal.ZERO;
            for (int at = total + step; at >= 0 && at < rows.size(); at += step) {
                if (counts(at, groups)) {
                    lines.add(rows.get(at));
                    sum = sum.add(rows.get(at).amount);
                    int beyond = at + step;
                    if ((beyond < 0
                                    || beyond >= rows.size()
                                    || !counts(beyond, groups)
                                    || rows.get(beyond).side != rows.get(at).side)
                            && BudgetRow.agree(sum.abs(), printed.amount.abs())) {
                        return lines;
                    }
                }
            }
        }
        return List.of();
    }

    private void checkTotals() {
        for (int at = 0; at < rows.size(); at++) {
            BudgetRow total = rows.get(at);
            if (total.kind == Reading.RowKind.TOTAL) {
                List<BudgetRow> lines = covered(at, heads);
                lines.forEach(line -> line.proved = true);
                total.proved = !lines.isEmpty();
                if (lines.isEmpty() && total.amount.signum() != 0) {
                    total.remark(Finding.warning(
                            "TOTAL_DIFFERS",
                            Text.of("budgetSheet.totalDiffers", total.quoted(), Text.money(total.amount))));
                }
            }
        }
    }

    private void markGroups() {
        heads.stream().forEach(at -> {
            BudgetRow head = rows.get(at);
            head.kind = Reading.RowKind.TOTAL;
            head.proved = ends.containsKey(at);
            for (BudgetRow item : rows.subList(at + 1, ends.getOrDefault(at, at) + 1)) {
                item.under = head.name;
                item.proved = true;
                item.capital |= head.capital && item.mend.category() == null;
            }
        });
    }

    private boolean counts(int at, BitSet groups) {
        return rows.get(at).isLine() && !groups.get(at);
    }
}
