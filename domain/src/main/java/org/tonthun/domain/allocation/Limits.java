package org.tonthun.domain.allocation;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tonthun.domain.check.Checks;
import org.tonthun.domain.check.Finding;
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

    /** Given no year, the latest of each. One that is looser than the Act gives way to it. */
    public InForce inForce(Limit.Rule rule, @Nullable Integer year) {
        Optional<Limit> own = own(rule, year);
        BigDecimal value = own.map(Limit::value).orElse(rule.builtIn == null ? null : BigDecimal.valueOf(rule.builtIn));
        Text source = own.map(limit -> limit.passesTheAct()
                        ? Text.of("limits.byTheAct")
                        : Text.of("limits.own", Text.literal(limit.source()), Text.year(limit.fromYear())))
                .orElse(Text.of("Rule." + rule + ".source"));
        Figure entered = Figure.field("limits." + rule, Text.of(rule), rule.unit, value);
        Figure allowed = rule.withinTheAct(entered);
        return new InForce(
                rule,
                allowed.label() == null ? allowed.labelled(Text.of("limits.withinTheAct", Text.of(rule))) : allowed,
                source);
    }

    /** A warning for each of the year's own limits that the Act overrules. */
    public List<Finding> pastTheAct(@Nullable Integer year) {
        return Stream.of(Limit.Rule.values())
                .flatMap(rule -> own(rule, year).stream())
                .filter(Limit::passesTheAct)
                .map(limit -> Finding.warning(
                        "LIMIT_PAST_ACT",
                        Text.of(
                                "limits.pastTheAct",
                                Text.of(limit.rule()),
                                Text.percent(limit.value()),
                                limit.allowed().text())))
                .toList();
    }

    private Optional<Limit> own(Limit.Rule rule, @Nullable Integer year) {
        return limits.stream()
                .filter(limit -> limit.rule() == rule && (year == null || limit.fromYear() <= Era.buddhist(year)))
                .reduce((earlier, later) -> later.fromYear() >= earlier.fromYear() ? later : earlier);
    }
}
