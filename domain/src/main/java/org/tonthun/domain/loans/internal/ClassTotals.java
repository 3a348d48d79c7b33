package org.tonthun.domain.loans.internal;

import java.math.BigDecimal;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.tonthun.domain.check.Checks;
import org.tonthun.domain.text.Text;

/** A month's five classes as they were typed, where there is no register. An empty one is 0. */
public record ClassTotals(
        @Nullable BigDecimal normal,
        @Nullable BigDecimal specialMention,
        @Nullable BigDecimal substandard,
        @Nullable BigDecimal doubtful,
        @Nullable BigDecimal doubtfulOfLoss) {
    public ClassTotals {
        new Checks()
                .that(normal != null, "normal", Text.of("problem.required"))
                .notNegative("normal", normal)
                .notNegative("specialMention", specialMention)
                .notNegative("substandard", substandard)
                .notNegative("doubtful", doubtful)
                .notNegative("doubtfulOfLoss", doubtfulOfLoss)
                .done();
    }

    BigDecimal of(LoanClass loanClass) {
        return Objects.requireNonNullElse(
                switch (loanClass) {
                    case NORMAL -> normal;
                    case SPECIAL_MENTION -> specialMention;
                    case SUBSTANDARD -> substandard;
                    case DOUBTFUL -> doubtful;
                    case DOUBTFUL_OF_LOSS -> doubtfulOfLoss;
                },
                BigDecimal.ZERO);
    }
}
