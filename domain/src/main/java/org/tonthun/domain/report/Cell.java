package org.tonthun.domain.report;

import org.jspecify.annotations.Nullable;
import org.tonthun.domain.figure.Figure;
import org.tonthun.domain.text.Text;

/** One cell of a {@link Table}. */
public sealed interface Cell {
    Cell EMPTY = new Words(Text.literal(""));

    /** A figure, with an optional remark beside it such as "implied". */
    record Value(Figure figure, @Nullable Text remark) implements Cell {}

    record Words(Text text) implements Cell {}

    static Cell of(Figure figure) {
        return new Value(figure, null);
    }

    static Cell of(Text text) {
        return new Words(text);
    }
}
