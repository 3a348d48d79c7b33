package org.tonthun.domain.treasury.internal;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.tonthun.domain.check.Checks;
import org.tonthun.domain.check.InvalidInput;
import org.tonthun.domain.reading.AmountUnit;
import org.tonthun.domain.reading.Grid;
import org.tonthun.domain.reading.Spelling;
import org.tonthun.domain.reading.internal.Days;
import org.tonthun.domain.reading.internal.ListWords;
import org.tonthun.domain.reading.units.StatedUnit;
import org.tonthun.domain.text.Text;
import org.tonthun.domain.treasury.DailyBalance;

/** Reads a day a row: its date, its savings, and its liquid assets in one column or in their parts. */
public final class DailyBalanceReader {
    enum DailyColumn {
        DATE,
        LIQUID,
        SAVINGS,
        PART
    }

    private static final ListWords<DailyColumn> WORDS = new ListWords<>(DailyColumn.class);

    private DailyBalanceReader() {}

    /** Throws {@link InvalidInput} under the field given, naming the first cell at fault. */
    public static List<DailyBalance> read(Grid sheet, String field) {
        Map<DailyColumn, List<Integer>> columns = Map.of();
        Map<String, DailyBalance> days = new TreeMap<>();
        AmountUnit unit = StatedUnit.in(sheet.rows().stream().limit(8).toList(), Stream.empty())
                .map(StatedUnit::unit)
                .orElse(AmountUnit.BAHT);
        for (Grid.Row row : sheet.rows()) {
            if (!columns.keySet().containsAll(List.of(DailyColumn.DATE, DailyColumn.SAVINGS)) || columns.size() < 3) {
                columns = row.cells().stream()
                        .filter(cell -> WORDS.in(cell.text()).isPresent())
                        .collect(Collectors.groupingBy(
                                cell -> WORDS.in(cell.text()).orElseThrow(),
                                Collectors.mapping(Grid.Cell::column, Collectors.toList())));
                continue;
            }
            Grid.Cell date =
                    row.cell(requireNonNull(columns.get(DailyColumn.DATE)).get(0));
            if (date.text().chars().anyMatch(Character::isDigit)) {
                String day =
                        Days.stored(Days.in(date, false).orElseThrow(() -> fault(field, row, date, "problem.day")));
                List<Integer> liquid = columns.containsKey(DailyColumn.LIQUID)
                        ? columns.get(DailyColumn.LIQUID).subList(0, 1)
                        : requireNonNull(columns.get(DailyColumn.PART));
                days.put(
                        day,
                        new DailyBalance(
                                day,
                                unit.inBaht(sum(row, liquid, field)),
                                unit.inBaht(sum(row, requireNonNull(columns.get(DailyColumn.SAVINGS)), field))));
            }
        }
        new Checks()
                .that(!days.isEmpty(), field, Text.of("daily.nothing"))
                .atMost(field, days.values(), PositionList.MOST_DAYS)
                .done();
        return List.copyOf(days.values());
    }

    private static BigDecimal sum(Grid.Row row, List<Integer> columns, String field) {
        return columns.stream()
                .map(row::cell)
                .map(cell -> Spelling.amount(cell.text())
                        .filter(amount -> amount.signum() >= 0)
                        .orElseThrow(() -> fault(field, row, cell, "problem.number")))
                .reduce(BigDecimal.ZERO, BigDecimal::add);
    }

    private static InvalidInput fault(String field, Grid.Row row, Grid.Cell cell, String problem) {
        return InvalidInput.of(
                field,
                Text.of(
                        "label.partOf",
                        Text.literal(Grid.letter(cell.column()) + row.number() + " “" + cell.text() + "”"),
                        Text.of(problem)));
    }
}
