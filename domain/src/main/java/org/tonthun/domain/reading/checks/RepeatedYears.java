package org.tonthun.domain.reading.checks;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.tonthun.domain.check.Finding;
import org.tonthun.domain.reading.ColumnRole;
import org.tonthun.domain.reading.Reading;
import org.tonthun.domain.reading.layout.PrintedTable;
import org.tonthun.domain.reading.meaning.ClassifiedRow;
import org.tonthun.domain.reading.meaning.ClassifiedStatement;
import org.tonthun.domain.text.Text;

/** A report may set lines in one column and subtotals in the next; two full columns of one year are another matter. */
final class RepeatedYears {
    private RepeatedYears() {}

    static List<Remark> of(ClassifiedStatement statement) {
        List<Remark> remarks = new ArrayList<>();
        for (List<ClassifiedRow> page : statement.pages()) {
            PrintedTable table = page.get(0).printed().table();
            List<Reading.Column> money = table.layout() == Reading.Layout.OTHER ? List.of() : table.money();
            Map<List<Object>, Integer> firsts = new HashMap<>();
            for (int at = 0; at < money.size(); at++) {
                Reading.Column column = money.get(at);
                Integer first = firsts.putIfAbsent(List.of(column.yearOrZero(), column.role()), at);
                if (first != null
                        && column.role() == ColumnRole.AMOUNT
                        && column.year() != null
                        && overlap(page, table, first, at)) {
                    Text other = Text.literal(money.get(first).letter());
                    Text message = Text.of(
                            "reading.yearRepeated", other, Text.literal(column.letter()), Text.year(column.year()));
                    remarks.add(
                            Remark.onAll(Finding.error("YEAR_REPEATED", message).at(table.place(column))));
                }
            }
        }
        return remarks;
    }

    private static boolean overlap(List<ClassifiedRow> page, PrintedTable table, int first, int second) {
        List<Boolean> inBoth = page.stream()
                .map(row -> row.figures().cells())
                .filter(cells -> cells.get(first).printed() != null)
                .map(cells -> cells.get(second).printed() != null)
                .toList();
        return Collections.frequency(inBoth, true)
                > (table.layout() == Reading.Layout.ANNUAL_REPORT ? inBoth.size() / 2 : 0);
    }
}
