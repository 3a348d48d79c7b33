package org.tonthun.domain.statement;

import java.math.BigDecimal;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.tonthun.domain.text.Text;
import org.tonthun.domain.text.Unit;

/** One way in which two versions of a year differ. A side is null where the line or fact is not in that version. */
public record Difference(
        Text subject, @Nullable Text before, @Nullable Text after) {

    /** Lines are paired by name, in order, so a reordering alone is no difference. */
    public static List<Difference> between(@Nullable FiscalYear before, FiscalYear after) {
        Map<String, Deque<Line>> unmatched = new LinkedHashMap<>();
        for (Line line : before == null ? List.<Line>of() : before.lines()) {
            unmatched.computeIfAbsent(line.name(), name -> new ArrayDeque<>()).add(line);
        }
        List<Difference> differences = new ArrayList<>();
        for (Line line : after.lines()) {
            Line was = unmatched.getOrDefault(line.name(), new ArrayDeque<>()).poll();
            if (was == null) {
                differences.add(new Difference(Text.literal(line.name()), null, Text.money(line.amount())));
                compareRates(line.name(), null, line.rate(), differences);
            } else {
                compare(was, line, differences);
            }
        }
        unmatched.values().stream().flatMap(Deque::stream).forEach(line -> {
            differences.add(new Difference(Text.literal(line.name()), Text.money(line.amount()), null));
            compareRates(line.name(), line.rate(), null, differences);
        });
        if (before != null) {
            comparePeriods(before, after, differences);
        }
        for (Fact fact : Fact.values()) {
            compare(
                    Text.of(fact),
                    before == null ? null : before.facts().get(fact),
                    after.facts().get(fact),
                    fact.unit(),
                    differences);
        }
        return differences;
    }

    /** A date that one version merely lacks is no difference. */
    private static void comparePeriods(FiscalYear before, FiscalYear after, List<Difference> into) {
        if (before.year() != after.year()) {
            into.add(new Difference(Text.of("field.year"), Text.year(before.year()), Text.year(after.year())));
        }
        if (before.length() != after.length()) {
            into.add(new Difference(Text.of("field.months"), Text.count(before.length()), Text.count(after.length())));
        }
        before.lastMonth()
                .ifPresent(was -> after.lastMonth()
                        .filter(now -> !now.equals(was))
                        .ifPresent(now -> into.add(new Difference(Text.of("field.end"), was.text(), now.text()))));
    }

    private static void compare(Line before, Line after, List<Difference> into) {
        Text name = Text.literal(after.name());
        compare(name, before.amount(), after.amount(), Unit.MONEY, into);
        compareRates(after.name(), before.rate(), after.rate(), into);
        if (before.category() != after.category()) {
            into.add(new Difference(name, Text.of(before.category()), Text.of(after.category())));
        }
        if (before.current() != after.current()) {
            into.add(new Difference(name, term(before), term(after)));
        }
        if (!Objects.equals(before.oneOff(), after.oneOff())) {
            into.add(new Difference(name, recurrence(before), recurrence(after)));
        }
    }

    private static void compareRates(
            String line, @Nullable BigDecimal before, @Nullable BigDecimal after, List<Difference> into) {
        compare(Text.of("label.rateOf", Text.literal(line)), before, after, Unit.PERCENT, into);
    }

    private static void compare(
            Text subject, @Nullable BigDecimal before, @Nullable BigDecimal after, Unit unit, List<Difference> into) {
        if (Objects.compare(before, after, Comparator.nullsFirst(BigDecimal::compareTo)) != 0) {
            into.add(new Difference(subject, exactly(before, unit), exactly(after, unit)));
        }
    }

    /** A rate is shown with all its digits, since a change may lie beyond the second. */
    private static @Nullable Text exactly(@Nullable BigDecimal value, Unit unit) {
        if (value == null) {
            return null;
        }
        return unit == Unit.PERCENT ? Text.literal(value.toPlainString() + "%") : new Text.Quantity(value, unit);
    }

    private static Text term(Line line) {
        return Text.of(line.current() ? "field.current" : "statements.notCurrent");
    }

    private static Text recurrence(Line line) {
        return Text.of(line.oneOff() == null ? "oneOff.unsaid" : line.oneOff() ? "oneOff.yes" : "oneOff.no");
    }
}
