package org.tonthun.domain.scorecard;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tonthun.domain.check.Checks;
import org.tonthun.domain.text.Text;

/** Points taken off for what the auditor's long-form report found. Each is 0, 2, 4, 7 or 10, and needs its reason. */
public record Deductions(
        @Nullable Integer legal,
        @Nullable String legalReason,
        @Nullable Integer control,
        @Nullable String controlReason) {
    public static final List<Integer> STEPS = List.of(0, 2, 4, 7, 10);
    public static final Deductions NONE = new Deductions(0, null, 0, null);

    public Deductions {
        check(check(new Checks(), "legal", legal, legalReason), "control", control, controlReason)
                .done();
    }

    private static Checks check(Checks checks, String field, @Nullable Integer points, @Nullable String reason) {
        return checks.that(
                        points == null || STEPS.contains(points),
                        field,
                        Text.of(
                                "problem.choice",
                                Text.joined(STEPS.stream().map(Text::count).toList())))
                .that(
                        points == null || points == 0 || (reason != null && !reason.isBlank()),
                        field + "Reason",
                        Text.of("problem.deductionReason"))
                .length(field + "Reason", reason, 2000);
    }
}
