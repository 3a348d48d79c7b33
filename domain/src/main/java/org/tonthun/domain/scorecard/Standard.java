package org.tonthun.domain.scorecard;

import static java.util.Objects.requireNonNull;
import static org.tonthun.domain.ratios.Ratio.*;
import static org.tonthun.domain.scorecard.Segment.*;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.tonthun.domain.ratios.Ratio;
import org.tonthun.domain.statement.FiscalYear;
import org.tonthun.domain.statement.OrganisationKind;

/** The benchmarks that ship with Tonthun. docs/scorecards.md gives the reasoning behind the starter bands. */
public enum Standard {
    FEDERATION,
    STRENGTH,
    PEARLS;

    private static final Map<Standard, Benchmark> BENCHMARKS =
            Map.of(FEDERATION, federation(), STRENGTH, strength(), PEARLS, pearls());

    public Benchmark benchmark() {
        return requireNonNull(BENCHMARKS.get(this));
    }

    /** The federation's method is for savings cooperatives, and misjudges one that trades. */
    public static Standard usualFor(OrganisationKind kind, FiscalYear year) {
        return kind == OrganisationKind.AGRICULTURAL || year.trades() ? STRENGTH : FEDERATION;
    }

    private static Benchmark federation() {
        List<Criterion> criteria = List.of(
                steps(SMALL, LOANS_TO_ASSETS, 3, 55, 6, 65, 8, 85, 6, 92, 3),
                steps(ALL, LOANS_TO_ASSETS, 3, 55, 6, 70, 8, 88, 6, 94, 3),
                steps(ALL, SAVINGS_TO_ASSETS, 2, 10, 5, 20, 7, 50, 5, 65, 3),
                steps(ALL, SHARES_TO_ASSETS, 2, 20, 5, 35, 7, 65, 5, 80, 3),
                steps(ALL, BORROWING_TO_ASSETS, 8, 5, 6, 15, 3, 30, 0),
                steps(ALL, RESERVE_TO_SHARES, 0, 4, 3, 8, 6, 12, 8),
                steps(ALL, CURRENT_RATIO, 0, 0.25, 3, 0.5, 6, 1, 8),
                steps(ALL, PROFIT_TO_SHARES, 0, 2, 4, 5, 7, 7, 10),
                steps(SMALL, EXPENSES_TO_ASSETS, 8, 1.25, 6, 2, 3, 3, 0),
                steps(MEDIUM, EXPENSES_TO_ASSETS, 8, 0.9, 6, 1.5, 3, 2.5, 0),
                steps(ALL, EXPENSES_TO_ASSETS, 8, 0.5, 6, 1, 3, 2, 0),
                steps(ALL, NPL_TO_LOANS, 10, 0.5, 7, 2, 4, 5, 0),
                steps(ALL, FIXED_ASSETS_TO_RESERVE, 5, 0.25, 3, 0.5, 2, 1, 0),
                steps(ALL, MEMBER_LOANS_TO_SHARES_AND_RESERVE, 2, 0.7, 4, 1, 5, 2, 3, 3, 1),
                steps(ALL, SHARE_GROWTH, 0, 0, 2, 3, 4, 6, 6),
                steps(ALL, RESERVE_GROWTH, 0, 0, 2, 4, 4, 8, 5),
                steps(ALL, WELFARE_TO_SHARES, 0, 0.05, 2, 0.2, 4, 0.5, 5));
        List<String> names = List.of("A+", "A", "B+", "B", "C+", "C", "D+", "D");
        List<Benchmark.Grade> grades = IntStream.range(0, names.size())
                .mapToObj(rank ->
                        new Benchmark.Grade(names.get(rank), rank == names.size() - 1 ? null : exact(85 - 5.0 * rank)))
                .toList();
        return new Benchmark(
                "FEDERATION", Benchmark.Provenance.STARTER, exact(100), null, false, true, true, criteria, grades);
    }

    private static Benchmark strength() {
        List<Criterion> criteria = new ArrayList<>();
        for (Segment type : List.of(SAVINGS, CREDIT_UNION, AGRICULTURAL)) {
            boolean farm = type == AGRICULTURAL;
            boolean union = type == CREDIT_UNION;
            criteria.addAll(List.of(
                    middle(type, LIABILITIES_TO_EQUITY, 3, farm ? 0.75 : 0.5, farm ? 1.75 : 1, 3, 2, 1),
                    middle(type, RESERVE_TO_ASSETS, 2, farm ? 10 : union ? 5 : 4, farm ? 20 : union ? 11 : 10, 1, 2, 3),
                    middle(type, RETURN_ON_ASSETS, 4, farm ? 1.5 : 2, farm ? 3 : 4, 1, 2, 3),
                    middle(
                            type,
                            EXPENSE_TO_PROFIT,
                            4,
                            farm ? 45 : union ? 40 : 25,
                            farm ? 65 : union ? 60 : 35,
                            3,
                            2,
                            1),
                    middle(type, CURRENT_RATIO, 3, farm ? 0.75 : 0.5, farm ? 1.75 : 1, 1, 2, 3),
                    middle(type, PERFORMING_LOANS, 4, type == SAVINGS ? 85 : 60, type == SAVINGS ? 95 : 90, 1, 2, 3)));
        }
        return new Benchmark(
                "STRENGTH", Benchmark.Provenance.SECOND_HAND, exact(20), 3, false, false, true, criteria, List.of());
    }

    private static Benchmark pearls() {
        List<Criterion> criteria = List.of(
                middle(ALL, NET_LOANS_TO_ASSETS, 1, 70, 80, 0, 1, 0),
                middle(ALL, SAVINGS_TO_ASSETS, 1, 70, 80, 0, 1, 0),
                atMost(BORROWING_TO_ASSETS, 5),
                steps(ALL, RESERVE_TO_ASSETS, 0, 10, 1),
                atMost(NPL_TO_LOANS, 5),
                atMost(NON_EARNING_ASSETS, 5),
                atMost(EXPENSE_TO_AVERAGE_ASSETS, 5),
                steps(ALL, LIQUID_ASSETS_TO_SAVINGS, 0, 15, 1));
        return new Benchmark(
                "PEARLS", Benchmark.Provenance.OFFICIAL, exact(8), null, true, false, false, criteria, List.of());
    }

    /** Points, the edge at which the next band starts, its points, and so on. The best band's points are the weight. */
    private static Criterion steps(Segment segment, Ratio ratio, double... pointsAndEdges) {
        List<Band> bands = new ArrayList<>();
        for (int at = 0; at < pointsAndEdges.length; at += 2) {
            bands.add(new Band(
                    at == 0 ? null : exact(pointsAndEdges[at - 1]),
                    at + 1 == pointsAndEdges.length ? null : exact(pointsAndEdges[at + 1]),
                    Band.Ends.LOWER,
                    exact(pointsAndEdges[at])));
        }
        return new Criterion(
                segment, ratio, bands.stream().map(Band::points).reduce(BigDecimal.ZERO, BigDecimal::max), bands);
    }

    /** The middle band includes both its ends. */
    private static Criterion middle(
            Segment segment, Ratio ratio, int weight, double from, double to, int below, int within, int above) {
        return new Criterion(
                segment,
                ratio,
                exact(weight),
                List.of(
                        new Band(null, exact(from), Band.Ends.NEITHER, exact(below)),
                        new Band(exact(from), exact(to), Band.Ends.BOTH, exact(within)),
                        new Band(exact(to), null, Band.Ends.NEITHER, exact(above))));
    }

    private static Criterion atMost(Ratio ratio, double limit) {
        return new Criterion(
                ALL,
                ratio,
                BigDecimal.ONE,
                List.of(
                        new Band(null, exact(limit), Band.Ends.UPPER, BigDecimal.ONE),
                        new Band(exact(limit), null, Band.Ends.UPPER, BigDecimal.ZERO)));
    }

    private static BigDecimal exact(double value) {
        return new BigDecimal(BigDecimal.valueOf(value).stripTrailingZeros().toPlainString());
    }
}
