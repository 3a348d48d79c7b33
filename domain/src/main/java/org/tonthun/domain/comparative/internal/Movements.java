package org.tonthun.domain.comparative.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.tonthun.domain.books.Books;
import org.tonthun.domain.books.History;
import org.tonthun.domain.figure.Better;
import org.tonthun.domain.figure.Figure;
import org.tonthun.domain.report.Report;
import org.tonthun.domain.report.Row;
import org.tonthun.domain.report.Table;
import org.tonthun.domain.statement.Category;
import org.tonthun.domain.statement.Side;
import org.tonthun.domain.text.Text;

/** What moved on the balance sheet since the month before, by category. */
public final class Movements {
    private static final int MOST_SAID = 3;

    private Movements() {}

    /** Empty where the month before is not in. */
    public static Optional<Report> report(History history) {
        Books now = history.last();
        int month = now.year().length();
        return (month == 1 ? history.previous() : history.monthEnd(now.year().year(), month - 1))
                .map(before -> report(now, before));
    }

    private static Report report(Books now, Books before) {
        List<Row> rows = new ArrayList<>();
        Map<Category, Figure> changes = new EnumMap<>(Category.class);
        for (Side side : List.of(Side.ASSET, Side.LIABILITY, Side.EQUITY)) {
            for (Category category : Category.on(side)) {
                Figure change = now.total(category).changeFrom(before.total(category));
                if (change.shownSign() != 0) {
                    changes.put(category, change);
                    rows.add(row(Text.of(category), now.total(category), before.total(category)));
                }
            }
            rows.add(row(Text.of("statements.totalOf", Text.of(side)), now.total(side), before.total(side))
                    .subtotal());
        }
        List<Text> largest = changes.entrySet().stream()
                .sorted(Comparator.comparing(change ->
                        Objects.requireNonNull(change.getValue().value()).abs().negate()))
                .limit(MOST_SAID)
                .map(change -> Text.of(
                        change.getValue().isPositive() ? "movements.up" : "movements.down",
                        Text.of(change.getKey()),
                        change.getValue().absolute().text()))
                .toList();
        return Report.titled(Text.of("pack.movements"))
                .table(Table.of(
                                "movements",
                                List.of(
                                        Text.of("column.item"),
                                        now.heading(),
                                        before.heading(),
                                        Text.of("movements.change")),
                                rows)
                        .noted(Text.of("movements.note")))
                .answering(
                        largest.isEmpty()
                                ? Text.of("movements.none", before.when())
                                : Text.of("movements.largest", before.when(), Text.joined(largest)));
    }

    private static Row row(Text name, Figure now, Figure before) {
        return Row.of(
                name,
                List.of(
                        now.judged(Better.NEITHER),
                        before.judged(Better.NEITHER),
                        now.changeFrom(before).labelled(Text.of("label.partOf", name, Text.of("movements.change")))));
    }
}
