package org.tonthun.domain.forecast;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.tonthun.domain.budget.Budget;
import org.tonthun.domain.check.Checks;
import org.tonthun.domain.check.InvalidInput;
import org.tonthun.domain.statement.Category;
import org.tonthun.domain.statement.Facts;
import org.tonthun.domain.statement.FiscalYear;
import org.tonthun.domain.statement.Line;
import org.tonthun.domain.statement.Side;
import org.tonthun.domain.text.Text;

/** A forecast's first year as the lines of a budget. */
public final class PlanBudget {

    private PlanBudget() {}

    /**
     * Each category is shared among the base year's recurring accounts as they shared it, so that the budget matches them by name. One
     * with no account there is named by {@code naming}. Refuses a forecast that waits for a fact.
     */
    public static List<Budget.Item> of(Forecast forecast, Function<Text, String> naming) {
        Text missing = forecast.waitsFor();
        if (missing != null) {
            throw InvalidInput.of("", Text.of("answer.undefined", missing));
        }
        FiscalYear closed = forecast.opening.books.year();
        FiscalYear base = closed.withLines(
                closed.lines().stream().filter(line -> !line.countsAsOneOff()).toList());
        FiscalYear first = forecast.books(0).year();
        List<Line> lines = new ArrayList<>();
        for (Category category : Stream.of(Side.INCOME, Side.EXPENSE)
                .flatMap(side -> Category.on(side).stream())
                .toList()) {
            BigDecimal planned = first.total(category);
            BigDecimal was = base.total(category);
            if (was.signum() != 0) {
                base.lines().stream()
                        .filter(line -> line.category() == category)
                        .forEach(line -> lines.add(
                                line.withAmount(planned.multiply(line.amount()).divide(was, MathContext.DECIMAL64))));
            } else if (planned.signum() != 0) {
                lines.add(Line.of(
                        base.lines().stream()
                                .filter(line -> line.category() == category)
                                .map(Line::name)
                                .findFirst()
                                .orElse(naming.apply(Text.of(category))),
                        category,
                        planned));
            }
        }
        new Checks()
                .that(!lines.isEmpty(), "", Text.of("budget.nothingToStartFrom"))
                .done();
        return Budget.linesLike(new FiscalYear(first.year(), lines, Facts.NONE));
    }
}
