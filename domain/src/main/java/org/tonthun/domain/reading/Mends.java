package org.tonthun.domain.reading;

import java.math.BigDecimal;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tonthun.domain.check.Checks;
import org.tonthun.domain.statement.CalendarMonth;
import org.tonthun.domain.statement.Category;
import org.tonthun.domain.statement.Fact;
import org.tonthun.domain.statement.FiscalYear;

/**
 * What a user changed in the preview of a file. Whatever is null stays as the reader judged it. Rows and tables are
 * named by the ids that a {@link Reading} of the same file gave them, and columns by their index.
 */
public record Mends(
        @Nullable AmountUnit unit,
        List<RowMend> rows,
        List<ColumnMend> columns,
        List<HeaderMend> headers,
        List<PeriodMend> periods,
        @Nullable Integer yearEnd,
        boolean asPrinted) {
    public static final Mends NONE = new Mends(null, List.of(), List.of(), List.of());

    public Mends {
        rows = List.copyOf(rows);
        columns = List.copyOf(columns);
        headers = List.copyOf(headers);
        // Absent from what the first release stored.
        periods = List.copyOf(Objects.requireNonNullElse(periods, List.of()));
    }

    public Mends(@Nullable AmountUnit unit, List<RowMend> rows, List<ColumnMend> columns, List<HeaderMend> headers) {
        this(unit, rows, columns, headers, List.of(), null, false);
    }

    /** What the columns of one printed year are: the month of their balance sheet, from 1, and how many months they cover. */
    public record PeriodMend(
            int year,
            @Nullable PeriodKind kind,
            @Nullable Integer month,
            @Nullable Integer months) {
        public PeriodMend {
            new Checks()
                    .between("month", month == null ? null : BigDecimal.valueOf(month), 1, CalendarMonth.A_YEAR)
                    .between("months", months == null ? null : BigDecimal.valueOf(months), 1, FiscalYear.MOST_MONTHS)
                    .done();
        }
    }

    public PeriodMend period(int printedYear) {
        return periods.stream()
                .filter(mend -> mend.year() == printedYear)
                .findFirst()
                .orElse(new PeriodMend(printedYear, null, null, null));
    }

    /** Replaces any earlier change to the same year's period. */
    public Mends with(PeriodMend mend) {
        return new Mends(unit, rows, columns, headers, replace(periods, mend, PeriodMend::year), yearEnd, asPrinted);
    }

    /** For an organisation whose year-end month is not known yet. */
    public Mends withYearEnd(@Nullable Integer month) {
        return new Mends(unit, rows, columns, headers, periods, month, asPrinted);
    }

    /** Says that a scan's amounts were compared with its pages, which do not add up themselves. */
    public Mends takenAsPrinted(boolean checked) {
        return new Mends(unit, rows, columns, headers, periods, yearEnd, checked);
    }

    /**
     * Changes to one row. A category or a fact also makes the row count, unless it is left out.
     *
     * @param counted true counts it as a line, false leaves it out
     * @param rate as typed; empty means that it has none
     */
    public record RowMend(
            String row,
            @Nullable Category category,
            @Nullable Fact fact,
            @Nullable Boolean counted,
            @Nullable Boolean current,
            @Nullable String rate,
            List<AmountMend> amounts) {
        public RowMend {
            amounts = List.copyOf(amounts);
        }

        public static RowMend none(String row) {
            return new RowMend(row, null, null, null, null, null, List.of());
        }
    }

    /** Text that stands in for a cell's, so it is in the file's unit and follows the file's signs. */
    public record AmountMend(int column, String text) {}

    /** The year is of either era, and is for a column that holds money. */
    public record ColumnMend(
            String table,
            int column,
            @Nullable ColumnRole role,
            @Nullable Integer year) {}

    /** The number of the row that holds the headings of a table, or 0 where it has none. */
    public record HeaderMend(String table, int row) {}

    /** The changes made so far to a row. */
    public RowMend row(String id) {
        return rows.stream().filter(mend -> mend.row().equals(id)).findFirst().orElse(RowMend.none(id));
    }

    public Mends withUnit(@Nullable AmountUnit newUnit) {
        return new Mends(newUnit, rows, columns, headers, periods, yearEnd, asPrinted);
    }

    /** Replaces any earlier change to the same row. */
    public Mends with(RowMend mend) {
        return new Mends(unit, replace(rows, mend, RowMend::row), columns, headers, periods, yearEnd, asPrinted);
    }

    /** Replaces any earlier change to the same column. */
    public Mends with(ColumnMend mend) {
        return new Mends(
                unit,
                rows,
                replace(columns, mend, each -> List.of(each.table(), each.column())),
                headers,
                periods,
                yearEnd,
                asPrinted);
    }

    /** Replaces any earlier choice of the same table's header. */
    public Mends with(HeaderMend mend) {
        return new Mends(unit, rows, columns, replace(headers, mend, HeaderMend::table), periods, yearEnd, asPrinted);
    }

    private static <T> List<T> replace(List<T> earlier, T mend, Function<T, Object> target) {
        Object replaced = target.apply(mend);
        return Stream.concat(earlier.stream().filter(each -> !target.apply(each).equals(replaced)), Stream.of(mend))
                .toList();
    }
}
