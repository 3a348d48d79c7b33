package org.tonthun.domain.forecast;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tonthun.domain.allocation.Limit;
import org.tonthun.domain.books.Statements;
import org.tonthun.domain.figure.Figure;
import org.tonthun.domain.statement.FiscalYear;
import org.tonthun.domain.text.Text;

/**
 * The cautious assumptions that a plan opens with, each beside its past values.
 *
 * @param years those of the past values, ascending
 */
public record PlanProposal(List<Integer> years, List<Suggestion> suggestions) {
    public static final int YEARS_BACK = 5;
    public static final int USUAL_HORIZON = 5;

    /**
     * One assumption.
     *
     * @param value null where it must be asked for
     * @param guessed whether the value is ours, for want of a past one
     * @param main whether a board would want to see it first
     * @param basis where the value comes from, if its past values don't show that
     */
    public record Suggestion(
            Premise premise,
            List<Figure> past,
            @Nullable BigDecimal value,
            boolean guessed,
            boolean main,
            @Nullable Text basis) {
        public Suggestion(
                Premise premise, List<Figure> past, @Nullable BigDecimal value, boolean guessed, boolean main) {
            this(premise, past, value, guessed, main, null);
        }

        /** The dividend and refund rates are the base year's own facts, and the lesser assumptions change nothing. */
        public boolean needsConfirming() {
            return main && premise.kind() != Assumed.DIVIDEND_RATE && premise.kind() != Assumed.REFUND_RATE;
        }
    }

    public static PlanProposal of(List<FiscalYear> statements) {
        return of(new Statements(statements, List.of()), List.of());
    }

    public static PlanProposal of(Statements statements, List<Limit> limits) {
        return new Proposer(Opening.historyOf(statements), limits).proposal();
    }

    /** As a field holds it; null while it is undefined. */
    public static @Nullable BigDecimal typed(Figure rate) {
        BigDecimal value = rate.value();
        return value == null ? null : value.setScale(2, RoundingMode.HALF_UP);
    }

    /** The plan as it opens, without the assumptions that must still be asked for. */
    public ForecastPlan plan(String name) {
        return new ForecastPlan(
                name,
                USUAL_HORIZON,
                suggestions.stream()
                        .filter(each -> each.value != null)
                        .map(each -> new ForecastPlan.Course(
                                each.premise.kind(),
                                each.premise.category(),
                                List.of(new ForecastPlan.Step(each.value)),
                                each.needsConfirming()))
                        .toList(),
                null);
    }

    /** The same plan as a request. The statements and limits are those that it was proposed from. */
    public ForecastRequest request(Statements statements, List<Limit> limits) {
        return new ForecastRequest(
                statements.years(),
                USUAL_HORIZON,
                suggestions.stream()
                        .filter(each -> each.main && each.premise.kind() == Assumed.GROWTH)
                        .map(each -> new ForecastRequest.Growth(
                                requireNonNull(each.premise.category()), requireNonNull(each.value), null))
                        .toList(),
                valueOf(Assumed.EXPENSE_GROWTH),
                valueOf(Assumed.BAD_DEBT_RATE),
                valueOf(Assumed.DIVIDEND_RATE),
                valueOf(Assumed.REFUND_RATE),
                valueOf(Assumed.OTHER_PAYOUT),
                valueOf(Assumed.BORROWING_RATE),
                valueOf(Assumed.SURPLUS_RATE),
                List.of(),
                List.of(),
                List.of(),
                List.of(),
                limits,
                statements.monthEnds(),
                List.of(),
                true,
                suggestions.stream()
                        .filter(Suggestion::needsConfirming)
                        .map(Suggestion::premise)
                        .toList());
    }

    private @Nullable BigDecimal valueOf(Assumed kind) {
        return suggestions.stream()
                .filter(each -> each.premise.kind() == kind)
                .findFirst()
                .map(Suggestion::value)
                .orElse(null);
    }
}
