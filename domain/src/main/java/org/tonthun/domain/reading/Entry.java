package org.tonthun.domain.reading;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.tonthun.domain.check.Finding;
import org.tonthun.domain.statement.Category;
import org.tonthun.domain.statement.Fact;
import org.tonthun.domain.statement.Side;

/** One row on its way to the preview. Each step of the reader fills in its part. */
final class Entry {
    final Frame frame;
    final Grid.Row row;
    final Mends.RowMend mend;

    /** Whether it is one of the titles and headings above the table's lines. */
    final boolean atTop;

    final List<Finding> findings = new ArrayList<>();

    /** One for each of the frame's money columns. */
    final List<Money> cells = new ArrayList<>();

    /** In baht, by year; signed as printed until {@link Signs} has run. */
    final Map<Integer, BigDecimal> amounts = new HashMap<>(4);

    final Map<Integer, BigDecimal> rates = new HashMap<>(4);

    /** For a total, what its lines give, by year. */
    final Map<Integer, BigDecimal> sums = new HashMap<>(4);

    final Set<Integer> unreadableYears = new HashSet<>(4);
    final Set<Integer> differingYears = new HashSet<>(4);

    Label label;
    Reading.RowKind kind = Reading.RowKind.LINE;
    Reading.Origin origin = Reading.Origin.NONE;

    @Nullable
    Category category;

    @Nullable
    Fact fact;

    /** The section that it stands in, which its category's side needn't be. */
    @Nullable
    Side section;

    /** The sides whose rules may classify it. */
    Set<Side> sides = Section.ANY_SIDE;

    @Nullable
    Boolean current;

    String memoryKey = "";

    /** For a total, the rows of its statement that it adds up: from the first to before the second. */
    int coversFrom;

    int coversTo;

    /** A cell of money: its text, and its value as printed. */
    record Money(
            Reading.Column column, String found, @Nullable BigDecimal printed) {}

    Entry(Frame frame, Grid.Row row, Mends.RowMend mend, boolean atTop, Label label) {
        this.frame = frame;
        this.row = row;
        this.mend = mend;
        this.atTop = atTop;
        this.label = label;
    }

    String key() {
        return label.key();
    }

    boolean isLine() {
        return kind == Reading.RowKind.LINE;
    }

    boolean hasAmounts() {
        return !amounts.isEmpty() || !unreadableYears.isEmpty();
    }

    /** Whether a user or the file's category column said that it counts, so that no rule may make a total of it. */
    boolean isPinned() {
        return Boolean.TRUE.equals(mend.counted()) || origin == Reading.Origin.CHOSEN || origin == Reading.Origin.FILE;
    }

    @Nullable
    Side side() {
        return category == null ? section : category.side();
    }

    BigDecimal amount(int year) {
        return amounts.getOrDefault(year, BigDecimal.ZERO);
    }

    /** The text of its first cell in a column of this role. */
    String text(ColumnRole role) {
        for (Reading.Column column : frame.columns()) {
            if (column.role() == role) {
                return Names.plain(row.cell(column.index()).text());
            }
        }
        return "";
    }

    void becomeTotal() {
        kind = Reading.RowKind.TOTAL;
        category = null;
        origin = Reading.Origin.NONE;
    }

    void report(Finding finding) {
        findings.add(finding.at(new Finding.Place(frame.block().sheetName(), row.number(), null, label.name())));
    }

    void report(Finding finding, Reading.Column column, String found) {
        findings.add(finding.at(
                new Finding.Place(frame.block().sheetName(), row.number(), column.letter() + row.number(), found)));
    }

    /** Reports at the cell that holds a year's amount. */
    void report(Finding finding, int year) {
        cells.stream()
                .filter(cell ->
                        Frame.yearOf(cell.column()) == year && !cell.found().isEmpty())
                .findFirst()
                .ifPresentOrElse(cell -> report(finding, cell.column(), cell.found()), () -> report(finding));
    }
}
