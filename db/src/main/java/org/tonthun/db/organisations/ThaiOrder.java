package org.tonthun.db.organisations;

import java.text.CollationKey;
import java.text.Collator;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;

/** Thai dictionary order, whatever collations the server has. */
public final class ThaiOrder {
    private ThaiOrder() {}

    /** For one sort, as it remembers each name's key. */
    public static <T> Comparator<T> by(Function<T, String> name) {
        Collator thai = Collator.getInstance(Locale.forLanguageTag("th"));
        Map<String, CollationKey> keys = new HashMap<>();
        return Comparator.comparing(each -> keys.computeIfAbsent(name.apply(each), thai::getCollationKey));
    }
}
