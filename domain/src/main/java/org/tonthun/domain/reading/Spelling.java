package org.tonthun.domain.reading;

import java.math.BigDecimal;
import java.util.Optional;
import java.util.OptionalInt;
import org.tonthun.domain.reading.spelling.PrintedNumbers;
import org.tonthun.domain.reading.spelling.PrintedYears;
import org.tonthun.domain.reading.spelling.TextForms;

/** Reads amounts, rates, years and names in the ways that people type them. */
public final class Spelling {
    private Spelling() {}

    /** Such as {@code 1,234.50}, {@code (1,234.50)}, {@code 1 234,50} or {@code ๑,๒๓๔ บาท}. A dash is 0. */
    public static Optional<BigDecimal> amount(String typed) {
        return Optional.ofNullable(PrintedNumbers.amount(typed, PrintedNumbers.DecimalMark.POINT));
    }

    /** In percent, with or without the sign; {@code ไม่จ่าย} is 0. Its range is for the caller to check. */
    public static Optional<BigDecimal> rate(String typed) {
        return Optional.ofNullable(PrintedNumbers.rate(typed));
    }

    /** The Buddhist year of a year or a date of either era. */
    public static OptionalInt year(String typed) {
        Integer year = PrintedYears.of(typed);
        return year == null ? OptionalInt.empty() : OptionalInt.of(year);
    }

    /** The form under which a name is matched: the same whatever its case, spacing, numbering or damage by a PDF. */
    public static String nameKey(String name) {
        return TextForms.key(name);
    }
}
