package org.tonthun.domain.reading.spelling;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The months' names in lower case, as parts of patterns. Each list starts with January. */
public final class MonthWords {
    private static final List<String> THAI_NAMES = Stream.of(
                    "มกรา ม ค",
                    "กุมภา ก พ",
                    "มีนา มี ค",
                    "เมษา เม ย",
                    "พฤษภา พ ค",
                    "มิถุนา มิ ย",
                    "กรกฎา ก ค",
                    "สิงหา ส ค",
                    "กันยา ก ย",
                    "ตุลา ต ค",
                    "พฤศจิกา พ ย",
                    "ธันวา ธ ค")
            .map(stemAndInitials -> stemAndInitials.split(" ", -1))
            .map(parts -> parts[0] + "(?:คม|ยน|พันธ์)?|" + parts[1] + "\\.? ?" + parts[2])
            .toList();
    private static final List<String> ENGLISH_NAMES = List.of(
            "jan(?:uary)?",
            "feb(?:ruary)?",
            "mar(?:ch)?",
            "apr(?:il)?",
            "may",
            "june?",
            "july?",
            "aug(?:ust)?",
            "sep(?:t|tember)?",
            "oct(?:ober)?",
            "nov(?:ember)?",
            "dec(?:ember)?");

    static final List<String> EACH = IntStream.range(0, THAI_NAMES.size())
            .mapToObj(month -> THAI_NAMES.get(month) + "|" + ENGLISH_NAMES.get(month))
            .toList();
    static final String THAI = "(?:" + String.join("|", THAI_NAMES) + ")\\.?";
    static final String ENGLISH = "\\b(?:" + String.join("|", ENGLISH_NAMES) + ")\\b\\.?";
    static final String ANY = "(?:" + String.join("|", EACH) + ")";

    /** In "1 Jan - 30 Jun", the 30 is the next month's day and not this one's year. */
    static final String NO_DAY = "(?![0-3]\\d[ -]?" + ANY + ")";

    private static final Pattern WHOLE_WORD = Pattern.compile("(?:(?<![ก-๎a-z])|(?<=เดือน))" + ANY + "(?![ก-๎a-z])");

    private MonthWords() {}

    /** Whether a text names exactly one month. */
    public static boolean namesOne(String text) {
        return WHOLE_WORD.matcher(TextForms.lower(text)).results().count() == 1;
    }
}
