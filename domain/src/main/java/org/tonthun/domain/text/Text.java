package org.tonthun.domain.text;

import java.math.BigDecimal;
import java.util.List;

/** Words for a reader, not yet in a language. */
public sealed interface Text {

    /** A translated message, whose {0}, {1}… stand for the arguments. */
    record Message(String key, List<Text> arguments) implements Text {
        public Message {
            arguments = List.copyOf(arguments);
        }
    }

    /** A user's own words, shown as they are. */
    record Literal(String value) implements Text {}

    /** A number, rounded only when it is shown. */
    record Quantity(BigDecimal value, Unit unit) implements Text {}

    /** A year, held in the Buddhist era and shown in the reader's. */
    record Year(int buddhistYear) implements Text {}

    /** Several texts, separated by commas. */
    record Joined(List<Text> parts) implements Text {
        public Joined {
            parts = List.copyOf(parts);
        }
    }

    static Text of(String key, Text... arguments) {
        return new Message(key, List.of(arguments));
    }

    /** The name of a constant, under the key {@code TypeName.CONSTANT}. */
    static Text of(Enum<?> constant) {
        return of(constant.getDeclaringClass().getSimpleName() + "." + constant.name());
    }

    static Text literal(String value) {
        return new Literal(value);
    }

    static Text money(BigDecimal amount) {
        return new Quantity(amount, Unit.MONEY);
    }

    static Text percent(BigDecimal rate) {
        return new Quantity(rate, Unit.PERCENT);
    }

    static Text number(BigDecimal value) {
        return new Quantity(value, Unit.NUMBER);
    }

    static Text count(long count) {
        return new Quantity(BigDecimal.valueOf(count), Unit.COUNT);
    }

    static Text year(int buddhistYear) {
        return new Year(buddhistYear);
    }

    /** One sentence after another. */
    static Text sentences(Text first, Text second) {
        return of("sentences", first, second);
    }

    static Text joined(List<Text> parts) {
        return new Joined(parts);
    }
}
