package org.tonthun.domain.forecast;

import java.math.BigDecimal;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.tonthun.domain.figure.Figure;

/** Finds the least size of one stress at which each kind of setback comes that the plan itself does not have. */
final class BreakingPoints {

    /** A setback need not grow with the stress, so sizes are first tried in steps. */
    private static final int STEPS = 20;

    private final Forecast plan;
    private final Stress stress;
    private final Figure premium;
    private final Set<Setback> planned;
    private final Map<Integer, List<Setback>> tried = new HashMap<>();

    record Point(BigDecimal size, Setback setback) {}

    BreakingPoints(Forecast plan, Stress stress, Figure premium) {
        this.premium = premium;
        this.plan = plan;
        this.stress = stress;
        planned = Set.copyOf(plan.setbacks());
    }

    boolean isPlanned(Setback.Kind kind) {
        return planned.stream().anyMatch(setback -> setback.kind() == kind);
    }

    List<Setback> addedBy(Forecast stressed) {
        return stressed.setbacks().stream()
                .filter(setback -> !planned.contains(setback))
                .toList();
    }

    /** To a hundredth, rounded up; empty if no size up to the most does it. */
    Optional<Point> of(Setback.Kind kind) {
        int safe = stress.least * 100;
        for (int step = 1; step <= STEPS; step++) {
            int broken = stress.least * 100 + (stress.most - stress.least) * 100 * step / STEPS;
            if (at(broken, kind).isPresent()) {
                while (broken - safe > 1) {
                    int middle = (safe + broken) / 2;
                    if (at(middle, kind).isPresent()) {
                        broken = middle;
                    } else {
                        safe = middle;
                    }
                }
                return Optional.of(new Point(
                        BigDecimal.valueOf(broken, 2), at(broken, kind).orElseThrow()));
            }
            safe = broken;
        }
        return Optional.empty();
    }

    private Optional<Setback> at(int hundredths, Setback.Kind kind) {
        return tried
                .computeIfAbsent(
                        hundredths,
                        size -> addedBy(plan.under(stress.on(
                                plan.premises, Figure.constant(BigDecimal.valueOf(size, 2), stress.unit), premium))))
                .stream()
                .filter(setback -> setback.kind() == kind)
                .findFirst();
    }
}
