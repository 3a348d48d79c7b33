package org.tonthun.domain.reading.spelling;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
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

    private static final List<String> MONTHS = List.of(
            "มกรา(?:คม)?|ม\\.? ?ค|jan(?:uary)?",
            "กุมภา(?:พันธ์)?|ก\\.? ?พ|feb(?:ruary)?",
            "มีนา(?:คม)?|มี\\.? ?ค|mar(?:ch)?",
            "เมษา(?:ยน)?|เม\\.? ?ย|apr(?:il)?",
            "พฤษภา(?:คม)?|พ\\.? ?ค|may",
            "มิถุนา(?:ยน)?|มิ\\.? ?ย|june?",
            "กรกฎา(?:คม)?|ก\\.? ?ค|july?",
            "สิงหา(?:คม)?|ส\\.? ?ค|aug(?:ust)?",
            "กันยา(?:ยน)?|ก\\.? ?ย|sep(?:t|tember)?",
            "ตุลา(?:คม)?|ต\\.? ?ค|oct(?:ober)?",
            "พฤศจิกา(?:ยน)?|พ\\.? ?ย|nov(?:ember)?",
            "ธันวา(?:คม)?|ธ\\.? ?ค|dec(?:ember)?");

    /** Groups 1 to 12 are the months. An English day may stand between the month and its year. */
    private static final Pattern NAMED = Pattern.compile(
            "(?<![a-z])(?:(" + String.join(")|(", MONTHS) + "))(?![a-z\\p{IsThai}&&[^พคปถ]])\\.?"
                    + "(?: \\d\\d?(?:st|nd|rd|th)?(?=,? \\d{4}))?[ ,-]*(?:ปี|[พค]\\.? ?ศ\\.?)? ?(?<year>\\d{4}|\\d\\d)?(?!\\d)");

    private static final Pattern NUMBERED = Pattern.compile(
            "(?<![\\d/.-])(?:(\\d{4})-(\\d\\d)(?:-\\d\\d)?|(\\d\\d?)[/.-](\\d\\d?)[/.-](\\d{4}|\\d\\d)|(\\d\\d?)/(\\d{4}))(?![\\d/])");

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
            "สิบสอง|twelve");

    private static final Pattern LENGTH = Pattern.compile(
            "(?:(" + String.join(")|(", COUNTS) + ")|(?<!\\d|วันที่ |วันที่)(\\d\\d?))[ -]?(?:เดือน|months?\\b)");

    private static final Pattern HALF = TextForms.pattern("ครึ่งปี|half year");
    private static final Pattern ONE_MONTH = TextForms.pattern("สำหรับ(งวด)?เดือนสิ้นสุด|for the month ended");
    private static final Pattern YEAR =
            TextForms.pattern("สำหรับ(แต่ละ|รอบ|งวด)?ปี|รอบปี|ปี(บัญชี|ทางบัญชี)?สิ้นสุด|years? end(ed|ing)");
    private static final Pattern RANGE = Pattern.compile("ถึง|\\bto\\b|[-–] ?\\d");

    private static final int LONGEST = 300;

    /** A month that is named, with its year or 0, and where it stands in the text. */
    private record Date(int at, int year, int month) {}

    public static PrintedPeriod in(String text) {
        if (text.length() > LONGEST) {
            return UNSAID;
        }
        String lower = TextForms.plain(TextForms.shown(text)).toLowerCase(Locale.ROOT);
        List<Date> dates = dates(lower);
        CalendarMonth end = dates.stream()
                .filter(date -> date.year() > 0)
                .map(date -> new CalendarMonth(date.year(), date.month()))
                .max(Comparator.naturalOrder())
                .orElse(null);
        Integer months = end != null
                        && dates.size() == 2
                        && RANGE.matcher(lower.substring(
                                        dates.get(0).at(), dates.get(1).at() + 1))
                                .find()
                ? spanned(dates.get(0), end)
                : null;
        months = months == null ? length(lower) : months;
        return new PrintedPeriod(
                end, months != null && months >= 1 && months <= FiscalYear.MOST_MONTHS ? months : null);
    }

    /** What this leaves unsaid is taken from the other. */
    public PrintedPeriod or(PrintedPeriod other) {
        return new PrintedPeriod(end == null ? other.end : end, months == null ? other.months : months);
    }

    private static @Nullable Integer spanned(Date from, CalendarMonth end) {
        return from.year() == 0
                ? Math.floorMod(end.month() - from.month(), CalendarMonth.A_YEAR) + 1
                : end.monthsSince(new CalendarMonth(from.year(), from.month())) + 1;
    }

    private static @Nullable Integer length(String text) {
        // "31 เดือน มีนาคม" is a date.
        Matcher counted = LENGTH.matcher(text.replaceAll("เดือน ?(?=" + String.join("|", MONTHS) + ")", ""));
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
                    year(
                            named.group("year"),
                            TextForms.isThai(named.group(month).charAt(0))),
                    month));
        }
        for (Matcher digits = NUMBERED.matcher(text); digits.find(); ) {
            int group = firstGroup(digits);
            int year = year(digits.group(group == 1 ? 1 : group == 3 ? 5 : 7), false);
            int month = Integer.parseInt(digits.group(group == 6 ? 6 : group + 1));
            // A month's last day is past 12, so 3/31 is the American way round.
            month = group == 3 && month > CalendarMonth.A_YEAR ? Integer.parseInt(digits.group(3)) : month;
            boolean spansYears = group == 1
                    && digits.group().length() == 7
                    && (Integer.parseInt(digits.group(1)) + 1) % 100 == month;
            if (month >= 1 && month <= CalendarMonth.A_YEAR && year > 0 && !spansYears) {
                dates.add(new Date(digits.start(), year, month));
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
