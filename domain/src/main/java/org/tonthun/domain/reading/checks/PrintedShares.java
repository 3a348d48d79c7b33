package org.tonthun.domain.reading.checks;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.tonthun.domain.check.Finding;
import org.tonthun.domain.reading.ColumnRole;
import org.tonthun.domain.reading.Grid;
import org.tonthun.domain.reading.Reading;
import org.tonthun.domain.reading.layout.PrintedTable;
import org.tonthun.domain.reading.meaning.ClassifiedRow;
import org.tonthun.domain.reading.meaning.ClassifiedStatement;
import org.tonthun.domain.reading.spelling.TextForms;
import org.tonthun.domain.reading.structure.RowReader;
import org.tonthun.domain.reading.vocabulary.StatementSection;
import org.tonthun.domain.statement.Side;
import org.tonthun.domain.text.Text;

/** Works out the shares and weighted rates that a table prints, and reports those off by more than one in the last digit. */
final class PrintedShares {
    private static final BigDecimal HUNDRED = BigDecimal.valueOf(100);
    private static final int MOST_PLACES = 4;
    private static final int MOST_BASES = 10;

    private final List<ClassifiedRow> rows;
    private final int year;
    private final ColumnRole role;
    private final List<Share> shares = new ArrayList<>();
    /** Running sums of amount × rate over the lines. */
    private final List<BigDecimal> interest = new ArrayList<>(List.of(BigDecimal.ZERO));

    private record Share(ClassifiedRow row, Reading.Column column, String found, BigDecimal value) {
        BigDecimal gap(BigDecimal right) {
            return value.abs().subtract(right).abs();
        }
    }

    private PrintedShares(ClassifiedStatement statement, int year, ColumnRole role) {
        this.rows = statement.rows();
        this.year = year;
        this.role = role;
        IdentityHashMap<PrintedTable, Optional<Reading.Column>> columns = new IdentityHashMap<>();
        for (ClassifiedRow row : rows) {
            interest.add(interest.get(interest.size() - 1).add(row.isLine() ? ownInterest(row) : BigDecimal.ZERO));
            columns.computeIfAbsent(row.printed().table(), table -> table.beside(year, role))
                    .ifPresent(column -> {
                        Grid.Cell cell = row.printed().cells().cell(column.index());
                        BigDecimal value = RowReader.rate(cell);
                        if (value != null && (row.isLine() || row.kind() == Reading.RowKind.TOTAL)) {
                            shares.add(new Share(row, column, TextForms.shown(cell.text()), value));
                        }
                    });
        }
    }

    static List<Remark> of(ClassifiedStatement statement) {
        PrintedTable first = statement.printed().first();
        return first.years().stream()
                .filter(year -> first.layout() != Reading.Layout.OTHER
                        && statement.lines().stream()
                                .noneMatch(line -> line.figures().unreadable().contains(year)))
                .flatMap(year -> Stream.of(ColumnRole.SHARE, ColumnRole.WEIGHTED)
                        .filter(role -> first.beside(year, role).isPresent())
                        .map(role -> new PrintedShares(statement, year, role)))
                .flatMap(column -> column.compare(first.layout() == Reading.Layout.WORKSHEET).stream())
                .toList();
    }

    private List<Remark> compare(boolean worksheet) {
        List<BigDecimal> bases = worksheet ? sideTotals() : hundreds();
        int shown = shares.stream().mapToInt(each -> each.value.scale()).max().orElse(2);
        int places = shown > MOST_PLACES ? 2 : shown;
        List<Remark> wrong = shares.stream()
                .flatMap(share -> dividend(share.row)
                        .flatMap(dividend -> bases.stream()
                                .map(base -> dividend.divide(base, places, RoundingMode.HALF_UP)
                                        .abs())
                                .min(Comparator.comparing(share::gap)))
                        .filter(right -> share.gap(right).compareTo(BigDecimal.ONE.movePointLeft(places)) > 0)
                        .map(right -> remark(share, right))
                        .stream())
                .toList();
        if (wrong.size() > 2 && wrong.size() * 2 > shares.size()) {
            Share first = shares.get(0);
            return List.of(Remark.onAll(Finding.note(
                            "COLUMN_UNCHECKED", Text.of("reading.columnUnchecked", Text.literal(first.column.letter())))
                    .at(first.row.printed().table().place(first.column))));
        }
        return wrong;
    }

    private Optional<BigDecimal> dividend(ClassifiedRow row) {
        if (role == ColumnRole.SHARE) {
            return Optional.ofNullable(row.amounts().get(year)).map(HUNDRED::multiply);
        }
        ClassifiedRow.Coverage covers = row.covers();
        return Optional.of(
                        row.isLine()
                                ? ownInterest(row)
                                : interest.get(covers.to()).subtract(interest.get(covers.from())))
                .filter(any -> row.isLine() ? row.figures().rates().containsKey(year) : covers.to() > covers.from());
    }

    private BigDecimal ownInterest(ClassifiedRow line) {
        return line.amount(year).multiply(line.figures().rates().getOrDefault(year, BigDecimal.ZERO));
    }

    private List<BigDecimal> sideTotals() {
        return rows.stream()
                .filter(row -> row.side() != null && row.side().isOnBalanceSheet())
                .collect(
                        Collectors.toMap(line -> line.side() == Side.ASSET, line -> line.amount(year), BigDecimal::add))
                .values()
                .stream()
                .filter(total -> total.signum() != 0)
                .toList();
    }

    /** A report's percentages are of whichever rows print 100. */
    private List<BigDecimal> hundreds() {
        return shares.stream()
                .filter(each -> role == ColumnRole.SHARE && each.value.compareTo(HUNDRED) == 0)
                .map(each -> each.row.amount(year))
                .filter(amount -> amount.signum() != 0)
                .distinct()
                .limit(MOST_BASES)
                .toList();
    }

    /** The printed figure is never used, so no money is at stake in it. */
    private Remark remark(Share share, BigDecimal right) {
        Text name = Text.literal(share.row.name().text());
        Text was = Text.literal(
                share.value.setScale(right.scale(), RoundingMode.HALF_UP).toPlainString());
        Text is = Text.literal(right.toPlainString());
        StatementSection whole =
                share.row.isLine() ? null : share.row.name().totalled().section();
        Text message = role == ColumnRole.SHARE
                ? Text.of("reading.shareDiffers", name, was, is)
                : whole != null && whole.isWholeSide() && whole.side() == Side.ASSET
                        ? Text.of("reading.returnDiffers", was, is)
                        : whole != null && whole.sides().size() > 1
                                ? Text.of("reading.costDiffers", was, is)
                                : Text.of("reading.weightedDiffers", name, was, is);
        return Remark.on(
                share.row,
                Finding.warning("PRINTED_FIGURE_DIFFERS", message)
                        .at(share.row.printed().place(share.column, share.found)),
                BigDecimal.ZERO);
    }
}
