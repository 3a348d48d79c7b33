package org.tonthun.domain.reading.budget;

import java.math.BigDecimal;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tonthun.domain.reading.ColumnRole;
import org.tonthun.domain.reading.Mends;
import org.tonthun.domain.statement.CalendarMonth;

/**
 * The columns of a table that hold one year's budget.
 *
 * @param money those that add up to it; none where that is unclear
 * @param phases its twelve months or four quarters, if they are printed
 */
record YearsColumns(List<BudgetColumn> money, List<BudgetColumn> phases) {
    private static final int QUARTERS = 4;

    /** What a user chose comes first, then arithmetic, then the headings. */
    static YearsColumns of(BudgetTable table, @Nullable Integer year, Mends mends) {
        Map<Integer, ColumnRole> told = new HashMap<>();
        mends.columns().stream()
                .filter(mend -> mend.table().equals(table.id()) && mend.role() != null)
                .forEach(mend -> told.put(mend.column(), mend.role()));
        List<BudgetColumn> chosen = filter(table.columns(), column -> told.get(column.index()) == ColumnRole.AMOUNT);
        List<BudgetColumn> open =
                filter(table.columns(), column -> column.mayBeTheYears() && !told.containsKey(column.index()));
        List<BudgetColumn> phases = phases(table, year);
        if (!chosen.isEmpty()) {
            return new YearsColumns(chosen, chosen.size() == CalendarMonth.A_YEAR ? chosen : List.of());
        }
        if (phases.isEmpty()
                || (phases.get(phases.size() - 1).year() != null
                        && !phases.get(phases.size() - 1).isOf(year)
                        && open.stream().anyMatch(column -> column.isOf(year)))) {
            return new YearsColumns(byHeadings(table, open, year), List.of());
        }
        return new YearsColumns(
                Stream.concat(
                                filter(open, column -> sums(table, column, phases)).stream(),
                                filter(
                                        open,
                                        column -> column.holds() == BudgetColumn.Holds.TOTAL
                                                && (column.year() == null || column.isOf(year)))
                                        .stream())
                        .findFirst()
                        .map(List::of)
                        .orElse(phases),
                phases);
    }

    /** The years that a table could be the budget of. */
    static Stream<Integer> yearsIn(BudgetTable table) {
        List<BudgetColumn> phases = phases(table, null);
        List<BudgetColumn> open = phases.isEmpty()
                ? preferred(filter(table.columns(), BudgetColumn::mayBeTheYears))
                : phases.subList(phases.size() - 1, phases.size());
        Integer titled = table.yearOfTitles();
        return titled != null && open.stream().anyMatch(column -> column.year() == null || column.isOf(titled))
                ? Stream.of(titled)
                : open.stream().map(BudgetColumn::year).filter(Objects::nonNull);
    }

    /** That of the last column, which for months is the year in which they end. */
    @Nullable
    Integer year() {
        return money.isEmpty() ? null : money.get(money.size() - 1).year();
    }

    private static List<BudgetColumn> byHeadings(BudgetTable table, List<BudgetColumn> open, @Nullable Integer year) {
        List<BudgetColumn> likely = preferred(open);
        List<BudgetColumn> ofYear = filter(likely, column -> column.isOf(year));
        List<BudgetColumn> undated = filter(likely, column -> column.year() == null);
        List<BudgetColumn> left = Stream.of(ofYear, undated, filter(open, column -> column.isOf(year)), likely)
                .filter(columns -> !columns.isEmpty())
                .findFirst()
                .orElse(List.of());
        // Several may be the parts of one, as branches or a supplement are.
        return left.size() == 1
                ? left
                : filter(
                                open,
                                column -> left.contains(column)
                                        && sums(
                                                table,
                                                column,
                                                filter(
                                                        open,
                                                        other -> !other.equals(column)
                                                                && Objects.equals(other.year(), column.year()))))
                        .stream()
                        .limit(left.size() > 2 ? 1 : 0)
                        .toList();
    }

    private static List<BudgetColumn> preferred(List<BudgetColumn> open) {
        List<BudgetColumn> said = filter(open, column -> column.holds() != BudgetColumn.Holds.UNSAID);
        return said.isEmpty() ? open : said;
    }

    /** A whole year's run of months or quarters: the year's own, or the only one. */
    private static List<BudgetColumn> phases(BudgetTable table, @Nullable Integer year) {
        List<BudgetColumn> months = filter(table.columns(), column -> column.holds() == BudgetColumn.Holds.MONTH);
        List<BudgetColumn> all = months.isEmpty()
                ? filter(table.columns(), column -> column.holds() == BudgetColumn.Holds.QUARTER)
                : months;
        int run = months.isEmpty() ? QUARTERS : CalendarMonth.A_YEAR;
        for (int end = run; all.size() % run == 0 && end <= all.size(); end += run) {
            if (all.size() == run || all.get(end - 1).isOf(year)) {
                return all.subList(end - run, end);
            }
        }
        return List.of();
    }

    /** Whether, in most of its rows, a column is the sum of others. */
    private static boolean sums(BudgetTable table, BudgetColumn whole, List<BudgetColumn> parts) {
        return table.rows().stream()
                        .mapToInt(row -> {
                            BigDecimal printed = table.amount(row.cell(whole.index()));
                            BigDecimal sum = parts.stream()
                                    .map(part -> table.amount(row.cell(part.index())))
                                    .filter(Objects::nonNull)
                                    .reduce(BigDecimal.ZERO, BigDecimal::add);
                            return printed == null || printed.signum() == 0
                                    ? 0
                                    : BudgetRow.agree(sum, printed) ? 1 : -1;
                        })
                        .sum()
                > 0;
    }

    private static List<BudgetColumn> filter(List<BudgetColumn> columns, Predicate<BudgetColumn> wanted) {
        return columns.stream().filter(wanted).toList();
    }
}
