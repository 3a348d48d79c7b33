package org.tonthun.domain.project;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Optional;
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

    public int paidIn() {
        return year == null ? 0 : year;
    }

    /** What a fixed asset that outlives the study is still worth in the books, at its cost after any shock, where no residual says what becomes of it. */
    public Optional<BigDecimal> bookValueLeft(int studyYears, Shock shock) {
        if (kind != Kind.FIXED_ASSET
                || life == null
                || residual != null
                || amount.signum() == 0
                || life <= studyYears - paidIn()) {
            return Optional.empty();
        }
        BigDecimal yearsLeft = BigDecimal.valueOf((long) life - (studyYears - paidIn()));
        BigDecimal cost = shock.investments() == null
                ? amount
                : amount.add(amount.multiply(shock.investments()).movePointLeft(2));
        // Eight decimals keep the satang of an amount in millions.
        return Optional.of(new BigDecimal(cost.multiply(yearsLeft)
                .divide(BigDecimal.valueOf(life), 8, RoundingMode.HALF_UP)
                .stripTrailingZeros()
                .toPlainString()));
    }

    public boolean depreciatesIn(int operatingYear) {
        return life != null && operatingYear > paidIn() && operatingYear - paidIn() <= life;
    }
}
