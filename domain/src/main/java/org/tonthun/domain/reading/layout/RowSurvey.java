package org.tonthun.domain.reading.layout;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.tonthun.domain.reading.ColumnRole;
import org.tonthun.domain.reading.Grid;
import org.tonthun.domain.reading.spelling.PrintedNumbers;
import org.tonthun.domain.reading.spelling.PrintedYears;
import org.tonthun.domain.reading.spelling.TextForms;
import org.tonthun.domain.reading.units.StatedUnit;
import org.tonthun.domain.reading.vocabulary.AccountName;
import org.tonthun.domain.reading.vocabulary.HeadingWord;
import org.tonthun.domain.reading.vocabulary.StatementSection;
import org.tonthun.domain.reading.vocabulary.TemplateKeys;

/**
 * What a row looks like before its columns are known.
 *
 * @param years the cells that are only a year, which could as well be amounts such as 2000
 * @param headings how many cells hold a heading's word or a date
 * @param words those of the other cells, and {@code label} their key
 */
public record RowSurvey(
        Grid.Row row, boolean figures, List<Integer> years, int headings, boolean keyed, String words, String label) {
    private static final int LONGEST_LABEL = 400;

    /** The words of a title that is spread over cells, with its dates in their own. */
    private static final Pattern CAPTION = TextForms.pattern(
            "(ตั้งแต่|จาก|ถึง|ณ|วันที่|สำหรับ|งวด|ประจำ|สิ้นสุด|พิมพ์|เมื่อ|เวลา|หน้า|from|to|as (at|of)|for the|period|date|print(ed)?|on|time|page|\\d)+");

    static RowSurvey of(Grid.Row row) {
        List<Integer> years = new ArrayList<>();
        StringBuilder label = new StringBuilder();
        List<Grid.Cell> cells = row.cells();
        int headings = 0;
        boolean figures = false;
        boolean keyed = false;
        for (Grid.Cell cell : cells) {
            if (figures && !TextForms.hasLetters(cell.text())) {
                continue;
            }
            if (isFigure(cell)) {
                Integer year = figures ? null : ColumnHeadings.year(cell);
                figures |= year == null;
                if (year != null) {
                    years.add(year);
                }
            } else if (TemplateKeys.isKey(cell.text()) && cells.size() > 1) {
                keyed = true;
            } else if (!figures && (heads(cell, cells) || PrintedYears.of(cell.text()) != null)) {
                headings++;
            } else if (label.length() < LONGEST_LABEL) {
                label.append(cell.text()).append(' ');
            }
        }
        return new RowSurvey(row, figures, years, headings, keyed, label.toString(), TextForms.key(label.toString()));
    }

    /** At the start of a row, "total" is its name. */
    private static boolean heads(Grid.Cell cell, List<Grid.Cell> row) {
        return ColumnHeadings.role(cell.text()) != null
                && !(row.stream()
                                .noneMatch(
                                        other -> other.column() < cell.column() && TextForms.hasLetters(other.text()))
                        && row.size() < 4
                        && HeadingWord.in(cell.text()).words().contains(HeadingWord.TOTAL));
    }

    boolean isCaption() {
        return TextForms.hasLetters(label)
                && CAPTION.matcher(label).matches()
                && row.cells().stream().allMatch(cell -> ColumnHeadings.role(cell.text()) == null);
    }

    public static boolean isFigure(Grid.Cell cell) {
        return switch (cell.type()) {
            case NUMBER, BAHT, PERCENT, ERROR, UNPLACED -> true;
            case DATE -> false;
            case TEXT -> PrintedNumbers.amount(cell.text().replace("%", ""), PrintedNumbers.DecimalMark.POINT) != null;
        };
    }

    StatementTitle title() {
        return figures || keyed ? StatementTitle.NONE : StatementTitle.of(label);
    }

    /**
     * Whether it heads columns.
     *
     * @param yearsAbove those of the table that it would interrupt; null where no figures have come yet
     */
    boolean isHeader(@Nullable Set<Integer> yearsAbove) {
        if (figures || keyed || isCaption()) {
            return false;
        }
        if (headings >= 2 || (label.isEmpty() && headings == 1 && !years.isEmpty())) {
            return true;
        }
        if (years.isEmpty()) {
            // The column of names may have a heading that is not known.
            boolean afterAName = row.cells().size() == 2
                    && ColumnHeadings.role(row.cells().get(1).text()) == ColumnRole.AMOUNT
                    && StatementSection.headedBy(label) == null
                    && title() == StatementTitle.NONE
                    && AccountName.of(words).alone().isEmpty()
                    && !StatedUnit.isStatedBy(row.cells().get(1).text())
                    && !StatedUnit.isStatedBy(words);
            return yearsAbove == null
                    && headings == 1
                    && (label.isEmpty() ? row.cells().get(0).column() > 0 : afterAName);
        }
        boolean consecutive = Collections.max(years) - Collections.min(years)
                == Set.copyOf(years).size() - 1;
        boolean namesNoLine =
                label.isEmpty() || title() != StatementTitle.NONE || StatementSection.headedBy(label) != null;
        if (yearsAbove != null) {
            return namesNoLine && (yearsAbove.containsAll(years) || (consecutive && years.size() > 1));
        }
        return namesNoLine
                || (consecutive
                        && (years.size() > 1 || headings > 0)
                        && AccountName.of(words).alone().isEmpty());
    }

    boolean holdsData() {
        return figures || keyed || !years.isEmpty();
    }
}
