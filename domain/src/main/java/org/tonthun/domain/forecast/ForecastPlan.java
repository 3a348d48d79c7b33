package org.tonthun.domain.forecast;

import java.math.BigDecimal;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tonthun.domain.books.History;
import org.tonthun.domain.books.Statements;
import org.tonthun.domain.check.Checks;
import org.tonthun.domain.check.InvalidInput;
import org.tonthun.domain.statement.Category;
import org.tonthun.domain.statement.FiscalYear;
import org.tonthun.domain.text.Text;
import org.tonthun.domain.whatif.Scenario;

/**
 * A plan as an organisation keeps it, on the shelf of its base year.
 *
 * @param scenario a copy of the what-if that it starts from, so that a later change to that leaves the plan alone
 * @param stress the sizes of its stress test; the usual ones if absent
 */
public record ForecastPlan(
        String name,
        int horizon,
        List<Course> assumptions,
        @Nullable Scenario scenario,
        @Nullable StressSizes stress,
        List<PlannedAmount> amounts) {

    public static final int MOST_YEARS = Premises.MOST_YEARS;

    /**
     * One premise over the years.
     *
     * @param unconfirmed whether it is still as it was proposed, and nobody has confirmed it
     */
    public record Course(Assumed assumed, @Nullable Category category, List<Step> steps, boolean unconfirmed) {

        public Course {
            Checks checks = new Checks()
                    .atMost("steps", steps, MOST_YEARS)
                    .that(
                            !steps.isEmpty() && steps.get(0).percent() != null,
                            "steps[0].percent",
                            Text.of("problem.required"));
            for (int year = 0; year < steps.size(); year++) {
                assumed.check(
                        checks, "steps[" + year + "].percent", steps.get(year).percent());
            }
            checks.done();
            category = new Premise(assumed, category).category();
            steps = List.copyOf(steps);
        }

        public Course(Assumed assumed, @Nullable Category category, List<Step> steps) {
            this(assumed, category, steps, false);
        }

        public Premise premise() {
            return new Premise(assumed, category);
        }
    }

    /** With no value, the year before's goes on. */
    public record Step(@Nullable BigDecimal percent) {}

    public ForecastPlan {
        new Checks()
                .name("name", name)
                .between("horizon", BigDecimal.valueOf(horizon), 1, MOST_YEARS)
                .atMost("assumptions", assumptions, 2 * Category.values().length)
                .atMost("amounts", amounts, PlannedAmount.MOST)
                .done();
        assumptions = List.copyOf(assumptions);
        amounts = List.copyOf(amounts);
    }

    public ForecastPlan(
            String name,
            int horizon,
            List<Course> assumptions,
            @Nullable Scenario scenario,
            @Nullable StressSizes stress) {
        this(name, horizon, assumptions, scenario, stress, List.of());
    }

    public ForecastPlan(String name, int horizon, List<Course> assumptions, @Nullable Scenario scenario) {
        this(name, horizon, assumptions, scenario, null);
    }

    public Forecast from(List<FiscalYear> years, Yardsticks yardsticks) {
        return from(new Statements(years, List.of()), yardsticks);
    }

    /** A surplus first repays borrowing. Refuses a move that no longer applies. */
    public Forecast from(Statements statements, Yardsticks yardsticks) {
        History history = Opening.historyOf(statements);
        Premises premises = new Premises(horizon, true);
        premises.setAmounts(amounts, history.last().year().year());
        for (int row = 0; row < assumptions.size(); row++) {
            Course course = assumptions.get(row);
            if (course.unconfirmed) {
                premises.unconfirmed().add(course.premise());
            }
            for (int at = 0; at < Math.min(horizon, course.steps.size()); at++) {
                BigDecimal percent = course.steps.get(at).percent;
                if (percent != null) {
                    premises.set(
                            course.premise(),
                            at + 1,
                            Premises.input(
                                    "assumptions[" + row + "].steps[" + at + "].percent",
                                    course.premise(),
                                    history.last().year().year() + at + 1,
                                    percent));
                }
            }
        }
        try {
            return new Forecast(
                    new Opening(history, scenario == null ? List.of() : scenario.moves(), yardsticks.limits()),
                    premises,
                    yardsticks);
        } catch (InvalidInput stale) {
            throw InvalidInput.of("scenario", stale.problems().get(0).message());
        }
    }
}
