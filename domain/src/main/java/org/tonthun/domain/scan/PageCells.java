package org.tonthun.domain.scan;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.tonthun.domain.reading.Scan;
import org.tonthun.domain.reading.StatementReader;

/**
 * Sets the pieces of one page in cells. Columns of numbers take the odd columns of the sheet, and the words before or between
 * them the even ones, so that a second side's names have a column of their own.
 */
final class PageCells {

    private static final Pattern YEAR = ColumnTitles.YEAR;

    private final ReadPage page;
    private final List<List<Piece>> rows;
    private final int unit;
    private final PageColumns columns;
    private final List<PageColumns.Column> kept;
    private final int firstWithMoney;

    /** The left edges at which names start, in each column of names. */
    private final Map<Integer, TreeSet<Integer>> margins = new HashMap<>();

    PageCells(ReadPage page) {
        this.page = page;
        // A dash alone in a row is what is left of a rule.
        List<List<Piece>> all = CentredFigures.joined(Piece.inRows(page.pieces())).stream()
                .filter(row -> !row.stream().allMatch(piece -> piece.text().equals("-")))
                .toList();
        firstWithMoney = IntStream.range(0, all.size())
                .filter(at -> isLine(all.get(at)))
                .findFirst()
                .orElse(all.size());
        rows = IntStream.range(0, all.size())
                .mapToObj(at -> at < firstWithMoney
                        ? all.get(at).stream().map(ColumnTitles::asWords).toList()
                        : all.get(at))
                .toList();
        unit = Piece.usualHeight(page.pieces());
        columns = new PageColumns(rows, unit, page.recognised());
        kept = columns.kept();
    }

    List<Scan.Spot> spots(int firstRow) {
        List<Map<Integer, Piece>> placed =
                IntStream.range(0, rows.size()).mapToObj(this::place).toList();
        for (Map<Integer, Piece> row : placed.subList(firstWithMoney, placed.size())) {
            row.forEach((column, piece) -> margins.computeIfAbsent(column, any -> new TreeSet<>())
                    .add(piece.box().left()));
        }
        if (page.recognised()) {
            ColumnTitles.tidy(placed.subList(0, firstWithMoney), kept.size() == 2);
        }
        List<Scan.Spot> spots = new ArrayList<>();
        for (int at = 0; at < placed.size(); at++) {
            for (Map.Entry<Integer, Piece> cell : placed.get(at).entrySet()) {
                Piece piece = cell.getValue();
                String text = piece.number()
                        ? piece.text()
                        : "  ".repeat(at < firstWithMoney && cell.getKey() % 2 == 1 ? 0 : indent(cell.getKey(), piece))
                                + (page.recognised() ? StatementReader.respelt(piece.text()) : piece.text());
                spots.add(new Scan.Spot(
                        firstRow + at,
                        cell.getKey(),
                        text,
                        piece.number() ? piece.others() : List.of(),
                        page.recognised(),
                        page.number(),
                        piece.box()));
            }
        }
        return spots;
    }

    private Map<Integer, Piece> place(int at) {
        Map<Integer, Piece> cells = new TreeMap<>();
        List<Piece> row = rows.get(at);
        int wordsAt = -1;
        for (Piece piece : row) {
            Optional<PageColumns.Column> column = piece.number() ? columns.holding(piece) : Optional.empty();
            boolean heading = column.isEmpty()
                    && at < firstWithMoney
                    && (inOrder(piece, row).isPresent() || headsAColumn(piece, row));
            if (heading) {
                column = YEAR.matcher(piece.text()).find()
                        ? inOrder(piece, row).or(() -> nearest(piece))
                        : columns.under(piece);
            }
            if (column.isPresent() || heading) {
                column.filter(PageColumns.Column::kept)
                        .ifPresent(own -> cells.merge(2 * kept.indexOf(own) + 1, piece, PageCells::joined));
                wordsAt = column.filter(PageColumns.Column::kept).isPresent() ? -1 : wordsAt;
            } else if (!page.recognised() || isWords(piece, cells.get(wordsAt))) {
                Piece before = cells.get(wordsAt);
                boolean follows =
                        before != null && piece.box().left() - before.box().right() < 3 * unit;
                wordsAt = follows ? wordsAt : namesColumn(piece, row.size() == 1 && at < firstWithMoney);
                cells.merge(wordsAt, Piece.words(piece.box(), piece.text()), PageCells::joined);
            }
        }
        return cells;
    }

    /** Headings are short, and stand to the right of where the names start. A title that merely reaches over a column is none. */
    private boolean headsAColumn(Piece piece, List<Piece> row) {
        boolean twoSided = !kept.isEmpty()
                && rows.stream()
                                .skip(firstWithMoney)
                                .filter(other -> other.stream()
                                        .anyMatch(each -> !each.number()
                                                && each.box().left()
                                                        > kept.get(0).box().right()))
                                .count()
                        > 3;
        boolean besideColumn = columns.under(piece).isPresent()
                || (YEAR.matcher(piece.text()).find()
                        && !kept.isEmpty()
                        && piece.box().left() > kept.get(0).box().left());
        boolean fits = row.size() > 1
                || (!twoSided
                        && piece.text().length() <= ColumnTitles.LONGEST_YEAR
                        && nearest(piece)
                                .filter(column ->
                                        piece.box().left() > column.box().left() - unit
                                                && !piece.text().contains(":"))
                                .isPresent());
        return besideColumn && fits && (!twoSided || YEAR.matcher(piece.text()).find());
    }

    /** Where a row has as many years as there are columns of money, they belong together in order, however they are aligned. */
    private Optional<PageColumns.Column> inOrder(Piece piece, List<Piece> row) {
        List<Piece> years = row.stream()
                .filter(each -> each.text().length() <= ColumnTitles.LONGEST_YEAR
                        && YEAR.matcher(each.text()).find())
                .toList();
        List<PageColumns.Column> money = kept.stream()
                .filter(column -> !PageColumns.isSmall(column.numbers()))
                .toList();
        return years.size() > 1 && years.size() == money.size() && years.contains(piece)
                ? Optional.of(money.get(years.indexOf(piece)))
                : Optional.empty();
    }

    /** A year stands over its amounts and perhaps their percentages, so it belongs to the last column that starts before its middle. */
    private Optional<PageColumns.Column> nearest(Piece piece) {
        return kept.stream()
                .filter(column -> column.box().left() < piece.box().middleX())
                .reduce((a, b) -> b)
                .or(() -> kept.stream().findFirst());
    }

    /** Words belong to the second side only if they start after a column of numbers, with another to come. */
    private int namesColumn(Piece piece, boolean title) {
        int before = (int) kept.stream()
                .filter(column -> column.box().right() - unit < piece.box().left())
                .count();
        int side = before;
        while (side > 0 && !startsNames(side)) {
            side--;
        }
        return title ? 0 : 2 * side;
    }

    private boolean startsNames(int afterColumns) {
        int from = kept.get(afterColumns - 1).box().right() - unit;
        int to = afterColumns < kept.size() ? kept.get(afterColumns).box().right() : from;
        return rows.stream()
                        .skip(firstWithMoney)
                        .flatMap(List::stream)
                        .filter(piece -> !piece.number()
                                && piece.box().left() > from
                                && piece.box().left() < to
                                && piece.text().length() > 4)
                        .count()
                > 2;
    }

    /** A stray mark is read as a letter or two. */
    private boolean isWords(Piece piece, @Nullable Piece before) {
        return piece.text().chars().filter(Character::isLetter).count() > 1
                || (before != null && piece.box().left() - before.box().right() < 2 * unit)
                || YEAR.matcher(piece.text()).find();
    }

    private static boolean isLine(List<Piece> row) {
        return row.stream().anyMatch(Piece::isMoney)
                && row.stream()
                        .anyMatch(piece ->
                                piece.text().chars().filter(Character::isLetter).count() > 3
                                        && !piece.text().contains("หมายเหตุ"));
    }

    /** How many steps in it stands. Edges that differ by less than a letter are one step. */
    private int indent(int column, Piece piece) {
        int steps = 0;
        Integer last = null;
        for (int edge : margins.getOrDefault(column, new TreeSet<>())
                .headSet(piece.box().left() + unit / 2, true)) {
            steps += last != null && edge - last > unit * 2 / 3 ? 1 : 0;
            last = edge;
        }
        return steps;
    }

    private static Piece joined(Piece first, Piece second) {
        return Piece.words(first.box().with(second.box()), first.text() + " " + second.text());
    }
}
