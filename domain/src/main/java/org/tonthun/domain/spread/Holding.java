package org.tonthun.domain.spread;

import org.jspecify.annotations.Nullable;
import org.tonthun.domain.figure.Figure;
import org.tonthun.domain.statement.Category;
import org.tonthun.domain.text.Text;

/**
 * A source or use of funds with what it costs or earns.
 *
 * @param name the line's name; null for interest that the income statement reports on no closing balance
 * @param yearly a year's interest or dividend, known even where an implied {@code rate} is not
 * @param implied whether that comes from the income statement, for want of a stated rate
 */
public record Holding(
        @Nullable String name, Category category, Figure amount, Figure rate, Figure yearly, boolean implied) {

    public static Holding atRate(String name, Category category, Figure amount, Figure rate) {
        return atRate(name, Text.literal(name), category, amount, rate);
    }

    static Holding atRate(String name, Text label, Category category, Figure amount, Figure rate) {
        return new Holding(name, category, amount, rate, amount.at(rate).labelled(yearlyLabel(label)), false);
    }

    public Text label() {
        return name == null ? Text.of("label.noClosingBalance", Text.of(category)) : Text.literal(name);
    }

    static Text yearlyLabel(Text name) {
        return Text.of("label.yearlyOf", name);
    }
}
