package org.tonthun.domain.treasury.internal;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.BiPredicate;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToIntFunction;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.tonthun.domain.reading.Grid;
import org.tonthun.domain.reading.Spelling;
import org.tonthun.domain.reading.internal.Days;
import org.tonthun.domain.reading.internal.ListWords;
import org.tonthun.domain.statement.Era;

/**
 * One list of positions on a sheet, and what each of its columns holds.
 *
 * @param layout what it has in common with the next month's
 * @param above the titles before its headings
 */
public record PositionTable(
        int sheet, String sheetName, String layout, List<Column> columns, List<Grid.Row> above, List<Grid.Row> body) {
    private static final int SAMPLE = 200;
    /** Above this, a column of numbers is not one of rates. */
    private static final BigDecimal HIGHEST_RATE = BigDecimal.valueOf(30);

    /** It is not sure where its role is a guess, or its figures are left out unexplained. */
    public record Column(int index, String heading, String sample, PositionColumn role, boolean sure) {
        public String label() {
            String words = heading.isEmpty() ? sample : heading;
            return Grid.letter(index) + " · " + words.substring(0, Math.min(40, words.length()));
        }

        Column as(PositionColumn newRole, boolean isSure) {
            return new Column(index, heading, sample, newRole, isSure);
        }
    }

    /** What a user said that the columns of a layout hold, by their indexes. */
    public record Answers(SortedMap<Integer, PositionColumn> roles) {}

    /** A new one starts at each row of headings. A sheet with none is one list. */
    static List<PositionTable> on(int sheet, Grid grid, Map<String, Answers> known) {
        List<Grid.Row> rows = grid.rows();
        List<Integer> starts = new ArrayList<>();
        for (int at = 0; at < rows.size(); at++) {
            if (isHeadings(rows.get(at)) && !(at > 0 && isHeadings(rows.get(at - 1)))) {
                starts.add(at);
            }
        }
        if (starts.isEmpty()) {
            return List.of(of(sheet, grid.name(), List.of(), List.of(), rows, known));
        }
        List<PositionTable> tables = new ArrayList<>();
        for (int at = 0; at < starts.size(); at++) {
            int from = starts.get(at);
            int to = at + 1 < starts.size() ? starts.get(at + 1) : rows.size();
            int body = from + 1;
            while (body < to && body < from + 3 && carriesOnHeadings(rows.get(body))) {
                body++;
            }
            tables.add(of(
                    sheet,
                    grid.name(),
                    at == 0 ? rows.subList(0, from) : List.of(),
                    rows.subList(from, body),
                    rows.subList(body, to),
                    known));
        }
        return tables;
    }

    private static boolean isYear(Grid.Cell cell) {
        return cell.text().strip().matches("(ปี ?|พ\\.ศ\\. ?)?2[05]\\d\\d");
    }

    static boolean isFigure(Grid.Cell cell) {
        return cell.text().chars().anyMatch(Character::isDigit)
                && Spelling.amount(cell.text().replace("%", "")).isPresent();
    }

    static boolean isHeadings(Grid.Row row) {
        List<Grid.Cell> cells = row.cells();
        return cells.stream().noneMatch(cell -> isFigure(cell) && !isYear(cell))
                && cells.stream()
                                .filter(cell -> cell.text().length() < 60
                                        && (isYear(cell)
                                                || PositionColumn.WORDS
                                                        .in(cell.text())
                                                        .isPresent()))
                                .count()
                        >= Math.max(2, cells.size() / 2);
    }

    private static boolean carriesOnHeadings(Grid.Row row) {
        return isHeadings(row)
                || row.cells().stream().allMatch(cell -> cell.text().strip().matches("\\(.*\\)|(พัน|ล้าน)?บาท|%"));
    }

    private static PositionTable of(
            int sheet,
            String name,
            List<Grid.Row> above,
            List<Grid.Row> headings,
            List<Grid.Row> body,
            Map<String, Answers> known) {
        SortedMap<Integer, List<Grid.Cell>> cells = new TreeMap<>();
        headings.forEach(row -> row.cells().forEach(cell -> cells.putIfAbsent(cell.column(), new ArrayList<>())));
        body.stream()
                .filter(row -> row.cells().size() > 1)
                .limit(SAMPLE)
                .flatMap(row -> row.cells().stream())
                .forEach(cell -> cells.computeIfAbsent(cell.column(), any -> new ArrayList<>())
                        .add(cell));
        List<Column> columns = new ArrayList<>();
        cells.forEach((index, held) -> columns.add(new Column(
                index,
                headings.stream()
                        .map(row -> row.cell(index).text().strip())
                        .collect(Collectors.joining(" "))
                        .strip(),
                held.isEmpty() ? "" : held.get(0).text().strip(),
                PositionColumn.IGNORED,
                false)));
        byHeadings(columns);
        byContents(columns, cells);
        String layout = columns.stream()
                .map(column -> column.index + " "
                        + (column.heading.isEmpty()
                                ? column.role.name()
                                : ListWords.keyOf(column.heading).replaceAll("\\d", "")))
                .collect(Collectors.joining("|"));
        Map<Integer, PositionColumn> answers = known.containsKey(layout) ? known.get(layout).roles : Map.of();
        columns.replaceAll(column -> answers.containsKey(column.index)
                ? column.as(answers.get(column.index), true)
                : answers.containsValue(column.role) ? column.as(PositionColumn.IGNORED, true) : column);
        return new PositionTable(sheet, name, layout, columns, above, body);
    }

    /** Of several columns with one role, the latest year's wins, and then the plainer heading. The notes print last year beside this. */
    private static void byHeadings(List<Column> columns) {
        ToIntFunction<Column> year = column -> Pattern.compile("2[05]\\d\\d")
                .matcher(column.heading)
                .results()
                .mapToInt(found -> Era.buddhist(Integer.parseInt(found.group())))
                .max()
                .orElse(0);
        Function<Column, Optional<ListWords.Match<PositionColumn>>> match = column -> PositionColumn.WORDS
                .match(column.heading)
                .or(() -> Optional.of(new ListWords.Match<>(PositionColumn.AMOUNT, 0))
                        .filter(any -> year.applyAsInt(column) > 0));
        Map<PositionColumn, Column> taken = new EnumMap<>(PositionColumn.class);
        for (Column column : columns.stream()
                .filter(each -> match.apply(each).isPresent())
                .sorted(Comparator.comparingInt(year)
                        .reversed()
                        .thenComparingInt(
                                each -> match.apply(each).orElseThrow().rank()))
                .toList()) {
            PositionColumn role = match.apply(column).orElseThrow().answer();
            role = role == PositionColumn.COUNTERPARTY && taken.containsKey(role) ? PositionColumn.NAME : role;
            Column first = taken.putIfAbsent(role, column);
            columns.set(
                    columns.indexOf(column),
                    first == null
                            ? column.as(role, true)
                            : column.as(
                                    PositionColumn.IGNORED,
                                    role != PositionColumn.AMOUNT || year.applyAsInt(first) > year.applyAsInt(column)));
        }
    }

    private static void byContents(List<Column> columns, Map<Integer, List<Grid.Cell>> cells) {
        Function<Column, List<Grid.Cell>> held = column -> requireNonNull(cells.get(column.index));
        BiPredicate<Column, Predicate<Grid.Cell>> mostly =
                (column, test) -> held.apply(column).stream().filter(test).count() * 2
                        > held.apply(column).size();
        Predicate<Grid.Cell> day =
                cell -> cell.type() != Grid.Type.NUMBER && Days.in(cell, false).isPresent();
        Function<Column, BigDecimal> largest = column -> held.apply(column).stream()
                .flatMap(cell -> Spelling.amount(cell.text()).stream())
                .max(Comparator.naturalOrder())
                .orElse(BigDecimal.ZERO);
        List<Column> open = columns.stream().filter(column -> !column.sure).toList();
        List<Column> days = open.stream()
                .filter(column -> mostly.test(column, day))
                .sorted(Comparator.comparing((Column column) -> held.apply(column).stream()
                                .flatMap(cell -> Days.in(cell, false).stream())
                                .max(Comparator.naturalOrder())
                                .orElse(LocalDate.MIN))
                        .reversed())
                .toList();
        List<Column> numbers = open.stream()
                .filter(column -> !days.contains(column) && mostly.test(column, PositionTable::isFigure))
                .filter(column -> !held.apply(column).stream()
                                .allMatch(cell -> cell.text().strip().matches("\\d{1,3}\\.?"))
                        || column.index != columns.get(0).index)
                .toList();
        List<Column> words = open.stream()
                .filter(column -> mostly.test(
                        column,
                        cell -> !day.test(cell)
                                && cell.text()
                                                .chars()
                                                .filter(Character::isLetter)
                                                .count()
                                        > 1))
                .toList();
        open.stream()
                .filter(column -> !days.contains(column) && !numbers.contains(column))
                .forEach(column -> columns.set(columns.indexOf(column), column.as(PositionColumn.IGNORED, true)));
        guess(
                columns,
                PositionColumn.COUNTERPARTY,
                words.stream().filter(any -> !has(columns, PositionColumn.NAME)),
                words.size() == 1);
        guess(
                columns,
                PositionColumn.AMOUNT,
                numbers.stream()
                        .filter(any -> !has(columns, PositionColumn.FACE))
                        .sorted(Comparator.comparing(largest).reversed()),
                numbers.size() == 1);
        guess(
                columns,
                PositionColumn.RATE,
                numbers.stream()
                        .filter(column -> largest.apply(column).compareTo(HIGHEST_RATE) <= 0
                                && mostly.test(column, cell -> cell.text().matches(".*[.%].*"))),
                false);
        guess(columns, PositionColumn.MATURITY, days.stream(), false);
        guess(columns, PositionColumn.START, days.stream(), false);
    }

    private static boolean has(List<Column> columns, PositionColumn role) {
        return columns.stream().anyMatch(column -> column.role == role);
    }

    private static void guess(List<Column> columns, PositionColumn role, Stream<Column> likeliestFirst, boolean sure) {
        likeliestFirst
                .flatMap(candidate -> columns.stream()
                        .filter(column -> column.index == candidate.index && column.role == PositionColumn.IGNORED))
                .findFirst()
                .filter(any -> !has(columns, role))
                .ifPresent(column -> columns.set(columns.indexOf(column), column.as(role, sure)));
    }

    /** The column that a field is read from. A face value stands in for the amount, and an issue's name for its issuer's. */
    Optional<Column> column(PositionColumn role) {
        return columns.stream()
                .filter(column -> column.role == role)
                .findFirst()
                .or(() -> role == PositionColumn.AMOUNT
                        ? column(PositionColumn.FACE)
                        : role == PositionColumn.COUNTERPARTY ? column(PositionColumn.NAME) : Optional.empty());
    }
}
