package org.tonthun.domain.stress;

import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;
import org.tonthun.domain.check.Checks;

/**
 * A failure that is typed against the statement, for want of positions.
 *
 * @param line an asset line's name, or a category such as {@code COOP_DEPOSIT}
 * @param amount the baht of it that are frozen; all of it if absent
 * @param loss the percent of those that is never recovered
 */
public record LineLoss(String line, @Nullable BigDecimal amount, BigDecimal loss) {
    public LineLoss {
        new Checks()
                .name("line", line)
                .notNegative("amount", amount)
                .rate("loss", loss)
                .done();
    }
}
