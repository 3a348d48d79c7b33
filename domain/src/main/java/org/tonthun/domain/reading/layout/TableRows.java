package org.tonthun.domain.reading.layout;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.tonthun.domain.reading.Grid;
import org.tonthun.domain.reading.units.StatedUnit;

/**
 * The rows of one table.
 *
 * @param half which of two it is, where two tables share their rows
 * @param top its titles and headings
 * @param header those of the top rows that head its columns
 */
public record TableRows(
        int sheet,
        Half half,
        String sheetName,
        StatementTitle title,
        List<Grid.Row> top,
        List<Grid.Row> header,
        List<Grid.Row> body) {

    public enum Half {
        WHOLE,
        LEFT,
        RIGHT
    }

    private static final int MOST_HEADER_ROWS = 4;

    /** Cuts a sheet wherever a title or a header follows figures. */
    static List<TableRows> split(int sheet, Grid grid) {
        List<RowSurvey> surveys = grid.rows().stream().map(RowSurvey::of).toList();
        List<TableRows> stretches = new ArrayList<>();
        Set<Integer> years = new HashSet<>();
        List<Integer> header = new ArrayList<>();
        int start = 0;
        int lastData = -1;
        for (int i = 0; i < surveys.size(); i++) {
            RowSurvey survey = surveys.get(i);
            boolean heads = survey.isHeader(lastData < start ? null : years);
            boolean titled = !survey.holdsData() && survey.title() != StatementTitle.NONE;
            if ((heads || titled) && lastData >= start) {
                stretches.add(of(sheet, grid, surveys, start, lastData + 1, header));
                start = lastData + 1;
                header.clear();
            }
            if (heads) {
                header.add(i);
                years.addAll(survey.years());
            } else if (survey.holdsData() && !(header.isEmpty() && isStray(survey))) {
                lastData = i;
            }
        }
        if (start < surveys.size()) {
            stretches.add(of(sheet, grid, surveys, start, surveys.size(), header));
        }
        return stretches;
    }

    /** A page number, or a date split over cells, above a table. */
    private static boolean isStray(RowSurvey survey) {
        return (survey.isCaption() || survey.label().matches("|.*หน้า(ที่)?|.*page|ณวันที่.*|สาหรับปี.*"))
                && survey.row().cells().stream()
                        .noneMatch(
                                cell -> RowSurvey.isFigure(cell) && cell.text().length() > 4);
    }

    private static TableRows of(int sheet, Grid grid, List<RowSurvey> surveys, int from, int to, List<Integer> header) {
        int body = header.isEmpty() ? from : header.get(header.size() - 1) + 1;
        StatementTitle title = StatementTitle.NONE;
        for (int i = from; i < to && (i < body || !surveys.get(i).holdsData() || isStray(surveys.get(i))); i++) {
            if (title == StatementTitle.NONE && surveys.get(i).title() != StatementTitle.NONE) {
                title = surveys.get(i).title();
            }
        }
        if (header.isEmpty()) {
            body = afterTitles(surveys, from, to);
        }
        List<Grid.Row> rows = grid.rows();
        return new TableRows(
                sheet,
                Half.WHOLE,
                grid.name(),
                title == StatementTitle.NONE && from == 0 ? StatementTitle.ofSheet(grid.name()) : title,
                rows.subList(from, body),
                headerRows(header.stream().map(rows::get).toList()),
                rows.subList(body, to));
    }

    /** A date or unit that stands alone above the headings is a centred title, not one column's heading. */
    private static List<Grid.Row> headerRows(List<Grid.Row> candidates) {
        List<Grid.Row> rows = candidates.stream()
                .filter(row -> row.cells().size() > 1
                        || !StatedUnit.isStatedBy(row.cells().get(0).text()))
                .toList();
        List<Grid.Row> full =
                rows.stream().dropWhile(row -> row.cells().size() == 1).toList();
        rows = full.isEmpty() ? rows : full;
        return rows.subList(Math.max(0, rows.size() - MOST_HEADER_ROWS), rows.size());
    }

    private static int afterTitles(List<RowSurvey> surveys, int from, int to) {
        int body = from;
        for (int i = from; i < to && (!surveys.get(i).holdsData() || isStray(surveys.get(i))); i++) {
            RowSurvey survey = surveys.get(i);
            if (survey.title() != StatementTitle.NONE
                    || survey.headings() > 0
                    || !Captions.years(List.of(survey.row())).isEmpty()) {
                body = i + 1;
            }
        }
        return body;
    }

    public String id() {
        return idOf((top.isEmpty() ? body : top).get(0));
    }

    public String idOf(Grid.Row row) {
        return sheet + "-" + row.number() + (half == Half.RIGHT ? "r" : "");
    }

    TableRows placed(boolean right, StatementTitle otherwise) {
        return new TableRows(
                sheet,
                right ? Half.RIGHT : Half.LEFT,
                sheetName,
                title == StatementTitle.NONE ? otherwise : title,
                top,
                header,
                body);
    }

    /** The top rows that head no one column. */
    List<Grid.Row> titles() {
        return top.stream()
                .filter(row -> !header.contains(row) || row.cells().size() == 1)
                .toList();
    }

    public int size() {
        return top.size() + body.size();
    }

    public List<Grid.Row> all() {
        return Stream.concat(top.stream(), body.stream()).toList();
    }

    /** The same rows under a header that a user chose. */
    TableRows headedBy(int number) {
        List<Grid.Row> rows = all();
        int above = (int) rows.stream().filter(row -> row.number() <= number).count();
        List<Grid.Row> chosen =
                rows.stream().filter(row -> row.number() == number).toList();
        boolean partOfHeader = header.containsAll(chosen) && !chosen.isEmpty();
        return partOfHeader
                ? this
                : new TableRows(
                        sheet,
                        half,
                        sheetName,
                        title,
                        rows.subList(0, above),
                        chosen,
                        rows.subList(above, rows.size()));
    }

    public int headerRow() {
        return header.stream()
                .max(Comparator.comparingInt((Grid.Row row) -> row.cells().size())
                        .thenComparingInt(row -> -row.number()))
                .map(Grid.Row::number)
                .orElse(0);
    }
}
