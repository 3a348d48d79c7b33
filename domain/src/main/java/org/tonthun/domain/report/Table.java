package org.tonthun.domain.report;

import java.util.ArrayList;
import java.util.List;
import org.tonthun.domain.figure.Figure;
import org.tonthun.domain.text.Text;

/** A table of a report. The first heading stands over the rows' labels. */
public record Table(String key, Text title, List<Text> headings, List<Row> rows) {

    public Table {
        headings = List.copyOf(headings);
        rows = List.copyOf(rows);
    }

    /** A table titled {@code table.KEY}. */
    public static Table of(String key, List<Text> headings, List<Row> rows) {
        return new Table(key, Text.of("table." + key), headings, rows);
    }

    public List<Figure> figures() {
        List<Figure> figures = new ArrayList<>();
        for (Row row : rows) {
            for (Cell cell : row.cells()) {
                if (cell instanceof Cell.Value value) {
                    figures.add(value.figure());
                }
            }
        }
        return figures;
    }
}
