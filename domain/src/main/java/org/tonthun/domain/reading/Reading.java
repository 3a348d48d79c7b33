package org.tonthun.domain.reading;

import java.math.BigDecimal;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tonthun.domain.check.Finding;
import org.tonthun.domain.statement.Category;
import org.tonthun.domain.statement.Fact;
import org.tonthun.domain.statement.FiscalYear;
import org.tonthun.domain.text.Text;

/**
 * What was read from a file, and how.
 *
 * @param years ascending, in baht; a line that is unclassified or unreadable is left out and has an error finding
 * @param findings all of them, those of the rows included, errors first and then by the money at stake
 * @param unit that of the first table; each table also has its own
 * @param datings one for each of the years
 */
public record Reading(
        List<FiscalYear> years, List<Finding> findings, AmountUnit unit, List<Table> tables, List<Dating> datings) {
    public Reading {
        years = List.copyOf(years);
        findings = List.copyOf(findings);
        tables = List.copyOf(tables);
        datings = List.copyOf(datings);
    }

    public Reading(List<FiscalYear> years, List<Finding> findings, AmountUnit unit, List<Table> tables) {
        this(
                years,
                findings,
                unit,
                tables,
                years.stream()
                        .map(year -> new Dating(year.year(), PeriodKind.YEAR))
                        .toList());
    }

    public enum Layout {
        TEMPLATE,
        ANNUAL_REPORT,
        WORKSHEET,
        TRIAL_BALANCE,
        /** A cash-flow statement, a note or the like, whose rows are left out unless a user counts them. */
        OTHER,
        /** Last, so that the released constants keep their ordinals. */
        BUDGET
    }

    public enum RowKind {
        LINE,
        FACT,
        TOTAL,
        HEADING,
        LEFT_OUT
    }

    /** How a row came by its category. */
    public enum Origin {
        FILE,
        REMEMBERED,
        RULE,
        GUESS,
        CHOSEN,
        NONE
    }

    /**
     * One table of a sheet, which may hold several, one below the other.
     *
     * @param headerRow the number of the row that holds its headings, or 0
     * @param rows all that aren't blank, titles and headings included
     */
    public record Table(
            String id,
            String sheet,
            Layout layout,
            AmountUnit unit,
            int headerRow,
            List<Column> columns,
            List<Row> rows) {
        public Table {
            columns = List.copyOf(columns);
            rows = List.copyOf(rows);
        }

        /** The columns to which each row's amounts belong, in the same order. */
        public List<Column> moneyColumns() {
            return columns.stream().filter(column -> column.role().holdsMoney()).toList();
        }
    }

    /**
     * A column that is in use.
     *
     * @param index counted from 0
     * @param year in the Buddhist era; null where it holds no money or the file names none
     */
    public record Column(
            int index,
            String heading,
            ColumnRole role,
            @Nullable Integer year) {
        /** Its year, or 0 where that is unknown. */
        public int yearOrZero() {
            return year == null ? 0 : year;
        }

        public String letter() {
            return Grid.letter(index);
        }
    }

    /**
     * One row of a table.
     *
     * @param id short and stable: it depends only on where the row is in the file
     * @param memoryKey the key under which to remember a category that a user chooses for it
     * @param amounts one for each of the table's money columns
     * @param reason why the reader gave it its category
     */
    public record Row(
            String id,
            int number,
            String name,
            RowKind kind,
            @Nullable Category category,
            @Nullable Fact fact,
            Origin origin,
            boolean current,
            @Nullable BigDecimal rate,
            String memoryKey,
            List<Amount> amounts,
            List<Finding> findings,
            @Nullable Text reason) {
        public Row {
            amounts = List.copyOf(amounts);
            findings = List.copyOf(findings);
        }

        public Row(
                String id,
                int number,
                String name,
                RowKind kind,
                @Nullable Category category,
                @Nullable Fact fact,
                Origin origin,
                boolean current,
                @Nullable BigDecimal rate,
                String memoryKey,
                List<Amount> amounts,
                List<Finding> findings) {
            this(id, number, name, kind, category, fact, origin, current, rate, memoryKey, amounts, findings, null);
        }
    }

    /**
     * One cell of money.
     *
     * @param found the cell's text, or the text that a user typed in its place
     * @param value in baht and with the sign that is stored; null where it is blank or unreadable
     * @param sumOfLines for a total that could be checked, what its lines give
     * @param agrees false only for a total that is not the sum of its lines
     * @param unproved whether it was read from a scan, and no total proves it
     */
    public record Amount(
            int column,
            String found,
            @Nullable BigDecimal value,
            @Nullable BigDecimal sumOfLines,
            boolean agrees,
            boolean unproved) {
        public Amount(
                int column, String found, @Nullable BigDecimal value, @Nullable BigDecimal sumOfLines, boolean agrees) {
            this(column, found, value, sumOfLines, agrees, false);
        }
    }
}
