package org.tonthun.domain.project;

import static org.assertj.core.api.Assertions.assertThat;
import static org.tonthun.domain.Samples.assertFigure;
import static org.tonthun.domain.Samples.codesOf;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.tonthun.domain.report.Report;

class AlternativesTest {
    private static FeasibilityStudy study(String name, double rate, double... flows) {
        return new FeasibilityStudy(
                name,
                null,
                null,
                Projects.quick(rate, List.of(), flows),
                new Risk(List.of(), List.of(), null, null),
                List.of(),
                null,
                null,
                null);
    }

    /** NPVs of 20 in one year and 30 in two, which are 22 and 17.29 a year. */
    @Test
    void differentLivesAreRankedByEquivalentAnnuity() {
        Report report =
                FeasibilityStudy.compare(List.of(study("long", 10, -100, 0, 157.3), study("short", 10, -100, 132)));
        Projects.assertRow(report, "alternatives", "project.npvInBaht", 20, 30);
        Projects.assertRow(report, "alternatives", "project.annuityInBaht", 22, 30 * 1.21 / 2.1);
        assertThat(codesOf(report)).containsExactly("UNEQUAL_LIVES", "RANKS_DISAGREE");
    }

    @Test
    void equalLivesAreRankedByNpvAndADisagreementIsSaid() {
        Report report = FeasibilityStudy.compare(List.of(study("small", 10, -10, 22), study("large", 10, -100, 132)));
        Projects.assertRow(report, "alternatives", "project.npvInBaht", 20, 10);
        assertThat(codesOf(report)).containsExactly("RANKS_DISAGREE");
        assertThat(codesOf(FeasibilityStudy.compare(List.of(study("a", 10, -100, 121), study("b", 10, -100, 132)))))
                .isEmpty();
    }

    @Test
    void atARateOfNothingTheAnnuityIsAnEvenShare() {
        assertFigure(study("free", 0, -100, 60, 60).report(), "equivalentAnnuity", 10);
    }
}
