package org.tonthun.domain.scorecard;

import java.math.BigDecimal;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tonthun.domain.check.Checks;
import org.tonthun.domain.ratios.Ratio;
import org.tonthun.domain.text.Text;

/** How one ratio is scored. Its bands cover every value, each value once; they are held in ascending order. */
public record Criterion(Segment segment, Ratio ratio, BigDecimal weight, List<Band> bands) {

    public Criterion {
        new Checks()
                .positive("weight", weight)
                .that(!bands.isEmpty(), "bands", Text.of("problem.noLines"))
                .atMost("bands", bands, 30)
                .done();
        bands = bands.stream()
                .sorted(Comparator.comparing(Band::from, Comparator.nullsFirst(BigDecimal::compareTo))
                        .thenComparing(band -> !band.includesFrom()))
                .toList();
        Checks checks = new Checks();
        BigDecimal lowest = bands.get(0).from();
        BigDecimal highest = bands.get(bands.size() - 1).to();
        checks.that(lowest == null, "bands", Text.of("problem.gapBelow", number(lowest)));
        checks.that(highest == null, "bands", Text.of("problem.gapAbove", number(highest)));
        for (int index = 1; index < bands.size(); index++) {
            Band lower = bands.get(index - 1);
            Band upper = bands.get(index);
            int distance = lower.to() == null || upper.from() == null
                    ? -1
                    : upper.from().compareTo(lower.to());
            boolean meet = distance == 0 && lower.includesTo() != upper.includesFrom();
            boolean overlap = distance < 0 || (distance == 0 && lower.includesTo());
            checks.that(
                    meet, "bands", Text.of(overlap ? "problem.overlap" : "problem.gap", lower.range(), upper.range()));
        }
        checks.done();
    }

    BigDecimal topPoints() {
        return bands.stream().map(Band::points).reduce(BigDecimal.ZERO, BigDecimal::max);
    }

    private static Text number(@Nullable BigDecimal value) {
        return Text.number(value == null ? BigDecimal.ZERO : value);
    }
}
