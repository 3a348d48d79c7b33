package org.tonthun.domain.reading.spelling;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads amounts and rates from text. */
public final class PrintedNumbers {
    /** The decimal mark. It decides only what could be either, such as {@code 1.234}. */
    public enum DecimalMark {
        POINT,
        COMMA
    }

    private static final int LONGEST = 60;

    private static final int MOST_WHOLE_DIGITS = 18;
    private static final int MOST_PLACES = 30;
    private static final Pattern CURRENCY = Pattern.compile("[฿$€£]|บาท|บ\\.|baht|thb|^'|(?<=\\d)\\.-$");
    /** The side of a balance. A credit is read as negative. */
    private static final Pattern SIDE =
            Pattern.compile("(?<=[\\d)]) ?\\(?(?:dr|เดบิ[ตท]|(cr|เครดิต))\\.?\\)?$|^(?:dr|(cr))\\.? ?(?=\\d)");

    /** The heading of a column that is in thousands. */
    private static final Pattern THOUSANDS = Pattern.compile("\\W{0,3}['’]000\\)?");

    private static final Pattern PERCENT = Pattern.compile("%|ร้อยละ|ต่อปี|/ ?ปี|p\\.a\\.");
    private static final Pattern WORDS = Pattern.compile("\\s*[ก-ฺเ-ไ&&[^บ]]");
    private static final Pattern NIL = Pattern.compile("-{1,3}|-0-");
    private static final Pattern UNPAID =
            Pattern.compile("(?:ไม่จ่าย|ไม่มี|ไม่คิด|งดจ่าย)(?:ดอกเบี้ย|เงินปันผล|ปันผล)?|none|nil");
    private static final Pattern WITH_POINT =
            Pattern.compile("(?:\\d+|[1-9]\\d{0,2}(?:([, '’])\\d{3})(?:\\1\\d{3})*)(?:\\.\\d*)?|\\.\\d+");
    private static final Pattern WITH_COMMA =
            Pattern.compile("(?:\\d+|[1-9]\\d{0,2}(?:([. '’])\\d{3})(?:\\1\\d{3})*)(?:,\\d+)?");
    private static final Pattern SCIENTIFIC = Pattern.compile("\\d(?:\\.\\d+)?e[+-]?\\d{1,2}");

    private PrintedNumbers() {}

    public static @Nullable BigDecimal amount(String text, DecimalMark mark) {
        if (mark == DecimalMark.POINT && isUsual(text)) {
            return bounded(new BigDecimal(text.replace(",", "")));
        }
        if (text.length() > 10 * LONGEST
                || WORDS.matcher(text).lookingAt()
                || THOUSANDS.matcher(text).matches()) {
            return null;
        }
        Matcher side = SIDE.matcher(without(CURRENCY, text));
        boolean credit = side.find() && (side.group(1) != null || side.group(2) != null);
        BigDecimal amount = signed(side.replaceFirst(""), mark);
        return amount != null && credit ? amount.abs().negate() : amount;
    }

    /** No rate runs to thousands, so a lone comma in one is a decimal mark. */
    public static @Nullable BigDecimal rate(String text) {
        String bare = without(PERCENT, text);
        if (UNPAID.matcher(TextForms.key(bare)).matches()) {
            return BigDecimal.ZERO;
        }
        return signed(bare, bare.contains(".") ? DecimalMark.POINT : DecimalMark.COMMA);
    }

    /** The mark that a text can only have been written with, if there is one. */
    public static @Nullable DecimalMark evidentMark(String text) {
        if (hasSatang(text) && isUsual(text)) {
            return DecimalMark.POINT;
        }
        String digits = unsigned(SIDE.matcher(without(CURRENCY, text)).replaceFirst(""));
        boolean point = WITH_POINT.matcher(digits).matches();
        return digits.length() > LONGEST || point == WITH_COMMA.matcher(digits).matches()
                ? null
                : point ? DecimalMark.POINT : DecimalMark.COMMA;
    }

    /** Whether it is written like 1.2E+09, as a spreadsheet does when it drops digits to fit a column. */
    public static boolean lostDigits(String text) {
        String digits = isUsual(text) ? "" : unsigned(without(CURRENCY, text));
        return SCIENTIFIC.matcher(digits).matches() && new BigDecimal(digits).scale() < 0;
    }

    /** The value of a cell that a spreadsheet holds as a number. */
    public static @Nullable BigDecimal stored(String text) {
        return signed(text, DecimalMark.POINT);
    }

    /** Without trailing zeros beyond the given places, so that a value is the same however it was written. */
    public static BigDecimal tidy(BigDecimal value, int leastPlaces) {
        BigDecimal stripped = value.stripTrailingZeros();
        return stripped.setScale(Math.max(stripped.scale(), leastPlaces));
    }

    private static @Nullable BigDecimal bounded(BigDecimal value) {
        if (value.precision() - value.scale() > MOST_WHOLE_DIGITS || value.scale() > MOST_PLACES) {
            return null;
        }
        // A program that prints all 17 digits of a binary fraction writes 0.69 as 0.6899999999999999.
        BigDecimal rounded = value.round(new MathContext(15)).stripTrailingZeros();
        BigDecimal meant = value.scale() - rounded.scale() > 4 && rounded.compareTo(value) != 0 ? rounded : value;
        return meant.scale() < 0 ? meant.setScale(0) : meant;
    }

    /** Such as 1234 or 1,234.50. It is a short cut past the patterns, for a sheet may hold millions of cells. */
    private static boolean isUsual(String text) {
        int whole = hasSatang(text) ? text.length() - 3 : text.length();
        boolean grouped = text.indexOf(',') > 0 && text.charAt(0) != '0' && whole % 4 != 0;
        boolean usual = whole > 0 && whole <= MOST_WHOLE_DIGITS;
        for (int i = 0; usual && i < text.length(); i++) {
            char c = text.charAt(i);
            boolean comma = grouped && i < whole && (whole - i) % 4 == 0;
            usual = i == whole || (comma ? c == ',' : (c >= '0' && c <= '9'));
        }
        return usual;
    }

    private static boolean hasSatang(String text) {
        return text.startsWith(".", text.length() - 3);
    }

    private static String without(Pattern noise, String text) {
        String plain = TextForms.plain(text).toLowerCase(Locale.ROOT);
        return noise.matcher(plain)
                .replaceAll("")
                .replace('−', '-')
                .replace('–', '-')
                .replace('—', '-')
                .replace('‐', '-')
                .replace('‑', '-')
                .strip();
    }

    private static @Nullable BigDecimal signed(String text, DecimalMark mark) {
        if (NIL.matcher(text).matches()) {
            return BigDecimal.ZERO;
        }
        BigDecimal size = text.length() > LONGEST ? null : size(unsigned(text), mark);
        boolean negative = text.startsWith("(") || text.startsWith("-") || text.endsWith("-");
        return size != null && negative ? size.negate() : size;
    }

    private static String unsigned(String text) {
        if (text.startsWith("(") && text.endsWith(")")) {
            return text.substring(1, text.length() - 1).strip();
        }
        if (text.startsWith("-") || (text.startsWith("+") && !text.endsWith("-"))) {
            return text.substring(1).strip();
        }
        return text.endsWith("-") ? text.substring(0, text.length() - 1).strip() : text;
    }

    private static @Nullable BigDecimal size(String digits, DecimalMark mark) {
        boolean point = WITH_POINT.matcher(digits).matches();
        if (WITH_COMMA.matcher(digits).matches() && (!point || mark == DecimalMark.COMMA)) {
            return bounded(new BigDecimal(kept(digits, ',')));
        }
        if (point) {
            return bounded(new BigDecimal(kept(digits, '.')));
        }
        return SCIENTIFIC.matcher(digits).matches() ? bounded(new BigDecimal(digits)) : null;
    }

    private static String kept(String digits, char mark) {
        StringBuilder kept = new StringBuilder();
        for (int i = 0; i < digits.length(); i++) {
            char c = digits.charAt(i);
            if (c == mark || Character.isDigit(c)) {
                kept.append(c == mark ? '.' : c);
            }
        }
        return kept.toString();
    }
}
