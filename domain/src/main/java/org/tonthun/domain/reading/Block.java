package org.tonthun.domain.reading;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/**
 * The rows of one table.
 *
 * @param onRight whether it shares its rows with a table to its left
 * @param top its titles and headings
 * @param header those of the top rows that head its columns
 */
record Block(
        int sheet,
        boolean onRight,
        String sheetName,
        Title title,
        List<Grid.Row> top,
        List<Grid.Row> header,
        List<Grid.Row> body) {

    private static final int MOST_HEADER_ROWS = 4;

    /** Cuts a sheet wherever a title or a header follows figures. */
    static List<Block> split(int sheet, Grid grid) {
        List<Shape> shapes = grid.rows().stream().map(Shape::of).toList();
        List<Block> blocks = new ArrayList<>();
        Set<Integer> years = new HashSet<>();
        List<Integer> header = new ArrayList<>();
        int start = 0;
        int lastData = -1;
        for (int i = 0; i < shapes.size(); i++) {
            Shape shape = shapes.get(i);
            boolean heads = shape.isHeader(lastData < start ? null : years);
            boolean titled = !shape.holdsData() && shape.title() != Title.NONE;
            if ((heads || titled) && lastData >= start) {
                blocks.add(of(sheet, grid, shapes, start, lastData + 1, header));
                start = lastData + 1;
                header.clear();
            }
            if (heads) {
                header.add(i);
                years.addAll(shape.years());
            } else if (shape.holdsData() && !(header.isEmpty() && isStray(shape))) {
                lastData = i;
            }
        }
        if (start < shapes.size()) {
            blocks.add(of(sheet, grid, shapes, start, shapes.size(), header));
        }
        return blocks;
    }

    /** A page number, or a date split over cells, above a table. */
    private static boolean isStray(Shape shape) {
        return shape.label().matches("|หน้า(ที่)?|page|ณวันที่.*|สาหรับปี.*")
                && shape.row().cells().stream()
                        .noneMatch(cell -> Shape.isFigure(cell) && cell.text().length() > 4);
    }

    private static Block of(int sheet, Grid grid, List<Shape> shapes, int from, int to, List<Integer> header) {
        int body = header.isEmpty() ? from : header.get(header.size() - 1) + 1;
        Title title = Title.NONE;
        for (int i = from; i < to && (i < body || !shapes.get(i).holdsData() || isStray(shapes.get(i))); i++) {
            if (title == Title.NONE && shapes.get(i).title() != Title.NONE) {
                title = shapes.get(i).title();
            }
        }
        if (header.isEmpty()) {
            body = afterTitles(shapes, from, to);
        }
        List<Grid.Row> rows = grid.rows();
        return new Block(
                sheet,
                false,
                grid.name(),
                title == Title.NONE && from == 0 ? Title.ofSheet(grid.name()) : title,
                rows.subList(from, body),
                headerRows(header.stream().map(rows::get).toList()),
                rows.subList(body, to));
    }

    /** A date or unit that stands alone above the headings is a centred title, not one column's heading. */
    private static List<Grid.Row> headerRows(List<Grid.Row> candidates) {
        List<Grid.Row> rows = candidates.stream()
                .filter(row -> row.cells().size() > 1
                        || !Captions.statesUnit(row.cells().get(0).text()))
                .toList();
        List<Grid.Row> full =
                rows.stream().dropWhile(row -> row.cells().size() == 1).toList();
        rows = full.isEmpty() ? rows : full;
        return rows.subList(Math.max(0, rows.size() - MOST_HEADER_ROWS), rows.size());
    }

    private static int afterTitles(List<Shape> shapes, int from, int to) {
        int body = from;
        for (int i = from; i < to && (!shapes.get(i).holdsData() || isStray(shapes.get(i))); i++) {
            Shape shape = shapes.get(i);
            if (shape.title() != Title.NONE
                    || shape.headings() > 0
                    || !Captions.years(List.of(shape.row())).isEmpty()) {
                body = i + 1;
            }
        }
        return body;
    }

    String id() {
        return idOf(rows().get(0));
    }

    String idOf(Grid.Row row) {
        return sheet + "-" + row.number() + (onRight ? "r" : "");
    }

    Block placed(boolean right, Title otherwise) {
        return new Block(sheet, right, sheetName, title == Title.NONE ? otherwise : title, top, header, body);
    }

    List<Grid.Row> rows() {
        return Stream.concat(top.stream(), body.stream()).toList();
    }

    /** The same rows under a header that a user chose. */
    Block headedBy(int number) {
        List<Grid.Row> rows = rows();
        int above = (int) rows.stream().filter(row -> row.number() <= number).count();
        List<Grid.Row> chosen =
                rows.stream().filter(row -> row.number() == number).toList();
        boolean partOfHeader = header.containsAll(chosen) && !chosen.isEmpty();
        return partOfHeader
                ? this
                : new Block(
                        sheet,
                        onRight,
                        sheetName,
                        title,
                        rows.subList(0, above),
                        chosen,
                        rows.subList(above, rows.size()));
    }

    int headerRow() {
        return header.stream()
                .max(Comparator.comparingInt((Grid.Row row) -> row.cells().size())
                        .thenComparingInt(row -> -row.number()))
                .map(Grid.Row::number)
                .orElse(0);
    }
}
