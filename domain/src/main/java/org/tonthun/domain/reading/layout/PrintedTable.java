package org.tonthun.domain.reading.layout;

import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.tonthun.domain.check.Finding;
import org.tonthun.domain.reading.AmountUnit;
import org.tonthun.domain.reading.ColumnRole;
import org.tonthun.domain.reading.Grid;
import org.tonthun.domain.reading.Reading;
import org.tonthun.domain.reading.spelling.PrintedPeriod;
import org.tonthun.domain.reading.spelling.TextForms;
import org.tonthun.domain.statement.CalendarMonth;

/**
 * A table whose columns, years and unit are settled.
 *
 * @param title its own or, where it has none, that of the table above it
 * @param findings about the table as a whole
 */
public record PrintedTable(
        TableRows rows,
        StatementTitle title,
        Reading.Layout layout,
        AmountUnit unit,
        List<Reading.Column> columns,
        List<Finding> findings) {
    public List<Reading.Column> columns(ColumnRole role) {
        return columns.stream().filter(column -> column.role() == role).toList();
    }

    public List<Reading.Column> money() {
        return columns.stream().filter(column -> column.role().holdsMoney()).toList();
    }

    /** The distinct years of its money columns, in their order; 0 stands for one that is unknown. */
    public List<Integer> years() {
        return money().stream().map(Reading.Column::yearOrZero).distinct().toList();
    }

    /** The rate, share or weighted column that goes with a year's amounts. */
    public Optional<Reading.Column> beside(int year, ColumnRole role) {
        List<Reading.Column> candidates = columns(role);
        if (candidates.size() == 1
                && candidates.get(0).year() == null
                && (role == ColumnRole.RATE || years().size() == 1)) {
            return Optional.of(candidates.get(0));
        }
        return candidates.stream()
                .filter(candidate -> year
                        == (candidate.year() != null
                                ? candidate.yearOrZero()
                                : money().stream()
                                        .filter(column -> column.index() < candidate.index())
                                        .map(Reading.Column::yearOrZero)
                                        .reduce(-1, (a, b) -> b)))
                .findFirst();
    }

    public Finding.Place place(Reading.Column column) {
        int row = Math.max(rows.headerRow(), rows.header().isEmpty() ? place().row() : 0);
        return new Finding.Place(rows.sheetName(), row, column.letter() + row, column.heading());
    }

    public Finding.Place place() {
        Grid.Row first = (rows.top().isEmpty() ? rows.body() : rows.top()).get(0);
        return new Finding.Place(
                rows.sheetName(),
                first.number(),
                null,
                TextForms.shown(first.cells().get(0).text()));
    }

    /**
     * What its headings and titles say of one year's columns. The titles speak of the latest, and an earlier column is taken
     * to be a whole number of years before it. The length passes to that column only if it is a year, or the titles name both.
     */
    public PrintedPeriod period(int year) {
        List<Grid.Row> titles = rows.titles();
        // What stands above the title may be the date on which the last statement was signed.
        List<Grid.Row> fromTitle = titles.stream()
                .dropWhile(row -> RowSurvey.of(row).title() == StatementTitle.NONE)
                .toList();
        PrintedPeriod titled = Captions.period(fromTitle.isEmpty() ? titles : fromTitle)
                .or(new PrintedPeriod(PrintedPeriod.in(rows.sheetName()).end(), null));
        PrintedPeriod headed = money().stream()
                .filter(column -> column.yearOrZero() == year)
                .map(column -> PrintedPeriod.in(column.heading()))
                .reduce(PrintedPeriod.UNSAID, PrintedPeriod::or);
        int latest = Collections.max(years());
        CalendarMonth end = titled.end();
        // A column may go by the fiscal year, which can end in the year after the date.
        boolean fits = end != null && (latest == end.year() || latest == end.year() + 1);
        // Where a user has corrected the title's year, its month still holds.
        boolean corrected = !Captions.years(titles).contains(latest)
                && money().stream().noneMatch(column -> TextForms.hasDigits(column.heading()));
        Integer months = titled.months();
        boolean sameLength = year == latest
                || Objects.equals(months, CalendarMonth.A_YEAR)
                || (Captions.years(titles).contains(year) && headed.end() == null);
        return headed.or(new PrintedPeriod(
                end != null && (fits || corrected) ? end.plus((year - latest) * CalendarMonth.A_YEAR) : null,
                sameLength ? months : null));
    }

    public boolean leavesItsLengthOpen() {
        return Captions.leaveTheLengthOpen(rows.titles());
    }

    public boolean isMonthly() {
        return Captions.areMonthly(rows.top());
    }

    public boolean namesAPartYear(@Nullable Integer yearEnd) {
        return Captions.nameAPartYear(rows.titles(), yearEnd);
    }
}
