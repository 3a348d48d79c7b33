package org.tonthun.domain.whatif;

import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;
import org.tonthun.domain.check.Checks;

/**
 * A lever that takes part of a target.
 *
 * @param line absent for the refund rate
 * @param limit the rate beyond which it may not go
 */
public record LeverShare(@Nullable String line, @Nullable BigDecimal limit) {

    public LeverShare {
        new Checks().rate("limit", limit).done();
    }
}
