package org.tonthun.domain.project;

import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;
import org.tonthun.domain.check.Checks;
import org.tonthun.domain.text.Text;

/**
 * An outlay, paid at the end of its {@code year} (0 if absent).
 *
 * @param life the years over which it is depreciated to zero, from the year after it is paid
 * @param residual what it fetches in the last year, net of tax
 */
public record Investment(
        String name,
        Kind kind,
        BigDecimal amount,
        @Nullable Integer year,
        @Nullable Integer life,
        @Nullable BigDecimal residual) {

    public enum Kind {
        FIXED_ASSET,
        PRE_OPERATING,
        /** Comes back whole in the last year. */
        WORKING_CAPITAL
    }

    public Investment {
        new Checks()
                .name("name", name)
                .notNegative("amount", amount)
                .that(year == null || year >= 0, "year", Text.of("problem.negative"))
                .that(life == null || life > 0, "life", Text.of("problem.notPositive"))
                .that(kind != Kind.WORKING_CAPITAL || life == null, "life", Text.of("problem.workingCapital"))
                .that(kind != Kind.WORKING_CAPITAL || residual == null, "residual", Text.of("problem.workingCapital"))
                .done();
    }

    int paidIn() {
        return year == null ? 0 : year;
    }

    boolean depreciatesIn(int operatingYear) {
        return life != null && operatingYear > paidIn() && operatingYear - paidIn() <= life;
    }
}
