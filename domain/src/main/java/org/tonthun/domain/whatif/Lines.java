package org.tonthun.domain.whatif;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import org.tonthun.domain.check.InvalidInput;
import org.tonthun.domain.effort.Effort;
import org.tonthun.domain.reading.Spelling;
import org.tonthun.domain.spread.Holding;
import org.tonthun.domain.text.Text;

/** Names the lines of a position. Where several share a name, they are {@code name #1}, {@code name #2} and so on. */
public final class Lines {
    private Lines() {}

    /** By reference, in order. Interest that belongs to no line is left out. */
    public static Map<String, Holding> of(List<Holding> holdings) {
        Effort.spend(holdings.size() / 8);
        Map<String, Long> counts = holdings.stream()
                .map(Holding::name)
                .filter(Objects::nonNull)
                .collect(Collectors.groupingBy(name -> name, Collectors.counting()));
        Map<String, Integer> seen = new HashMap<>();
        Map<String, Holding> lines = new LinkedHashMap<>();
        for (Holding holding : holdings) {
            String name = holding.name();
            if (name != null) {
                lines.put(
                        counts.getOrDefault(name, 1L) == 1 ? name : name + " #" + seen.merge(name, 1, Integer::sum),
                        holding);
            }
        }
        return lines;
    }

    /** Empty if no line has that name; refuses, under {@code field}, a name that several have. */
    static Optional<Holding> find(List<Holding> holdings, String reference, String field) {
        Holding exact = of(holdings).get(reference);
        if (exact != null) {
            return Optional.of(exact);
        }
        String key = Spelling.nameKey(reference);
        List<Holding> alike = holdings.stream()
                .filter(holding -> holding.name() != null
                        && Spelling.nameKey(holding.name()).equals(key))
                .toList();
        if (alike.size() > 1) {
            throw InvalidInput.of(field, Text.of("problem.ambiguousLine", Text.literal(reference)));
        }
        return alike.stream().findFirst();
    }

    static Holding require(List<Holding> holdings, String reference, String field) {
        return rated(
                find(holdings, reference, field)
                        .orElseThrow(
                                () -> InvalidInput.of(field, Text.of("problem.unknownLine", Text.literal(reference)))),
                field);
    }

    /** Nothing can be tried on a line whose present rate is unknown. */
    static Holding rated(Holding holding, String field) {
        if (!holding.rate().isDefined()) {
            throw InvalidInput.of(field, Text.of("problem.needsRate", holding.label()));
        }
        return holding;
    }
}
