package org.tonthun.domain.reading.layout;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.tonthun.domain.reading.ColumnRole;
import org.tonthun.domain.reading.Grid;
import org.tonthun.domain.reading.spelling.PrintedYears;
import org.tonthun.domain.reading.spelling.TextForms;
import org.tonthun.domain.reading.units.StatedUnit;
import org.tonthun.domain.reading.vocabulary.StatementSection;

/** Restores the columns of text that was copied from a PDF, where only spaces part the cells. */
final class SpacedText {
    private static final Pattern YEAR_HEADER = Pattern.compile(
            "(?:(?:รายการ|หมายเหตุ|notes?|items?|สินทรัพย์|assets) ?)*(?:(?:ปี|พ\\.ศ\\.|year|บาท|%|baht| )*"
                    + "(?:\\d\\d? ?[ก-๎a-z.]{3,10} |\\d\\d?/\\d\\d?/)?\\d{4})+(?:บาท|%|baht| )*");
    private static final Pattern SMALL_NUMBER = Pattern.compile("\\d{1,2}(?:\\.\\d)?,?");
    private static final Pattern WHOLE_NUMBER = Pattern.compile("\\d{1,4}");
    private static final Pattern CODE = Pattern.compile("\\d[\\d-]{3,}");
    private static final Pattern PAGE_NUMBER = Pattern.compile("- ?\\d{1,3} ?-");
    private static final int FIRST_FIGURE = 2;
    private static final int MOST_COLUMNS = 20;
    private static final int LONGEST = 600;

    private SpacedText() {}

    /** A line's words, and the figures that end it. */
    private record Line(int number, String text, List<String> words, List<String> figures) {
        static Line of(Grid.Row row) {
            String text = TextForms.shown(row.cells().get(0).text());
            String tight = TextForms.plain(text)
                    .replace("( ", "(")
                    .replace(" )", ")")
                    .replaceAll("(?<=\\d) (%|บาท)", "$1")
                    .replaceAll("(?<=[ก-๎])(?=\\(?\\d{1,3}(,\\d{3}|\\.\\d\\d))", " ");
            List<String> tokens = List.of(tight.split(" ", -1));
            if (PAGE_NUMBER.matcher(tight).matches()) {
                return new Line(row.number(), text, tokens, List.of());
            }
            int first = tokens.size();
            while (first > 0
                    && (RowSurvey.isFigure(cell(0, tokens.get(first - 1)))
                            || (first < tokens.size() && tokens.get(first - 1).equals("ไม่จ่าย")))) {
                first--;
            }
            return new Line(row.number(), text, tokens.subList(0, first), tokens.subList(first, tokens.size()));
        }

        boolean headsYears() {
            String plain = TextForms.plain(text).toLowerCase(Locale.ROOT);
            return plain.length() < 200
                    && YEAR_HEADER.matcher(plain).matches()
                    && !PrintedYears.in(plain).isEmpty();
        }

        /** A title or heading may end in a year or a note's number. */
        boolean hasAmounts() {
            return text.length() < LONGEST
                    && !headsYears()
                    && figures.stream()
                            .anyMatch(figure -> !WHOLE_NUMBER.matcher(figure).matches());
        }

        boolean fillsWithWholeNumbers(int columns) {
            boolean noNoteOrYear = figures.size() > 1 || (width() == 1 && PrintedYears.of(figures.get(0)) == null);
            return columns > 0 && figures.size() >= columns && noNoteOrYear && !headsYears();
        }

        int width() {
            return (int) figures.stream()
                    .dropWhile(figure -> SMALL_NUMBER.matcher(figure).matches())
                    .count();
        }
    }

    static Grid toColumns(Grid grid) {
        if (grid.rows().stream().anyMatch(row -> row.cells().size() > 1)) {
            return grid;
        }
        List<Line> lines = grid.rows().stream().map(Line::of).toList();
        List<Grid.Row> rows = new ArrayList<>();
        int start = 0;
        boolean amounts = false;
        for (int i = 0; i < lines.size(); i++) {
            Line line = lines.get(i);
            if (amounts
                    && !line.hasAmounts()
                    && (line.headsYears() || StatementTitle.of(TextForms.key(line.text)) != StatementTitle.NONE)) {
                rows.addAll(table(lines.subList(start, i)));
                start = i;
                amounts = false;
            }
            amounts |= line.hasAmounts();
        }
        rows.addAll(table(lines.subList(start, lines.size())));
        return new Grid(grid.name(), rows);
    }

    /** Some PDFs give each cell a line of its own: years follow years, and figures follow their name until its row is full. */
    private static List<Line> gathered(List<Line> lines) {
        Predicate<Line> lone = line -> line.words.isEmpty() && line.figures.size() == 1;
        if (lines.stream().filter(lone).count()
                <= lines.stream().filter(lone.negate()).filter(Line::hasAmounts).count()) {
            return lines;
        }
        int columns = commonest(gathered(lines, lone, MOST_COLUMNS));
        return gathered(lines, lone, columns);
    }

    private static List<Line> gathered(List<Line> lines, Predicate<Line> lone, int columns) {
        List<Line> rows = new ArrayList<>();
        for (Line line : lines) {
            Line above = rows.isEmpty() ? null : rows.get(rows.size() - 1);
            if (above != null
                    && (above.headsYears()
                            ? line.headsYears()
                            : lone.test(line) && (above.hasAmounts() ? above.width() < columns : !line.headsYears()))) {
                rows.set(
                        rows.size() - 1, Line.of(Grid.Row.ofText(above.number, List.of(above.text + " " + line.text))));
            } else {
                rows.add(line);
            }
        }
        return rows;
    }

    /** The number of figures that most lines have. */
    private static int commonest(List<Line> lines) {
        return lines.stream()
                .filter(Line::hasAmounts)
                .collect(Collectors.groupingBy(Line::width, TreeMap::new, Collectors.counting()))
                .descendingMap()
                .entrySet()
                .stream()
                .max(Map.Entry.comparingByValue())
                .map(Map.Entry::getKey)
                .orElse(0);
    }

    private static List<Grid.Row> table(List<Line> copied) {
        List<Line> lines = gathered(copied);
        int headed = lines.stream()
                .mapToInt(line -> line.headsYears()
                        ? PrintedYears.in(line.text).size()
                        : headings(line).size())
                .max()
                .orElse(0);
        int width = Math.min(Math.max(commonest(lines), headed), MOST_COLUMNS);
        return lines.stream().map(line -> row(line, width)).toList();
    }

    /** The headings of figures, if the line holds nothing but headings. */
    private static List<String> headings(Line line) {
        List<String> tokens =
                List.of(TextForms.plain(line.text).replace(" (", "(").split(" ", -1));
        if (tokens.size() < 2
                || tokens.stream().anyMatch(token -> ColumnHeadings.role(token) == null)
                || StatedUnit.isStatedBy(line.text)) {
            return List.of();
        }
        Set<ColumnRole> others = EnumSet.of(ColumnRole.NAME, ColumnRole.ACCOUNT_CODE, ColumnRole.IGNORED);
        return tokens.stream()
                .filter(token -> !others.contains(ColumnHeadings.role(token)))
                .toList();
    }

    private static Grid.Row row(Line line, int width) {
        if (line.hasAmounts() || line.fillsWithWholeNumbers(width)) {
            return amounts(line, width);
        }
        List<Grid.Cell> cells = new ArrayList<>();
        List<String> headings = line.headsYears()
                ? PrintedYears.in(line.text).stream().map(year -> "ปี " + year).toList()
                : headings(line);
        if (headings.isEmpty() || width % headings.size() != 0) {
            return Grid.Row.ofText(line.number, List.of(line.text));
        }
        if (line.headsYears()
                && StatementSection.headedBy(TextForms.key(line.text.split(" ", -1)[0])) != null) {
            cells.add(cell(0, line.text.split(" ", -1)[0]));
        }
        for (int i = 0; i < headings.size(); i++) {
            cells.add(cell(FIRST_FIGURE + i * (width / headings.size()), headings.get(i)));
        }
        return new Grid.Row(line.number, cells);
    }

    /** With too few or too many figures there is no telling which column each is in, so none is guessed. */
    private static Grid.Row amounts(Line line, int width) {
        int extra = line.figures.size() - width;
        List<String> before = line.figures.subList(0, Math.max(0, extra));
        boolean clear = extra >= 0
                && !(extra == 0 && line.width() < width && line.hasAmounts())
                && before.stream()
                        .allMatch(figure -> WHOLE_NUMBER.matcher(figure).matches()
                                || SMALL_NUMBER.matcher(figure).matches());
        String name = Stream.concat(
                        line.words.stream().dropWhile(word -> CODE.matcher(word).matches()),
                        before.stream()
                                .filter(figure ->
                                        clear && !SMALL_NUMBER.matcher(figure).matches()))
                .collect(Collectors.joining(" "));
        String code = line.words.stream()
                .limit(1)
                .filter(word -> CODE.matcher(word).matches())
                .findFirst()
                .orElse("");
        List<Grid.Cell> cells =
                new ArrayList<>(code.isEmpty() ? List.of(cell(0, name)) : List.of(cell(0, code), cell(1, name)));
        for (int i = 0; i < width; i++) {
            cells.add(
                    clear
                            ? cell(FIRST_FIGURE + i, line.figures.get(extra + i))
                            : new Grid.Cell(FIRST_FIGURE + i, Grid.Type.UNPLACED, String.join(" ", line.figures)));
        }
        return new Grid.Row(line.number, cells);
    }

    private static Grid.Cell cell(int column, String text) {
        return new Grid.Cell(column, Grid.Type.TEXT, text);
    }
}
