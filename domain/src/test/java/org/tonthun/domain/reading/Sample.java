package org.tonthun.domain.reading;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import org.tonthun.domain.check.Finding;
import org.tonthun.domain.statement.FiscalYear;

/** Reads made-up tables whose cells are parted by bars. */
final class Sample {
    private Sample() {}

    static String text(String name) {
        try (InputStream in = Sample.class.getResourceAsStream("/reading/made-up-" + name + ".txt")) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    static Grid grid(String name, String table) {
        return Grid.ofText(
                name, table.lines().map(line -> List.of(line.split("\\|", -1))).toList());
    }

    static Reading read(String table) {
        return read(table, Mends.NONE);
    }

    static Reading read(String table, Mends mends) {
        return StatementReader.read(List.of(grid("", table)), Map.of(), mends);
    }

    static FiscalYear last(Reading reading) {
        return reading.years().get(reading.years().size() - 1);
    }

    static List<String> codes(Reading reading) {
        return reading.findings().stream().map(Finding::code).toList();
    }

    static Reading.Row row(Reading reading, int number) {
        return reading.tables().stream()
                .flatMap(table -> table.rows().stream())
                .filter(row -> row.number() == number)
                .findFirst()
                .orElseThrow();
    }
}
