package org.tonthun.domain.statement;

import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;
import org.tonthun.domain.check.Checks;
import org.tonthun.domain.text.Text;

/**
 * One line of a statement.
 *
 * @param amount in baht: the closing balance, or the year's income or expense
 * @param rate the stated yearly rate in percent, where one is known
 * @param current whether it falls due within a year
 */
public record Line(
        String name,
        Category category,
        BigDecimal amount,
        @Nullable BigDecimal rate,
        boolean current) {

    public Line {
        new Checks()
                .name("name", name)
                .rate("rate", rate)
                .that(
                        category != Category.LOAN_ALLOWANCE || amount.signum() <= 0,
                        "amount",
                        Text.of("problem.allowanceSign"))
                .done();
    }

    public static Line of(String name, Category category, BigDecimal amount) {
        return new Line(name, category, amount, null, false);
    }

    public Line withAmount(BigDecimal newAmount) {
        return new Line(name, category, newAmount, rate, current);
    }

    public Line withRate(@Nullable BigDecimal newRate) {
        return new Line(name, category, amount, newRate, current);
    }
}
