package org.tonthun.domain.project;

import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;
import org.tonthun.domain.check.Checks;

/** Percentages by which all revenues, operating costs or investments are scaled, after the lines are worked out. */
public record Shock(
        @Nullable BigDecimal revenues,
        @Nullable BigDecimal costs,
        @Nullable BigDecimal investments) {
    public static final Shock NONE = new Shock(null, null, null);

    public Shock {
        new Checks()
                .between("revenues", revenues, -100, 10_000)
                .between("costs", costs, -100, 10_000)
                .between("investments", investments, -100, 10_000)
                .done();
    }
}
