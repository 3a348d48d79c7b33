package org.tonthun.domain.reading;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.tonthun.domain.check.Finding;
import org.tonthun.domain.text.Text;
import org.tonthun.domain.text.Unit;

/** Reads the name, amounts and rates of each row of a table. */
final class Entries {
    private static final int SPACES_A_COLUMN = 4;
    private static final BigDecimal HUNDRED = BigDecimal.valueOf(100);

    private final Frame frame;
    private final List<Reading.Column> names;
    private final List<MoneyColumn> money;
    private final Map<Integer, Reading.Column> rateColumns = new HashMap<>();
    private final List<Integer> years;

    private Entries(Frame frame) {
        this.frame = frame;
        names = frame.columns(ColumnRole.NAME);
        years = frame.years();
        money = frame.money().stream()
                .map(column -> new MoneyColumn(column, frame.block().body()))
                .toList();
        for (int year : years) {
            Reading.Column rate = frame.beside(year, ColumnRole.RATE);
            if (rate != null) {
                rateColumns.put(year, rate);
            }
        }
    }

    static List<Entry> of(Frame frame, Map<String, Mends.RowMend> mends) {
        Entries reader = new Entries(frame);
        List<Grid.Row> rows = frame.block().rows();
        List<Entry> entries = new ArrayList<>();
        for (Grid.Row row : rows) {
            String id = frame.block().idOf(row);
            boolean atTop = entries.size() < frame.block().top().size();
            entries.add(reader.entry(row, mends.getOrDefault(id, Mends.RowMend.none(id)), atTop));
        }
        reader.reportRepeatedYears(entries);
        return entries;
    }

    private Entry entry(Grid.Row row, Mends.RowMend mend, boolean atTop) {
        Entry entry = new Entry(frame, row, mend, atTop, label(row, atTop));
        if (atTop) {
            money.forEach(column -> entry.cells.add(new Entry.Money(column.column, "", null)));
            return entry;
        }
        Classifier.fromUserOrFile(entry);
        money.forEach(column -> readAmount(entry, column));
        years.forEach(year -> readRate(entry, year));
        return entry;
    }

    private Label label(Grid.Row row, boolean atTop) {
        List<Grid.Cell> cells = names.stream()
                .map(column -> row.cell(column.index()))
                .filter(cell -> !cell.text().isEmpty())
                .toList();
        if (cells.isEmpty()) {
            // Titles, headings and totals are often centred, or set in the column of codes.
            Set<Integer> taken = frame.columns().stream()
                    .filter(column -> column.role() == ColumnRole.CATEGORY || column.role() == ColumnRole.CURRENT)
                    .map(Reading.Column::index)
                    .collect(Collectors.toSet());
            cells = row.cells().stream()
                    .filter(cell -> atTop || (!taken.contains(cell.column()) && cell.type() == Grid.Type.TEXT))
                    .filter(cell -> atTop || (Names.hasLetters(cell.text()) && !Shape.isFigure(cell) && !isMoney(cell)))
                    .limit(1)
                    .toList();
        }
        if (cells.isEmpty()) {
            return Label.of("", 0);
        }
        String first = cells.get(0).text();
        int indent = first.length()
                - first.stripLeading().length()
                + SPACES_A_COLUMN * cells.get(0).column();
        return Label.of(cells.stream().map(cell -> cell.text().strip()).collect(Collectors.joining(" ")), indent);
    }

    private boolean isMoney(Grid.Cell cell) {
        return money.stream().anyMatch(column -> column.column.index() == cell.column());
    }

    private void readAmount(Entry entry, MoneyColumn reader) {
        Reading.Column column = reader.column;
        Optional<String> typed = entry.mend.amounts().stream()
                .filter(mend -> mend.column() == column.index())
                .map(Mends.AmountMend::text)
                .findFirst();
        Grid.Cell cell = typed.map(text -> new Grid.Cell(column.index(), Grid.Type.TEXT, text))
                .orElse(entry.row.cell(column.index()));
        String found = Names.shown(cell.text());
        boolean isRate = entry.fact != null && entry.fact.unit() == Unit.PERCENT;
        BigDecimal printed =
                isRate ? rate(cell) : typed.isPresent() ? Numbers.amount(found, Numbers.Mark.POINT) : reader.read(cell);
        entry.cells.add(new Entry.Money(column, found, printed));
        int year = Frame.yearOf(column);
        if (printed == null) {
            if (!found.isEmpty() && !(typed.isEmpty() && Headings.role(found) == ColumnRole.AMOUNT)) {
                entry.unreadableYears.add(year);
                entry.report(Finding.error("UNREADABLE_VALUE", whyUnreadable(entry, cell)), column, found);
            }
            return;
        }
        BigDecimal amount = entry.fact == null || entry.fact.unit() == Unit.MONEY
                ? frame.unit().inBaht(printed)
                : printed;
        if (column.role() == ColumnRole.AMOUNT) {
            entry.amounts.putIfAbsent(year, amount);
        } else {
            entry.amounts.merge(year, column.role() == ColumnRole.DEBIT ? amount : amount.negate(), BigDecimal::add);
        }
        if (typed.isEmpty() && !isRate && frame.unit() == AmountUnit.BAHT && reader.isAmbiguous(cell)) {
            entry.report(
                    Finding.warning("AMBIGUOUS_VALUE", Text.of("reading.ambiguousPoint", Text.literal(found))),
                    column,
                    found);
        } else if (cell.type() == Grid.Type.TEXT && Numbers.lostDigits(found)) {
            entry.report(
                    Finding.warning("AMBIGUOUS_VALUE", Text.of("reading.lostDigits", Text.literal(found))),
                    column,
                    found);
        }
    }

    private static Text whyUnreadable(Entry entry, Grid.Cell cell) {
        Text found = Text.literal(Names.shown(cell.text()));
        Text address = Text.literal(Grid.letter(cell.column()) + entry.row.number());
        return switch (cell.type()) {
            case ERROR -> Text.of("reading.errorCell", address, found);
            case UNPLACED -> Text.of("reading.unplaced", found);
            default -> Text.of("reading.unreadableAmount", address, found);
        };
    }

    private void readRate(Entry entry, int year) {
        Reading.Column column = rateColumns.get(year);
        String typed = entry.mend.rate();
        if (typed == null && column == null) {
            return;
        }
        Grid.Cell cell = typed != null
                ? new Grid.Cell(0, Grid.Type.TEXT, typed)
                : entry.row.cell(requireNonNull(column).index());
        String found = Names.shown(cell.text());
        BigDecimal rate = rate(cell);
        if (rate != null && rate.signum() >= 0 && rate.compareTo(HUNDRED) <= 0) {
            boolean statesFact = entry.fact != null && entry.fact.unit() == Unit.PERCENT;
            (statesFact ? entry.amounts : entry.rates).putIfAbsent(year, rate);
        } else if (!found.isEmpty() && entry.hasAmounts()) {
            entry.unreadableYears.add(year);
            Finding finding = Finding.error("UNREADABLE_VALUE", Text.of("reading.unreadableRate", Text.literal(found)));
            if (entry.findings.stream().anyMatch(each -> each.message().equals(finding.message()))) {
                return;
            }
            if (column == null) {
                entry.report(finding);
            } else {
                entry.report(finding, column, found);
            }
        }
    }

    static @Nullable BigDecimal rate(Grid.Cell cell) {
        return switch (cell.type()) {
            case NUMBER, PERCENT -> Numbers.stored(cell.text());
            case TEXT -> Numbers.rate(cell.text());
            default -> null;
        };
    }

    /** A report may set lines in one column and subtotals in the next; two full columns of one year are another matter. */
    private void reportRepeatedYears(List<Entry> entries) {
        Map<List<Object>, Integer> firsts = new HashMap<>();
        for (int i = 0; i < money.size() && frame.layout() != Reading.Layout.OTHER; i++) {
            Reading.Column column = money.get(i).column;
            Integer first = column.year() == null ? null : firsts.putIfAbsent(List.of(column.year(), column.role()), i);
            if (first != null) {
                int second = i;
                List<Entry> filled = entries.stream()
                        .filter(entry -> entry.cells.get(first).printed() != null)
                        .toList();
                long both = filled.stream()
                        .filter(entry -> entry.cells.get(second).printed() != null)
                        .count();
                if (both > (frame.layout() == Reading.Layout.ANNUAL_REPORT ? filled.size() / 2 : 0)) {
                    Text message = Text.of(
                            "reading.yearRepeated",
                            Text.literal(money.get(first).column.letter()),
                            Text.literal(column.letter()),
                            Text.year(Frame.yearOf(column)));
                    frame.findings().add(Finding.error("YEAR_REPEATED", message).at(frame.place(column)));
                }
            }
        }
    }
}
