package org.tonthun.web.features.upload;

import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tonthun.domain.budget.Budget;
import org.tonthun.domain.check.Finding;
import org.tonthun.domain.reading.Dating;
import org.tonthun.domain.reading.Issuer;
import org.tonthun.domain.reading.Mends;
import org.tonthun.domain.reading.Reading;

/**
 * What a file's cells were read as.
 *
 * @param mends its own or, until it has any, those repeated from the last month
 * @param year a budget's, with its lines
 * @param rows how many a list, such as one of positions, would save
 */
public record Interpretation(
        Mends mends,
        Reading reading,
        @Nullable Issuer issuer,
        @Nullable Integer year,
        List<Budget.Item> budget,
        int rows) {
    public Interpretation(
            Mends mends, Reading reading, @Nullable Issuer issuer, @Nullable Integer year, List<Budget.Item> budget) {
        this(mends, reading, issuer, year, budget, budget.size());
    }

    /** A year that is out of balance can be kept as a draft; any other error must be mended first. */
    public boolean blocked() {
        return (reading.years().isEmpty() && rows == 0)
                || reading.findings().stream()
                        .anyMatch(finding -> finding.severity() == Finding.Severity.ERROR
                                && !finding.code().equals("OUT_OF_BALANCE"));
    }

    /** Counts the warnings on the file itself. A period that stays unclear is not saved, so it adds none. */
    int warnings() {
        return (int) reading.findings().stream()
                .filter(finding -> finding.severity() == Finding.Severity.WARNING
                        && !finding.code().equals(Dating.UNCLEAR))
                .count();
    }

    /** The file's findings together with these others, errors first. */
    public List<Finding> findingsWith(List<Finding> others) {
        return Stream.concat(others.stream(), reading.findings().stream())
                .sorted(Comparator.comparing(Finding::severity))
                .toList();
    }
}
