package org.tonthun.domain.project;

import static org.assertj.core.api.Assertions.assertThat;
import static org.tonthun.domain.Samples.*;
import static org.tonthun.domain.Samples.assertValue;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tonthun.domain.report.Report;

class VerdictsTest {
    @ParameterizedTest
    @CsvSource({
        "-100, 120, 0, project.worthIt, project.oneIrr",
        "100, -120, 0, project.notWorthIt, project.borrowing",
        "100, -105, 0, project.worthIt, project.borrowing",
        "-100, 240, -144, project.notWorthIt, project.irrTouches",
        "-100, 110.001, 0, project.justEarns, project.oneIrr"
    })
    void theIrrIsExplainedWhereHigherIsNotBetter(double now, double next, double last, String verdict, String irr) {
        assertThat(keysOf(new CashFlow(List.of(n(now), n(next), n(last)), n(10), null, null, List.of())
                        .report()
                        .answer()))
                .containsExactly(verdict, irr);
    }

    @Test
    void anAssetThatOutlivesTheStudyCanComeBackAtItsBookValue() {
        Project project = Projects.of(
                5,
                10,
                0,
                false,
                List.of(
                        new Investment("Building", Investment.Kind.FIXED_ASSET, n(1000), null, 20, null),
                        new Investment("Van", Investment.Kind.FIXED_ASSET, n(0.5), 5, 4, n(0))),
                List.of(Projects.growing("Rent", 200, 0)),
                List.of());
        Report before = Appraisal.report(project);
        assertThat(codesOf(before)).containsExactly("BOOK_VALUE_LEFT");

        Report after = Appraisal.report(project.withBookValuesAsResiduals());
        assertThat(codesOf(after)).isEmpty();
        assertValue(after.figure("npv").minus(before.figure("npv")), 750 / Math.pow(1.1, 5));
    }

    @Test
    void aShockToInvestmentsMovesTheBookValueThatIsLeft() {
        Project project = new Project(
                null,
                5,
                n(10),
                null,
                false,
                null,
                null,
                List.of(),
                List.of(new Investment("Building", Investment.Kind.FIXED_ASSET, n(1000), null, 20, null)),
                List.of(Projects.growing("Rent", 200, 0)),
                List.of(),
                new Shock(null, null, n(20)));
        // It costs 1,200, and 15 of its 20 years are left.
        assertThat(project.withBookValuesAsResiduals().investments().get(0).residual())
                .isEqualByComparingTo("900");
    }
}
