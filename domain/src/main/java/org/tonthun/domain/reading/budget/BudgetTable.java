package org.tonthun.domain.reading.budget;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tonthun.domain.reading.Grid;
import org.tonthun.domain.reading.spelling.PrintedNumbers;
import org.tonthun.domain.reading.spelling.TextForms;
import org.tonthun.domain.statement.CalendarMonth;

/**
 * The rows under one set of headings, on one side of a sheet.
 *
 * @param head the titles and headings
 * @param titles those of its sheet, the sheet's name among them
 * @param rows with only the cells of its own side
 */
record BudgetTable(
        String id,
        String sheet,
        List<String> titles,
        List<Grid.Row> head,
        List<Grid.Row> rows,
        int names,
        List<BudgetColumn> columns,
        PrintedNumbers.DecimalMark mark) {
    /** So many columns that each name a month are the months of a year. */
    private static final int LEAST_MONTHS = 3;

    static List<BudgetTable> in(int number, Grid sheet) {
        List<BudgetTable> tables = new ArrayList<>();
        List<String> titles = new ArrayList<>(List.of(sheet.name()));
        List<Grid.Row> head = new ArrayList<>();
        List<Grid.Row> body = new ArrayList<>();
        for (Grid.Row row : sheet.rows()) {
            if (!body.isEmpty() && heads(row, true)) {
                tables.addAll(sides(number, sheet.name(), titles, head, body));
                head = new ArrayList<>();
                body = new ArrayList<>();
            }
            if (body.isEmpty() && (figuresIn(row).isEmpty() || heads(row, false))) {
                head.add(row);
                if (tables.isEmpty() && row.cells().size() == 1) {
                    titles.add(row.cells().get(0).text());
                }
            } else {
                body.add(row);
            }
        }
        tables.addAll(sides(number, sheet.name(), titles, head, body));
        return tables;
    }

    /** Null where the cell is blank, or holds no amount. */
    @Nullable
    BigDecimal amount(Grid.Cell cell) {
        return switch (cell.type()) {
            case NUMBER, BAHT -> PrintedNumbers.stored(cell.text());
            case TEXT -> cell.text().isBlank() ? null : PrintedNumbers.amount(cell.text(), mark);
            case PERCENT, DATE, ERROR, UNPLACED -> null;
        };
    }

    boolean mentionsABudget() {
        return Stream.concat(titles.stream(), columns.stream().map(BudgetColumn::heading))
                .anyMatch(BudgetWord.BUDGET::isIn);
    }

    @Nullable
    Integer yearOfTitles() {
        return titles.stream()
                .map(BudgetColumn::yearIn)
                .filter(Objects::nonNull)
                .reduce((upper, lower) -> lower)
                .orElse(null);
    }

    static boolean isWords(Grid.Cell cell) {
        return cell.type() == Grid.Type.TEXT && TextForms.hasLetters(cell.text()) && !isFigure(cell);
    }

    private static boolean isFigure(Grid.Cell cell) {
        return switch (cell.type()) {
            case NUMBER, BAHT, ERROR, UNPLACED -> true;
            case TEXT ->
                Stream.of(PrintedNumbers.DecimalMark.values())
                        .anyMatch(mark -> PrintedNumbers.amount(cell.text(), mark) != null);
            case PERCENT, DATE -> false;
        };
    }

    /** The numbers after the row's name. A number before the name only counts the rows. */
    private static List<Grid.Cell> figuresIn(Grid.Row row) {
        int name = row.cells().stream()
                .filter(BudgetTable::isWords)
                .mapToInt(Grid.Cell::column)
                .min()
                .orElse(0);
        return row.cells().stream()
                .filter(cell -> cell.column() > name && isFigure(cell))
                .toList();
    }

    /** A figure such as 2,550 is a year only in a row that is named as headings are. */
    private static boolean heads(Grid.Row row, boolean amongLines) {
        List<String> words = row.cells().stream()
                .filter(BudgetTable::isWords)
                .map(Grid.Cell::text)
                .toList();
        List<String> figures = figuresIn(row).stream().map(Grid.Cell::text).toList();
        if (figures.isEmpty()) {
            return words.stream()
                            .skip(1)
                            .anyMatch(text -> text.length() < 60
                                    && Stream.of(BudgetWord.BUDGET, BudgetWord.AMOUNT)
                                            .anyMatch(word -> word.isIn(text)))
                    || (words.size() > 1 && BudgetWord.NAMES.isIn(words.get(0)));
        }
        boolean named = words.isEmpty()
                ? !amongLines
                : words.stream().anyMatch(BudgetWord.NAMES::isIn)
                        || (!amongLines && words.stream().anyMatch(BudgetWord.BUDGET::isIn));
        return named
                && (figures.stream().allMatch(BudgetColumn::isBareYear)
                        || (figures.size() == CalendarMonth.A_YEAR
                                && figures.get(0).equals("1")
                                && figures.stream().allMatch(BudgetWord.MONTH_BY_NUMBER::isIn)));
    }

    /** A second column of names, between columns of figures, starts a second side. */
    private static List<BudgetTable> sides(
            int number, String sheet, List<String> titles, List<Grid.Row> head, List<Grid.Row> body) {
        TreeSet<Integer> figures = body.stream()
                .flatMap(row -> figuresIn(row).stream())
                .map(Grid.Cell::column)
                .collect(Collectors.toCollection(TreeSet::new));
        TreeMap<Integer, Set<String>> words = new TreeMap<>();
        body.forEach(row -> row.cells().stream()
                .filter(BudgetTable::isWords)
                .forEach(cell -> words.computeIfAbsent(cell.column(), any -> new HashSet<>())
                        .add(cell.text())));
        if (figures.isEmpty() || words.headMap(figures.last()).isEmpty()) {
            return List.of();
        }
        int second = words.entrySet().stream()
                .filter(column -> !figures.contains(column.getKey())
                        && column.getKey() > figures.first()
                        && column.getKey() > words.firstKey()
                        && column.getKey() < figures.last())
                .filter(column -> head.stream()
                                .map(row -> row.cell(column.getKey()).text())
                                .anyMatch(text -> BudgetWord.SIDE_ALONE.isIn(text) || BudgetWord.NAMES.isIn(text))
                        || (column.getValue().size() > 2
                                && head.stream()
                                        .noneMatch(row -> BudgetWord.NOT_BUDGET.isIn(
                                                row.cell(column.getKey()).text()))))
                .mapToInt(Map.Entry::getKey)
                .findFirst()
                .orElse(Integer.MAX_VALUE);
        List<BudgetTable> sides = new ArrayList<>();
        for (int from : second == Integer.MAX_VALUE ? List.of(0) : List.of(0, second)) {
            int to = from == 0 ? second : Integer.MAX_VALUE;
            int names = words.subMap(from, to).entrySet().stream()
                    .filter(column -> figures.higher(column.getKey()) != null)
                    .max(Comparator.comparing(column -> column.getValue().size()))
                    .map(Map.Entry::getKey)
                    .orElse(from);
            List<Grid.Row> ownHead = between(head, from, to);
            List<Grid.Row> own = between(body, from, to);
            long commas = own.stream()
                    .flatMap(row -> row.cells().stream())
                    .filter(cell -> cell.type() == Grid.Type.TEXT)
                    .map(cell -> PrintedNumbers.evidentMark(cell.text()))
                    .filter(Objects::nonNull)
                    .mapToLong(mark -> mark == PrintedNumbers.DecimalMark.COMMA ? 1 : -1)
                    .sum();
            sides.add(new BudgetTable(
                    "b" + number + "-" + body.get(0).number() + "-" + from,
                    sheet,
                    List.copyOf(titles),
                    ownHead,
                    own,
                    names,
                    columns(ownHead, names, figures.subSet(names, false, to, false)),
                    commas > 0 ? PrintedNumbers.DecimalMark.COMMA : PrintedNumbers.DecimalMark.POINT));
        }
        return sides;
    }

    private static List<Grid.Row> between(List<Grid.Row> rows, int from, int to) {
        return rows.stream()
                .map(row -> new Grid.Row(
                        row.number(),
                        row.cells().stream()
                                .filter(cell -> cell.column() >= from && cell.column() < to)
                                .toList()))
                .filter(row -> !row.cells().isEmpty())
                .toList();
    }

    /** A heading reaches over the blank cells to its right, as a merged one does, where those have headings below. */
    private static List<BudgetColumn> columns(List<Grid.Row> head, int names, Set<Integer> figures) {
        List<Grid.Row> headings =
                head.stream().dropWhile(row -> row.cells().size() == 1).toList();
        Map<Integer, List<String>> stacks = new TreeMap<>();
        for (int column : figures) {
            List<String> stack = new ArrayList<>();
            for (int at = headings.size() - 1; at >= 0; at--) {
                headings.get(at).cells().stream()
                        .filter(cell -> cell.column() == column
                                || (cell.column() > names && cell.column() < column && !stack.isEmpty()))
                        .reduce((left, right) -> right)
                        .ifPresent(cell -> stack.add(cell.text()));
            }
            stacks.put(column, stack);
        }
        boolean months = stacks.values().stream()
                        .flatMap(stack ->
                                stack.stream().filter(BudgetColumn::isMonth).limit(1))
                        .distinct()
                        .count()
                >= LEAST_MONTHS;
        return stacks.entrySet().stream()
                .map(each -> BudgetColumn.of(each.getKey(), each.getValue(), months))
                .toList();
    }
}
