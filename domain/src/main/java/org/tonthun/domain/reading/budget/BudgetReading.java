package org.tonthun.domain.reading.budget;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tonthun.domain.budget.Budget;
import org.tonthun.domain.reading.Reading;

/**
 * What was read from a budget's file.
 *
 * @param reading its tables and findings; it has no years. A line's category stands only for income, expense or a capital item
 * @param year null while a user must say
 */
public record BudgetReading(Reading reading, @Nullable Integer year, List<Budget.Item> lines) {}
