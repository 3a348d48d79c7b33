package org.tonthun.domain.reading;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;

/** The rows of one statement: a table, and any that carry it on over a page. */
record Statement(List<Frame> frames, List<Entry> entries) {
    private static final Pattern CONTINUED = Names.pattern("ต่อ$|continued|contd");
    private static final BigDecimal SATANG = new BigDecimal("0.01");

    static List<Statement> of(List<Frame> frames, Map<String, Mends.RowMend> mends) {
        List<Statement> statements = new ArrayList<>();
        Statement open = null;
        for (Frame frame : frames) {
            List<Entry> entries = Entries.of(frame, mends);
            if (open == null || !open.isCarriedOnBy(frame, entries)) {
                open = new Statement(new ArrayList<>(), new ArrayList<>());
                statements.add(open);
            }
            open.frames.add(frame);
            open.entries.addAll(entries);
        }
        return statements;
    }

    /** A further page has the same years and either no title or the same one, and doesn't start over. */
    private boolean isCarriedOnBy(Frame next, List<Entry> rows) {
        Frame first = frames.get(0);
        boolean sameSheet =
                next.block().sheet() == frames.get(frames.size() - 1).block().sheet();
        boolean sameTitle = next.title() == first.title() && (sameSheet || next.title() != Title.NONE);
        boolean continued = rows.stream()
                .anyMatch(row -> row.atTop && CONTINUED.matcher(row.key()).find());
        return sameTitle
                && next.layout() == first.layout()
                && Set.copyOf(next.years()).equals(Set.copyOf(first.years()))
                && (continued || !firstLine(rows).equals(firstLine(entries)));
    }

    private static String firstLine(List<Entry> rows) {
        return rows.stream()
                .filter(Entry::hasAmounts)
                .map(Entry::key)
                .findFirst()
                .orElse("");
    }

    Reading.Layout layout() {
        return frames.get(0).layout();
    }

    Title title() {
        return frames.get(0).title();
    }

    List<Integer> years() {
        return frames.get(0).years();
    }

    boolean isTrialBalance() {
        return layout() == Reading.Layout.TRIAL_BALANCE;
    }

    /** Whether its amounts were read as debit less credit. */
    boolean isSided() {
        return frames.get(0).money().stream().anyMatch(column -> column.role() != ColumnRole.AMOUNT);
    }

    List<Entry> lines() {
        return entries.stream().filter(Entry::isLine).toList();
    }

    /** One unit of the last digit that its amounts print, in baht. */
    BigDecimal lastDigit() {
        int places = entries.stream()
                .flatMap(entry -> entry.cells.stream())
                .map(Entry.Money::printed)
                .filter(Objects::nonNull)
                .mapToInt(BigDecimal::scale)
                .max()
                .orElse(2);
        return frames.get(0).unit().inBaht(BigDecimal.ONE.movePointLeft(places)).max(SATANG);
    }
}
