package org.tonthun.domain.budget;

import java.util.List;
import org.tonthun.domain.check.Finding;
import org.tonthun.domain.check.InvalidInput;
import org.tonthun.domain.reading.Grid;
import org.tonthun.domain.reading.Mends;
import org.tonthun.domain.reading.budget.BudgetReader;
import org.tonthun.domain.reading.budget.BudgetReading;

/**
 * Reads a budget as cooperatives print it: income and then expense under their headings, group totals above or below their
 * items, and perhaps columns for the actual and for next year. Every printed total is checked, and none is added in.
 */
public record BudgetSheet(List<Budget.Item> lines, List<Finding> findings) {

    /** Takes the column of this fiscal year's budget. Refuses a sheet in which it finds none. */
    public static BudgetSheet read(Grid sheet, int year) {
        BudgetReading read = BudgetReader.read(List.of(sheet), year, Mends.NONE, false);
        List<Finding> findings = read.reading().findings();
        if (!findings.isEmpty() && findings.get(0).severity() == Finding.Severity.ERROR) {
            throw InvalidInput.of("", findings.get(0).message());
        }
        return new BudgetSheet(read.lines(), findings);
    }
}
