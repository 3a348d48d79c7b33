package org.tonthun.domain.reading.layout;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.tonthun.domain.reading.ColumnRole;
import org.tonthun.domain.reading.Grid;
import org.tonthun.domain.reading.spelling.PrintedNumbers;
import org.tonthun.domain.reading.spelling.PrintedYears;
import org.tonthun.domain.reading.spelling.TextForms;
import org.tonthun.domain.reading.vocabulary.HeadingWord;

/** What the headings of columns say. */
public final class ColumnHeadings {
    /** Of several words in one heading, the first here decides. Any other known word but a filler makes it an amount. */
    private static final List<Map.Entry<HeadingWord, ColumnRole>> DECIDING = List.of(
            Map.entry(HeadingWord.WEIGHTED, ColumnRole.WEIGHTED),
            Map.entry(HeadingWord.DEBIT, ColumnRole.DEBIT),
            Map.entry(HeadingWord.CREDIT, ColumnRole.CREDIT),
            Map.entry(HeadingWord.CODE, ColumnRole.ACCOUNT_CODE),
            Map.entry(HeadingWord.ONE_OFF, ColumnRole.ONE_OFF),
            Map.entry(HeadingWord.UNUSED, ColumnRole.IGNORED),
            Map.entry(HeadingWord.CATEGORY, ColumnRole.CATEGORY),
            Map.entry(HeadingWord.RATE, ColumnRole.RATE),
            Map.entry(HeadingWord.SHARE, ColumnRole.SHARE),
            Map.entry(HeadingWord.MOVEMENT, ColumnRole.AMOUNT),
            Map.entry(HeadingWord.ADJUSTMENT, ColumnRole.AMOUNT),
            Map.entry(HeadingWord.AMOUNT, ColumnRole.AMOUNT),
            Map.entry(HeadingWord.CLOSING, ColumnRole.AMOUNT),
            Map.entry(HeadingWord.NAME, ColumnRole.NAME),
            Map.entry(HeadingWord.CURRENT, ColumnRole.CURRENT));

    private static final int LONGEST = 80;

    private ColumnHeadings() {}

    /** Debit, credit and weighted may follow words that are not known, as in "trial balance debit". */
    public static @Nullable ColumnRole role(String text) {
        if (text.length() > LONGEST) {
            return null;
        }
        HeadingWord.Found found = HeadingWord.in(text);
        Set<HeadingWord> words = found.words();
        if (!found.whole()) {
            boolean sided = (found.last() == HeadingWord.DEBIT || found.last() == HeadingWord.CREDIT)
                    && !TextForms.lower(text).matches(".*[a-z][dc]r\\W*");
            return words.contains(HeadingWord.WEIGHTED)
                    ? ColumnRole.WEIGHTED
                    : !sided ? null : found.last() == HeadingWord.DEBIT ? ColumnRole.DEBIT : ColumnRole.CREDIT;
        }
        return DECIDING.stream()
                .filter(each -> words.contains(each.getKey()))
                .map(Map.Entry::getValue)
                .findFirst()
                .orElse(
                        words.stream().anyMatch(word -> word != HeadingWord.FILLER)
                                ? ColumnRole.AMOUNT
                                : TextForms.key(text).matches("ที่|หน่วย") ? ColumnRole.IGNORED : null);
    }

    /** A heading's year, also where a spreadsheet has dressed it as a number: 2,561 or 2561.00. */
    static @Nullable Integer year(Grid.Cell cell) {
        BigDecimal number = PrintedNumbers.amount(cell.text(), PrintedNumbers.DecimalMark.COMMA);
        if (number == null || number.compareTo(BigDecimal.TEN) < 0) {
            number = PrintedNumbers.amount(cell.text(), PrintedNumbers.DecimalMark.POINT);
        }
        if (number != null) {
            return number.precision() - number.scale() != 4
                    ? null
                    : PrintedYears.of(number.stripTrailingZeros().toPlainString());
        }
        return PrintedYears.in(cell.text()).stream().max(Integer::compare).orElse(null);
    }

    static boolean meansYearBefore(String heading) {
        return HeadingWord.in(heading).words().contains(HeadingWord.YEAR_BEFORE);
    }
}
