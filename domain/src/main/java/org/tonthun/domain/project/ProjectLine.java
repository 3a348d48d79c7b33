package org.tonthun.domain.project;

import java.math.BigDecimal;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tonthun.domain.check.Checks;
import org.tonthun.domain.text.Text;

/**
 * A revenue or cost, in exactly one {@link Shape}. Growths are yearly, from the first operating year, and 0 if absent.
 *
 * @param quantityGrowth applies to {@code quantity} or to {@code marketSize}
 * @param variable for a cost; if absent, it is variable when it follows another line or a quantity
 */
public record ProjectLine(
        String name,
        List<BigDecimal> values,
        @Nullable BigDecimal first,
        @Nullable BigDecimal growth,
        @Nullable String percentOf,
        @Nullable BigDecimal percent,
        @Nullable BigDecimal quantity,
        @Nullable BigDecimal marketSize,
        @Nullable BigDecimal share,
        @Nullable BigDecimal quantityGrowth,
        @Nullable BigDecimal price,
        @Nullable BigDecimal priceGrowth,
        @Nullable Boolean variable) {

    public enum Shape {
        GROWTH,
        VALUES,
        PERCENT,
        QUANTITY,
        MARKET
    }

    public ProjectLine {
        boolean sold = quantity != null || marketSize != null;
        long shapes = Stream.of(
                        !values.isEmpty(), first != null, percentOf != null, quantity != null, marketSize != null)
                .filter(given -> given)
                .count();
        new Checks()
                .name("name", name)
                .that(shapes == 1, shapes == 0 ? "first" : "name", Text.of("problem.lineShape"))
                .together("growth", growth, first != null, false)
                .together("percent", percent, percentOf != null, true)
                .together("share", share, marketSize != null, true)
                .together("price", price, sold, true)
                .together("quantityGrowth", quantityGrowth, sold, false)
                .together("priceGrowth", priceGrowth, sold, false)
                .between("growth", growth, -100, 10_000)
                .between("quantityGrowth", quantityGrowth, -100, 10_000)
                .between("priceGrowth", priceGrowth, -100, 10_000)
                .rate("share", share)
                .done();
        values = List.copyOf(values);
    }

    public Shape shape() {
        if (!values.isEmpty()) {
            return Shape.VALUES;
        }
        return first != null
                ? Shape.GROWTH
                : percentOf != null ? Shape.PERCENT : quantity != null ? Shape.QUANTITY : Shape.MARKET;
    }

    public boolean varies() {
        return variable != null ? variable : first == null && values.isEmpty();
    }
}
