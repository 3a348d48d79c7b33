package org.tonthun.domain.check;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.tonthun.domain.text.Text;

/** Gathers the problems of one input, so that all are reported at once. An absent value passes every range check. */
public final class Checks {
    public static final int LONGEST_NAME = 300;

    private final List<Problem> problems = new ArrayList<>();

    public Checks that(boolean holds, String field, Text otherwise) {
        if (!holds) {
            problems.add(new Problem(field, otherwise));
        }
        return this;
    }

    /** For the checks of every line of every year that is read, where making unused messages would cost time. */
    private Checks that(boolean holds, String field, Supplier<Text> otherwise) {
        return holds ? this : that(false, field, otherwise.get());
    }

    public Checks name(String field, String name) {
        return that(!name.isBlank(), field, () -> Text.of("problem.required")).length(field, name, LONGEST_NAME);
    }

    public Checks length(String field, @Nullable String text, int longest) {
        return that(
                text == null || text.length() <= longest, field, () -> Text.of("problem.tooLong", Text.count(longest)));
    }

    public Checks notNegative(String field, @Nullable BigDecimal value) {
        return that(value == null || value.signum() >= 0, field, Text.of("problem.negative"));
    }

    public Checks positive(String field, @Nullable BigDecimal value) {
        return that(value == null || value.signum() > 0, field, Text.of("problem.notPositive"));
    }

    /** An interest, dividend or tax rate: from 0 to 100 percent. */
    public Checks rate(String field, @Nullable BigDecimal rate) {
        return between(field, rate, 0, 100);
    }

    public Checks between(String field, @Nullable BigDecimal value, long least, long most) {
        boolean inside = value == null
                || (value.compareTo(BigDecimal.valueOf(least)) >= 0 && value.compareTo(BigDecimal.valueOf(most)) <= 0);
        return that(inside, field, () -> Text.of("problem.range", Text.count(least), Text.count(most)));
    }

    /** A rate to compound or discount at. At −100% nothing is left to divide by. */
    public Checks discountRate(String field, @Nullable BigDecimal rate) {
        boolean possible = rate == null
                || (rate.compareTo(BigDecimal.valueOf(-100)) > 0 && rate.compareTo(BigDecimal.valueOf(1_000_000)) <= 0);
        return that(possible, field, Text.of("problem.discountRate"));
    }

    /** A field that has a meaning only where it {@code applies}, and may be {@code required} there. */
    public Checks together(String field, @Nullable Object value, boolean applies, boolean required) {
        return value == null
                ? that(!applies || !required, field, Text.of("problem.required"))
                : that(applies, field, Text.of("problem.notApplicable"));
    }

    /** Of these fields with these values, the needed ones are given and no others. */
    public Checks exactly(List<String> needed, List<String> fields, List<? extends @Nullable Object> values) {
        for (int index = 0; index < fields.size(); index++) {
            together(fields.get(index), values.get(index), needed.contains(fields.get(index)), true);
        }
        return this;
    }

    public Checks atMost(String field, Collection<?> items, int most) {
        return that(items.size() <= most, field, Text.of("problem.tooMany", Text.count(most)));
    }

    /** Throws {@link InvalidInput} if any check failed. */
    public void done() {
        if (!problems.isEmpty()) {
            throw new InvalidInput(problems);
        }
    }
}
