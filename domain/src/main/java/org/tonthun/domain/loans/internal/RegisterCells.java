package org.tonthun.domain.loans.internal;

import java.math.BigDecimal;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.tonthun.domain.reading.Spelling;
import org.tonthun.domain.reading.internal.Days;
import org.tonthun.domain.statement.CalendarMonth;

/** Reads a register's cells. The usual spellings go a short way, as there may be twenty million. */
final class RegisterCells {
    private static final int NATIONAL_ID = 13;
    private static final int LONGEST_NUMBER = 40;
    /** A contract's number starts with its product's initials; a name has more letters than that. */
    private static final int MOST_THAI_LETTERS = 5;

    private static final Pattern PLAIN_GROUPS = Pattern.compile("\\d{1,3}(,\\d{3})+(\\.\\d+)?");

    private RegisterCells() {}

    /** Null where it is blank or no amount. */
    static @Nullable BigDecimal amount(String text) {
        long digits = 0;
        int scale = -1;
        for (int at = 0; at < text.length(); at++) {
            char next = text.charAt(at);
            if (next >= '0' && next <= '9' && at < 18) {
                digits = digits * 10 + (next - '0');
                scale += scale < 0 ? 0 : 1;
            } else if (next == '.' && scale < 0 && text.length() > 1) {
                scale = 0;
            } else {
                return PLAIN_GROUPS.matcher(text).matches() && text.length() < 24
                        ? new BigDecimal(text.replace(",", ""))
                        : Spelling.amount(text)
                                .filter(amount -> amount.precision() - amount.scale() < 16 && amount.scale() < 30)
                                .orElse(null);
            }
        }
        return text.isEmpty() ? null : BigDecimal.valueOf(digits, Math.max(0, scale));
    }

    /** Whether it can be a member's or a contract's number, rather than a name. */
    static boolean isNumberOf(String text) {
        int digits = 0;
        int thai = 0;
        int spaces = 0;
        for (int at = 0; at < text.length(); at++) {
            char next = text.charAt(at);
            digits += Character.isDigit(next) ? 1 : 0;
            thai += next >= 'ก' && next <= '๎' ? 1 : 0;
            spaces += next <= ' ' ? 1 : 0;
        }
        return digits > 0
                && thai <= MOST_THAI_LETTERS
                && text.length() <= LONGEST_NUMBER
                && (spaces == 0 || text.length() - digits <= MOST_THAI_LETTERS);
    }

    static boolean isNationalId(String text) {
        return text.length() >= NATIONAL_ID && text.replaceAll("[- ]", "").matches("\\d{" + NATIONAL_ID + "}");
    }

    /** One report pads a member's number with zeros, and another doesn't. */
    static String withoutLeadingZeros(String number) {
        int from = 0;
        while (from < number.length() - 1 && number.charAt(from) == '0') {
            from++;
        }
        return number.substring(from);
    }

    /** The month of a day, or of a month written alone. */
    static Optional<CalendarMonth> month(String text) {
        return Days.month(text.replaceFirst("^19(?=[5-9]\\d-)", "25"));
    }

    static boolean meansNoDate(String text) {
        return text.isEmpty()
                || text.equals("-")
                || text.contains("1900")
                || text.contains("2443")
                || text.startsWith("1899")
                || text.startsWith("0000");
    }
}
