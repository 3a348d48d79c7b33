package org.tonthun.domain.reading.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.tonthun.domain.check.Finding;
import org.tonthun.domain.reading.Reading;

/** Adds to a reading what is known only outside its file. */
public final class FurtherFindings {
    private FurtherFindings() {}

    /** The findings are by the ids of their rows. */
    static Reading onRows(Reading reading, Map<String, Finding> findings) {
        List<Finding> placed = new ArrayList<>();
        List<Reading.Table> tables = new ArrayList<>();
        for (Reading.Table table : findings.isEmpty() ? List.<Reading.Table>of() : reading.tables()) {
            List<Reading.Row> rows = new ArrayList<>();
            for (Reading.Row row : table.rows()) {
                Finding own = findings.get(row.id());
                if (own != null) {
                    placed.add(own.at(new Finding.Place(table.sheet(), row.number(), null, row.name())));
                }
                rows.add(own == null ? row : with(row, placed.get(placed.size() - 1)));
            }
            tables.add(new Reading.Table(
                    table.id(), table.sheet(), table.layout(), table.unit(), table.headerRow(), table.columns(), rows));
        }
        return findings.isEmpty() ? reading : with(reading, placed, tables);
    }

    public static Reading onAll(Reading reading, Finding finding) {
        return with(reading, List.of(finding), reading.tables());
    }

    private static Reading with(Reading reading, List<Finding> more, List<Reading.Table> tables) {
        List<Finding> all = Stream.concat(reading.findings().stream(), more.stream())
                .sorted(Comparator.comparing(Finding::severity))
                .toList();
        return new Reading(reading.years(), all, reading.unit(), tables, reading.datings());
    }

    private static Reading.Row with(Reading.Row row, Finding finding) {
        return new Reading.Row(
                row.id(),
                row.number(),
                row.name(),
                row.kind(),
                row.category(),
                row.fact(),
                row.origin(),
                row.current(),
                row.rate(),
                row.memoryKey(),
                row.amounts(),
                Stream.concat(row.findings().stream(), Stream.of(finding)).toList(),
                row.reason());
    }
}
