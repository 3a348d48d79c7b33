package org.tonthun.domain.reading.spelling;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.tonthun.domain.statement.Era;

/** Reads a day as people write it, in either era. The day comes before the month unless it can't. */
public final class PrintedDays {
    private static final Pattern YEAR_FIRST =
            Pattern.compile("(\\d{4})[-/.]?(\\d\\d?)[-/.]?(\\d\\d?)(?:[t ]\\d\\d?:.*)?");
    private static final Pattern DAY_FIRST =
            Pattern.compile("(\\d\\d?) ?[-/. ] ?(\\d\\d?) ?[-/. ] ?(\\d{4}|\\d\\d)(?: \\d\\d?:.*)?");
    private static final String ERA = "(?:[พค]\\.? ?ศ\\.? ?)?";
    private static final Pattern NAMED = Pattern.compile(
            "(?:วันที่ ?)?(\\d\\d?)(?:st|nd|rd|th)?[ -]?(" + MonthWords.ANY + ")[ .,-]*" + ERA + "(\\d{4}|\\d\\d)");
    private static final Pattern MONTH_FIRST =
            Pattern.compile("(" + MonthWords.ANY + ")[ .]*(\\d\\d?)(?:st|nd|rd|th)?,? (\\d{4})");
    private static final List<Pattern> MONTHS =
            MonthWords.EACH.stream().map(Pattern::compile).toList();
    private static final int LONGEST = 40;

    private PrintedDays() {}

    /** Null where it is no day, or one that doesn't exist. */
    public static @Nullable LocalDate of(String typed, boolean monthFirst) {
        if (typed.length() > LONGEST) {
            return null;
        }
        String text = TextForms.lower(typed).strip();
        Matcher day = DAY_FIRST.matcher(text);
        if (day.matches()) {
            boolean turned = monthFirst || number(day, 2) > 12;
            return on(number(day, 3), number(day, turned ? 1 : 2), number(day, turned ? 2 : 1));
        }
        day = YEAR_FIRST.matcher(text);
        if (day.matches() && text.length() >= 8) {
            return on(number(day, 1), number(day, 2), number(day, 3));
        }
        day = NAMED.matcher(text);
        if (day.matches()) {
            return on(number(day, day.groupCount()), month(day.group(2)), number(day, 1));
        }
        day = MONTH_FIRST.matcher(text);
        return day.matches()
                ? on(number(day, day.groupCount()), month(day.group(1)), number(day, day.groupCount() - 1))
                : null;
    }

    /** Whether it is written in figures, and only makes sense with its month first. */
    public static boolean isMonthFirst(String typed) {
        Matcher day = DAY_FIRST.matcher(typed.strip());
        return day.matches() && number(day, 1) <= 12 && number(day, 2) > 12;
    }

    private static int number(Matcher day, int group) {
        return Integer.parseInt(day.group(group));
    }

    private static int month(String name) {
        return 1
                + IntStream.range(0, MONTHS.size())
                        .filter(at -> MONTHS.get(at).matcher(name).matches())
                        .findFirst()
                        .orElse(-1);
    }

    private static @Nullable LocalDate on(int year, int month, int day) {
        int whole = year >= 100 ? year : year + (year >= PrintedYears.FIRST_SHORT_BUDDHIST ? 2500 : 2000);
        try {
            return Era.isPlausible(whole) ? LocalDate.of(Era.christian(Era.buddhist(whole)), month, day) : null;
        } catch (DateTimeException none) {
            return null;
        }
    }
}
