package org.tonthun.domain.reading.layout;

import java.math.BigDecimal;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.tonthun.domain.reading.Grid;
import org.tonthun.domain.reading.spelling.PrintedNumbers;
import org.tonthun.domain.reading.spelling.TextForms;
import org.tonthun.domain.reading.vocabulary.TemplateKeys;

/** A tally of what one column holds, from which its role is judged where no heading tells. */
final class ColumnSurvey {
    private static final Pattern NOTE_NUMBER = Pattern.compile("\\d{1,2}(?:\\.\\d?|\\.00?|(?: ?, ?\\d{1,2})+)?|-");
    private static final Pattern CODE = Pattern.compile("\\d{3,12}|\\d{1,6}(?:[-.]\\d{1,6}){1,5}");
    private static final BigDecimal HUNDRED = BigDecimal.valueOf(100);
    private static final BigDecimal LARGEST_SHARE = BigDecimal.valueOf(1000);

    /** So many of a column's first cells tell what it holds. */
    private static final int SAMPLE = 500;

    private int cells;
    private int words;
    private int keys;
    private int figures;
    private int noteNumbers;
    private int codes;
    private boolean hundred;
    private boolean large;

    static SortedMap<Integer, ColumnSurvey> of(List<Grid.Row> rows) {
        SortedMap<Integer, ColumnSurvey> columns = new TreeMap<>();
        for (Grid.Row row : rows) {
            for (Grid.Cell cell : row.cells()) {
                ColumnSurvey held = columns.computeIfAbsent(cell.column(), column -> new ColumnSurvey());
                if (held.cells < SAMPLE) {
                    held.count(cell);
                }
            }
        }
        return columns;
    }

    private void count(Grid.Cell cell) {
        String text = TextForms.plain(cell.text());
        cells++;
        noteNumbers += NOTE_NUMBER.matcher(text).matches() ? 1 : 0;
        codes += CODE.matcher(text).matches() ? 1 : 0;
        BigDecimal number = PrintedNumbers.amount(text.replace("%", ""), PrintedNumbers.DecimalMark.POINT);
        if (cell.type() == Grid.Type.ERROR || cell.type() == Grid.Type.UNPLACED) {
            figures++;
        } else if (number != null) {
            figures++;
            hundred |= number.compareTo(HUNDRED) == 0;
            large |= number.abs().compareTo(LARGEST_SHARE) >= 0;
        } else if (TemplateKeys.isKey(text)) {
            keys++;
        } else if (TextForms.hasLetters(text) && cell.type() == Grid.Type.TEXT) {
            words++;
        }
    }

    int words() {
        return words;
    }

    boolean isText() {
        return words > figures && words >= keys;
    }

    boolean isKeys() {
        return keys * 2 > cells;
    }

    boolean isFigures() {
        return figures > 0 && figures >= words;
    }

    boolean isNoteNumbers() {
        return noteNumbers + words == cells;
    }

    boolean isCodes() {
        return codes > 0 && codes * 4 >= (cells - words) * 3 && codes > words;
    }

    boolean isShares() {
        return hundred && !large;
    }
}
