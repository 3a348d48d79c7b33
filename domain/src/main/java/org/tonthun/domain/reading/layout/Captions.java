package org.tonthun.domain.reading.layout;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tonthun.domain.reading.Grid;
import org.tonthun.domain.reading.spelling.PrintedPeriod;
import org.tonthun.domain.reading.spelling.PrintedYears;
import org.tonthun.domain.reading.spelling.TextForms;

/** What the rows above a table say of its period. */
final class Captions {
    private static final Pattern PERIOD = TextForms.pattern(
            "วันที่|งวด|period|สิ้นสุด|เดือน|month|ปี|พศ|^งบ|as at|as of|year|ended|ending|balance|statement|^fy");
    private static final Pattern MONTHLY =
            TextForms.pattern("รายการย่อ|ประจำเดือน|รายเดือน|เดือนก่อน|ระหว่างเดือน|monthly|for the month");
    private static final Pattern QUARTER = TextForms.pattern("ไตรมาส|(?<!head)quarter");
    /** A date that is not the period's own, with the words that introduce it. */
    private static final Pattern NOT_THE_PERIOD = Pattern.compile(
            "(?i)(?:วันที่ ?)?(?:พิมพ์|จดทะเบียน|ก่อตั้ง|ออกรายงาน|print|export|generated|run date).*?(?:(?<![\\d/])\\d\\d?[/.-]\\d\\d?[/.-]\\d{2,4}|\\d{4}(?:-\\d\\d-\\d\\d)?|$)");

    private Captions() {}

    /** The years that titles name, in their order. */
    static List<Integer> years(List<Grid.Row> rows) {
        return onThePeriod(rows)
                .flatMap(text -> PrintedPeriod.yearsOf(text).stream())
                .distinct()
                .toList();
    }

    static PrintedPeriod period(List<Grid.Row> rows) {
        return onThePeriod(rows).map(PrintedPeriod::in).reduce(PrintedPeriod.UNSAID, PrintedPeriod::or);
    }

    /** Whether they title a statement that is drawn up every month. */
    static boolean areMonthly(List<Grid.Row> rows) {
        return texts(rows).anyMatch(text -> MONTHLY.matcher(TextForms.key(text)).find());
    }

    /** Whether they name a quarter or, with no year beside it, another month than the year's last. */
    static boolean nameAPartYear(List<Grid.Row> rows, @Nullable Integer yearEnd) {
        return onThePeriod(rows)
                .anyMatch(text -> QUARTER.matcher(TextForms.key(text)).find()
                        || (yearEnd != null && PrintedPeriod.undatedMonth(text).orElse(yearEnd) != yearEnd));
    }

    /** Whether they name a quarter or a range of dates, of which no length could be made. */
    static boolean leaveTheLengthOpen(List<Grid.Row> rows) {
        return onThePeriod(rows)
                .anyMatch(text -> (QUARTER.matcher(TextForms.key(text)).find() || PrintedPeriod.isRange(text))
                        && PrintedPeriod.in(text).months() == null);
    }

    private static Stream<String> onThePeriod(List<Grid.Row> rows) {
        return texts(rows)
                .map(text -> NOT_THE_PERIOD.matcher(TextForms.shown(text)).replaceAll(""))
                .filter(text -> PrintedYears.of(text) != null
                        || PrintedPeriod.isRange(text)
                        || PERIOD.matcher(TextForms.key(text)).find());
    }

    static Stream<String> texts(List<Grid.Row> rows) {
        return rows.stream()
                .map(row -> row.cells().stream().map(Grid.Cell::text).collect(Collectors.joining(" ")));
    }
}
