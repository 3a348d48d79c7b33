package org.tonthun.domain.reading.checks;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tonthun.domain.check.Finding;
import org.tonthun.domain.reading.AmountUnit;
import org.tonthun.domain.reading.ColumnRole;
import org.tonthun.domain.reading.Dating;
import org.tonthun.domain.reading.FiscalCalendar;
import org.tonthun.domain.reading.Mends;
import org.tonthun.domain.reading.Reading;
import org.tonthun.domain.reading.layout.PrintedTable;
import org.tonthun.domain.reading.meaning.ClassifiedRow;
import org.tonthun.domain.reading.meaning.ClassifiedStatement;
import org.tonthun.domain.reading.structure.PrintedRow;
import org.tonthun.domain.reading.structure.RowFigures;
import org.tonthun.domain.statement.Fact;
import org.tonthun.domain.statement.FiscalYear;
import org.tonthun.domain.text.Text;

/** Runs every check, and lays the years, the rows and the findings out as a {@link Reading}. */
public final class CheckedReading {
    private CheckedReading() {}

    /** The findings are those already made about the file as a whole. */
    public static Reading of(
            List<ClassifiedStatement> statements,
            List<Finding> findings,
            Mends mends,
            FiscalCalendar calendar,
            @Nullable ScanProof proof) {
        List<Remark> remarks = new ArrayList<>(proof == null ? List.of() : proof.remarks());
        for (ClassifiedStatement statement : statements) {
            for (PrintedTable table : statement.printed().tables()) {
                table.findings().forEach(finding -> remarks.add(Remark.onAll(finding)));
            }
            Stream.of(
                            RepeatedYears.of(statement),
                            RowChecks.of(statement),
                            TotalChecks.of(statement),
                            SteppedSums.remarksOn(statement),
                            PrintedShares.of(statement))
                    .forEach(remarks::addAll);
        }
        List<DraftYear.Checked> drafts = statements.stream()
                .flatMap(statement -> statement.printed().first().years().stream())
                .filter(year -> year != 0)
                .distinct()
                .sorted()
                .map(year -> DraftYear.of(year, statements))
                .toList();
        List<PrintedTable> printed = statements.stream()
                .flatMap(statement -> statement.printed().tables().stream())
                .toList();
        List<PeriodJudge.Dated> dated = drafts.stream()
                .flatMap(draft -> draft.year().stream())
                .map(year -> new PeriodJudge(year, printed, mends, calendar).judge())
                .toList();
        dated.stream()
                .map(PeriodJudge.Dated::doubt)
                .filter(Objects::nonNull)
                .forEach(doubt -> remarks.add(new Remark("", Finding.warning(Dating.UNCLEAR, doubt), BigDecimal.ZERO)));
        List<FiscalYear> years = dated.stream().map(PeriodJudge.Dated::content).toList();
        drafts.forEach(draft -> remarks.addAll(draft.remarks()));
        TotalChecks.rounding(statements).ifPresent(remarks::add);
        findings.forEach(finding -> remarks.add(Remark.onAll(finding)));
        if (years.isEmpty()
                && remarks.stream().noneMatch(remark -> remark.finding().severity() == Finding.Severity.ERROR)) {
            remarks.add(Remark.onAll(Finding.error("NOTHING_FOUND", Text.of("reading.nothingFound"))));
        }
        if (!years.isEmpty()
                && years.stream()
                        .flatMap(year -> year.lines().stream())
                        .allMatch(line -> line.amount().signum() == 0)) {
            remarks.add(Remark.onAll(Finding.error("ALL_ZERO", Text.of("reading.allZero"))));
        }
        remarks.sort(Remark.GRAVEST_FIRST);

        Map<String, List<Finding>> byRow = remarks.stream()
                .collect(Collectors.groupingBy(Remark::row, Collectors.mapping(Remark::finding, Collectors.toList())));
        List<Reading.Table> tables = statements.stream()
                .flatMap(statement -> statement.pages().stream())
                .map(page -> table(page, byRow, proof))
                .toList();
        AmountUnit unit = tables.stream()
                .filter(table -> table.layout() != Reading.Layout.OTHER)
                .map(Reading.Table::unit)
                .findFirst()
                .orElse(AmountUnit.BAHT);
        return new Reading(
                years,
                remarks.stream().map(Remark::finding).toList(),
                unit,
                tables,
                dated.stream().map(PeriodJudge.Dated::dating).toList());
    }

    private static Reading.Table table(
            List<ClassifiedRow> page, Map<String, List<Finding>> findings, @Nullable ScanProof proof) {
        PrintedTable table = page.get(0).printed().table();
        List<Reading.Row> rows =
                page.stream().map(row -> row(row, findings, proof)).toList();
        List<Reading.Column> columns = table.columns().stream()
                .map(column -> column.role().holdsMoney()
                        ? column
                        : new Reading.Column(column.index(), column.heading(), column.role(), null))
                .toList();
        return new Reading.Table(
                table.rows().id(),
                table.rows().sheetName(),
                table.layout(),
                table.unit(),
                table.rows().headerRow(),
                columns,
                rows);
    }

    private static Reading.Row row(ClassifiedRow row, Map<String, List<Finding>> findings, @Nullable ScanProof proof) {
        PrintedRow printed = row.printed();
        Map<Integer, BigDecimal> rates = printed.figures().rates();
        Fact fact = printed.fact();
        Reading.Origin origin = fact == null
                ? row.verdict().origin()
                : printed.isChosen()
                        ? Reading.Origin.CHOSEN
                        : printed.isPinned() ? Reading.Origin.FILE : Reading.Origin.RULE;
        return new Reading.Row(
                printed.mend().row(),
                printed.cells().number(),
                row.name().text(),
                row.kind(),
                row.category(),
                fact,
                origin,
                row.isLine() && CurrentLines.includes(row),
                rates.isEmpty() ? null : rates.get(Collections.max(rates.keySet())),
                ClassifiedRow.memoryKey(printed),
                printed.figures().cells().stream()
                        .map(cell -> amount(row, cell, proof != null && proof.doubts(row, cell)))
                        .toList(),
                findings.getOrDefault(printed.mend().row(), List.of()),
                row.verdict().reason());
    }

    /** A line's only amount in a year is shown with the sign that is stored. */
    private static Reading.Amount amount(ClassifiedRow row, RowFigures.MoneyCell cell, boolean unproved) {
        int year = cell.column().yearOrZero();
        if (cell.printed() == null) {
            return new Reading.Amount(cell.column().index(), cell.found(), null, null, true);
        }
        boolean stored = row.amount(year).abs().compareTo(cell.baht().abs()) == 0
                && (row.isLine() || cell.column().role() != ColumnRole.CREDIT);
        return new Reading.Amount(
                cell.column().index(),
                cell.found(),
                stored ? row.amount(year) : cell.baht(),
                row.covers().sums().get(cell.series()),
                !row.differs(cell.series()),
                unproved);
    }
}
