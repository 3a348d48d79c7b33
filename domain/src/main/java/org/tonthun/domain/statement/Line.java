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
 * @param oneOff whether this income or expense will not happen again; absent until someone has said
 */
public record Line(
        String name,
        Category category,
        BigDecimal amount,
        @Nullable BigDecimal rate,
        boolean current,
        @Nullable Boolean oneOff) {

    public Line {
        new Checks()
                .name("name", name)
                .rate("rate", rate)
                .that(
                        category != Category.LOAN_ALLOWANCE || amount.signum() <= 0,
                        "amount",
                        Text.of("problem.allowanceSign"))
                .that(
                        !Boolean.TRUE.equals(oneOff) || !category.side().isOnBalanceSheet(),
                        "oneOff",
                        Text.of("problem.oneOffSide"))
                .done();
    }

    public Line(String name, Category category, BigDecimal amount, @Nullable BigDecimal rate, boolean current) {
        this(name, category, amount, rate, current, null);
    }

    public static Line of(String name, Category category, BigDecimal amount) {
        return new Line(name, category, amount, null, false);
    }

    public Line withAmount(BigDecimal newAmount) {
        return new Line(name, category, newAmount, rate, current, oneOff);
    }

    public Line withRate(@Nullable BigDecimal newRate) {
        return new Line(name, category, amount, newRate, current, oneOff);
    }

    public Line withOneOff(@Nullable Boolean choice) {
        return new Line(name, category, amount, rate, current, choice);
    }

    public boolean countsAsOneOff() {
        return Boolean.TRUE.equals(oneOff);
    }
}
