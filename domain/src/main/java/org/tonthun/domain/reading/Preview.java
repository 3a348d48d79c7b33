package org.tonthun.domain.reading;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import org.tonthun.domain.check.Finding;
import org.tonthun.domain.statement.FiscalYear;
import org.tonthun.domain.text.Text;

/** Lays the reader's work out as a {@link Reading}. */
final class Preview {
    private Preview() {}

    static Reading of(List<FiscalYear> years, List<Statement> statements, List<Finding> ofYears) {
        List<Reading.Table> tables = new ArrayList<>();
        List<Finding> findings = new ArrayList<>();
        for (Statement statement : statements) {
            IdentityHashMap<Frame, List<Reading.Row>> rows = new IdentityHashMap<>();
            statement
                    .entries()
                    .forEach(entry -> rows.computeIfAbsent(entry.frame, frame -> new ArrayList<>())
                            .add(row(entry)));
            for (Frame frame : statement.frames()) {
                Reading.Table table = table(frame, requireNonNull(rows.get(frame)));
                tables.add(table);
                findings.addAll(frame.findings());
                table.rows().forEach(row -> findings.addAll(row.findings()));
            }
        }
        findings.addAll(ofYears);
        if (years.isEmpty() && findings.stream().noneMatch(finding -> finding.severity() == Finding.Severity.ERROR)) {
            findings.add(Finding.error("NOTHING_FOUND", Text.of("reading.nothingFound")));
        }
        findings.sort(Comparator.comparing(Finding::severity));
        AmountUnit unit = tables.stream()
                .filter(table -> table.layout() != Reading.Layout.OTHER)
                .map(Reading.Table::unit)
                .findFirst()
                .orElse(AmountUnit.BAHT);
        return new Reading(years, findings, unit, tables);
    }

    private static Reading.Table table(Frame frame, List<Reading.Row> rows) {
        Block block = frame.block();
        List<Reading.Column> columns = frame.columns().stream()
                .map(column -> column.role().holdsMoney()
                        ? column
                        : new Reading.Column(column.index(), column.heading(), column.role(), null))
                .toList();
        return new Reading.Table(
                block.id(), block.sheetName(), frame.layout(), frame.unit(), block.headerRow(), columns, rows);
    }

    private static Reading.Row row(Entry entry) {
        return new Reading.Row(
                entry.mend.row(),
                entry.row.number(),
                entry.label.name(),
                entry.kind,
                entry.category,
                entry.fact,
                entry.origin,
                entry.isLine() && Boolean.TRUE.equals(entry.current),
                entry.rates.isEmpty() ? null : entry.rates.get(Collections.max(entry.rates.keySet())),
                entry.memoryKey,
                entry.cells.stream().map(cell -> amount(entry, cell)).toList(),
                entry.findings);
    }

    private static Reading.Amount amount(Entry entry, Entry.Money cell) {
        int year = Frame.yearOf(cell.column());
        if (cell.printed() == null) {
            return new Reading.Amount(cell.column().index(), cell.found(), null, null, true);
        }
        boolean alone = cell.column().year() != null
                && entry.cells.stream()
                                .filter(other -> Frame.yearOf(other.column()) == year
                                        && other.printed() != null
                                        && other.printed().signum() != 0)
                                .count()
                        <= 1
                && cell.printed().signum() != 0;
        BigDecimal value =
                alone && !(entry.kind == Reading.RowKind.TOTAL && cell.column().role() == ColumnRole.CREDIT)
                        ? entry.amount(year)
                        : entry.frame.unit().inBaht(cell.printed());
        return new Reading.Amount(
                cell.column().index(), cell.found(), value, entry.sums.get(year), !entry.differingYears.contains(year));
    }
}
