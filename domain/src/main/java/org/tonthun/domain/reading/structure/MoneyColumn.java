package org.tonthun.domain.reading.structure;

import java.math.BigDecimal;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.tonthun.domain.reading.ColumnRole;
import org.tonthun.domain.reading.Grid;
import org.tonthun.domain.reading.Reading;
import org.tonthun.domain.reading.spelling.PrintedNumbers;
import org.tonthun.domain.reading.spelling.TextForms;

/** Reads one column of money, whose decimal mark is decided from all its cells. */
final class MoneyColumn {
    private static final Pattern THOUSANDS_COMMA = Pattern.compile("\\D*[1-9]\\d{0,2},\\d{3}\\D*");
    private static final Pattern THOUSANDS_POINT = Pattern.compile("\\D*[1-9]\\d{0,2}\\.\\d{3}\\D*");
    private static final Pattern GROUPED = Pattern.compile(".*\\d[., '’]\\d{3}[.,].*");

    final Reading.Column column;
    private final PrintedNumbers.DecimalMark mark;
    private final boolean evident;

    /** Whether it is one of a pair, and prints its debits or credits as negative. */
    final boolean negated;

    MoneyColumn(Reading.Column column, List<Grid.Row> rows) {
        this.column = column;
        int points = 0;
        int commas = 0;
        for (Grid.Row row : rows) {
            Grid.Cell cell = row.cell(column.index());
            PrintedNumbers.DecimalMark shown =
                    cell.type() == Grid.Type.TEXT ? PrintedNumbers.evidentMark(cell.text()) : null;
            points += shown == PrintedNumbers.DecimalMark.POINT ? 1 : 0;
            commas += shown == PrintedNumbers.DecimalMark.COMMA ? 1 : 0;
        }
        mark = commas > points ? PrintedNumbers.DecimalMark.COMMA : PrintedNumbers.DecimalMark.POINT;
        evident = points + commas > 0;
        List<Integer> signs = column.role() == ColumnRole.AMOUNT
                ? List.of()
                : rows.stream()
                        .map(row -> read(row.cell(column.index())))
                        .filter(Objects::nonNull)
                        .map(BigDecimal::signum)
                        .toList();
        negated = Collections.frequency(signs, -1) > Math.max(1, 9 * Collections.frequency(signs, 1));
    }

    /** Null where it is no number, or its mark is at odds with the column's, as 12,50 is among 1,234.50. */
    @Nullable
    BigDecimal read(Grid.Cell cell) {
        if (cell.type() == Grid.Type.NUMBER || cell.type() == Grid.Type.BAHT) {
            return PrintedNumbers.stored(cell.text());
        }
        if (cell.type() != Grid.Type.TEXT) {
            return null;
        }
        String text = TextForms.plain(cell.text());
        PrintedNumbers.DecimalMark own = PrintedNumbers.evidentMark(text);
        boolean atOdds = own != null && own != mark && !GROUPED.matcher(text).matches();
        boolean couldBeThousands = mark == PrintedNumbers.DecimalMark.COMMA
                && THOUSANDS_COMMA.matcher(text).matches();
        return atOdds || couldBeThousands ? null : PrintedNumbers.amount(text, mark);
    }

    /** Whether it is like 1.234 in a column that doesn't show whether the point parts thousands. */
    boolean isAmbiguous(Grid.Cell cell) {
        return !evident
                && cell.type() == Grid.Type.TEXT
                && THOUSANDS_POINT.matcher(TextForms.plain(cell.text())).matches();
    }
}
