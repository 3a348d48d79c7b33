package org.tonthun.domain.project;

import java.math.BigDecimal;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.tonthun.domain.check.Checks;
import org.tonthun.domain.project.appraisal.PlanAgainstActual;
import org.tonthun.domain.report.Report;
import org.tonthun.domain.text.Text;

/** Plan against actual, and the NPV as it now looks: actual years as they were, and the others as planned. */
public record Review(Project project, List<Actuals> actuals) {

    public Review {
        Checks checks = new Checks();
        Set<Integer> years = new HashSet<>();
        for (int index = 0; index < actuals.size(); index++) {
            Actuals year = actuals.get(index);
            String path = "actuals[" + index + "]";
            checks.between(path + ".year", BigDecimal.valueOf(year.year()), 1, project.years())
                    .that(years.add(year.year()), path + ".year", Text.of("problem.yearTwice"));
            for (int row = 0; row < year.amounts().size(); row++) {
                Actuals.Amount amount = year.amounts().get(row);
                long named = project.lines().stream()
                        .filter(line -> line.name().equals(amount.line()))
                        .count();
                checks.that(
                        amount.amount() == null || named == 1,
                        path + ".amounts[" + row + "].amount",
                        Text.of(
                                named == 0 ? "problem.actualWithoutLine" : "problem.nameTwice",
                                Text.literal(amount.line())));
            }
        }
        checks.done();
        actuals = List.copyOf(actuals);
    }

    public Report report() {
        return new PlanAgainstActual(this).report();
    }
}
