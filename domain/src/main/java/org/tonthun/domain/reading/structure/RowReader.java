package org.tonthun.domain.reading.structure;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.tonthun.domain.check.Finding;
import org.tonthun.domain.reading.AmountUnit;
import org.tonthun.domain.reading.ColumnRole;
import org.tonthun.domain.reading.Grid;
import org.tonthun.domain.reading.Mends;
import org.tonthun.domain.reading.Reading;
import org.tonthun.domain.reading.layout.ColumnHeadings;
import org.tonthun.domain.reading.layout.PrintedTable;
import org.tonthun.domain.reading.layout.RowSurvey;
import org.tonthun.domain.reading.spelling.PrintedNumbers;
import org.tonthun.domain.reading.spelling.TextForms;
import org.tonthun.domain.reading.vocabulary.AccountName;
import org.tonthun.domain.statement.Fact;
import org.tonthun.domain.text.Text;
import org.tonthun.domain.text.Unit;

/** Reads the name, amounts and rates of each row of a table. */
public final class RowReader {
    private static final int SPACES_A_COLUMN = 4;
    private static final BigDecimal HUNDRED = BigDecimal.valueOf(100);

    private final PrintedTable table;
    private final List<Reading.Column> names;
    private final List<MoneyColumn> money;
    private final boolean paired;
    private final Map<Integer, Optional<Reading.Column>> rateColumns = new LinkedHashMap<>();

    private RowReader(PrintedTable table) {
        this.table = table;
        names = table.columns(ColumnRole.NAME);
        paired = !table.columns(ColumnRole.DEBIT).isEmpty()
                && !table.columns(ColumnRole.CREDIT).isEmpty();
        money = table.money().stream()
                .map(column -> new MoneyColumn(column, table.rows().body()))
                .toList();
        table.years().forEach(year -> rateColumns.put(year, table.beside(year, ColumnRole.RATE)));
    }

    static List<PrintedRow> of(PrintedTable table, Map<String, Mends.RowMend> mends) {
        RowReader reader = new RowReader(table);
        RowFigures blank = new RowFigures(
                table.money().stream()
                        .map(column -> new RowFigures.MoneyCell(column, "", null, BigDecimal.ZERO))
                        .toList(),
                Map.of(),
                Map.of(),
                Set.of(),
                List.of());
        List<PrintedRow> rows = new ArrayList<>();
        for (Grid.Row cells : table.rows().all()) {
            String id = table.rows().idOf(cells);
            boolean atTop = rows.size() < table.rows().top().size();
            PrintedRow row = new PrintedRow(
                    table,
                    cells,
                    mends.getOrDefault(id, Mends.RowMend.none(id)),
                    atTop,
                    blank,
                    reader.name(cells, atTop),
                    Reading.RowKind.HEADING,
                    Surroundings.NONE);
            rows.add(atTop ? row : row.holding(reader.figures(row)));
        }
        return rows;
    }

    public static @Nullable BigDecimal rate(Grid.Cell cell) {
        return switch (cell.type()) {
            case NUMBER, PERCENT -> PrintedNumbers.stored(cell.text());
            case TEXT -> PrintedNumbers.rate(cell.text());
            default -> null;
        };
    }

    private AccountName name(Grid.Row row, boolean atTop) {
        List<Grid.Cell> cells = names.stream()
                .map(column -> row.cell(column.index()))
                .filter(cell -> !cell.text().isEmpty())
                .toList();
        if (cells.isEmpty()) {
            // Titles, headings and totals are often centred, or set in the column of codes.
            Set<Integer> taken = table.columns().stream()
                    .filter(column -> column.role() == ColumnRole.CATEGORY
                            || column.role() == ColumnRole.CURRENT
                            || column.role() == ColumnRole.ONE_OFF
                            || column.role().holdsMoney())
                    .map(Reading.Column::index)
                    .collect(Collectors.toSet());
            cells = row.cells().stream()
                    .filter(cell -> atTop
                            || (!taken.contains(cell.column())
                                    && cell.type() == Grid.Type.TEXT
                                    && TextForms.hasLetters(cell.text())
                                    && !RowSurvey.isFigure(cell)))
                    .limit(1)
                    .toList();
        }
        if (cells.isEmpty()) {
            return AccountName.NONE;
        }
        String first = cells.get(0).text();
        int indent = first.length()
                - first.stripLeading().length()
                + SPACES_A_COLUMN * cells.get(0).column();
        String text = cells.stream().map(cell -> cell.text().strip()).collect(Collectors.joining(" "));
        return AccountName.of(
                atTop ? text : PrintedRow.LEADING_CODE.matcher(text).replaceFirst(""), indent);
    }

    private RowFigures figures(PrintedRow row) {
        RowFigures read = new RowFigures(
                new ArrayList<>(), new HashMap<>(4), new HashMap<>(), new HashSet<>(), new ArrayList<>());
        Fact fact = row.fact();
        Unit unit = fact == null ? Unit.MONEY : fact.unit();
        money.forEach(column -> readAmount(row, column, unit, read));
        rateColumns.forEach((year, column) -> readRate(row, year, column.orElse(null), unit, read));
        return new RowFigures(
                List.copyOf(read.cells()),
                Map.copyOf(read.amounts()),
                Map.copyOf(read.rates()),
                Set.copyOf(read.unreadable()),
                List.copyOf(read.findings()));
    }

    private void readAmount(PrintedRow row, MoneyColumn reader, Unit unit, RowFigures into) {
        Reading.Column column = reader.column;
        Optional<String> typed = row.mend().amounts().stream()
                .filter(mend -> mend.column() == column.index())
                .map(Mends.AmountMend::text)
                .findFirst();
        Grid.Cell cell = typed.map(text -> new Grid.Cell(column.index(), Grid.Type.TEXT, text))
                .orElse(row.cells().cell(column.index()));
        String found = TextForms.shown(cell.text());
        BigDecimal printed = unit == Unit.PERCENT
                ? rate(cell)
                : typed.isPresent()
                        ? PrintedNumbers.amount(found, PrintedNumbers.DecimalMark.POINT)
                        : reader.read(cell);
        if (printed != null && cell.type() == Grid.Type.BAHT && unit == Unit.MONEY) {
            // Its format has scaled it already, so it is put in the table's unit like the cells around it.
            printed = printed.divide(table.unit().inBaht(BigDecimal.ONE));
            found = printed.toPlainString();
        }
        if (printed != null && reader.negated && paired) {
            printed = printed.negate();
        }
        BigDecimal amount = printed == null
                ? BigDecimal.ZERO
                : unit == Unit.MONEY ? table.unit().inBaht(printed) : printed;
        into.cells().add(new RowFigures.MoneyCell(column, found, printed, amount));
        Text text = Text.literal(found);
        Finding.Place place = row.place(column, found);
        if (printed == null) {
            if (!found.isEmpty() && !(typed.isEmpty() && ColumnHeadings.role(found) == ColumnRole.AMOUNT)) {
                String key = cell.type() == Grid.Type.ERROR ? "reading.errorCell" : "reading.unreadableAmount";
                Text message = cell.type() == Grid.Type.UNPLACED
                        ? Text.of("reading.unplaced", text)
                        : Text.of(key, Text.literal(requireNonNull(place.cell())), text);
                into.unreadable().add(column.yearOrZero());
                into.findings().add(Finding.error("UNREADABLE_VALUE", message).at(place));
            }
            return;
        }
        BigDecimal signed = column.role() == ColumnRole.CREDIT ? amount.negate() : amount;
        into.amounts().merge(column.yearOrZero(), signed, (a, b) -> column.role() == ColumnRole.AMOUNT ? a : a.add(b));
        boolean ambiguous =
                typed.isEmpty() && unit != Unit.PERCENT && table.unit() == AmountUnit.BAHT && reader.isAmbiguous(cell);
        if (ambiguous || (cell.type() == Grid.Type.TEXT && PrintedNumbers.lostDigits(found))) {
            Text message = Text.of(ambiguous ? "reading.ambiguousPoint" : "reading.lostDigits", text);
            into.findings().add(Finding.warning("AMBIGUOUS_VALUE", message).at(place));
        }
    }

    private static void readRate(
            PrintedRow row, int year, Reading.@Nullable Column column, Unit unit, RowFigures into) {
        String typed = row.mend().rate();
        if (typed == null && column == null) {
            return;
        }
        Grid.Cell cell = typed != null
                ? new Grid.Cell(0, Grid.Type.TEXT, typed)
                : row.cells().cell(requireNonNull(column).index());
        String found = TextForms.shown(cell.text());
        BigDecimal rate = rate(cell);
        if (rate != null && rate.signum() >= 0 && rate.compareTo(HUNDRED) <= 0) {
            (unit == Unit.PERCENT ? into.amounts() : into.rates()).putIfAbsent(year, rate);
        } else if (!found.isEmpty() && into.hasAmounts()) {
            into.unreadable().add(year);
            Finding finding = Finding.error("UNREADABLE_VALUE", Text.of("reading.unreadableRate", Text.literal(found)))
                    .at(column == null ? row.place() : row.place(column, found));
            if (!into.findings().contains(finding)) {
                into.findings().add(finding);
            }
        }
    }
}
