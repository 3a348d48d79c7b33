package org.tonthun.domain.allocation;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.tonthun.domain.check.Checks;
import org.tonthun.domain.figure.Figure;
import org.tonthun.domain.statement.Era;
import org.tonthun.domain.text.Text;

/**
 * An organisation's own limits. In each year the latest that has begun applies, and otherwise the built-in one.
 *
 * @param confirmed whether a manager has checked those in force against the regulations
 */
public record Limits(List<Limit> limits, boolean confirmed) {

    /** A limit as it applies; its value is undefined where it is off. */
    public record InForce(Limit.Rule rule, Figure value, Text source) {}

    public Limits {
        new Checks().atMost("limits", limits, 100).done();
        limits = List.copyOf(limits);
    }

    public Limits(List<Limit> limits) {
        this(limits, false);
    }

    /** Given no year, the latest of each. */
    public InForce inForce(Limit.Rule rule, @Nullable Integer year) {
        Optional<Limit> own = limits.stream()
                .filter(limit -> limit.rule() == rule && (year == null || limit.fromYear() <= Era.buddhist(year)))
                .reduce((earlier, later) -> later.fromYear() >= earlier.fromYear() ? later : earlier);
        BigDecimal value = own.map(Limit::value).orElse(rule.builtIn == null ? null : BigDecimal.valueOf(rule.builtIn));
        Text source = own.map(limit -> Text.of("limits.own", Text.literal(limit.source()), Text.year(limit.fromYear())))
                .orElse(Text.of("Rule." + rule + ".source"));
        return new InForce(rule, Figure.field("limits." + rule, Text.of(rule), rule.unit, value), source);
    }
}
