package org.tonthun.web.machinery.language;

import java.math.BigDecimal;
import java.math.RoundingMode;

/** Writes numbers as both languages do: commas between thousands, a decimal point, a true minus, halves rounded up. */
public final class Digits {
    private Digits() {}

    public static String fixed(BigDecimal value, int decimals) {
        return grouped(value.setScale(decimals, RoundingMode.HALF_UP));
    }

    public static String signed(BigDecimal value, int decimals) {
        BigDecimal rounded = value.setScale(decimals, RoundingMode.HALF_UP);
        return (rounded.signum() > 0 ? "+" : "") + grouped(rounded);
    }

    public static String upTo(BigDecimal value, int decimals) {
        return grouped(value.setScale(decimals, RoundingMode.HALF_UP).stripTrailingZeros());
    }

    /** Every digit that the value has. */
    public static String grouped(BigDecimal value) {
        StringBuilder digits = new StringBuilder(value.abs().toPlainString());
        int point = digits.indexOf(".");
        for (int at = (point < 0 ? digits.length() : point) - 3; at > 0; at -= 3) {
            digits.insert(at, ',');
        }
        return value.signum() < 0 ? "−" + digits : digits.toString();
    }
}
