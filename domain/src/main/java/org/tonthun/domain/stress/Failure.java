package org.tonthun.domain.stress;

import java.math.BigDecimal;
import org.tonthun.domain.check.Checks;

/** A counterparty that stops paying, and the percent of what it holds that is never recovered. */
public record Failure(String counterparty, BigDecimal loss) {
    public Failure {
        new Checks().name("counterparty", counterparty).rate("loss", loss).done();
    }
}
