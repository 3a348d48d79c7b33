package org.tonthun.domain.reading;

import java.math.BigDecimal;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads one column of money, whose decimal mark is decided from all its cells. */
final class MoneyColumn {
    private static final Pattern THOUSANDS_COMMA = Pattern.compile("\\D*[1-9]\\d{0,2},\\d{3}\\D*");
    private static final Pattern THOUSANDS_POINT = Pattern.compile("\\D*[1-9]\\d{0,2}\\.\\d{3}\\D*");
    private static final Pattern GROUPED = Pattern.compile(".*\\d[., '’]\\d{3}[.,].*");

    final Reading.Column column;
    private final Numbers.Mark mark;
    private final boolean evident;

    MoneyColumn(Reading.Column column, List<Grid.Row> rows) {
        this.column = column;
        int points = 0;
        int commas = 0;
        for (Grid.Row row : rows) {
            Grid.Cell cell = row.cell(column.index());
            Numbers.Mark shown = cell.type() == Grid.Type.TEXT ? Numbers.evidentMark(cell.text()) : null;
            points += shown == Numbers.Mark.POINT ? 1 : 0;
            commas += shown == Numbers.Mark.COMMA ? 1 : 0;
        }
        mark = commas > points ? Numbers.Mark.COMMA : Numbers.Mark.POINT;
        evident = points + commas > 0;
    }

    /** Null where it is no number, or its mark is at odds with the column's, as 12,50 is among 1,234.50. */
    @Nullable
    BigDecimal read(Grid.Cell cell) {
        if (cell.type() == Grid.Type.NUMBER) {
            return Numbers.stored(cell.text());
        }
        if (cell.type() != Grid.Type.TEXT) {
            return null;
        }
        String text = Names.plain(cell.text());
        Numbers.Mark own = Numbers.evidentMark(text);
        boolean atOdds = own != null && own != mark && !GROUPED.matcher(text).matches();
        boolean couldBeThousands =
                mark == Numbers.Mark.COMMA && THOUSANDS_COMMA.matcher(text).matches();
        return atOdds || couldBeThousands ? null : Numbers.amount(text, mark);
    }

    /** Whether it is like 1.234 in a column that doesn't show whether the point parts thousands. */
    boolean isAmbiguous(Grid.Cell cell) {
        return !evident
                && cell.type() == Grid.Type.TEXT
                && THOUSANDS_POINT.matcher(Names.plain(cell.text())).matches();
    }
}
