package org.tonthun.domain.eva;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tonthun.domain.check.Checks;
import org.tonthun.domain.reading.AmountUnit;
import org.tonthun.domain.report.Report;
import org.tonthun.domain.report.Study;
import org.tonthun.domain.statement.Era;
import org.tonthun.domain.text.Text;

/** An operating business's EVA over several years, in order. The unit is that of every amount; baht if absent. */
public record EvaStudy(String name, @Nullable AmountUnit unit, List<EvaYear> years) implements Study {

    public EvaStudy {
        Checks checks = new Checks()
                .name("name", name)
                .that(!years.isEmpty(), "years", Text.of("problem.noYears"))
                .atMost("years", years, 30);
        for (int index = 1; index < years.size(); index++) {
            Integer before = years.get(index - 1).year();
            Integer year = years.get(index).year();
            checks.that(
                    before == null || year == null || Era.buddhist(year) > Era.buddhist(before),
                    "years[" + index + "].year",
                    Text.of("problem.yearsAscend"));
        }
        checks.done();
        years = List.copyOf(years);
    }

    @Override
    public Report report() {
        List<EvaStatement> statements = new ArrayList<>();
        for (int index = 0; index < years.size(); index++) {
            statements.add(new EvaStatement(
                    years.get(index),
                    "years[" + index + "]",
                    Text.of("project.yearNumber", Text.count(index + 1L)),
                    index == 0 ? null : statements.get(index - 1)));
        }
        return EvaStatement.report(statements).ofStudy(name, unit);
    }
}
