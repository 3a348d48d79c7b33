package org.tonthun.domain.reading.meaning;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.tonthun.domain.reading.ColumnRole;
import org.tonthun.domain.reading.Reading;
import org.tonthun.domain.reading.vocabulary.AccountName;
import org.tonthun.domain.reading.vocabulary.Cue;
import org.tonthun.domain.reading.vocabulary.StatementSection;
import org.tonthun.domain.statement.Category;

/**
 * Finds the rows that hold the sum of the rows below them. Round amounts add up by chance, so the rows below must also
 * look subordinate: by numbering, indent, account code or name, or by being of one kind with an amount that is not round.
 */
final class GroupTotals {
    private static final int DIGITS_BEYOND_CHANCE = 5;
    private static final int FURTHEST = 500;

    private final List<ClassifiedRow> rows;
    private final BigDecimal lastDigit;
    private final List<String> codes;

    private GroupTotals(List<ClassifiedRow> classified, BigDecimal lastDigit) {
        this.rows = new ArrayList<>(classified);
        this.lastDigit = lastDigit;
        codes = rows.stream()
                .map(row -> row.printed().text(ColumnRole.ACCOUNT_CODE))
                .map(code -> code.isEmpty() ? code : code.replaceAll("\\D", "").replaceFirst("(?<!0)0+$", ""))
                .toList();
    }

    static List<ClassifiedRow> find(List<ClassifiedRow> classified, BigDecimal lastDigit) {
        GroupTotals groups = new GroupTotals(classified, lastDigit);
        Map<Integer, Integer> unequal = new HashMap<>();
        boolean numberedSums = false;
        // From the foot up, so that inner groups are known before the ones that hold them.
        for (int at = classified.size() - 2; at >= 0; at--) {
            ClassifiedRow head = classified.get(at);
            int reach =
                    head.isLine() && !head.printed().isPinned() && !head.name().isBlank() ? groups.reach(at) : 0;
            if (reach > 0) {
                groups.makeTotal(at, reach);
                numberedSums |= head.name().numbered();
            } else if (reach < 0) {
                unequal.put(at, -reach);
            }
        }
        // A section's row, or a numbered one where others are sums, is a wrong sum rather than a line.
        for (Map.Entry<Integer, Integer> group : unequal.entrySet()) {
            AccountName head = classified.get(group.getKey()).name();
            if (head.section() != null
                    || head.is(Cue.TOTAL)
                    || (head.numbered() && numberedSums && group.getValue() - group.getKey() > 2)) {
                groups.makeTotal(group.getKey(), group.getValue());
            }
        }
        return groups.rows;
    }

    private void makeTotal(int head, int end) {
        rows.set(head, rows.get(head).asTotal(new ClassifiedRow.Coverage(head + 1, end, Map.of(), BigDecimal.ZERO)));
    }

    /** The end of the rows that give a head's amount; failing that, the negative of the end of those that are clearly under it. */
    private int reach(int index) {
        ClassifiedRow head = rows.get(index);
        Map<Integer, BigDecimal> sums = new HashMap<>();
        int end = 0;
        int lines = 0;
        for (int at = index + 1; at < Math.min(rows.size(), index + FURTHEST) && isUnder(index, at); at++) {
            if (rows.get(at).isLine()) {
                lines++;
                rows.get(at).amounts().forEach((year, amount) -> sums.merge(year, amount, BigDecimal::add));
            }
            BigDecimal slack = lastDigit.multiply(BigDecimal.valueOf(lines));
            boolean agrees = !head.figures().isNil();
            boolean exceeds = false;
            for (int year : head.amounts().keySet()) {
                BigDecimal excess = sums.getOrDefault(year, BigDecimal.ZERO)
                        .abs()
                        .subtract(head.amount(year).abs());
                agrees &= excess.abs().compareTo(slack) <= 0;
                exceeds |= excess.compareTo(slack) > 0;
            }
            boolean clear = isClearlyUnder(index, at);
            if (agrees && lines > (clear ? 0 : 1)) {
                end = at + 1;
            } else if (end > 0 || (exceeds && !clear && lines > 2)) {
                break;
            } else if (lines > 0 && (clear || !rows.get(at).name().numbered())) {
                end = -(at + 1);
            }
        }
        return end;
    }

    private boolean isUnder(int headIndex, int rowIndex) {
        ClassifiedRow head = rows.get(headIndex);
        ClassifiedRow row = rows.get(rowIndex);
        StatementSection section = head.name().section();
        StatementSection inner = row.name().section();
        if (row.kind() == Reading.RowKind.TOTAL && row.covers().from() <= rowIndex) {
            return false;
        }
        if (section != null) {
            if (inner == null) {
                return row.side() == null || section.sides().contains(row.side());
            }
            boolean narrower = inner.current() != null
                    || inner.sides().size() < section.sides().size();
            return section.current() == null && section.sides().containsAll(inner.sides()) && narrower;
        }
        return inner == null
                && (isClearlyUnder(headIndex, rowIndex) || isAlike(head, row) || looksSubordinate(head.name(), row));
    }

    private static boolean isAlike(ClassifiedRow head, ClassifiedRow row) {
        Category category = row.category();
        int digits = head.figures().largest().stripTrailingZeros().precision();
        return category != null
                && (head.name().is(Cue.UMBRELLA) || digits >= DIGITS_BEYOND_CHANCE)
                && head.name()
                        .first(sense -> sense.category() == head.category() && sense.isAkinTo(category))
                        .isPresent();
    }

    private static boolean looksSubordinate(AccountName head, ClassifiedRow row) {
        AccountName name = row.name();
        return (!head.numbered() && (name.numbered() || name.depth() > head.depth()))
                || (name.key().length() > head.key().length() && name.key().startsWith(head.key()))
                || head.equals(row.printed().around().heading());
    }

    private boolean isClearlyUnder(int headIndex, int rowIndex) {
        AccountName head = rows.get(headIndex).name();
        String code = codes.get(headIndex);
        return head.section() != null
                || (head.numbered() && rows.get(rowIndex).name().depth() > head.depth())
                || (!code.isEmpty()
                        && codes.get(rowIndex).length() > code.length()
                        && codes.get(rowIndex).startsWith(code));
    }
}
