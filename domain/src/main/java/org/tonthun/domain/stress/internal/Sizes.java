package org.tonthun.domain.stress.internal;

import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;
import org.tonthun.domain.figure.Figure;
import org.tonthun.domain.text.Text;
import org.tonthun.domain.text.Unit;

/**
 * Turns the sizes of events into figures.
 *
 * @param typed whether someone chose them, so that they are inputs; a standing test's are conventions
 */
record Sizes(boolean typed) {
    Figure of(String path, Text label, Unit unit, BigDecimal value) {
        return typed
                ? Figure.field(path, label, unit, value)
                : Figure.fixed(value, unit, Text.of("test.standingSize")).labelled(label);
    }

    @Nullable
    Figure ifGiven(String path, Unit unit, @Nullable BigDecimal value) {
        return value == null ? null : of(path, Text.of("test.size." + path), unit, value);
    }
}
