package org.tonthun.domain.reading.layout;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.tonthun.domain.reading.AmountUnit;
import org.tonthun.domain.reading.Grid;
import org.tonthun.domain.reading.spelling.PrintedYears;
import org.tonthun.domain.reading.spelling.TextForms;

/** What the rows above a table say of its period and its unit. */
final class Captions {
    private static final Pattern PERIOD =
            TextForms.pattern("วันที่|สิ้นสุด|ปี|พศ|^งบ|as at|as of|year|ended|ending|balance|statement|^fy");
    private static final Pattern NOT_THE_PERIOD = TextForms.pattern("พิมพ์|จดทะเบียน|ก่อตั้ง|print|export|generated");
    private static final Pattern UNIT = TextForms.pattern(
            "(?:^|หน่วย(?:เป็น)?|จำนวนเงิน|\\d{4}|ยอดคงเหลือ|เดบิต|เครดิต)(พันล้าน|พัน|หมื่น|แสน|ล้าน|)บาท"
                    + "|(?:^|units?|in|amount|\\d{4})(?:baht|thb)?(thousand|million|billion)s?(?:of)?(?:baht|thb|$)|(?:baht|thb)(000)$"
                    + "|(?:^|unit)()(?:baht|thb)$");

    private static final Pattern STATES_UNIT = TextForms.pattern("หน่วย|unit|in(thousand|million|baht)");

    private Captions() {}

    /** The years that titles name, in their order. */
    static List<Integer> years(List<Grid.Row> rows) {
        return rows.stream()
                .map(row -> row.cells().stream().map(Grid.Cell::text).collect(Collectors.joining(" ")))
                .filter(text -> !NOT_THE_PERIOD.matcher(TextForms.key(text)).find())
                .filter(text -> PrintedYears.of(text) != null
                        || PERIOD.matcher(TextForms.key(text)).find())
                .flatMap(text -> PrintedYears.in(text).stream())
                .distinct()
                .toList();
    }

    /** Whether a text sets out to state the unit, as against a mere "baht" over a column. */
    static boolean statesUnit(String text) {
        return STATES_UNIT.matcher(TextForms.key(text)).lookingAt();
    }

    /** The multipliers that the rows name, as printed; an empty one stands for plain baht. */
    static Set<String> unitWords(List<Grid.Row> rows) {
        Set<String> words = new LinkedHashSet<>();
        for (Grid.Row row : rows) {
            for (Grid.Cell cell : row.cells()) {
                Matcher unit = UNIT.matcher(TextForms.key(cell.text()));
                if (unit.find()) {
                    IntStream.rangeClosed(1, unit.groupCount())
                            .mapToObj(unit::group)
                            .filter(Objects::nonNull)
                            .forEach(words::add);
                }
            }
        }
        return words;
    }

    static @Nullable AmountUnit unit(String word) {
        return switch (word) {
            case "" -> AmountUnit.BAHT;
            case "พัน", "thousand", "000" -> AmountUnit.THOUSAND;
            case "ล้าน", "million" -> AmountUnit.MILLION;
            default -> null;
        };
    }
}
