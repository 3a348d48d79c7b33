package org.tonthun.web.machinery.page;

import io.quarkus.arc.Arc;
import io.quarkus.qute.TemplateExtension;
import java.math.BigDecimal;
import java.time.Instant;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.tonthun.domain.text.Text;
import org.tonthun.web.machinery.access.Visitor;
import org.tonthun.web.machinery.language.Digits;
import org.tonthun.web.machinery.language.Language;

/** What templates call as {@code t:of(…)}, {@code t:year(…)} and so on, in the visitor's language. */
@TemplateExtension(namespace = "t")
public final class Templating {
    private Templating() {}

    /** A {@link Text}, a constant, or a message key with its arguments. */
    static String of(Object what, Object... arguments) {
        Text text = what instanceof String key
                ? new Text.Message(
                        key, Arrays.stream(arguments).map(Templating::text).toList())
                : text(what);
        return language().say(text);
    }

    static String speak(Text text) {
        return language().speak(text);
    }

    static int year(int buddhistYear) {
        return language().year(buddhistYear);
    }

    static String moment(Instant instant) {
        return language().moment(instant);
    }

    static String money(@Nullable BigDecimal amount) {
        return amount == null ? "" : Digits.fixed(amount, 2);
    }

    /** A stated rate keeps the digits that it was given. */
    static String rate(@Nullable BigDecimal rate) {
        return rate == null
                ? ""
                : Digits.fixed(
                                rate,
                                Math.max(
                                        2, Math.min(4, rate.stripTrailingZeros().scale()))) + "%";
    }

    static Visitor visitor() {
        return Arc.container().instance(Visitor.class).get();
    }

    private static Language language() {
        return visitor().language();
    }

    private static Text text(Object value) {
        if (value instanceof Text text) {
            return text;
        }
        return value instanceof Enum<?> constant ? Text.of(constant) : Text.literal(value.toString());
    }
}
