package org.tonthun.domain.scorecard;

import java.math.BigDecimal;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.tonthun.domain.check.Checks;
import org.tonthun.domain.ratios.Ratio;
import org.tonthun.domain.statement.OrganisationKind;
import org.tonthun.domain.statement.SizeClass;
import org.tonthun.domain.text.Text;

/**
 * A way to score a year, as data. A criterion for a size class or type takes the place of the one for all.
 *
 * @param total what each segment's weights add up to
 * @param levels if given, a band's points are a level out of this many, and earn that share of the weight
 * @param goals whether each ratio is simply met or missed
 * @param deductions whether the auditor's deductions are taken off
 * @param zeroUnlessPositive whether a ratio gets 0 where the equity, reserve or profit in it is not positive
 */
public record Benchmark(
        String name,
        Provenance provenance,
        BigDecimal total,
        @Nullable Integer levels,
        boolean goals,
        boolean deductions,
        boolean zeroUnlessPositive,
        List<Criterion> criteria,
        List<Grade> grades) {

    /** Where the bands come from. Results say so unless they are official. */
    public enum Provenance {
        STARTER,
        SECOND_HAND,
        OWN,
        OFFICIAL
    }

    /** Earned by a score strictly above {@code above}; the lowest grade has none. */
    public record Grade(String name, @Nullable BigDecimal above) {
        public Grade {
            new Checks()
                    .name("name", name)
                    .length("name", name, 20)
                    .notNegative("above", above)
                    .done();
        }
    }

    public Benchmark {
        Checks checks = new Checks()
                .name("name", name)
                .positive("total", total)
                .atMost("criteria", criteria, 200)
                .atMost("grades", grades, 20);
        checks.that(levels == null || levels > 0, "levels", Text.of("problem.notPositive"));
        Set<List<Object>> seen = new HashSet<>();
        for (int index = 0; index < criteria.size(); index++) {
            Criterion criterion = criteria.get(index);
            BigDecimal top = levels == null ? criterion.weight() : BigDecimal.valueOf(levels);
            checks.that(
                            criterion.topPoints().compareTo(top) == 0,
                            "criteria[" + index + "].bands",
                            Text.of("problem.topPoints", Text.number(criterion.topPoints()), Text.number(top)))
                    .that(
                            seen.add(List.of(criterion.segment(), criterion.ratio())),
                            "criteria[" + index + "].ratio",
                            Text.of("problem.ratioTwice"));
        }
        Set<Segment> segments = criteria.stream()
                .map(Criterion::segment)
                .filter(segment -> segment != Segment.ALL)
                .collect(Collectors.toCollection(TreeSet::new));
        checks.that(
                segments.stream().map(Segment::isSize).distinct().count() <= 1,
                "criteria",
                Text.of("problem.mixedSegments"));
        for (Segment segment : segments.isEmpty() ? Set.of(Segment.ALL) : segments) {
            BigDecimal sum = weightOf(select(criteria, segment));
            checks.that(
                    sum.compareTo(total) == 0,
                    "total",
                    Text.of("problem.weights", Text.of(segment), Text.number(sum), Text.number(total)));
        }
        boolean distinct = grades.stream()
                        .map(grade -> Optional.ofNullable(grade.above()).map(BigDecimal::stripTrailingZeros))
                        .distinct()
                        .count()
                == grades.size();
        boolean reachable = grades.stream()
                .allMatch(grade -> grade.above() == null || grade.above().compareTo(total) < 0);
        checks.that(
                        grades.isEmpty()
                                || (distinct && reachable && grades.stream().anyMatch(grade -> grade.above() == null)),
                        "grades",
                        Text.of("problem.grades"))
                .done();
        criteria = List.copyOf(criteria);
        grades = grades.stream()
                .sorted(Comparator.comparing(Grade::above, Comparator.nullsLast(Comparator.<BigDecimal>reverseOrder())))
                .toList();
    }

    /** Empty where the benchmark does not cover this kind of organisation. */
    public List<Criterion> criteriaFor(OrganisationKind kind, SizeClass size) {
        Segment own = criteria.stream()
                .map(Criterion::segment)
                .filter(segment -> segment.holds(kind, size))
                .findFirst()
                .orElse(Segment.ALL);
        List<Criterion> chosen = select(criteria, own);
        return weightOf(chosen).compareTo(total) == 0 ? chosen : List.of();
    }

    public boolean dependsOnSize() {
        return criteria.stream().anyMatch(criterion -> criterion.segment().isSize());
    }

    public Optional<Grade> gradeOf(BigDecimal score) {
        return grades.stream()
                .filter(grade -> grade.above() == null || score.compareTo(grade.above()) > 0)
                .findFirst();
    }

    boolean scoresAs(Benchmark other) {
        return criteria.equals(other.criteria) && grades.equals(other.grades);
    }

    Benchmark asOwn() {
        return new Benchmark(
                name, Provenance.OWN, total, levels, goals, deductions, zeroUnlessPositive, criteria, grades);
    }

    private static List<Criterion> select(List<Criterion> criteria, Segment segment) {
        Map<Ratio, Criterion> chosen = new EnumMap<>(Ratio.class);
        criteria.stream()
                .filter(criterion -> criterion.segment() == Segment.ALL)
                .forEach(criterion -> chosen.put(criterion.ratio(), criterion));
        criteria.stream()
                .filter(criterion -> criterion.segment() == segment)
                .forEach(criterion -> chosen.put(criterion.ratio(), criterion));
        return List.copyOf(chosen.values());
    }

    private static BigDecimal weightOf(List<Criterion> criteria) {
        return criteria.stream().map(Criterion::weight).reduce(BigDecimal.ZERO, BigDecimal::add);
    }
}
