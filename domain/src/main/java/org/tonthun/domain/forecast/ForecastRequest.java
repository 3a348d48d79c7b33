package org.tonthun.domain.forecast;

import java.math.BigDecimal;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.tonthun.domain.allocation.Limit;
import org.tonthun.domain.books.History;
import org.tonthun.domain.books.Statements;
import org.tonthun.domain.check.Checks;
import org.tonthun.domain.dashboard.Policy;
import org.tonthun.domain.figure.Figure;
import org.tonthun.domain.scorecard.Scoring;
import org.tonthun.domain.scorecard.Standard;
import org.tonthun.domain.statement.Category;
import org.tonthun.domain.statement.FiscalYear;
import org.tonthun.domain.statement.OrganisationKind;
import org.tonthun.domain.statement.Side;
import org.tonthun.domain.statement.SizeClass;
import org.tonthun.domain.text.Text;
import org.tonthun.domain.whatif.Move;
import org.tonthun.domain.whatif.Scenario;

/**
 * Asks for the last of these years to be carried forward. Rates are in percent, and each {@code fromYear} counts from 1.
 * The dividend and refund rates are the base year's if absent; anything else is 0.
 *
 * @param changes later values of the assumptions that have no category
 * @param moves a what-if's, made before the first year
 * @param monthEnds the base year's, for its mean balances
 * @param repayFirst whether a surplus repays borrowing before any is placed
 * @param unconfirmed the assumptions that are still only proposals
 */
public record ForecastRequest(
        List<FiscalYear> years,
        int horizon,
        List<Growth> growth,
        @Nullable BigDecimal expenseGrowth,
        @Nullable BigDecimal badDebtRate,
        @Nullable BigDecimal dividendRate,
        @Nullable BigDecimal refundRate,
        @Nullable BigDecimal otherPayout,
        @Nullable BigDecimal borrowingRate,
        @Nullable BigDecimal surplusRate,
        List<RateChange> rateChanges,
        List<LaterValue> changes,
        List<Move> moves,
        List<Policy.Target> targets,
        List<Limit> limits,
        List<FiscalYear> monthEnds,
        List<PlannedAmount> amounts,
        boolean repayFirst,
        List<Premise> unconfirmed) {

    private static final int MOST_ROWS = 300;

    /** It holds until a later one for its category. */
    public record Growth(
            Category category, BigDecimal percent, @Nullable Integer fromYear) {

        public Growth {
            Assumed.GROWTH
                    .check(checkYear(fromYear), "percent", percent)
                    .that(Premise.applies(Assumed.GROWTH, category), "category", Text.of("problem.growthCategory"))
                    .done();
        }
    }

    /** Those of one category add up. */
    public record RateChange(
            Category category, BigDecimal points, @Nullable Integer fromYear) {

        public RateChange {
            Assumed.RATE_CHANGE
                    .check(checkYear(fromYear), "points", points)
                    .that(Premise.applies(Assumed.RATE_CHANGE, category), "category", Text.of("problem.rateCategory"))
                    .done();
        }
    }

    public record LaterValue(Assumed assumed, BigDecimal percent, int fromYear) {

        public LaterValue {
            assumed.check(checkYear(fromYear), "percent", percent)
                    .that(!assumed.isByCategory(), "assumed", Text.of("problem.notApplicable"))
                    .done();
        }
    }

    public ForecastRequest {
        Checks checks = new Checks()
                .between("horizon", BigDecimal.valueOf(horizon), 1, Premises.MOST_YEARS)
                .rate("badDebtRate", badDebtRate)
                .rate("dividendRate", dividendRate)
                .rate("refundRate", refundRate)
                .rate("otherPayout", otherPayout)
                .rate("borrowingRate", borrowingRate)
                .rate("surplusRate", surplusRate)
                .atMost("growth", growth, MOST_ROWS)
                .atMost("rateChanges", rateChanges, MOST_ROWS)
                .atMost("changes", changes, MOST_ROWS)
                .atMost("moves", moves, Scenario.MOST_MOVES)
                .atMost("amounts", amounts, PlannedAmount.MOST)
                .atMost("unconfirmed", unconfirmed, MOST_ROWS)
                .atMost("targets", targets, 100);
        Set<String> seen = new HashSet<>();
        for (int row = 0; row < growth.size(); row++) {
            checks.that(
                    seen.add(growth.get(row).category + " " + first(growth.get(row).fromYear)),
                    "growth[" + row + "].category",
                    Text.of("problem.growthTwice"));
        }
        Assumed.EXPENSE_GROWTH.check(checks, "expenseGrowth", expenseGrowth).done();
    }

    public ForecastRequest(
            List<FiscalYear> years,
            int horizon,
            List<Growth> growth,
            @Nullable BigDecimal expenseGrowth,
            @Nullable BigDecimal badDebtRate,
            @Nullable BigDecimal dividendRate,
            @Nullable BigDecimal refundRate,
            @Nullable BigDecimal otherPayout,
            @Nullable BigDecimal borrowingRate,
            @Nullable BigDecimal surplusRate,
            List<RateChange> rateChanges,
            List<LaterValue> changes,
            List<Move> moves,
            List<Policy.Target> targets,
            List<Limit> limits) {
        this(
                years,
                horizon,
                growth,
                expenseGrowth,
                badDebtRate,
                dividendRate,
                refundRate,
                otherPayout,
                borrowingRate,
                surplusRate,
                rateChanges,
                changes,
                moves,
                targets,
                limits,
                List.of(),
                List.of(),
                false,
                List.of());
    }

    /** Scored by the usual method for its type, at the size that its assets suggest. */
    public Forecast forecast() {
        History history = Opening.historyOf(new Statements(years, monthEnds));
        FiscalYear base = history.last().year();
        OrganisationKind kind = base.trades() ? OrganisationKind.AGRICULTURAL : OrganisationKind.SAVINGS;
        Scoring.Entry method = Scoring.Entry.of(Standard.usualFor(kind, base));
        Scoring scoring =
                new Scoring(kind, SizeClass.suggestedFor(base.total(Side.ASSET)), List.of(method), method.key(), true);
        Opening opening = new Opening(history, moves, limits);
        return new Forecast(opening, premises(opening), new Yardsticks(scoring, targets, limits));
    }

    private Premises premises(Opening opening) {
        Premises premises = new Premises(horizon, repayFirst);
        int base = opening.year();
        premises.setAmounts(amounts, base);
        premises.unconfirmed().addAll(unconfirmed);
        premises.set(Premise.of(Assumed.DIVIDEND_RATE), 1, opening.moved.dividendRate());
        premises.set(Premise.of(Assumed.REFUND_RATE), 1, opening.moved.refundRate());
        for (int row = 0; row < growth.size(); row++) {
            Growth each = growth.get(row);
            set(
                    premises,
                    base,
                    Premise.growthOf(each.category),
                    first(each.fromYear),
                    "growth[" + row + "].percent",
                    each.percent);
        }
        set(premises, base, Premise.of(Assumed.EXPENSE_GROWTH), 1, "expenseGrowth", expenseGrowth);
        set(premises, base, Premise.of(Assumed.BAD_DEBT_RATE), 1, "badDebtRate", badDebtRate);
        set(premises, base, Premise.of(Assumed.DIVIDEND_RATE), 1, "dividendRate", dividendRate);
        set(premises, base, Premise.of(Assumed.REFUND_RATE), 1, "refundRate", refundRate);
        set(premises, base, Premise.of(Assumed.OTHER_PAYOUT), 1, "otherPayout", otherPayout);
        set(premises, base, Premise.of(Assumed.BORROWING_RATE), 1, "borrowingRate", borrowingRate);
        set(premises, base, Premise.of(Assumed.SURPLUS_RATE), 1, "surplusRate", surplusRate);
        for (int row = 0; row < changes.size(); row++) {
            LaterValue each = changes.get(row);
            set(premises, base, Premise.of(each.assumed), each.fromYear, "changes[" + row + "].percent", each.percent);
        }
        IntStream.range(0, rateChanges.size())
                .boxed()
                .sorted(Comparator.comparing(row -> first(rateChanges.get(row).fromYear)))
                .forEach(row -> {
                    RateChange each = rateChanges.get(row);
                    Premise premise = Premise.rateOf(each.category);
                    int from = first(each.fromYear);
                    Figure points =
                            Premises.input("rateChanges[" + row + "].points", premise, base + from, each.points);
                    premises.set(
                            premise,
                            from,
                            premises.find(premise, from)
                                    .map(before -> before.plus(points).labelled(premise.label()))
                                    .orElse(points));
                });
        return premises;
    }

    private static void set(
            Premises premises, int base, Premise premise, int fromYear, String path, @Nullable BigDecimal value) {
        if (value != null) {
            premises.set(premise, fromYear, Premises.input(path, premise, base + fromYear, value));
        }
    }

    private static int first(@Nullable Integer fromYear) {
        return fromYear == null ? 1 : fromYear;
    }

    private static Checks checkYear(@Nullable Integer fromYear) {
        return new Checks().between("fromYear", BigDecimal.valueOf(first(fromYear)), 1, Premises.MOST_YEARS);
    }
}
