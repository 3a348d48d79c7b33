package org.tonthun.web.machinery.export;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tonthun.domain.report.Row;

/** Fits a table across a page. One that is too wide is set smaller or, if that is not enough, goes on below itself, with its labels repeated. */
final class TableLayout {
    static final float PADDING = 3;

    private static final float ROOM = 2 * PADDING + 3;

    /** Beyond these widths, in points, a label, a number's remark and other words wrap before the type is made smaller. */
    private static final float LEAST_LABEL = 115;

    private static final float LEAST_REMARK = 55;
    private static final float WIDEST_WORDS = 110;
    private static final float MOST_WANTED = 260;
    private static final Pattern UNBROKEN = Pattern.compile("[^\\s\\p{IsThai}]+");

    /** The width of a text in bold type of one point. */
    interface Ruler {
        float width(String text);
    }

    /** Some of the columns, the labels first, with their widths in points, and the rows that have something in them. */
    record Part(
            List<Integer> columns,
            List<Float> widths,
            List<DocumentOutline.TableRow> rows,
            float size,
            boolean opening) {}

    private final DocumentOutline.Tabulation table;
    private final float size;

    /** For each column. */
    private final List<Float> needed;

    /** What each would take if nothing in it wrapped. */
    private final List<Float> wanted;

    /** In type of one point: a column's widest cell, and the widest number or English word in it, which may not be broken. */
    private record Measure(float cell, float word, float heading) {
        static Measure of(DocumentOutline.Tabulation table, int column, Ruler ruler) {
            List<String> cells = table.rows().stream()
                    .filter(row -> row.style() != Row.Style.HEADING)
                    .map(row -> row.cells().get(column).text())
                    .toList();
            String heading = table.headings().get(column);
            return new Measure(
                    widest(cells.stream(), ruler),
                    widest(
                            Stream.concat(Stream.of(heading), cells.stream())
                                    .flatMap(text -> UNBROKEN.matcher(text).results())
                                    .map(MatchResult::group),
                            ruler),
                    ruler.width(heading));
        }

        private static float widest(Stream<String> texts, Ruler ruler) {
            return (float) texts.mapToDouble(ruler::width).max().orElse(0);
        }
    }

    private TableLayout(DocumentOutline.Tabulation table, List<Measure> measures, float size) {
        this.table = table;
        this.size = size;
        needed = IntStream.range(0, measures.size())
                .mapToObj(column -> {
                    Measure measure = measures.get(column);
                    float cells = Math.min(
                            column == 0
                                    ? LEAST_LABEL * size / 8
                                    : table.numeric().get(column) ? LEAST_REMARK : WIDEST_WORDS,
                            measure.cell * size);
                    float heading = measure.heading * size;
                    return Math.max(
                                    Math.max(cells, Math.min(WIDEST_WORDS, measure.word * size)),
                                    Math.min(heading, Math.max(45, heading / 2.5f)))
                            + ROOM;
                })
                .toList();
        wanted = measures.stream()
                .map(measure -> Math.min(MOST_WANTED, Math.max(measure.cell, measure.heading) * size + ROOM))
                .toList();
    }

    /** The sizes of type to try come with the usual one first. */
    static List<Part> of(DocumentOutline.Tabulation table, float width, List<Float> sizes, Ruler ruler) {
        List<Measure> measures = IntStream.range(0, table.headings().size())
                .mapToObj(column -> Measure.of(table, column, ruler))
                .toList();
        List<TableLayout> layouts = sizes.stream()
                .map(size -> new TableLayout(table, measures, size))
                .toList();
        return layouts.stream()
                .filter(layout ->
                        layout.needed.stream().mapToDouble(Float::doubleValue).sum() <= width)
                .findFirst()
                .orElse(layouts.get(0))
                .parts(width);
    }

    private List<Part> parts(float width) {
        List<Part> parts = new ArrayList<>();
        for (int first = 1, end; first < needed.size(); first = end) {
            float used = needed.get(first);
            for (end = first + 1; end < needed.size() && needed.get(0) + used + needed.get(end) <= width; end++) {
                used += needed.get(end);
            }
            List<Integer> columns = IntStream.range(first, end).boxed().toList();
            List<Integer> withLabels =
                    Stream.concat(Stream.of(0), columns.stream()).toList();
            boolean opening = parts.isEmpty();
            parts.add(new Part(
                    withLabels,
                    widths(withLabels, width),
                    table.rows().stream()
                            .filter(row -> opening
                                    || row.style() == Row.Style.HEADING
                                    || columns.stream()
                                            .anyMatch(column -> !row.cells()
                                                    .get(column)
                                                    .text()
                                                    .isEmpty()))
                            .toList(),
                    size,
                    opening));
        }
        return parts;
    }

    /** Spare room goes first to what would wrap, and then to all alike. */
    private List<Float> widths(List<Integer> columns, float width) {
        float spare = width - (float) columns.stream().mapToDouble(needed::get).sum();
        Function<Integer, Float> lack = column -> Math.max(0, wanted.get(column) - needed.get(column));
        float lacking = (float) columns.stream().mapToDouble(lack::apply).sum();
        float given = Math.max(0, Math.min(spare, lacking));
        return columns.stream()
                .map(column -> needed.get(column)
                        + (given == 0 ? 0 : lack.apply(column) * given / lacking)
                        + (spare - given) / columns.size())
                .toList();
    }
}
