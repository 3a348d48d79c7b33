package org.tonthun.domain.reading;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.tonthun.domain.statement.Category;
import org.tonthun.domain.statement.Fact;
import org.tonthun.domain.statement.Side;

/** Finds a name's category in the {@link Vocabulary}. */
final class Rules {
    /**
     * Gives a category to a name in whose key the pattern is found.
     *
     * @param needsSection whether the words are too common to go by outside a section of the category's side
     */
    record Rule(Category category, boolean needsSection, Pattern words) {}

    private Rules() {}

    static @Nullable Category anywhere(String key) {
        return among(Section.ANY_SIDE, key);
    }

    static @Nullable Category among(Set<Side> sides, String key) {
        return first(key, rule -> !rule.needsSection && sides.contains(rule.category.side()));
    }

    static @Nullable Category bySection(@Nullable Side section, String key) {
        return first(key, rule -> rule.needsSection && rule.category.side() == section);
    }

    static @Nullable Fact fact(String key) {
        return Arrays.stream(Fact.values())
                .filter(fact ->
                        requireNonNull(Vocabulary.FACTS.get(fact)).matcher(key).matches())
                .findFirst()
                .orElse(null);
    }

    private static @Nullable Category first(String key, Predicate<Rule> applies) {
        for (Rule rule : Vocabulary.RULES) {
            if (applies.test(rule) && rule.words.matcher(key).find()) {
                return rule.category;
            }
        }
        return null;
    }
}
