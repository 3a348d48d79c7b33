package org.tonthun.domain.reading.structure;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.tonthun.domain.check.Finding;
import org.tonthun.domain.reading.ColumnRole;
import org.tonthun.domain.reading.Reading;

/**
 * The numbers of one row.
 *
 * @param cells one for each of the table's money columns
 * @param amounts in baht by year, signed as printed; in a trial balance, debit less credit
 * @param unreadable the years in which a cell could not be read, each with a finding
 */
public record RowFigures(
        List<MoneyCell> cells,
        Map<Integer, BigDecimal> amounts,
        Map<Integer, BigDecimal> rates,
        Set<Integer> unreadable,
        List<Finding> findings) {
    /** Its text, its value as printed, and that in baht. */
    public record MoneyCell(
            Reading.Column column, String found, @Nullable BigDecimal printed, BigDecimal baht) {
        /** Cells are added up by year, except that a year's credits, under its negative, are kept apart from its debits. */
        public int series() {
            return column.role() == ColumnRole.CREDIT ? otherSide(column.yearOrZero()) : column.yearOrZero();
        }

        /** The series of a year's credits, or the year of such a series. */
        public static int otherSide(int series) {
            return -1 - series;
        }
    }

    public boolean hasAmounts() {
        return !amounts.isEmpty() || !unreadable.isEmpty();
    }

    public boolean isNil() {
        return unreadable.isEmpty() && amounts.values().stream().allMatch(amount -> amount.signum() == 0);
    }

    public boolean hasNegative() {
        return amounts.values().stream().anyMatch(amount -> amount.signum() < 0);
    }

    /** The money at stake in the row. */
    public BigDecimal largest() {
        return amounts.values().stream().map(BigDecimal::abs).reduce(BigDecimal.ZERO, BigDecimal::max);
    }
}
