package org.tonthun.domain.scorecard;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tonthun.domain.statement.FiscalYear;
import org.tonthun.domain.statement.OrganisationKind;
import org.tonthun.domain.statement.SizeClass;

/**
 * Asks for the last year's score. Absent fields mean a savings cooperative of medium size, by the federation method;
 * for a year that trades, an agricultural one by the strength grading.
 *
 * @param benchmark used in place of a {@code standard}
 */
public record ScorecardRequest(
        List<FiscalYear> years,
        @Nullable OrganisationKind kind,
        @Nullable SizeClass sizeClass,
        @Nullable Standard standard,
        @Nullable Benchmark benchmark,
        Deductions deductions) {}
