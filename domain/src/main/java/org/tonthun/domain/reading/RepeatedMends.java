package org.tonthun.domain.reading;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;

/** Makes the mends of one month's file again in the next, where the tables are laid out alike. */
public final class RepeatedMends {

    private RepeatedMends() {}

    /**
     * Repeats the roles of columns, header rows, and which rows count, are facts or are current. Years, amounts and rates are
     * the month's own. The unit is repeated only where both files were read in the same one.
     *
     * @param earlier the earlier file, read with no mends
     * @param read reads the new file
     */
    public static Mends of(Mends made, Reading earlier, Function<Mends, Reading> read) {
        Reading fresh = read.apply(Mends.NONE);
        if (!layoutOf(earlier).equals(layoutOf(fresh))) {
            return Mends.NONE;
        }
        Mends mends = Mends.NONE.withUnit(fresh.unit() == earlier.unit() ? made.unit() : null);
        for (int at = 0; at < fresh.tables().size(); at++) {
            Reading.Table was = earlier.tables().get(at);
            Reading.Table now = fresh.tables().get(at);
            for (Mends.ColumnMend column : made.columns()) {
                mends = column.table().equals(was.id())
                        ? mends.with(new Mends.ColumnMend(now.id(), column.column(), column.role(), null))
                        : mends;
            }
            for (Mends.HeaderMend header : made.headers()) {
                mends = header.table().equals(was.id()) && was.id().equals(now.id()) ? mends.with(header) : mends;
            }
            mends = withRows(mends, made, was, now);
        }
        return mends;
    }

    private static Mends withRows(Mends soFar, Mends made, Reading.Table was, Reading.Table now) {
        Map<String, List<Reading.Row>> before = byName(was);
        Map<String, List<Reading.Row>> after = byName(now);
        Map<String, Mends.RowMend> byRow =
                made.rows().stream().collect(Collectors.toMap(Mends.RowMend::row, mend -> mend, (a, b) -> b));
        Mends mends = soFar;
        for (Map.Entry<String, List<Reading.Row>> named : before.entrySet()) {
            List<Reading.Row> rows = after.getOrDefault(named.getKey(), List.of());
            // Rows that share a name are told apart by their order, which holds only while there are as many.
            for (int at = 0; at < rows.size() && rows.size() == named.getValue().size(); at++) {
                Mends.RowMend mend = byRow.get(named.getValue().get(at).id());
                if (mend != null && (mend.counted() != null || mend.current() != null)) {
                    mends = mends.with(new Mends.RowMend(
                            rows.get(at).id(),
                            mend.category(),
                            mend.fact(),
                            mend.counted(),
                            mend.current(),
                            null,
                            List.of()));
                }
            }
        }
        return mends;
    }

    private static Map<String, List<Reading.Row>> byName(Reading.Table table) {
        return table.rows().stream()
                .collect(Collectors.groupingBy(Reading.Row::memoryKey, LinkedHashMap::new, Collectors.toList()));
    }

    private static List<List<String>> layoutOf(Reading reading) {
        return reading.tables().stream()
                .map(table -> table.columns().stream()
                        .map(column -> column.index() + " " + column.role())
                        .toList())
                .toList();
    }
}
