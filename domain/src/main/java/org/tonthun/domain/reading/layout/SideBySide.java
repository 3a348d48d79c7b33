package org.tonthun.domain.reading.layout;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SortedMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tonthun.domain.reading.ColumnRole;
import org.tonthun.domain.reading.Grid;
import org.tonthun.domain.reading.spelling.TextForms;
import org.tonthun.domain.reading.vocabulary.AccountName;
import org.tonthun.domain.reading.vocabulary.StatementSection;
import org.tonthun.domain.reading.vocabulary.TemplateKeys;

/** Parts two tables that stand next to each other, as a balance sheet's sides may. Their cells keep their addresses. */
final class SideBySide {
    /** So many of a table's first rows tell whether a column holds the names of accounts. */
    private static final int SAMPLE = 60;

    private SideBySide() {}

    static List<TableRows> part(TableRows stretch) {
        int edge = stretch.title() == StatementTitle.OTHER ? -1 : edge(stretch);
        if (edge < 0) {
            return List.of(stretch);
        }
        return Stream.concat(half(stretch, edge, false), half(stretch, edge, true))
                .toList();
    }

    /** The first column of a second table: names that have amounts on both sides of them. It is -1 if there is none. */
    private static int edge(TableRows stretch) {
        SortedMap<Integer, ColumnSurvey> columns = ColumnSurvey.of(stretch.body());
        boolean names = false;
        boolean amounts = false;
        for (Map.Entry<Integer, ColumnSurvey> each : columns.entrySet()) {
            int column = each.getKey();
            ColumnSurvey held = each.getValue();
            if (amounts
                    && held.isText()
                    && holdsAccounts(stretch, column)
                    && columns.tailMap(column).values().stream().anyMatch(ColumnSurvey::isFigures)) {
                return role(stretch, column - 1) == ColumnRole.ACCOUNT_CODE ? column - 1 : column;
            }
            amounts |= names && held.isFigures() && (!held.isNoteNumbers() || isHeadedAsMoney(stretch, column));
            names |= held.isText();
        }
        return -1;
    }

    private static boolean isHeadedAsMoney(TableRows stretch, int column) {
        return role(stretch, column) == ColumnRole.AMOUNT
                || stretch.header().stream().anyMatch(row -> ColumnHeadings.year(row.cell(column)) != null);
    }

    private static boolean holdsAccounts(TableRows stretch, int column) {
        ColumnRole role = role(stretch, column);
        if (role != null && role != ColumnRole.NAME) {
            return false;
        }
        List<AccountName> names = stretch.body().stream()
                .limit(SAMPLE)
                .map(row -> row.cell(column).text())
                .filter(text -> TextForms.hasLetters(text) && !TemplateKeys.isKey(text))
                .map(AccountName::of)
                .toList();
        long known = names.stream()
                .filter(name -> name.alone().isPresent() || name.totalled().section() != null)
                .count();
        return known > 0 && known * 3 >= names.size();
    }

    private static @Nullable ColumnRole role(TableRows stretch, int column) {
        return stretch.header().stream()
                .map(row -> ColumnHeadings.role(row.cell(column).text()))
                .filter(Objects::nonNull)
                .findFirst()
                .orElse(null);
    }

    private static Stream<TableRows> half(TableRows stretch, int edge, boolean right) {
        List<Grid.Row> body = withMemosOnTheLeft(stretch.body(), edge);
        List<Grid.Row> rows = Stream.concat(
                        stretch.top().stream().map(row -> isShared(stretch, row) ? row : cut(row, edge, right)),
                        body.stream().map(row -> cut(row, edge, right)))
                .toList();
        return TableRows.split(stretch.sheet(), new Grid(stretch.sheetName(), rows)).stream()
                .map(half -> half.placed(right, stretch.title()));
    }

    /** Below both tables, a memo line runs across the page: its amount moves to the left table's last column of money. */
    private static List<Grid.Row> withMemosOnTheLeft(List<Grid.Row> body, int edge) {
        int money = body.stream()
                .flatMap(row -> cut(row, edge, false).cells().stream())
                .filter(RowSurvey::isFigure)
                .mapToInt(Grid.Cell::column)
                .max()
                .orElse(0);
        List<Grid.Row> rows = new ArrayList<>(body);
        for (int at = rows.size() - 1; at >= 0; at--) {
            List<Grid.Cell> left = cut(rows.get(at), edge, false).cells();
            List<Grid.Cell> right = cut(rows.get(at), edge, true).cells();
            if (!right.isEmpty()
                    && RowSurvey.isFigure(right.get(0))
                    && left.size() == 1
                    && left.get(0).column() < money) {
                rows.set(
                        at,
                        new Grid.Row(
                                rows.get(at).number(),
                                List.of(
                                        left.get(0),
                                        new Grid.Cell(
                                                money,
                                                right.get(0).type(),
                                                right.get(0).text()))));
            } else if (right.stream().anyMatch(RowSurvey::isFigure)) {
                break;
            }
        }
        return rows;
    }

    /** A title, date or unit holds for both tables, wherever it stands. */
    private static boolean isShared(TableRows stretch, Grid.Row row) {
        List<String> keys =
                row.cells().stream().map(cell -> TextForms.key(cell.text())).toList();
        return (keys.size() == 1 || !stretch.header().contains(row))
                && keys.stream().allMatch(key -> StatementSection.headedBy(key) == null)
                && keys.stream()
                                .filter(key -> StatementTitle.of(key) != StatementTitle.NONE)
                                .count()
                        < 2;
    }

    private static Grid.Row cut(Grid.Row row, int edge, boolean right) {
        return new Grid.Row(
                row.number(),
                row.cells().stream()
                        .filter(cell -> (cell.column() >= edge) == right)
                        .toList());
    }
}
