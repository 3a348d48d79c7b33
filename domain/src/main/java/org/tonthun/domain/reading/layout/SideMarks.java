package org.tonthun.domain.reading.layout;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.tonthun.domain.reading.ColumnRole;
import org.tonthun.domain.reading.Grid;
import org.tonthun.domain.reading.spelling.TextForms;

/** Joins a column that only says Dr or Cr to the balances beside it, as if it stood in their cells. */
final class SideMarks {
    private static final Pattern MARK = Pattern.compile("(dr?|เดบิ[ตท]|debit)|cr?|เครดิต|credit");

    private SideMarks() {}

    static TableRows joined(TableRows stretch) {
        List<Grid.Row> body = stretch.body();
        for (int column :
                ColumnSurvey.of(body.subList(0, Math.min(20, body.size()))).keySet()) {
            List<Grid.Row> marked = body.stream()
                    .filter(row -> !row.cell(column).text().isEmpty())
                    .limit(50)
                    .toList();
            if (marked.size() > 2
                    && marked.stream()
                            .allMatch(row -> MARK.matcher(
                                            TextForms.key(row.cell(column).text()))
                                    .matches())) {
                for (int beside : List.of(column - 1, column + 1)) {
                    boolean sided = stretch.header().stream()
                            .map(row -> ColumnHeadings.role(row.cell(beside).text()))
                            .anyMatch(role -> role != null && role != ColumnRole.AMOUNT);
                    if (!sided && marked.stream().allMatch(row -> RowSurvey.isFigure(row.cell(beside)))) {
                        body = body.stream()
                                .map(row -> joined(row, column, beside))
                                .toList();
                        break;
                    }
                }
            }
        }
        return new TableRows(
                stretch.sheet(),
                stretch.half(),
                stretch.sheetName(),
                stretch.title(),
                stretch.top(),
                stretch.header(),
                body);
    }

    private static Grid.Row joined(Grid.Row row, int marks, int amounts) {
        Matcher mark = MARK.matcher(TextForms.key(row.cell(marks).text()));
        boolean credit = mark.matches() && mark.group(1) == null;
        return new Grid.Row(
                row.number(),
                row.cells().stream()
                        .filter(cell -> cell.column() != marks)
                        .map(cell -> credit && cell.column() == amounts && TextForms.hasDigits(cell.text())
                                ? new Grid.Cell(
                                        amounts, cell.type(), "-" + cell.text().replaceAll("[()\\s-]", ""))
                                : cell)
                        .toList());
    }
}
