package org.tonthun.domain.reading;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/**
 * The statements of a PDF or a picture as one sheet of cells, each with its place on its page.
 *
 * @param doubts about the years in its titles
 */
public record Scan(List<Spot> spots, List<Doubt> doubts) {

    /**
     * A cell, and where it stands on its page.
     *
     * @param page from 1
     * @param recognised whether it was read from a picture, and so must be proved
     * @param others other readings of an amount, the likelier first
     */
    public record Spot(int row, int column, String text, List<String> others, boolean recognised, int page, Box box) {}

    /** A page on which a year was read in two ways. */
    public record Doubt(int page, String taken, String other) {}

    public Grid grid() {
        Map<Integer, List<Grid.Cell>> rows = new TreeMap<>();
        spots.forEach(spot -> rows.computeIfAbsent(spot.row(), any -> new ArrayList<>())
                .add(new Grid.Cell(spot.column(), Grid.Type.TEXT, spot.text())));
        return new Grid(
                "",
                rows.entrySet().stream()
                        .map(row -> new Grid.Row(row.getKey(), row.getValue()))
                        .toList());
    }

    /** Where an amount of the sheet was printed. A memo line's is read in another column than it stands in, and ends its row. */
    public Optional<Spot> at(int row, int column) {
        List<Spot> inRow = spots.stream().filter(spot -> spot.row() == row).toList();
        return inRow.stream()
                .filter(spot -> spot.column() == column)
                .findFirst()
                .or(() ->
                        inRow.stream().reduce((a, b) -> b).filter(last -> inRow.size() == 2 && last.column() > column));
    }

    public List<Integer> pages() {
        return spots.stream().map(Spot::page).distinct().toList();
    }
}
