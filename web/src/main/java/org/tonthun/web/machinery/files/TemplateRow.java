package org.tonthun.web.machinery.files;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tonthun.domain.statement.Category;
import org.tonthun.domain.statement.Fact;
import org.tonthun.domain.statement.FiscalYear;
import org.tonthun.domain.statement.Line;
import org.tonthun.domain.text.Text;

/**
 * One row of the import template.
 *
 * @param key a category's name or a fact's key
 * @param amounts by year; a year that lacks the line has none
 */
record TemplateRow(
        String name,
        String key,
        @Nullable BigDecimal rate,
        boolean current,
        @Nullable Boolean oneOff,
        Map<Integer, BigDecimal> amounts) {

    static List<TemplateRow> blank(Function<Text, String> translator) {
        return Stream.concat(
                        Arrays.stream(Category.values())
                                .map(category -> empty(translator.apply(Text.of(category)), category.name())),
                        Arrays.stream(Fact.values()).map(fact -> empty(translator.apply(Text.of(fact)), fact.key())))
                .toList();
    }

    static List<TemplateRow> of(List<FiscalYear> years, Function<Text, String> translator) {
        List<TemplateRow> rows = new ArrayList<>();
        for (FiscalYear year : years) {
            rows = merged(rows, year);
        }
        for (Fact fact : Fact.values()) {
            TemplateRow row = empty(translator.apply(Text.of(fact)), fact.key());
            years.forEach(year -> Optional.ofNullable(year.facts().get(fact))
                    .ifPresent(value -> row.amounts.put(year.year(), value)));
            rows.add(row);
        }
        return rows;
    }

    /** A line shares a row with other years' only where all but the amount is alike, and each year keeps its order. */
    private static List<TemplateRow> merged(List<TemplateRow> earlier, FiscalYear year) {
        Map<TemplateRow, TreeSet<Integer>> places = new HashMap<>();
        for (int i = 0; i < earlier.size(); i++) {
            places.computeIfAbsent(earlier.get(i).withoutAmounts(), row -> new TreeSet<>())
                    .add(i);
        }
        List<TemplateRow> rows = new ArrayList<>();
        int next = 0;
        for (Line line : year.lines()) {
            BigDecimal rate = line.rate() == null ? null : line.rate().stripTrailingZeros();
            TemplateRow row = new TemplateRow(
                    line.name(), line.category().name(), rate, line.current(), line.oneOff(), new HashMap<>());
            Integer place = places.getOrDefault(row, new TreeSet<>()).ceiling(next);
            if (place != null) {
                rows.addAll(earlier.subList(next, place));
                row = earlier.get(place);
                next = place + 1;
            }
            row.amounts.put(year.year(), line.amount());
            rows.add(row);
        }
        rows.addAll(earlier.subList(next, earlier.size()));
        return rows;
    }

    private TemplateRow withoutAmounts() {
        return new TemplateRow(name, key, rate, current, oneOff, Map.of());
    }

    private static TemplateRow empty(String name, String key) {
        return new TemplateRow(name, key, null, false, null, new HashMap<>());
    }
}
