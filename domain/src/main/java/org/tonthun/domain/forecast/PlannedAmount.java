package org.tonthun.domain.forecast;

import java.math.BigDecimal;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tonthun.domain.check.Checks;
import org.tonthun.domain.statement.Category;
import org.tonthun.domain.statement.Side;
import org.tonthun.domain.text.Text;

/**
 * Something in a plan that is known in baht.
 *
 * @param inYear counted from 1
 * @param asset what a one-off loss is written off against, so that it earns no more; with none, the loss is paid in cash
 */
public record PlannedAmount(
        Purpose purpose,
        BigDecimal amount,
        int inYear,
        @Nullable Category asset) {
    static final int MOST = 50;

    public static final List<Category> WRITTEN_OFF = Category.on(Side.ASSET).stream()
            .filter(category -> category != Category.LOAN_ALLOWANCE)
            .toList();

    public enum Purpose {
        /** Adds to fixed assets. Its depreciation is left to the growth of operating expense. */
        BUILDING,
        /** Comes off the borrowing that is there, as far as that goes. */
        REPAYMENT,
        ONE_OFF_GAIN,
        ONE_OFF_LOSS
    }

    public PlannedAmount {
        new Checks()
                .positive("amount", amount)
                .between("inYear", BigDecimal.valueOf(inYear), 1, Premises.MOST_YEARS)
                .that(
                        asset == null || (purpose == Purpose.ONE_OFF_LOSS && WRITTEN_OFF.contains(asset)),
                        "asset",
                        Text.of("problem.writtenOffAsset"))
                .done();
    }

    public PlannedAmount(Purpose purpose, BigDecimal amount, int inYear) {
        this(purpose, amount, inYear, null);
    }
}
