package org.tonthun.domain.forecast;

import java.math.BigDecimal;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.tonthun.domain.figure.Figure;
import org.tonthun.domain.statement.Category;
import org.tonthun.domain.stress.KnownRisks;
import org.tonthun.domain.text.Text;
import org.tonthun.domain.text.Unit;

/** Each premise's figure in each year, counted from 1. One that stays the same is one figure, and so one cell of a workbook. */
final class Premises {

    static final int MOST_YEARS = 10;

    private static final Figure NONE = Figure.constant(0, Unit.PERCENT);

    private final int horizon;
    private final Map<Premise, NavigableMap<Integer, Figure>> steps = new LinkedHashMap<>();

    private final Map<Map.Entry<PlannedAmount.Purpose, Integer>, Figure> amounts = new LinkedHashMap<>();
    private final Map<Map.Entry<Category, Integer>, Figure> writeOffs = new LinkedHashMap<>();
    private final Set<Premise> unconfirmed = new LinkedHashSet<>();
    private final boolean repaysFirst;
    private @Nullable Run run;

    /** A share of today's savings that leaves at once, and the points over their rate that the replacement costs at least. */
    record Run(Figure share, Figure premium) {}

    Premises(int horizon, boolean repaysFirst) {
        this.horizon = horizon;
        this.repaysFirst = repaysFirst;
    }

    /** Whether a surplus repays borrowing before any is placed. */
    boolean repaysFirst() {
        return repaysFirst;
    }

    /** Amounts beyond the horizon have no effect. */
    void setAmounts(List<PlannedAmount> planned, int baseYear) {
        for (int row = 0; row < planned.size(); row++) {
            PlannedAmount each = planned.get(row);
            Figure amount = Figure.field(
                    "amounts[" + row + "].amount",
                    Text.of("label.ofYear", Text.of(each.purpose()), Text.year(baseYear + each.inYear())),
                    Unit.MONEY,
                    each.amount());
            if (each.asset() == null) {
                amounts.merge(Map.entry(each.purpose(), each.inYear()), amount, Figure::plus);
            } else {
                writeOffs.merge(Map.entry(each.asset(), each.inYear()), amount, Figure::plus);
            }
        }
    }

    Optional<Figure> writeOff(Category asset, int year) {
        return Optional.ofNullable(writeOffs.get(Map.entry(asset, year)));
    }

    /** The first year with a one-off loss. */
    OptionalInt firstLoss() {
        return IntStream.rangeClosed(1, horizon)
                .filter(year -> amount(PlannedAmount.Purpose.ONE_OFF_LOSS, year).isPresent()
                        || writeOffs.keySet().stream().anyMatch(key -> key.getValue() == year))
                .findFirst();
    }

    /** A copy whose first year bears what this event costs. */
    Premises with(KnownRisks.Event event) {
        Premises copy = copy();
        event.writtenOff().forEach((asset, amount) -> copy.writeOffs.merge(Map.entry(asset, 1), amount, Figure::plus));
        copy.amounts.merge(Map.entry(PlannedAmount.Purpose.ONE_OFF_LOSS, 1), event.otherCosts(), Figure::plus);
        return copy;
    }

    Optional<Figure> amount(PlannedAmount.Purpose purpose, int year) {
        return Optional.ofNullable(amounts.get(Map.entry(purpose, year)));
    }

    boolean plans(PlannedAmount.Purpose purpose) {
        return IntStream.rangeClosed(1, horizon)
                .anyMatch(year -> amount(purpose, year).isPresent());
    }

    /** The proposals that nobody has confirmed. It can be added to. */
    Set<Premise> unconfirmed() {
        return unconfirmed;
    }

    Optional<Run> run() {
        return Optional.ofNullable(run);
    }

    Premises with(Run stress) {
        Premises copy = copy();
        copy.run = stress;
        return copy;
    }

    private Premises copy() {
        Premises copy = new Premises(horizon, repaysFirst);
        steps.forEach((premise, years) -> copy.steps.put(premise, new TreeMap<>(years)));
        copy.amounts.putAll(amounts);
        copy.writeOffs.putAll(writeOffs);
        return copy;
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

    /** A copy in which each of these premises is changed in every year. */
    Premises with(List<Premise> premises, UnaryOperator<Figure> change) {
        Premises copy = copy();
        for (Premise premise : premises) {
            Map<Figure, Figure> changed = new HashMap<>();
            for (int year = 1; year <= horizon; year++) {
                copy.set(
                        premise,
                        year,
                        changed.computeIfAbsent(
                                get(premise, year),
                                key -> change.apply(key).labelled(Text.of("stress.stressed", premise.label()))));
            }
        }
        return copy;
    }
}
