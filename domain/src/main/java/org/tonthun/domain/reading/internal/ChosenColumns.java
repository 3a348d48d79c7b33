package org.tonthun.domain.reading.internal;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.tonthun.domain.reading.ColumnRole;
import org.tonthun.domain.reading.Mends;
import org.tonthun.domain.reading.Reading;
import org.tonthun.domain.reading.spelling.PrintedPeriod;
import org.tonthun.domain.reading.spelling.TextForms;
import org.tonthun.domain.statement.Era;

/** What a user said that the columns of a table hold, kept for the next file with the same layout. */
public record ChosenColumns(List<Choice> choices) {
    /** Its year is counted back from the table's latest, and is null where the user gave none. */
    public record Choice(
            int column, ColumnRole role, @Nullable Integer yearsBack) {}

    /** By layout. The reading is the one made without these mends to its columns, which is how the next file is first read. */
    public static Map<String, ChosenColumns> in(Reading unmended, Mends mends) {
        Map<String, ChosenColumns> chosen = new HashMap<>();
        for (Reading.Table table : unmended.tables()) {
            int latest = latestYear(table);
            List<Choice> choices = mends.columns().stream()
                    .filter(mend -> mend.table().equals(table.id()) && mend.role() != null)
                    .map(mend -> new Choice(
                            mend.column(),
                            requireNonNull(mend.role()),
                            mend.year() == null || latest == 0 ? null : latest - Era.buddhist(mend.year())))
                    .toList();
            if (!choices.isEmpty()) {
                chosen.put(layoutOf(table), new ChosenColumns(choices));
            }
        }
        return chosen;
    }

    /** The mends, with the choices that were made for each table's layout. */
    public static Mends repeated(Map<String, ChosenColumns> known, Reading unmended, Mends soFar) {
        Mends mends = soFar;
        for (Reading.Table table : unmended.tables()) {
            int latest = latestYear(table);
            for (Choice choice : known.getOrDefault(layoutOf(table), new ChosenColumns(List.of())).choices) {
                mends = mends.with(new Mends.ColumnMend(
                        table.id(),
                        choice.column,
                        choice.role,
                        choice.yearsBack == null || latest == 0 ? null : latest - choice.yearsBack));
            }
        }
        return mends;
    }

    private static int latestYear(Reading.Table table) {
        return table.columns().stream()
                .mapToInt(Reading.Column::yearOrZero)
                .max()
                .orElse(0);
    }

    /** Dates change from file to file. Columns with no heading are told apart by what the reader took them for. */
    private static String layoutOf(Reading.Table table) {
        return table.columns().stream()
                .map(column -> column.index() + " "
                        + (column.heading().isBlank()
                                ? column.role().name()
                                : PrintedPeriod.in(column.heading()).end() != null
                                        ? "date"
                                        : TextForms.key(column.heading()).replaceAll("\\d{4}", "")))
                .collect(Collectors.joining("|"));
    }
}
