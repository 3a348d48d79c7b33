package org.tonthun.domain.loanfund;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.tonthun.domain.figure.Figure;
import org.tonthun.domain.figure.Finance;
import org.tonthun.domain.report.Cell;
import org.tonthun.domain.report.Row;
import org.tonthun.domain.report.Table;
import org.tonthun.domain.text.Text;
import org.tonthun.domain.text.Unit;

/** A history as figures, carried forward at its growth. Before its first year it is 0. */
final class Extension {
    final Figure growth;

    private final String field;
    private final YearlyHistory history;
    private final SortedMap<Integer, Figure> amounts = new TreeMap<>();
    private final SortedMap<Integer, Figure> growths = new TreeMap<>();

    Extension(String field, YearlyHistory history) {
        this.field = field;
        this.history = history;
        for (int year = history.first(); year <= history.last(); year++) {
            int index = year - history.first();
            Figure amount = Figure.field(
                    field + ".values[" + index + "]",
                    label(year),
                    Unit.MONEY,
                    history.values().get(index));
            Figure before = amounts.get(year - 1);
            if (before != null) {
                growths.put(
                        year,
                        amount.minus(before)
                                .asPercentOf(before)
                                .labelled(Text.of("label.partOf", label(year), Text.of("fund.yearlyGrowth"))));
            }
            amounts.put(year, amount);
        }
        List<Figure> counted = growths.entrySet().stream()
                .filter(year -> history.counts(year.getKey()))
                .map(Map.Entry::getValue)
                .toList();
        Figure rate = history.growth() != null
                ? Figure.field(
                        field + ".growth",
                        Text.of("label.partOf", name(), Text.of("field.growth")),
                        Unit.PERCENT,
                        history.growth())
                : Figure.sum(Unit.PERCENT, counted).over(Figure.constant(counted.size(), Unit.COUNT));
        growth = rate.named("growth." + field, Text.of("label.partOf", name(), Text.of("fund.growthUsed")));
    }

    Figure in(int year) {
        Figure latest = requireNonNull(amounts.get(history.last()));
        return amounts.computeIfAbsent(
                year,
                key -> (key < history.first()
                                ? Figure.constant(0, Unit.MONEY)
                                : Finance.compound(latest, growth, key - history.last()))
                        .labelled(label(key)));
    }

    Table table() {
        List<Row> rows = new ArrayList<>();
        for (int year = history.first(); year <= history.last(); year++) {
            Figure grew = growths.get(year);
            rows.add(Row.of(
                    Text.year(year),
                    Cell.of(in(year)),
                    grew == null
                            ? Cell.EMPTY
                            : new Cell.Value(grew, history.counts(year) ? Text.of("fund.counted") : null)));
        }
        rows.add(Row.of(Text.of("fund.growthUsed"), Cell.EMPTY, Cell.of(growth)).total());
        return new Table(
                field,
                name(),
                List.of(Text.of("field.year"), Text.of("field.amount"), Text.of("fund.yearlyGrowth")),
                rows);
    }

    private Text name() {
        return Text.of("fund." + field);
    }

    private Text label(int year) {
        return Text.of("label.ofYear", name(), Text.year(year));
    }
}
