package org.tonthun.domain.reading.layout;

import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tonthun.domain.reading.AmountUnit;
import org.tonthun.domain.reading.Grid;
import org.tonthun.domain.reading.Reading;
import org.tonthun.domain.reading.spelling.PrintedPeriod;
import org.tonthun.domain.reading.spelling.PrintedYears;
import org.tonthun.domain.reading.spelling.TextForms;

/** What the rows above a table say of its period and its unit. */
final class Captions {
    private static final Pattern PERIOD = TextForms.pattern(
            "วันที่|สิ้นสุด|เดือน|month|ปี|พศ|^งบ|as at|as of|year|ended|ending|balance|statement|^fy");
    private static final Pattern MONTHLY =
            TextForms.pattern("รายการย่อ|ประจำเดือน|รายเดือน|เดือนก่อน|ระหว่างเดือน|monthly|for the month");
    private static final Pattern QUARTER = TextForms.pattern("ไตรมาส|(?<!head)quarter");
    private static final Pattern NOT_THE_PERIOD = TextForms.pattern("พิมพ์|จดทะเบียน|ก่อตั้ง|print|export|generated");
    private static final Pattern UNIT = TextForms.pattern(
            "(?:หน่วย(?:เป็น|เงิน|นับ)*|units?)(?:baht|thb)?(1?000(?:000)?|ร้อย|พัน|ล้าน)(?:บาท|baht|thb)?$"
                    + "|(?:^|หน่วย(?:เป็น|เงิน|นับ)*|จำนวนเงิน|\\d{4}|ยอดคงเหลือ|เดบิต|เครดิต)(พันล้าน|พัน|หมื่น|แสน|ล้าน|)บาท"
                    + "|(?:^|units?|in|amount|\\d{4})(?:baht|thb)?(thousand|million|billion)s?(?:of)?(?:thai)?(?:baht|thb|$)|(?:baht|thb)(000)$"
                    + "|(?:^|unit)()(?:baht|thb)$");

    /** A multiplier that starts a word and follows no number, as in "Balance (thousand baht)". */
    private static final Pattern SCALE = Pattern.compile("(?<![ก-๎]|\\d ?)(พันล้าน|พัน|หมื่น|แสน|ล้าน) ?บาท"
            + "|(?<![a-z]|\\d ?)(thousand|million|billion)s? (?:of )?(?:thai )?(?:baht|thb)");

    private static final Pattern STATES_UNIT = TextForms.pattern("หน่วย|unit|in(thousand|million|baht)");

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

    private static Stream<String> onThePeriod(List<Grid.Row> rows) {
        return texts(rows)
                .filter(text -> !NOT_THE_PERIOD.matcher(TextForms.key(text)).find())
                .filter(text -> PrintedYears.of(text) != null
                        || PERIOD.matcher(TextForms.key(text)).find());
    }

    private static Stream<String> texts(List<Grid.Row> rows) {
        return rows.stream()
                .map(row -> row.cells().stream().map(Grid.Cell::text).collect(Collectors.joining(" ")));
    }

    /** Whether a text sets out to state the unit, as against a mere "baht" over a column. */
    static boolean statesUnit(String text) {
        return STATES_UNIT.matcher(TextForms.key(text)).lookingAt();
    }

    /** The multipliers that the rows name, as printed; an empty one stands for plain baht. */
    static Set<String> unitWords(List<Grid.Row> rows) {
        return rows.stream()
                .flatMap(row -> row.cells().stream())
                .flatMap(cell -> multiplier(UNIT, TextForms.key(cell.text())))
                .collect(Collectors.toSet());
    }

    /** Likewise for a table's own titles and the headings of its money, where any mention of a multiplier is about its amounts. */
    static Stream<String> scaleWords(List<Grid.Row> titles, List<Reading.Column> columns) {
        return Stream.concat(
                        texts(titles),
                        columns.stream()
                                .filter(column -> column.role().holdsMoney())
                                .map(Reading.Column::heading))
                .flatMap(text -> multiplier(SCALE, TextForms.lower(text)));
    }

    private static Stream<String> multiplier(Pattern pattern, String text) {
        return pattern.matcher(text)
                .results()
                .limit(1)
                .flatMap(unit -> IntStream.rangeClosed(1, unit.groupCount()).mapToObj(unit::group))
                .filter(Objects::nonNull);
    }

    static @Nullable AmountUnit unit(String word) {
        return switch (word) {
            case "" -> AmountUnit.BAHT;
            case "พัน", "thousand", "000", "1000" -> AmountUnit.THOUSAND;
            case "ล้าน", "million", "000000", "1000000" -> AmountUnit.MILLION;
            default -> null;
        };
    }
}
