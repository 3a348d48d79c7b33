package org.tonthun.domain.report.internal;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tonthun.domain.figure.Figure;
import org.tonthun.domain.report.Cell;
import org.tonthun.domain.text.Text;

/** A figure that rounds to a limit which it misses would read as meeting it, so it is shown more exactly. */
public final class NearEdge {
    private NearEdge() {}

    public static Cell cell(Figure figure, Stream<@Nullable BigDecimal> edges) {
        return new Cell.Value(figure, remark(figure, edges).orElse(null));
    }

    /** For a sentence. */
    public static Text text(Figure figure, Stream<@Nullable BigDecimal> edges) {
        return remark(figure, edges)
                .map(exact -> Text.of("nearEdge.with", figure.text(), exact))
                .orElse(figure.text());
    }

    private static Optional<Text> remark(Figure figure, Stream<@Nullable BigDecimal> edges) {
        BigDecimal value = figure.value();
        if (value == null) {
            return Optional.empty();
        }
        return edges.filter(Objects::nonNull)
                .filter(edge -> edge.compareTo(value) != 0 && figure.showsAs(Figure.constant(edge, figure.unit())))
                .findFirst()
                .map(edge -> Text.of(
                        "nearEdge.exactly",
                        Text.number(value.setScale(
                                4, value.compareTo(edge) < 0 ? RoundingMode.FLOOR : RoundingMode.CEILING))));
    }
}
