package org.tonthun.domain.reading;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.tonthun.domain.statement.Side;

/**
 * Finds the rows that hold the sum of the rows below them. Round amounts add up by chance, so the rows below must also
 * look subordinate: by numbering, indent, account code or name.
 */
final class Groups {
    /** A category's own name, which may head its parts with nothing to set them in. */
    private static final Pattern UMBRELLA = Names.pattern(
            "ค่าใช้จ่าย(ในการ)?(ดำเนินงาน|บริหาร)|เงินให้กู้(ยืม)?|เงินรับฝาก|เงินลงทุน|รายได้อื่น|ทุนสะสม(ตามข้อบังคับ.*)?|operating expenses");

    private final List<Entry> entries;
    private final List<Integer> years;
    private final BigDecimal lastDigit;
    private final List<String> codes;

    private Groups(Statement statement) {
        entries = statement.entries();
        years = statement.years();
        lastDigit = statement.lastDigit();
        codes = entries.stream()
                .map(entry -> entry.text(ColumnRole.ACCOUNT_CODE)
                        .replaceAll("\\D", "")
                        .replaceFirst("(?<!0)0+$", ""))
                .toList();
    }

    static void find(Statement statement) {
        Groups groups = new Groups(statement);
        List<Entry> unequal = new ArrayList<>();
        int numberedGroups = 0;
        // From the foot up, so that inner groups are known before the ones that hold them.
        for (int i = groups.entries.size() - 2; i >= 0; i--) {
            Entry head = groups.entries.get(i);
            if (head.isPinned() || head.key().isEmpty() || !(head.isLine() || head.kind == Reading.RowKind.HEADING)) {
                continue;
            }
            if (groups.addsUp(i)) {
                head.becomeTotal();
                numberedGroups += head.label.numbered() ? 1 : 0;
            } else if (head.isLine() && head.coversTo > head.coversFrom) {
                unequal.add(head);
            }
        }
        // Where other numbered rows are sums, one that isn't is a wrong sum rather than a line.
        for (Entry head : unequal) {
            if (head.label.section() != null
                    || (head.label.numbered() && numberedGroups > 0 && head.coversTo - head.coversFrom > 1)) {
                head.becomeTotal();
            } else {
                head.coversTo = head.coversFrom;
            }
        }
    }

    /** Sets the rows that a head covers: as far as its amount is reached, or else all that look subordinate. */
    private boolean addsUp(int index) {
        Entry head = entries.get(index);
        Map<Integer, BigDecimal> sums = new HashMap<>();
        boolean hasAmount = head.amounts.values().stream().anyMatch(amount -> amount.signum() != 0);
        boolean reached = false;
        int lines = 0;
        head.coversFrom = index + 1;
        head.coversTo = index + 1;
        for (int i = index + 1; i < entries.size() && isUnder(index, i); i++) {
            Entry row = entries.get(i);
            if (row.isLine()) {
                lines++;
                row.amounts.forEach((year, amount) -> sums.merge(year, amount, BigDecimal::add));
            }
            BigDecimal slack = lastDigit.multiply(BigDecimal.valueOf(lines));
            boolean enough = lines > 1 || (lines == 1 && isClearlyUnder(index, i));
            boolean equal = hasAmount
                    && enough
                    && years.stream()
                            .allMatch(year -> head.amount(year)
                                            .abs()
                                            .subtract(sums.getOrDefault(year, BigDecimal.ZERO)
                                                    .abs())
                                            .abs()
                                            .compareTo(slack)
                                    <= 0);
            if (reached && !equal) {
                break;
            }
            reached = equal;
            head.coversTo = lines > 0 ? i + 1 : head.coversTo;
        }
        return reached;
    }

    private boolean isUnder(int headIndex, int rowIndex) {
        Entry head = entries.get(headIndex);
        Entry row = entries.get(rowIndex);
        if (row.kind == Reading.RowKind.TOTAL && row.coversFrom <= rowIndex) {
            return false;
        }
        Section section = head.label.section();
        Section inner = row.label.section();
        if (section != null) {
            return head.isLine()
                    && (inner == null
                            ? row.side() == null
                                    || row.side() == section.side()
                                    || (section.sides().equals(Section.SOURCES) && row.side() == Side.EQUITY)
                            : section.current() == null
                                    && section.sides().contains(inner.side())
                                    && (inner.current() != null
                                            || (section.sides().equals(Section.SOURCES)
                                                    && inner.sides().size() == 1)));
        }
        if (inner != null || (row.kind == Reading.RowKind.HEADING && head.kind == Reading.RowKind.HEADING)) {
            return false;
        }
        return isClearlyUnder(headIndex, rowIndex)
                || (isUmbrella(head) && row.category == head.category && !isUmbrella(row))
                || (!head.label.numbered() && (row.label.numbered() || row.label.depth() > head.label.depth()))
                || (row.key().length() > head.key().length() && row.key().startsWith(head.key()));
    }

    private boolean isClearlyUnder(int headIndex, int rowIndex) {
        Label head = entries.get(headIndex).label;
        String code = codes.get(headIndex);
        String rowCode = codes.get(rowIndex);
        return head.section() != null
                || (head.numbered() && entries.get(rowIndex).label.depth() > head.depth())
                || (!code.isEmpty() && rowCode.length() > code.length() && rowCode.startsWith(code));
    }

    private static boolean isUmbrella(Entry entry) {
        return entry.isLine()
                && !entry.label.numbered()
                && UMBRELLA.matcher(entry.key()).matches();
    }
}
