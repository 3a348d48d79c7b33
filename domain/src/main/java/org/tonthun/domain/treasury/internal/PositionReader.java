package org.tonthun.domain.treasury.internal;

import java.math.BigDecimal;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tonthun.domain.check.Finding;
import org.tonthun.domain.reading.AmountUnit;
import org.tonthun.domain.reading.Grid;
import org.tonthun.domain.reading.Mends;
import org.tonthun.domain.reading.Spelling;
import org.tonthun.domain.reading.StatementReader;
import org.tonthun.domain.reading.internal.Days;
import org.tonthun.domain.reading.internal.ListWords;
import org.tonthun.domain.reading.units.StatedUnit;
import org.tonthun.domain.statement.CalendarMonth;
import org.tonthun.domain.statement.Category;
import org.tonthun.domain.text.Text;
import org.tonthun.domain.treasury.ListedPosition;
import org.tonthun.domain.treasury.Party;

/** Reads positions from a finance officer's own sheets, or from the notes to the accounts. */
public final class PositionReader {
    /** The id under which a user says what the rows are that don't say themselves. */
    public static final String ALL_ROWS = "*";

    private static final Pattern TOTAL = Pattern.compile("(?is)(ยอด)?รวม.*|(sub|grand)?[ -]?total.*");
    private static final Pattern AS_AT = Pattern.compile("(?i)(?:ณ\\s*(?:วันที่)?|as (?:at|of))\\s*(.{6,30}?\\d{4})");
    private static final BigDecimal FRACTION = new BigDecimal("0.1");

    public final List<PositionTable> tables = new ArrayList<>();
    public final List<PositionRow> rows = new ArrayList<>();
    public final List<Finding> findings = new ArrayList<>();
    /** The month that its titles give. */
    public @Nullable CalendarMonth month;

    public AmountUnit unit = AmountUnit.BAHT;

    private final Mends mends;
    /** Whether the rows in hand are those of a line that has no positions, such as land and buildings. */
    private boolean elsewhere;

    private int passedOver;
    private final Map<String, Party> parties;
    private final Deque<String> headings = new ArrayDeque<>();

    /** The earlier positions tell what kind of body each counterparty is. */
    public PositionReader(
            List<Grid> sheets, Mends mends, Map<String, PositionTable.Answers> known, List<ListedPosition> earlier) {
        this.mends = mends;
        parties = earlier.stream()
                .collect(Collectors.toMap(
                        position -> CounterpartyNotes.keyOf(position.counterparty()),
                        ListedPosition::party,
                        (first, later) -> first));
        for (int sheet = 0; sheet < sheets.size(); sheet++) {
            headings.clear();
            elsewhere = false;
            headings.push(sheets.get(sheet).name());
            PositionTable.on(sheet, sheets.get(sheet), known).forEach(this::read);
        }
        rows.stream().flatMap(PositionRow::findings).forEach(findings::add);
        List<BigDecimal> rates = positions().stream()
                .flatMap(position -> Stream.ofNullable(position.rate()))
                .filter(rate -> rate.signum() > 0)
                .toList();
        if (!rates.isEmpty() && rates.stream().allMatch(rate -> rate.compareTo(FRACTION) < 0)) {
            findings.add(Finding.warning("AMBIGUOUS_VALUE", Text.of("positionFile.fractions")));
        }
        if (passedOver > 0) {
            findings.add(Finding.note("ROW_LEFT_OUT", Text.of("positionFile.passedOver", Text.count(passedOver))));
        }
        if (rows.isEmpty() || rows.size() > ListedPosition.MOST) {
            findings.add(
                    rows.isEmpty()
                            ? Finding.error("NOTHING_FOUND", Text.of("positionFile.nothing"))
                            : Finding.error(
                                    "TOO_MANY_LINES",
                                    Text.of("positionFile.tooMany", Text.count(ListedPosition.MOST))));
        }
        findings.sort(Comparator.comparing(Finding::severity));
    }

    /** Statements have no maturities or counterparties among their headings. */
    public static boolean recognises(List<Grid> sheets) {
        return sheets.stream()
                .flatMap(sheet -> sheet.rows().stream().limit(15))
                .filter(PositionTable::isHeadings)
                .anyMatch(row -> {
                    List<ListWords.Match<PositionColumn>> found = row.cells().stream()
                            .filter(cell -> cell.text().length() < 40)
                            .flatMap(cell -> PositionColumn.WORDS.match(cell.text()).stream())
                            .toList();
                    return found.stream()
                                    .anyMatch(match -> match.answer() == PositionColumn.AMOUNT
                                            || match.answer() == PositionColumn.FACE)
                            && row.cells().stream()
                                    .map(Grid.Cell::text)
                                    .anyMatch(text -> text.matches(
                                                    "(?is).*(ครบกำหนด|ไถ่ถอน|maturity|คู่สัญญา|สถาบัน|ผู้ออก|counterparty|issuer|institution).*")
                                            && text.length() < 40);
                });
    }

    public List<ListedPosition> positions() {
        return rows.stream()
                .filter(row -> !row.isLeftOut())
                .flatMap(row -> Stream.ofNullable(row.position))
                .toList();
    }

    private void read(PositionTable table) {
        table.above().forEach(this::readWords);
        List<Grid.Row> captions = Stream.concat(
                        table.above().stream(),
                        table.body().stream().filter(row -> row.cells().size() == 1))
                .toList();
        unit = mends.unit() != null
                ? mends.unit()
                : StatedUnit.in(captions, table.columns().stream().map(PositionTable.Column::heading))
                        .map(StatedUnit::unit)
                        .orElse(unit);
        boolean monthFirst = isMonthFirst(table);
        int amounts = table.column(PositionColumn.AMOUNT)
                .map(PositionTable.Column::index)
                .orElse(-1);
        int first = rows.size();
        List<Integer> groups = new ArrayList<>(List.of(0, first));
        boolean usable =
                amounts >= 0 && table.column(PositionColumn.COUNTERPARTY).isPresent();
        for (Grid.Row row : usable ? table.body() : List.<Grid.Row>of()) {
            boolean total = row.cells().stream()
                    .limit(2)
                    .anyMatch(cell -> TOTAL.matcher(cell.text().strip()).matches());
            if (row.cell(amounts).text().isBlank()
                    && row.cells().stream()
                            .skip(1)
                            .noneMatch(cell -> PositionTable.isFigure(cell)
                                    || Days.in(cell, false).isPresent())
                    && !total) {
                readWords(row);
                groups.add(rows.size());
            } else if (elsewhere) {
                passedOver++;
            } else if (total
                    || (row.cells().stream().allMatch(PositionTable::isFigure) && addsUp(row.cell(amounts), groups))) {
                check(table, row, amounts, groups);
                groups.add(rows.size());
            } else if (!isNil(row.cell(amounts))) {
                add(table, row, monthFirst);
            }
        }
        if (table.body().stream().anyMatch(row -> row.cells().stream().anyMatch(PositionTable::isFigure))) {
            tables.add(table);
            doubts(table, usable);
        }
    }

    private static boolean isNil(Grid.Cell amount) {
        return !amount.text().isBlank()
                && Spelling.amount(amount.text())
                        .filter(value -> value.signum() == 0)
                        .isPresent();
    }

    private void add(PositionTable table, Grid.Row row, boolean monthFirst) {
        String id = table.sheet() + "-" + row.number();
        rows.add(new PositionRow(
                id,
                row,
                mends.row(id),
                new PositionRow.Context(
                        table,
                        unit,
                        monthFirst,
                        List.copyOf(headings),
                        rows.isEmpty() ? "" : rows.get(rows.size() - 1).counterparty,
                        mends.row(ALL_ROWS).category(),
                        parties)));
    }

    /** A row of words is a title, or heads the rows below it. One that names several kinds, as a file's title may, tells none. */
    private void readWords(Grid.Row row) {
        String text = row.cells().stream().map(Grid.Cell::text).collect(Collectors.joining(" "));
        Matcher date = AS_AT.matcher(text);
        if (month == null && date.find()) {
            month = Days.parse(date.group(1)).map(Days::monthOf).orElse(null);
        }
        Set<Category> kinds = Stream.of(text.split("และ| and |,", -1))
                .flatMap(part -> PositionRow.CATEGORIES.in(part).stream())
                .collect(Collectors.toSet());
        // The notes go on to other lines, whose tables are laid out alike.
        boolean other = kinds.isEmpty()
                && StatementReader.categoryOf(text)
                        .filter(category -> !ListedPosition.CATEGORIES.contains(category))
                        .isPresent();
        elsewhere = other || text.matches("(?s).*ให้กู้(?!.*สหกรณ์).*ประกอบด้วย.*") || (elsewhere && kinds.isEmpty());
        if (kinds.size() == 1 || (kinds.isEmpty() && !text.matches("(?s).*(สหกรณ์.*จำกัด|\\d{4}|หน่วย).*"))) {
            if (headings.size() > 1
                    && (kinds.size() == 1
                            || PositionRow.CATEGORIES.in(headings.getFirst()).isEmpty())) {
                headings.pop();
            }
            headings.push(text);
        }
    }

    private static boolean isMonthFirst(PositionTable table) {
        List<String> days = table.body().stream()
                .flatMap(row -> row.cells().stream())
                .map(Grid.Cell::text)
                .filter(text -> text.matches("\\d\\d?[/.-]\\d\\d?[/.-]\\d+"))
                .toList();
        return days.stream().anyMatch(Days::isMonthFirst)
                && days.stream().noneMatch(text -> text.matches("(1[3-9]|[23]\\d)\\D.*"));
    }

    private BigDecimal sumFrom(int first) {
        return rows.subList(first, rows.size()).stream()
                .flatMap(row -> Stream.ofNullable(row.position))
                .map(ListedPosition::amount)
                .reduce(BigDecimal.ZERO, BigDecimal::add);
    }

    /** A total may start at any of the last few headings or totals, or at the top. Each row may be rounded to the last digit. */
    private boolean addsUp(Grid.Cell total, List<Integer> groups) {
        return Spelling.amount(total.text())
                .filter(printed -> Stream.concat(
                                groups.stream().limit(2), groups.stream().skip(Math.max(0, groups.size() - 12)))
                        .anyMatch(first -> sumFrom(first)
                                        .subtract(total.type() == Grid.Type.BAHT ? printed : unit.inBaht(printed))
                                        .abs()
                                        .compareTo(unit.inBaht(printed.ulp())
                                                .multiply(BigDecimal.valueOf((long) rows.size() - first)))
                                <= 0))
                .isPresent();
    }

    private void check(PositionTable table, Grid.Row row, int amounts, List<Integer> groups) {
        if (PositionTable.isFigure(row.cell(amounts))
                && rows.stream().allMatch(each -> each.position != null)
                && !addsUp(row.cell(amounts), groups)) {
            int first = groups.stream()
                    .filter(start -> start < rows.size())
                    .max(Integer::compare)
                    .orElse(0);
            findings.add(Finding.warning(
                            "TOTAL_DIFFERS",
                            Text.of(
                                    "positionFile.totalDiffers",
                                    Text.literal(row.cell(amounts).text()),
                                    Text.money(sumFrom(first))))
                    .at(new Finding.Place(
                            table.sheetName(),
                            row.number(),
                            Grid.letter(amounts) + row.number(),
                            row.cell(amounts).text())));
        }
    }

    private void doubts(PositionTable table, boolean usable) {
        if (!usable) {
            findings.add(Finding.warning(
                    "COLUMN_MISSING", Text.of("positionFile.columnMissing", Text.literal(table.sheetName()))));
        }
        table.columns().stream()
                .filter(column -> !column.sure())
                .forEach(column -> findings.add(
                        column.role() == PositionColumn.IGNORED
                                ? Finding.warning(
                                        "COLUMN_LEFT_OUT",
                                        Text.of("reading.columnLeftOut", Text.literal(Grid.letter(column.index()))))
                                : Finding.warning(
                                        "COLUMN_UNSURE",
                                        Text.of(
                                                "positionFile.guessed",
                                                Text.literal(Grid.letter(column.index())),
                                                column.role().text()))));
    }
}
