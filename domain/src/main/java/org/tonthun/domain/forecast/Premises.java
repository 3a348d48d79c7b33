package org.tonthun.domain.forecast;

import java.math.BigDecimal;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import org.tonthun.domain.figure.Figure;
import org.tonthun.domain.text.Text;
import org.tonthun.domain.text.Unit;

/** Each premise's figure in each year, counted from 1. One that stays the same is one figure, and so one cell of a workbook. */
final class Premises {

    static final int MOST_YEARS = 10;

    private static final Figure NONE = Figure.constant(0, Unit.PERCENT);

    private final int horizon;
    private final Map<Premise, NavigableMap<Integer, Figure>> steps = new LinkedHashMap<>();

    Premises(int horizon) {
        this.horizon = horizon;
    }

    int horizon() {
        return horizon;
    }

    /** It holds from that year on, until another is set. */
    void set(Premise premise, int fromYear, Figure value) {
        steps.computeIfAbsent(premise, any -> new TreeMap<>()).put(fromYear, value);
    }

    static Figure input(String path, Premise premise, int firstYear, BigDecimal value) {
        return Figure.field(path, Text.of("forecast.from", premise.label(), Text.year(firstYear)), Unit.PERCENT, value);
    }

    Optional<Figure> find(Premise premise, int year) {
        return Optional.ofNullable(steps.get(premise))
                .map(years -> years.floorEntry(year))
                .map(Map.Entry::getValue);
    }

    /** 0 where nothing is assumed. */
    Figure get(Premise premise, int year) {
        return find(premise, year).orElse(NONE);
    }

    Figure get(Assumed kind, int year) {
        return get(Premise.of(kind), year);
    }

    Set<Premise> given() {
        return steps.keySet();
    }

    /** A copy in which each of these premises is changed in the years up to {@code lastYear}. */
    Premises with(List<Premise> premises, int lastYear, UnaryOperator<Figure> change) {
        Premises copy = new Premises(horizon);
        steps.forEach((premise, years) -> copy.steps.put(premise, new TreeMap<>(years)));
        for (Premise premise : premises) {
            Map<Figure, Figure> changed = new HashMap<>();
            for (int year = 1; year <= horizon; year++) {
                Figure planned = get(premise, year);
                copy.set(
                        premise,
                        year,
                        year > lastYear
                                ? planned
                                : changed.computeIfAbsent(
                                        planned,
                                        key -> change.apply(key)
                                                .labelled(Text.of("stress.stressed", premise.label()))));
            }
        }
        return copy;
    }
}
