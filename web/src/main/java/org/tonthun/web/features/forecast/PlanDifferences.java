package org.tonthun.web.features.forecast;

import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.tonthun.domain.forecast.ForecastPlan;
import org.tonthun.domain.forecast.PlannedAmount;
import org.tonthun.domain.statement.Difference;
import org.tonthun.domain.text.Text;
import org.tonthun.domain.whatif.Scenario;
import org.tonthun.web.machinery.form.FieldDifferences;

/** How two versions of a plan differ, by assumption and year. */
final class PlanDifferences {

    private PlanDifferences() {}

    static List<Difference> between(int baseYear, @Nullable ForecastPlan before, ForecastPlan after) {
        return FieldDifferences.between(before == null ? Map.of() : values(baseYear, before), values(baseYear, after));
    }

    private static Map<Text, Text> values(int baseYear, ForecastPlan plan) {
        Map<Text, Text> values = new LinkedHashMap<>();
        values.put(Text.of("field.name"), Text.literal(plan.name()));
        values.put(Text.of("plan.horizon"), Text.count(plan.horizon()));
        Scenario scenario = plan.scenario();
        if (scenario != null) {
            values.put(Text.of("plan.scenario"), Text.literal(scenario.name()));
        }
        for (ForecastPlan.Course course : plan.assumptions()) {
            for (int at = 0; at < course.steps().size(); at++) {
                BigDecimal percent = course.steps().get(at).percent();
                if (percent != null) {
                    values.put(
                            Text.of("forecast.from", course.premise().label(), Text.year(baseYear + at + 1)),
                            Text.number(percent.stripTrailingZeros()));
                }
            }
        }
        Text unconfirmed = Text.joined(plan.assumptions().stream()
                .filter(ForecastPlan.Course::unconfirmed)
                .map(course -> course.premise().label())
                .toList());
        values.put(Text.of("plan.stillProposed"), unconfirmed);
        plan.amounts().stream()
                .collect(Collectors.toMap(
                        each -> Text.of(
                                "label.partOf",
                                each.asset() == null
                                        ? Text.of(each.purpose())
                                        : Text.joined(List.of(Text.of(each.purpose()), Text.of(each.asset()))),
                                Text.year(baseYear + each.inYear())),
                        PlannedAmount::amount,
                        BigDecimal::add,
                        LinkedHashMap::new))
                .forEach((label, amount) -> values.put(label, Text.money(amount)));
        if (plan.stress() != null) {
            values.putAll(FieldDifferences.valuesOf(PlanForm.NAME, plan.stress()));
        }
        return values;
    }
}
