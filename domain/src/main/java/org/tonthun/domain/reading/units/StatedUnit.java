package org.tonthun.domain.reading.units;

import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tonthun.domain.reading.AmountUnit;
import org.tonthun.domain.reading.Grid;
import org.tonthun.domain.reading.spelling.TextForms;

/** The unit that the captions of a statement or a budget give its amounts. Of several, it is the largest. */
public record StatedUnit(AmountUnit unit, Certainty certainty) {
    private static final Pattern UNIT = TextForms.pattern(
            "(?:หน่วย(?:เป็น|เงิน|นับ)*|units?)(?:baht|thb)?(1?000(?:000)?|ร้อย|พัน|ล้าน)(?:บาท|baht|thb)?$"
                    + "|(?:^|หน่วย(?:เป็น|เงิน|นับ)*|จำนวนเงิน|\\d{4}|ยอดคงเหลือ|เดบิต|เครดิต)(พันล้าน|พัน|หมื่น|แสน|ล้าน|)บาท"
                    + "|(?:^|units?|in|amount|\\d{4})(?:baht|thb)?(thousand|million|billion)s?(?:of)?(?:thai)?(?:baht|thb|$)|(?:^|baht|thb|^(?:ปี|fy)?2[05]\\d\\d)(000)s?$"
                    + "|(?:^|unit)()(?:baht|thb)$");

    /** A multiplier that starts a word and follows no number, as in "Balance (thousand baht)". */
    private static final Pattern SCALE = Pattern.compile("(?<![ก-๎]|\\d ?)(พันล้าน|พัน|หมื่น|แสน|ล้าน) ?บาท"
            + "|(?<![a-z]|\\d ?)(thousand|million|billion)s? (?:of )?(?:thai )?(?:baht|thb)");

    private static final Pattern STATES_UNIT = TextForms.pattern("หน่วย|unit|in(thousand|million|baht)");

    public enum Certainty {
        CLEAR,
        /** A caption states a multiplier, and the columns say plain baht. */
        OVERRULES_BAHT,
        /** Several units, or one that is not baht, thousands or millions. */
        UNCLEAR
    }

    /**
     * Empty if none is named. In the rows, only a cell that is about the unit counts. The headings are a table's titles and those
     * of its money, where any mention of a multiplier is about its amounts.
     */
    public static Optional<StatedUnit> in(List<Grid.Row> rows, Stream<String> headings) {
        Set<String> words = new HashSet<>(multipliersIn(rows));
        headings.flatMap(text -> multiplier(SCALE, TextForms.lower(text))).forEach(words::add);
        if (words.isEmpty()) {
            return Optional.empty();
        }
        List<AmountUnit> units = words.stream()
                .map(StatedUnit::unitOf)
                .filter(Objects::nonNull)
                .distinct()
                .toList();
        Set<String> stated = multipliersIn(rows.stream()
                .filter(row -> row.cells().stream().anyMatch(cell -> isStatedBy(cell.text())))
                .toList());
        boolean overruled = units.size() == 2 && words.contains("") && stated.size() == 1 && !stated.contains("");
        boolean unclear = words.stream().anyMatch(word -> unitOf(word) == null) || (units.size() > 1 && !overruled);
        return Optional.of(new StatedUnit(
                units.isEmpty() ? AmountUnit.BAHT : Collections.max(units),
                unclear ? Certainty.UNCLEAR : overruled ? Certainty.OVERRULES_BAHT : Certainty.CLEAR));
    }

    /** Whether a text sets out to state the unit, as against a mere "baht" over a column. */
    public static boolean isStatedBy(String text) {
        return STATES_UNIT.matcher(TextForms.key(text)).lookingAt();
    }

    /** As printed; an empty one stands for plain baht. */
    private static Set<String> multipliersIn(List<Grid.Row> rows) {
        return rows.stream()
                .flatMap(row -> row.cells().stream())
                .flatMap(cell -> multiplier(UNIT, TextForms.key(cell.text())))
                .collect(Collectors.toSet());
    }

    private static Stream<String> multiplier(Pattern pattern, String text) {
        return pattern.matcher(text)
                .results()
                .limit(1)
                .flatMap(unit -> IntStream.rangeClosed(1, unit.groupCount()).mapToObj(unit::group))
                .filter(Objects::nonNull);
    }

    private static @Nullable AmountUnit unitOf(String word) {
        return switch (word) {
            case "" -> AmountUnit.BAHT;
            case "พัน", "thousand", "000", "1000" -> AmountUnit.THOUSAND;
            case "ล้าน", "million", "000000", "1000000" -> AmountUnit.MILLION;
            default -> null;
        };
    }
}
