package org.tonthun.domain.reading;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SortedMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Parts two tables that stand next to each other, as a balance sheet's sides may. Their cells keep their addresses. */
final class SideBySide {
    /** So many of a table's first rows tell whether a column holds the names of accounts. */
    private static final int SAMPLE = 60;

    private SideBySide() {}

    static List<Block> part(Block block) {
        int edge = block.title() == Title.OTHER ? -1 : edge(block);
        if (edge < 0) {
            return List.of(block);
        }
        return Stream.concat(half(block, edge, false), half(block, edge, true)).toList();
    }

    /** The first column of a second table: names that have amounts on both sides of them. It is -1 if there is none. */
    private static int edge(Block block) {
        SortedMap<Integer, Contents> columns = Contents.of(block.body());
        boolean names = false;
        boolean amounts = false;
        for (Map.Entry<Integer, Contents> each : columns.entrySet()) {
            int column = each.getKey();
            Contents held = each.getValue();
            if (amounts
                    && held.isText()
                    && holdsAccounts(block, column)
                    && columns.tailMap(column).values().stream().anyMatch(Contents::isFigures)) {
                return role(block, column - 1) == ColumnRole.ACCOUNT_CODE ? column - 1 : column;
            }
            amounts |= names && held.isFigures() && (!held.isNoteNumbers() || isHeadedAsMoney(block, column));
            names |= held.isText();
        }
        return -1;
    }

    private static boolean isHeadedAsMoney(Block block, int column) {
        return role(block, column) == ColumnRole.AMOUNT
                || block.header().stream().anyMatch(row -> Headings.year(row.cell(column)) != null);
    }

    private static boolean holdsAccounts(Block block, int column) {
        ColumnRole role = role(block, column);
        if (role != null && role != ColumnRole.NAME) {
            return false;
        }
        List<String> keys = block.body().stream()
                .limit(SAMPLE)
                .map(row -> row.cell(column).text())
                .filter(text -> Names.hasLetters(text) && !Keys.isKey(text))
                .map(text -> Label.of(text, 0).key())
                .toList();
        long known = keys.stream()
                .filter(key -> Rules.anywhere(key) != null || Section.totalledBy(key) != null)
                .count();
        return known > 0 && known * 3 >= keys.size();
    }

    private static @Nullable ColumnRole role(Block block, int column) {
        return block.header().stream()
                .map(row -> Headings.role(row.cell(column).text()))
                .filter(Objects::nonNull)
                .findFirst()
                .orElse(null);
    }

    private static Stream<Block> half(Block block, int edge, boolean right) {
        List<Grid.Row> rows = Stream.concat(
                        block.top().stream().map(row -> isShared(block, row) ? row : cut(row, edge, right)),
                        block.body().stream().map(row -> cut(row, edge, right)))
                .toList();
        return Block.split(block.sheet(), new Grid(block.sheetName(), rows)).stream()
                .map(half -> half.placed(right, block.title()));
    }

    /** A title, date or unit holds for both tables, wherever it stands. */
    private static boolean isShared(Block block, Grid.Row row) {
        List<String> keys =
                row.cells().stream().map(cell -> Names.key(cell.text())).toList();
        return (keys.size() == 1 || !block.header().contains(row))
                && keys.stream().allMatch(key -> Section.headedBy(key) == null)
                && keys.stream().filter(key -> Title.of(key) != Title.NONE).count() < 2;
    }

    private static Grid.Row cut(Grid.Row row, int edge, boolean right) {
        return new Grid.Row(
                row.number(),
                row.cells().stream()
                        .filter(cell -> (cell.column() >= edge) == right)
                        .toList());
    }
}
