package org.tonthun.domain.reading;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.tonthun.domain.check.Finding;
import org.tonthun.domain.statement.Side;
import org.tonthun.domain.text.Text;

/** Works out the shares and weighted rates that a table prints, and reports those off by more than one in the last digit. */
final class PrintedFigures {
    private static final BigDecimal HUNDRED = BigDecimal.valueOf(100);
    private static final int MOST_PLACES = 4;
    private static final int MOST_BASES = 10;

    private final List<Entry> entries;
    private final int year;
    private final ColumnRole role;
    private final List<Printed> printed = new ArrayList<>();

    /** Running sums of amount × rate over the lines. */
    private final List<BigDecimal> interest = new ArrayList<>(List.of(BigDecimal.ZERO));

    private record Printed(Entry entry, Reading.Column column, String found, BigDecimal value) {}

    private PrintedFigures(Statement statement, int year, ColumnRole role) {
        this.entries = statement.entries();
        this.year = year;
        this.role = role;
        IdentityHashMap<Frame, Optional<Reading.Column>> columns = new IdentityHashMap<>();
        for (Entry entry : entries) {
            interest.add(interest.get(interest.size() - 1).add(entry.isLine() ? ownInterest(entry) : BigDecimal.ZERO));
            columns.computeIfAbsent(entry.frame, frame -> Optional.ofNullable(frame.beside(year, role)))
                    .ifPresent(column -> {
                        Grid.Cell cell = entry.row.cell(column.index());
                        BigDecimal value = Entries.rate(cell);
                        if (value != null
                                && !entry.atTop
                                && entry.kind != Reading.RowKind.LEFT_OUT
                                && entry.fact == null) {
                            printed.add(new Printed(entry, column, Names.shown(cell.text()), value));
                        }
                    });
        }
    }

    static void check(Statement statement) {
        for (int year : statement.years()) {
            boolean readable = statement.lines().stream().noneMatch(line -> line.unreadableYears.contains(year));
            for (ColumnRole role : List.of(ColumnRole.SHARE, ColumnRole.WEIGHTED)) {
                if (readable && statement.frames().get(0).beside(year, role) != null) {
                    new PrintedFigures(statement, year, role).compare(statement.layout() == Reading.Layout.WORKSHEET);
                }
            }
        }
    }

    private void compare(boolean worksheet) {
        List<BigDecimal> bases = worksheet ? sideTotals() : hundreds();
        int shown = printed.stream().mapToInt(each -> each.value.scale()).max().orElse(2);
        int places = shown > MOST_PLACES ? 2 : shown;
        Map<Printed, BigDecimal> wrong = new LinkedHashMap<>();
        for (Printed each : printed) {
            BigDecimal dividend = dividend(each.entry);
            if (dividend != null) {
                bases.stream()
                        .map(base -> dividend.divide(base, places, RoundingMode.HALF_UP)
                                .abs())
                        .min(Comparator.comparing(right -> gap(each, right)))
                        .filter(right -> gap(each, right).compareTo(BigDecimal.ONE.movePointLeft(places)) > 0)
                        .ifPresent(right -> wrong.put(each, right));
            }
        }
        if (wrong.size() > 2 && wrong.size() * 2 > printed.size()) {
            Printed first = printed.get(0);
            Text message = Text.of("reading.columnUnchecked", Text.literal(first.column.letter()));
            first.entry
                    .frame
                    .findings()
                    .add(Finding.note("COLUMN_UNCHECKED", message).at(first.entry.frame.place(first.column)));
        } else {
            wrong.forEach(this::report);
        }
    }

    private static BigDecimal gap(Printed each, BigDecimal right) {
        return each.value.abs().subtract(right).abs();
    }

    private @Nullable BigDecimal dividend(Entry entry) {
        if (role == ColumnRole.SHARE) {
            return entry.amounts.containsKey(year) ? entry.amount(year).multiply(HUNDRED) : null;
        }
        if (entry.isLine()) {
            return entry.rates.containsKey(year) ? ownInterest(entry) : null;
        }
        return entry.coversTo > entry.coversFrom
                ? interest.get(entry.coversTo).subtract(interest.get(entry.coversFrom))
                : null;
    }

    private BigDecimal ownInterest(Entry line) {
        return line.amount(year).multiply(line.rates.getOrDefault(year, BigDecimal.ZERO));
    }

    private List<BigDecimal> sideTotals() {
        Map<Boolean, BigDecimal> totals = new HashMap<>();
        for (Entry entry : entries) {
            Side side = entry.side();
            if (entry.isLine() && side != null && side.isOnBalanceSheet()) {
                totals.merge(side.isSource(), entry.amount(year), BigDecimal::add);
            }
        }
        return totals.values().stream().filter(total -> total.signum() != 0).toList();
    }

    /** A report's percentages are of whichever rows print 100. */
    private List<BigDecimal> hundreds() {
        return printed.stream()
                .filter(each -> role == ColumnRole.SHARE && each.value.compareTo(HUNDRED) == 0)
                .map(each -> each.entry.amount(year))
                .filter(amount -> amount.signum() != 0)
                .distinct()
                .limit(MOST_BASES)
                .toList();
    }

    private void report(Printed each, BigDecimal right) {
        Entry entry = each.entry;
        Text name = Text.literal(entry.label.name());
        Text was = Text.literal(
                each.value.setScale(right.scale(), RoundingMode.HALF_UP).toPlainString());
        Text is = Text.literal(right.toPlainString());
        Section whole = entry.isLine() ? null : Section.totalledBy(entry.key());
        Text message;
        if (role == ColumnRole.SHARE) {
            message = Text.of("reading.shareDiffers", name, was, is);
        } else if (whole != null && whole.current() == null && whole.side() == Side.ASSET) {
            message = Text.of("reading.returnDiffers", was, is);
        } else if (whole != null && whole.sides().equals(Section.SOURCES)) {
            message = Text.of("reading.costDiffers", was, is);
        } else {
            message = Text.of("reading.weightedDiffers", name, was, is);
        }
        entry.report(Finding.warning("PRINTED_FIGURE_DIFFERS", message), each.column, each.found);
    }
}
