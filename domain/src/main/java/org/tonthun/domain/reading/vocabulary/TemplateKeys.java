package org.tonthun.domain.reading.vocabulary;

import java.util.Arrays;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.tonthun.domain.reading.spelling.TextForms;
import org.tonthun.domain.statement.Category;
import org.tonthun.domain.statement.Fact;

/** The keys that the template's category column holds. */
public final class TemplateKeys {
    private static final int LONGEST = 40;
    private static final Map<String, Category> CATEGORIES = Arrays.stream(Category.values())
            .collect(Collectors.toMap(each -> TextForms.key(each.name()), each -> each));
    private static final Map<String, Fact> FACTS =
            Arrays.stream(Fact.values()).collect(Collectors.toMap(each -> TextForms.key(each.key()), each -> each));

    private TemplateKeys() {}

    public static @Nullable Category category(String text) {
        return CATEGORIES.get(TextForms.key(text));
    }

    public static @Nullable Fact fact(String text) {
        return FACTS.get(TextForms.key(text));
    }

    /** Whether it is spelled as a key, not as a name that happens to be one, such as "Cash". */
    public static boolean isKey(String text) {
        if (text.length() > LONGEST || text.chars().anyMatch(c -> c > 'z')) {
            return false;
        }
        Category category = category(text);
        Fact fact = fact(text);
        return (category != null && category.name().equals(text.strip()))
                || (fact != null && fact.key().equals(text.strip()));
    }
}
