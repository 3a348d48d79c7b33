package org.tonthun.domain.scan;

import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Makes amounts of what OCR saw. Commas and points are often confused, so only their places count. */
public final class AmountReadings {

    private static final Pattern WELL_FORMED = Pattern.compile("(0|[1-9]\\d{0,2}(?:[.,]\\d{3})*)(?:[.,](\\d\\d))?");
    private static final Pattern MONEY = Pattern.compile("\\W*\\d[\\d.,]*[.,]\\d{2,3}\\W*");
    private static final Pattern SATANG = Pattern.compile(".*\\d[.,]\\d\\d\\D*");

    private AmountReadings() {}

    public static boolean isMoney(String text) {
        return MONEY.matcher(text).matches();
    }

    public static boolean isOneAmount(String text) {
        return WELL_FORMED.matcher(text.replaceAll("^\\W+|\\W+$", "")).matches();
    }

    public static boolean hasSatang(String text) {
        return SATANG.matcher(text).matches();
    }

    /** Whether most of it is digits and what goes with them. */
    public static boolean isNumber(String text) {
        return text.chars().anyMatch(Character::isDigit)
                && text.replaceAll("[\\d.,()\\- ]", "").length() * 4 <= text.length();
    }

    /**
     * The distinct amounts among several readings of one cell: well-formed ones first, then by how many agree.
     *
     * @param satang whether the page's amounts have two decimals
     */
    public static List<String> rank(List<String> readings, boolean satang) {
        Map<String, Integer> votes = new LinkedHashMap<>();
        for (String reading : readings) {
            String plain = reading.codePoints()
                    .map(c -> Character.isDigit(c) ? '0' + Character.digit(c, 10) : c)
                    .collect(StringBuilder::new, StringBuilder::appendCodePoint, StringBuilder::append)
                    .toString();
            String figures = plain.replace(" ", "").replaceAll("^\\D+|\\D+$", "");
            String digits = figures.replaceAll("\\D", "");
            Matcher formed = WELL_FORMED.matcher(figures);
            boolean small = digits.length() <= 2 && digits.equals(figures);
            boolean sound = formed.matches() && (!satang || formed.group(2) != null);
            if (!digits.isEmpty()) {
                BigDecimal amount =
                        new BigDecimal(digits).movePointLeft(!small && (satang || hasSatang(figures)) ? 2 : 0);
                boolean negative = plain.strip().matches("[({\\[-].*|.*[)}\\]]");
                votes.merge(
                        String.format(
                                Locale.ROOT,
                                negative ? "(%,." + amount.scale() + "f)" : "%,." + amount.scale() + "f",
                                amount),
                        sound ? 10 : 1,
                        Integer::sum);
            }
        }
        return votes.entrySet().stream()
                .sorted(Map.Entry.<String, Integer>comparingByValue().reversed())
                .map(Map.Entry::getKey)
                .toList();
    }
}
