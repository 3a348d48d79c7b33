package org.tonthun.domain.budget;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.tonthun.domain.figure.Figure;
import org.tonthun.domain.statement.Side;
import org.tonthun.domain.text.Text;
import org.tonthun.domain.text.Unit;

/**
 * One line of a budget beside what happened, as figures. A positive variance is favourable on both sides.
 *
 * @param due the part of the year's budget for the months gone
 */
record BudgetLine(
        Text name,
        Side side,
        Status status,
        Figure budget,
        Figure due,
        Figure actual,
        Figure dueInMonth,
        Figure actualInMonth) {

    enum Status {
        BUDGETED,
        CAPITAL,
        /** An account that no budget line covers. */
        UNBUDGETED,
        /** A budget line that no account feeds, whose actual of 0 may be no saving. */
        UNMATCHED
    }

    static BudgetLine of(
            Text name,
            Side side,
            Status status,
            String path,
            @Nullable BigDecimal yearly,
            List<BigDecimal> percentages,
            int months,
            Figure actual,
            Figure inMonth) {
        Text label = Text.of("budget.budgetOf", name);
        Figure budget = yearly == null
                ? Figure.fixed(BigDecimal.ZERO, Unit.MONEY, Text.of("budget.none"))
                        .labelled(label)
                : Figure.field(path + ".budget", label, Unit.MONEY, yearly);
        Phasing phasing = new Phasing(budget, path, name, percentages);
        Figure due = phasing.dueBy(months).labelled(Text.of("budget.dueOf", name));
        return new BudgetLine(
                name,
                side,
                status,
                budget,
                due,
                actual,
                (months == 1 ? due : due.minus(phasing.dueBy(months - 1)))
                        .labelled(Text.of("budget.inMonthOf", Text.of("budget.budgetOf", name))),
                inMonth.labelled(Text.of("budget.inMonthOf", Text.of("budget.actualOf", name))));
    }

    /** The lines of one side together, with the side's keys in the API. */
    static BudgetLine total(Side side, List<BudgetLine> lines) {
        String key = side.name().toLowerCase(Locale.ROOT);
        Function<Function<BudgetLine, Figure>, Figure> sum =
                part -> Figure.sum(Unit.MONEY, lines.stream().map(part).toList());
        return named(key, Text.of("budget.total." + key), side, sum);
    }

    static BudgetLine profit(BudgetLine income, BudgetLine expense) {
        return named(
                "profit",
                Text.of("budget.profit"),
                Side.INCOME,
                part -> part.apply(income).minus(part.apply(expense)));
    }

    private static BudgetLine named(
            String key, Text name, Side side, Function<Function<BudgetLine, Figure>, Figure> each) {
        Text budget = Text.of("budget.budgetOf", name);
        Text actual = Text.of("budget.actualOf", name);
        return new BudgetLine(
                name,
                side,
                Status.BUDGETED,
                each.apply(BudgetLine::budget).named(key + ".budget", budget),
                each.apply(BudgetLine::due).named(key + ".due", Text.of("budget.dueOf", name)),
                each.apply(BudgetLine::actual).named(key + ".actual", actual),
                each.apply(BudgetLine::dueInMonth).named(key + ".due.month", Text.of("budget.inMonthOf", budget)),
                each.apply(BudgetLine::actualInMonth)
                        .named(key + ".actual.month", Text.of("budget.inMonthOf", actual)));
    }

    /** With other actuals under the same keys. */
    BudgetLine withActuals(Figure toDate, Figure inMonth) {
        return new BudgetLine(
                name,
                side,
                status,
                budget,
                due,
                toDate.named(requireNonNull(actual.key()), requireNonNull(actual.label())),
                dueInMonth,
                inMonth.named(requireNonNull(actualInMonth.key()), requireNonNull(actualInMonth.label())));
    }

    Figure variance() {
        return favourable(actual, due);
    }

    Figure varianceInMonth() {
        return favourable(actualInMonth, dueInMonth);
    }

    /** Whether it has used its whole year's budget. */
    boolean hasRunOut() {
        return side == Side.EXPENSE
                && status != Status.UNBUDGETED
                && actual.isPositive()
                && actual.minus(budget).shownSign() >= 0;
    }

    private Figure favourable(Figure happened, Figure planned) {
        return (side == Side.INCOME ? happened.minus(planned) : planned.minus(happened))
                .labelled(Text.of("budget.varianceOf", name));
    }
}
