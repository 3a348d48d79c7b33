package org.tonthun.domain.reading.meaning;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.tonthun.domain.reading.Reading;
import org.tonthun.domain.reading.layout.PrintedTable;
import org.tonthun.domain.reading.structure.PrintedStatement;
import org.tonthun.domain.statement.Category;

/** A statement whose lines have their categories and signs, and whose totals know what they add up. */
public record ClassifiedStatement(PrintedStatement printed, List<ClassifiedRow> rows) {
    /** An organisation's earlier choices are remembered by {@link ClassifiedRow#memoryKey}. */
    public static ClassifiedStatement of(PrintedStatement statement, Map<String, Category> remembered) {
        List<ClassifiedRow> rows = Signs.settle(Classifier.classify(statement, remembered), statement);
        return new ClassifiedStatement(
                statement,
                statement.first().layout() == Reading.Layout.OTHER
                        ? rows
                        : RunningTotals.find(GroupTotals.find(rows, statement.lastDigit()), statement.lastDigit()));
    }

    /** Its rows, table by table. */
    public List<List<ClassifiedRow>> pages() {
        List<List<ClassifiedRow>> pages = new ArrayList<>();
        int from = 0;
        for (PrintedTable table : printed.tables()) {
            pages.add(rows.subList(from, from + table.rows().size()));
            from += table.rows().size();
        }
        return pages;
    }

    public List<ClassifiedRow> lines() {
        return rows.stream().filter(ClassifiedRow::isLine).toList();
    }
}
