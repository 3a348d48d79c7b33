package org.tonthun.domain.reading.spelling;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tonthun.domain.statement.Era;

/**
 * Finds the year in a heading or a date. A date is never turned into a day of the calendar, so 29 February of a Buddhist
 * year is as good as any other.
 */
public final class PrintedYears {
    private static final Pattern FULL = Pattern.compile("(?<!\\d)(19[5-9]\\d|20\\d\\d|2[4-7]\\d\\d)(?!\\d)");
    private static final Pattern DECIMAL = Pattern.compile("-\\d+|[-(]?[\\d, ]+[.,]\\d+\\)?");
    private static final Pattern SHORT_THAI = Pattern.compile(
            "(?:" + MonthWords.THAI + "|ปี(?:บัญชี)?|พ\\.? ?ศ\\.?)[ -]?" + MonthWords.NO_DAY + "(\\d\\d)(?![\\d.,])");
    private static final Pattern SHORT_OTHER = Pattern.compile("(?:\\d\\d?[ -]?" + MonthWords.ENGLISH
            + "[ -]?|(?<![\\d/])\\d\\d?/\\d\\d?/|\\bfy ?)" + MonthWords.NO_DAY + "(\\d\\d)(?![\\d.,/])");
    private static final Pattern DATE_WORDS = Pattern.compile(MonthWords.THAI + "|" + MonthWords.ENGLISH
            + "|ประจำปี|ปีบัญชี|ปีงบประมาณ|ปี|สิ้นสุด|วันที่|ณ|พ\\.? ?ศ\\.?|ค\\.? ?ศ\\.?|b\\.?e\\b|a\\.?d\\b|c\\.?e\\b|fy|year|ended|as at|as of"
            + "|(?<=\\d)(?:st|nd|rd|th|t(?=\\d))|(?<=\\d)z$|[\\d ./,:+()'-]");

    /** A fiscal year such as 2567/68 goes by the year in which it ends. */
    private static final Pattern SPANNING = Pattern.compile("(?<![\\d/-])(\\d{4})[/-](\\d\\d)(?![\\d/-])");

    private static final int LONGEST = 300;

    /** Two digits from here on are of the Buddhist 2500s; smaller ones of the Christian 2000s. */
    static final int FIRST_SHORT_BUDDHIST = 43;

    private PrintedYears() {}

    /** The Buddhist year of a text that is nothing but a year or a date. */
    public static @Nullable Integer of(String text) {
        List<Integer> years = TextForms.hasDigits(text)
                        && DATE_WORDS.matcher(TextForms.lower(text)).lookingAt()
                ? in(text)
                : List.of();
        return years.size() == 1
                        && DATE_WORDS
                                .matcher(TextForms.lower(text))
                                .replaceAll("")
                                .isEmpty()
                ? years.get(0)
                : null;
    }

    /** The distinct Buddhist years that a text names, in order. */
    public static List<Integer> in(String text) {
        if (text.length() > LONGEST || !TextForms.hasDigits(text)) {
            return List.of();
        }
        String plain = SPANNING.matcher(TextForms.lower(text)).replaceAll(span -> {
            int end = Integer.parseInt(span.group(1)) + 1;
            return end % 100 == Integer.parseInt(span.group(2)) ? String.valueOf(end) : span.group();
        });
        if (DECIMAL.matcher(plain).matches()) {
            return List.of();
        }
        List<Integer> full = numbers(FULL, plain).map(Era::buddhist).distinct().toList();
        if (!full.isEmpty()) {
            return full;
        }
        return Stream.concat(
                        numbers(SHORT_THAI, plain).map(year -> 2500 + year),
                        numbers(SHORT_OTHER, plain)
                                .map(year -> year >= FIRST_SHORT_BUDDHIST ? 2500 + year : Era.buddhist(2000 + year)))
                .distinct()
                .toList();
    }

    private static Stream<Integer> numbers(Pattern pattern, String text) {
        return pattern.matcher(text).results().map(match -> Integer.valueOf(match.group(1)));
    }
}
