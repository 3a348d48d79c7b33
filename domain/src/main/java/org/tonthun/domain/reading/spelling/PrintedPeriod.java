package org.tonthun.domain.reading.spelling;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.tonthun.domain.statement.CalendarMonth;
import org.tonthun.domain.statement.Era;
import org.tonthun.domain.statement.FiscalYear;

/**
 * What a title or a heading says of the period of its figures.
 *
 * @param end the latest date that it names
 * @param months how long it says the period is
 */
public record PrintedPeriod(
        @Nullable CalendarMonth end, @Nullable Integer months) {

    public static final PrintedPeriod UNSAID = new PrintedPeriod(null, null);

    /** Groups 1 to 12 are the months. An English day may stand between the month and its year. */
    private static final Pattern NAMED = Pattern.compile(
            "(?<![a-z])(?:(" + String.join(")|(", MonthWords.EACH) + "))(?![a-z\\p{IsThai}&&[^พคปถ]])\\.?"
                    + "(?: \\d\\d?(?:st|nd|rd|th)?(?=,? \\d{4}))?(?:[ ,-]*(?:ปี ?)?(?:พุทธศักราช|[พค]\\.? ?ศ\\.?)? ?"
                    + MonthWords.NO_DAY
                    + "(?<year>\\d{4}|\\d\\d))?(?!\\d)");

    private static final Pattern NUMBERED = Pattern.compile(
            "(?<![\\d/.-])(?:(\\d{4})(?:-|/(?=\\d\\d/))(\\d\\d)(?:[-/]\\d\\d)?|(\\d\\d?)[/.-](\\d\\d?)[/.-](\\d{4}|\\d\\d)|(\\d\\d?)/(\\d{4}))(?![\\d/])");

    private static final List<String> COUNTS = List.of(
            "หนึ่ง|one",
            "สอง|two",
            "สาม|three",
            "สี่|four",
            "ห้า|five",
            "หก|six",
            "เจ็ด|seven",
            "แปด|eight",
            "เก้า|nine",
            "สิบ|ten",
            "สิบเอ็ด|eleven",
            "สิบสอง|twelve",
            "สิบสาม|thirteen",
            "สิบสี่|fourteen",
            "สิบห้า|fifteen",
            "สิบหก|sixteen",
            "สิบเจ็ด|seventeen",
            "สิบแปด|eighteen",
            "สิบเก้า|nineteen",
            "ยี่สิบ|twenty",
            "ยี่สิบเอ็ด|twenty[ -]one",
            "ยี่สิบสอง|twenty[ -]two",
            "ยี่สิบสาม|twenty[ -]three",
            "ยี่สิบสี่|twenty[ -]four");

    private static final Pattern LENGTH = Pattern.compile(
            "(?:(" + String.join(")|(", COUNTS) + ")|(?<!\\d|วันที่ |วันที่)(\\d\\d?))[ -]?(?:เดือน|months?\\b)");

    private static final Pattern HALF = TextForms.pattern("ครึ่งปี|half year");
    private static final Pattern ONE_MONTH = TextForms.pattern("สำหรับ(งวด)?เดือนสิ้นสุด|for the month ended");
    private static final Pattern YEAR =
            TextForms.pattern("สำหรับ(แต่ละ|รอบ|งวด)?ปี|รอบปี|ปี(บัญชี|ทางบัญชี)?สิ้นสุด|years? end(ed|ing)");
    private static final Pattern RANGE = Pattern.compile("ถึง|\\b(?:to|through|thru|until)\\b|[-–—~]");

    /** Days of one month, as in "1 - 31 December". */
    private static final Pattern DAYS =
            Pattern.compile("(?<![\\d/.-])0?1 ?(?:[-–]|ถึง|to) ?(?:วันที่ ?)?(?:2[89]|3[01]) ?" + MonthWords.ANY);

    private static final Pattern FROM = Pattern.compile("(?:ตั้งแต่(?!ต้นปี)|ระหว่าง|\\bfrom\\b).*\\d");

    private static final int LONGEST = 300;

    /** A month that is named, with its year or 0, and where it stands in the text. */
    private record Date(int at, int to, int year, int month) {}

    public static PrintedPeriod in(String text) {
        if (text.length() > LONGEST) {
            return UNSAID;
        }
        String lower = TextForms.lower(text);
        List<Date> dates = dates(lower);
        CalendarMonth end = dates.stream()
                .filter(date -> date.year() > 0)
                .map(date -> new CalendarMonth(date.year(), date.month()))
                .max(Comparator.naturalOrder())
                .orElse(null);
        Integer months = end != null && isRange(lower, dates)
                ? Integer.valueOf(spanned(dates.get(0), end))
                : DAYS.matcher(lower).find() ? Integer.valueOf(1) : length(lower);
        return new PrintedPeriod(
                end, months != null && months >= 1 && months <= FiscalYear.MOST_MONTHS ? months : null);
    }

    /** Whether a text runs from one date to another, however well those can be read. */
    public static boolean isRange(String text) {
        String lower = text.length() > LONGEST ? "" : TextForms.lower(text);
        return isRange(lower, dates(lower))
                || FROM.matcher(lower).find()
                || DAYS.matcher(lower).find();
    }

    /** The years that a title is about. Of a range of dates, that is the one in which it ends. */
    public static List<Integer> yearsOf(String title) {
        CalendarMonth end = in(title).end();
        if (end == null) {
            return PrintedYears.in(title);
        }
        String lower = TextForms.lower(title);
        List<Date> dates = dates(lower);
        int from = isRange(lower, dates) ? dates.get(0).year() : 0;
        return PrintedYears.in(title).stream()
                .filter(year -> year != from || year == end.year())
                .toList();
    }

    /** The last month that a text names, from 1, where it dates none with a year. */
    public static OptionalInt undatedMonth(String text) {
        List<Date> dates = text.length() > LONGEST ? List.of() : dates(TextForms.lower(text));
        return dates.stream().anyMatch(date -> date.year() > 0)
                ? OptionalInt.empty()
                : dates.stream().mapToInt(Date::month).reduce((a, b) -> b);
    }

    /** What this leaves unsaid is taken from the other. */
    public PrintedPeriod or(PrintedPeriod other) {
        return new PrintedPeriod(end == null ? other.end : end, months == null ? other.months : months);
    }

    /** Only what stands between the dates counts, since each may have hyphens of its own. */
    private static boolean isRange(String text, List<Date> dates) {
        return dates.size() == 2
                && dates.get(0).to() <= dates.get(1).at()
                && RANGE.matcher(text.substring(dates.get(0).to(), dates.get(1).at() + 1))
                        .find();
    }

    private static int spanned(Date from, CalendarMonth end) {
        return from.year() == 0
                ? Math.floorMod(end.month() - from.month(), CalendarMonth.A_YEAR) + 1
                : end.monthsSince(new CalendarMonth(from.year(), from.month())) + 1;
    }

    private static @Nullable Integer length(String text) {
        // "31 เดือน มีนาคม" is a date.
        Matcher counted = LENGTH.matcher(text.replaceAll("เดือน ?(?=" + MonthWords.ANY + ")", ""));
        if (counted.find()) {
            String digits = counted.group(COUNTS.size() + 1);
            return digits == null ? firstGroup(counted) : Integer.parseInt(digits);
        }
        String key = TextForms.key(text);
        if (HALF.matcher(key).find()) {
            return CalendarMonth.A_YEAR / 2;
        }
        return YEAR.matcher(key).find()
                ? Integer.valueOf(CalendarMonth.A_YEAR)
                : ONE_MONTH.matcher(key).find() ? Integer.valueOf(1) : null;
    }

    private static List<Date> dates(String text) {
        List<Date> dates = new ArrayList<>();
        for (Matcher named = NAMED.matcher(text); named.find(); ) {
            int month = firstGroup(named);
            dates.add(new Date(
                    named.start(),
                    named.end(),
                    year(
                            named.group("year"),
                            TextForms.isThai(named.group(month).charAt(0))),
                    month));
        }
        // A month's last day is past 12, so 3/31 is the American way round, and then so is any date beside it.
        boolean monthFirst = NUMBERED.matcher(text)
                .results()
                .anyMatch(date -> date.group(4) != null && Integer.parseInt(date.group(4)) > CalendarMonth.A_YEAR);
        for (Matcher digits = NUMBERED.matcher(text); digits.find(); ) {
            int group = firstGroup(digits);
            int year = year(digits.group(group == 1 ? 1 : group == 3 ? 5 : 7), false);
            int month = Integer.parseInt(digits.group(group == 6 ? 6 : group + 1));
            month = group == 3 && monthFirst ? Integer.parseInt(digits.group(3)) : month;
            boolean spansYears = group == 1
                    && digits.group().length() == 7
                    && (Integer.parseInt(digits.group(1)) + 1) % 100 == month;
            if (month >= 1 && month <= CalendarMonth.A_YEAR && year > 0 && !spansYears) {
                dates.add(new Date(digits.start(), digits.end(), year, month));
            }
        }
        dates.sort(Comparator.comparingInt(Date::at));
        return dates;
    }

    private static int year(@Nullable String digits, boolean thai) {
        if (digits == null) {
            return 0;
        }
        int year = Integer.parseInt(digits);
        year = digits.length() == 4
                ? year
                : thai || year >= PrintedYears.FIRST_SHORT_BUDDHIST ? 2500 + year : 2000 + year;
        return Era.isPlausible(year) ? Era.buddhist(year) : 0;
    }

    private static int firstGroup(Matcher found) {
        return IntStream.rangeClosed(1, found.groupCount())
                .filter(group -> found.group(group) != null)
                .findFirst()
                .orElseThrow();
    }
}
