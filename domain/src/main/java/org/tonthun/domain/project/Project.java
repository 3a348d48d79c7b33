package org.tonthun.domain.project;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tonthun.domain.check.Checks;
import org.tonthun.domain.statement.Era;
import org.tonthun.domain.text.Text;

/**
 * A project. Year 0 is now, and operating flows fall at the end of years 1 to {@code years}.
 *
 * @param startYear the calendar year of year 0, for labels
 * @param carryLosses whether a loss reduces the taxable profit of the next five years
 * @param interpolateAt two trial rates, for the IRR as it is found by hand
 * @param loans they leave its own NPV and IRR as they are
 */
public record Project(
        @Nullable Integer startYear,
        int years,
        BigDecimal discountRate,
        @Nullable BigDecimal taxRate,
        boolean carryLosses,
        @Nullable BigDecimal financeRate,
        @Nullable BigDecimal reinvestRate,
        List<BigDecimal> interpolateAt,
        List<Investment> investments,
        List<ProjectLine> revenues,
        List<ProjectLine> costs,
        Shock shock,
        List<Loan> loans) {
    public static final int MOST_YEARS = 100;
    static final int MOST_LINES = 100;
    public static final int LOSS_CARRIED_YEARS = 5;

    public Project {
        Checks checks = CashFlow.checkRates(new Checks(), financeRate, reinvestRate, interpolateAt)
                .that(startYear == null || Era.isPlausible(startYear), "startYear", Text.of("problem.year"))
                .between("years", BigDecimal.valueOf(years), 1, MOST_YEARS)
                .discountRate("discountRate", discountRate)
                .rate("taxRate", taxRate)
                .atMost("investments", investments, MOST_LINES)
                .atMost("revenues", revenues, MOST_LINES)
                .atMost("costs", costs, MOST_LINES);
        Loan.check(checks, loans, years).done();
        for (int index = 0; index < investments.size(); index++) {
            checks.that(
                    investments.get(index).paidIn() <= years,
                    "investments[" + index + "].year",
                    Text.of("problem.range", Text.count(0), Text.count(years)));
        }
        List<ProjectLine> lines =
                Stream.concat(revenues.stream(), costs.stream()).toList();
        for (int index = 0; index < lines.size(); index++) {
            checkLine(checks, lines, index, pathOf(index, revenues.size()), years);
        }
        checks.done();
        interpolateAt = List.copyOf(interpolateAt);
        investments = List.copyOf(investments);
        revenues = List.copyOf(revenues);
        costs = List.copyOf(costs);
        loans = List.copyOf(loans);
    }

    public Project(
            @Nullable Integer startYear,
            int years,
            BigDecimal discountRate,
            @Nullable BigDecimal taxRate,
            boolean carryLosses,
            @Nullable BigDecimal financeRate,
            @Nullable BigDecimal reinvestRate,
            List<BigDecimal> interpolateAt,
            List<Investment> investments,
            List<ProjectLine> revenues,
            List<ProjectLine> costs,
            Shock shock) {
        this(
                startYear,
                years,
                discountRate,
                taxRate,
                carryLosses,
                financeRate,
                reinvestRate,
                interpolateAt,
                investments,
                revenues,
                costs,
                shock,
                List.of());
    }

    /** Revenues, then costs. */
    public List<ProjectLine> lines() {
        return Stream.concat(revenues.stream(), costs.stream()).toList();
    }

    public boolean leavesBookValue() {
        return investments.stream()
                .anyMatch(each -> each.bookValueLeft(years, shock).isPresent());
    }

    /** The project with each asset that outlives it taken back at its book value. */
    public Project withBookValuesAsResiduals() {
        List<Investment> valued = investments.stream()
                .map(each -> each.bookValueLeft(years, shock)
                        .map(left ->
                                new Investment(each.name(), each.kind(), each.amount(), each.year(), each.life(), left))
                        .orElse(each))
                .toList();
        return new Project(
                startYear,
                years,
                discountRate,
                taxRate,
                carryLosses,
                financeRate,
                reinvestRate,
                interpolateAt,
                valued,
                revenues,
                costs,
                shock,
                loans);
    }

    public Text yearLabel(int year) {
        return startYear == null
                ? Text.of("project.yearNumber", Text.count(year))
                : Text.year(Era.buddhist(startYear) + year);
    }

    public String pathOf(int line) {
        return pathOf(line, revenues.size());
    }

    /** The index of the line that this one is a percentage of, or −1. */
    public static int baseOf(List<ProjectLine> lines, int line) {
        return IntStream.range(0, lines.size())
                .filter(index -> lines.get(index).name().equals(lines.get(line).percentOf()))
                .findFirst()
                .orElse(-1);
    }

    private static String pathOf(int line, int revenues) {
        return line < revenues ? "revenues[" + line + "]" : "costs[" + (line - revenues) + "]";
    }

    private static void checkLine(Checks checks, List<ProjectLine> lines, int index, String path, int years) {
        ProjectLine line = lines.get(index);
        checks.that(
                line.values().isEmpty() || line.values().size() == years,
                path + ".values",
                Text.of(
                        "problem.listLength",
                        Text.count(years),
                        Text.count(line.values().size())));
        String base = line.percentOf();
        if (base == null) {
            return;
        }
        long named = lines.stream().filter(other -> other.name().equals(base)).count();
        checks.that(
                named == 1,
                path + ".percentOf",
                Text.of(named == 0 ? "problem.noSuchLine" : "problem.nameTwice", Text.literal(base)));
        List<Text> chain = new ArrayList<>(List.of(Text.literal(line.name())));
        for (int next = baseOf(lines, index); next >= 0 && chain.size() <= lines.size(); next = baseOf(lines, next)) {
            chain.add(Text.literal(lines.get(next).name()));
            if (next == index) {
                checks.that(false, path + ".percentOf", Text.of("problem.circular", Text.joined(chain)));
                return;
            }
        }
    }
}
