package org.tonthun.domain.reading.budget;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tonthun.domain.budget.Budget;
import org.tonthun.domain.check.Checks;
import org.tonthun.domain.check.Finding;
import org.tonthun.domain.reading.AmountUnit;
import org.tonthun.domain.reading.ColumnRole;
import org.tonthun.domain.reading.Grid;
import org.tonthun.domain.reading.Mends;
import org.tonthun.domain.reading.Reading;
import org.tonthun.domain.reading.layout.TableFinder;
import org.tonthun.domain.reading.spelling.TextForms;
import org.tonthun.domain.reading.units.StatedUnit;
import org.tonthun.domain.statement.Era;
import org.tonthun.domain.statement.Side;
import org.tonthun.domain.text.Text;

/** Reads a budget as cooperatives print it, from any of a file's sheets. It keeps no state: after a mend, read again. */
public final class BudgetReader {
    /** Headings, groups and totals may be as many again as the lines. */
    private static final int MOST_ROWS = 3 * Budget.MOST_LINES;

    private final @Nullable Integer year;
    private final Mends mends;
    private final List<Finding> findings = new ArrayList<>();
    private final List<Read> tables = new ArrayList<>();

    private record Read(BudgetTable table, YearsColumns columns, AmountUnit unit, List<BudgetRow> rows) {}

    private BudgetReader(@Nullable Integer year, Mends mends) {
        this.year = year;
        this.mends = mends;
    }

    /**
     * Reads the budget of one fiscal year.
     *
     * @param year null to take the one that the file names
     * @param recognised whether the amounts were read from a picture, and so need proof
     */
    public static BudgetReading read(List<Grid> sheets, @Nullable Integer year, Mends mends, boolean recognised) {
        List<BudgetTable> all = IntStream.range(0, sheets.size())
                .mapToObj(at -> BudgetTable.in(at, TableFinder.mended(sheets.get(at))))
                .flatMap(List::stream)
                .toList();
        Set<String> mentioning = all.stream()
                .filter(BudgetTable::mentionsABudget)
                .map(BudgetTable::sheet)
                .collect(Collectors.toSet());
        List<BudgetTable> likely = all.stream()
                .filter(table -> mentioning.isEmpty() || mentioning.contains(table.sheet()))
                .toList();
        List<Integer> named =
                likely.stream().flatMap(YearsColumns::yearsIn).distinct().toList();
        BudgetReader reader = new BudgetReader(
                year != null ? Integer.valueOf(Era.buddhist(year)) : named.size() == 1 ? named.get(0) : null, mends);
        if (likely.stream().mapToInt(table -> table.rows().size()).sum() > MOST_ROWS) {
            return new BudgetReading(
                    new Reading(List.of(), List.of(tooManyLines()), AmountUnit.BAHT, List.of()),
                    reader.year,
                    List.of());
        }
        if (reader.year == null && !likely.isEmpty()) {
            reader.findings.add(Finding.error("YEAR_MISSING", Text.of("budgetSheet.whichYear")));
        }
        reader.readTables(likely);
        return reader.reading(sheets, recognised);
    }

    private void readTables(List<BudgetTable> likely) {
        IdentityHashMap<BudgetTable, YearsColumns> chosen = new IdentityHashMap<>();
        likely.forEach(table -> chosen.put(table, YearsColumns.of(table, year, mends)));
        Function<BudgetTable, @Nullable Integer> yearOf = table ->
                Optional.ofNullable(requireNonNull(chosen.get(table)).year()).orElse(table.yearOfTitles());
        boolean anyOfYear = likely.stream().anyMatch(table -> year != null && year.equals(yearOf.apply(table)));
        for (BudgetTable table : likely) {
            YearsColumns columns = requireNonNull(chosen.get(table));
            Integer printed = yearOf.apply(table);
            boolean other = year != null && printed != null && !printed.equals(year);
            if (other
                    && anyOfYear
                    && tables.stream().noneMatch(read -> read.table.sheet().equals(table.sheet()))) {
                continue;
            }
            describe(table, columns, other);
            AmountUnit unit = unitOf(table, columns);
            tables.add(new Read(
                    table,
                    columns,
                    unit,
                    Stream.concat(
                                    table.head().stream()
                                            .map(row -> new BudgetRow(table, row, columns, unit, mends, true)),
                                    table.rows().stream()
                                            .map(row -> new BudgetRow(table, row, columns, unit, mends, false)))
                            .toList()));
        }
        List<List<BudgetRow>> bySheet = List.copyOf(tables.stream()
                .collect(Collectors.groupingBy(
                        read -> read.table.sheet(),
                        LinkedHashMap::new,
                        Collectors.flatMapping(read -> read.rows.stream(), Collectors.toList())))
                .values());
        bySheet.forEach(rows -> {
            BudgetSides.settle(rows);
            BudgetTotals.settle(rows);
        });
        for (Side side : List.of(Side.INCOME, Side.EXPENSE)) {
            join(bySheet.stream()
                    .map(rows -> rows.stream()
                            .filter(row -> row.isLine() && row.side == side && !row.capital)
                            .toList())
                    .filter(lines -> !lines.isEmpty())
                    .toList());
        }
    }

    private void describe(BudgetTable table, YearsColumns columns, boolean ofOtherYear) {
        Text heading = Text.literal(columns.money().stream()
                .map(BudgetColumn::heading)
                .reduce((first, last) -> first.replaceFirst(" – .*", "") + " – " + last)
                .orElse(""));
        if (columns.money().isEmpty() && year != null) {
            findings.add(Finding.error(
                    "COLUMN_MISSING",
                    Text.of(
                            "budgetSheet.whichColumn",
                            Text.year(year),
                            Text.joined(table.columns().stream()
                                    .limit(6)
                                    .map(column -> Text.literal(
                                            column.heading().isBlank()
                                                    ? Grid.letter(column.index())
                                                    : column.heading()))
                                    .toList()))));
        } else if (ofOtherYear) {
            findings.add(Finding.warning(
                    "OTHER_YEAR",
                    Text.of(
                            "budgetSheet.otherYear",
                            Text.year(requireNonNull(
                                    Optional.ofNullable(columns.year()).orElse(table.yearOfTitles()))),
                            Text.year(requireNonNull(year)))));
        } else if (columns.money().stream().anyMatch(column -> !column.heading().isBlank())) {
            findings.add(Finding.note("COLUMN", Text.of("budgetSheet.column", heading)));
        }
    }

    /** A table that names no unit has that of the one before. */
    private AmountUnit unitOf(BudgetTable table, YearsColumns columns) {
        if (mends.unit() != null) {
            return mends.unit();
        }
        List<Grid.Row> wordy = Stream.concat(
                        table.head().stream(),
                        table.rows().stream().filter(row -> row.cells().stream().allMatch(BudgetTable::isWords)))
                .toList();
        StatedUnit stated = StatedUnit.in(
                        wordy,
                        Stream.concat(
                                table.titles().stream(),
                                columns.money().stream().map(BudgetColumn::heading)))
                .orElse(null);
        if (stated == null) {
            return tables.isEmpty() ? AmountUnit.BAHT : tables.get(tables.size() - 1).unit;
        }
        if (stated.certainty() == StatedUnit.Certainty.UNCLEAR) {
            findings.add(Finding.error("UNIT_UNCLEAR", Text.of("budgetSheet.unitUnclear")));
        } else if (stated.certainty() == StatedUnit.Certainty.OVERRULES_BAHT) {
            findings.add(Finding.warning("UNIT_UNCLEAR", Text.of("budgetSheet.unitOverruled")));
        }
        return stated.unit();
    }

    /** One side's lines on several sheets. A sheet that comes to the same as a fuller one is its summary. */
    private void join(List<List<BudgetRow>> sheets) {
        List<List<BudgetRow>> kept = new ArrayList<>();
        for (List<BudgetRow> lines : sheets.stream()
                .sorted(Comparator.comparing(each -> -each.size()))
                .toList()) {
            Text sheet = Text.literal(lines.get(0).table.sheet());
            if (kept.stream().anyMatch(fuller -> BudgetRow.agree(sum(fuller), sum(lines)))) {
                lines.stream()
                        .filter(line -> line.mend.counted() == null)
                        .forEach(line -> line.kind = Reading.RowKind.LEFT_OUT);
                findings.add(Finding.note("TABLE_LEFT_OUT", Text.of("budgetSheet.summary", sheet)));
            } else {
                if (!kept.isEmpty()) {
                    findings.add(Finding.warning(
                            "SHEETS_JOINED",
                            Text.of(
                                    "budgetSheet.joined",
                                    sheet,
                                    Text.literal(kept.get(0).get(0).table.sheet()))));
                }
                kept.add(lines);
            }
        }
    }

    private BudgetReading reading(List<Grid> sheets, boolean recognised) {
        List<BudgetRow> lines = tables.stream()
                .flatMap(read -> read.rows.stream())
                .filter(BudgetRow::isLine)
                .toList();
        check(lines, recognised);
        sheets.stream()
                .filter(sheet ->
                        tables.stream().noneMatch(read -> read.table.sheet().equals(sheet.name())) && !tables.isEmpty())
                .forEach(sheet -> findings.add(Finding.note(
                        "TABLE_LEFT_OUT", Text.of("budgetSheet.sheetLeftOut", Text.literal(sheet.name())))));
        List<Finding> all = Stream.concat(
                        findings.stream(),
                        tables.stream().flatMap(read -> read.rows.stream()).flatMap(row -> row.findings.stream()))
                .distinct()
                .sorted(Comparator.comparing(Finding::severity))
                .toList();
        List<Reading.Table> shown = tables.stream()
                .map(read -> new Reading.Table(
                        read.table.id(),
                        read.table.sheet(),
                        Reading.Layout.BUDGET,
                        read.unit,
                        0,
                        read.table.columns().stream()
                                .map(column -> new Reading.Column(
                                        column.index(),
                                        column.heading(),
                                        read.columns.money().contains(column) ? ColumnRole.AMOUNT : ColumnRole.IGNORED,
                                        read.columns.money().contains(column) ? year : null))
                                .toList(),
                        read.rows.stream().map(row -> row.shown(recognised)).toList()))
                .toList();
        return new BudgetReading(
                new Reading(List.of(), all, tables.isEmpty() ? AmountUnit.BAHT : tables.get(0).unit, shown),
                year,
                items(lines));
    }

    private void check(List<BudgetRow> lines, boolean recognised) {
        for (BudgetRow line : lines) {
            if (line.guessed) {
                line.remark(Finding.warning("SIDE_GUESSED", Text.of("budgetSheet.sideGuessed", line.quoted())));
            }
            if (line.amount.signum() < 0) {
                line.remark(Finding.warning("UNUSUAL_SIGN", Text.of("budgetSheet.negative", line.quoted())));
            }
        }
        long unproved = lines.stream()
                .filter(line ->
                        recognised && !line.proved && line.mend.amounts().isEmpty())
                .count();
        if (unproved > 0) {
            findings.add(Finding.warning("UNPROVED", Text.of("budgetSheet.unproved", Text.count(unproved))));
        }
        if (lines.size() > Budget.MOST_LINES) {
            findings.add(tooManyLines());
        }
        if (lines.stream().allMatch(line -> line.amount.signum() == 0)) {
            if (findings.stream().noneMatch(finding -> finding.severity() == Finding.Severity.ERROR)) {
                findings.add(Finding.error("NOTHING_FOUND", Text.of("budgetSheet.nothing")));
            }
        } else if (lines.stream().noneMatch(line -> line.side == Side.EXPENSE && !line.capital)) {
            findings.add(Finding.warning("NO_EXPENSE", Text.of("budgetSheet.noExpense")));
        } else if (lines.stream().noneMatch(line -> line.side == Side.INCOME)) {
            findings.add(Finding.warning("NO_INCOME", Text.of("budgetSheet.noIncome")));
        }
    }

    /** A budget's names differ, so one that is repeated, as "other" is, is told apart by its group or by a count. */
    private static List<Budget.Item> items(List<BudgetRow> lines) {
        Set<String> taken = new HashSet<>();
        List<Budget.Item> items = new ArrayList<>();
        for (BudgetRow line : lines) {
            String own = line.name.isEmpty() ? "#" + (items.size() + 1) : line.name;
            String name = Stream.concat(
                            Stream.of(own, line.under.isEmpty() ? own : line.under + ": " + own)
                                    .map(BudgetReader::shortened),
                            Stream.iterate(2, count -> count + 1).map(count -> shortened(own) + " (" + count + ")"))
                    .filter(each -> taken.add(line.side + TextForms.key(each)))
                    .findFirst()
                    .orElseThrow();
            items.add(
                    new Budget.Item(name, requireNonNull(line.side), line.amount, line.phasing(), line.capital, null));
        }
        return items;
    }

    /** With room left for a count. */
    private static String shortened(String name) {
        return name.substring(0, Math.min(name.length(), Checks.LONGEST_NAME - " (1000)".length()));
    }

    private static BigDecimal sum(List<BudgetRow> lines) {
        return lines.stream().map(line -> line.amount).reduce(BigDecimal.ZERO, BigDecimal::add);
    }

    private static Finding tooManyLines() {
        return Finding.error("TOO_MANY_LINES", Text.of("budgetSheet.tooManyLines", Text.count(Budget.MOST_LINES)));
    }
}
