package org.tonthun.domain.figure;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tonthun.domain.effort.Effort;
import org.tonthun.domain.text.Text;
import org.tonthun.domain.text.Unit;

/**
 * A value that remembers how it was made, or why it can't be had. An undefined figure spoils only those made from it.
 * Figures are immutable and compared by identity: the same object is the same cell of a workbook.
 */
public final class Figure {
    /** Compounding can reach any size. Beyond this many digits a result is undefined, or, after the point, 0. */
    private static final int MOST_DIGITS = 80;

    private final @Nullable String key;
    private final @Nullable Text label;
    private final Unit unit;
    private final @Nullable BigDecimal value;
    private final @Nullable Text reason;
    private final Origin origin;
    private final @Nullable Better better;

    private Figure(
            @Nullable String key,
            @Nullable Text label,
            Unit unit,
            @Nullable BigDecimal value,
            @Nullable Text reason,
            Origin origin) {
        this(key, label, unit, value, reason, origin, null);
    }

    private Figure(
            @Nullable String key,
            @Nullable Text label,
            Unit unit,
            @Nullable BigDecimal value,
            @Nullable Text reason,
            Origin origin,
            @Nullable Better better) {
        this.better = better;
        this.key = key;
        this.label = label;
        this.unit = unit;
        this.value = value;
        this.reason = reason;
        this.origin = origin;
    }

    /** An input; given no value, it is undefined until someone enters one. */
    public static Figure entered(Text label, Unit unit, @Nullable BigDecimal value, Source source) {
        Text reason = value == null ? Text.of("undefined.missing", label) : null;
        return new Figure(null, label, unit, value, reason, new Origin.Entered(source));
    }

    /** An input from the form or request field at {@code path}. */
    public static Figure field(String path, Text label, Unit unit, @Nullable BigDecimal value) {
        return entered(label, unit, value, new Source.Field(path));
    }

    public static Figure constant(long value, Unit unit) {
        return constant(BigDecimal.valueOf(value), unit);
    }

    public static Figure constant(BigDecimal value, Unit unit) {
        return new Figure(null, null, unit, value, null, new Origin.Constant());
    }

    /** The outcome of a search or a simulation, kept to ten decimals. */
    public static Figure solved(double value, Unit unit, Text explanation) {
        return Double.isFinite(value)
                ? fixed(BigDecimal.valueOf(value).setScale(10, RoundingMode.HALF_EVEN), unit, explanation)
                : undefined(unit, Text.of("undefined.noOutcome"));
    }

    public static Figure fixed(BigDecimal value, Unit unit, Text explanation) {
        return new Figure(null, null, unit, value, null, new Origin.Fixed(explanation));
    }

    public static Figure undefined(Unit unit, Text reason) {
        return new Figure(null, null, unit, null, reason, new Origin.Fixed(reason));
    }

    public static Figure sum(Unit unit, List<Figure> terms) {
        return computed(Operation.SUM, unit, terms);
    }

    public static Figure computed(Operation operation, Unit unit, List<Figure> operands) {
        Effort.spend(1 + operands.size() / 8);
        Origin origin = new Origin.Computed(operation, operands);
        List<BigDecimal> values = new ArrayList<>(operands.size());
        for (Figure operand : operands) {
            if (operand.value == null) {
                return new Figure(null, null, unit, null, operand.reason, origin);
            }
            values.add(operand.value);
        }
        if (operation.divides() && values.get(1).signum() == 0) {
            Text divisor = operands.get(1).label;
            Text reason = divisor == null ? Text.of("undefined.zeroDivisor") : Text.of("undefined.zero", divisor);
            return new Figure(null, null, unit, null, reason, origin);
        }
        BigDecimal result = operation.apply(values);
        int digits = result.precision() - result.scale();
        if (result.signum() != 0 && digits > MOST_DIGITS) {
            return new Figure(null, null, unit, null, Text.of("undefined.tooLarge"), origin);
        }
        return new Figure(null, null, unit, Math.abs(digits) > MOST_DIGITS ? BigDecimal.ZERO : result, null, origin);
    }

    public static Figure ifBelow(Figure value, Figure limit, Figure then, Figure otherwise) {
        return computed(Operation.IF_BELOW, then.unit, List.of(value, limit, then, otherwise));
    }

    public Figure plus(Figure other) {
        return computed(Operation.SUM, unit, List.of(this, other));
    }

    public Figure minus(Figure other) {
        return computed(Operation.DIFFERENCE, unit, List.of(this, other));
    }

    public Figure times(Figure factor) {
        return computed(Operation.PRODUCT, unit, List.of(this, factor));
    }

    /** Keeps this unit when dividing by a plain number; like over like gives a multiple. */
    public Figure over(Figure divisor) {
        return computed(
                Operation.QUOTIENT,
                unit == divisor.unit && unit != Unit.NUMBER ? Unit.TIMES : unit,
                List.of(this, divisor));
    }

    /** This × {@code rate} percent. */
    public Figure at(Figure rate) {
        return computed(Operation.AT_RATE, unit, List.of(this, rate));
    }

    public Figure asPercentOf(Figure whole) {
        return computed(Operation.AS_PERCENT, Unit.PERCENT, List.of(this, whole));
    }

    /** How far this moved from {@code before}; between percentages, in points. */
    public Figure changeFrom(Figure before) {
        return computed(Operation.DIFFERENCE, unit == Unit.PERCENT ? Unit.POINTS : unit, List.of(this, before))
                .judged(Better.NEITHER);
    }

    /** Marks a change or an effect as good or bad news. Like naming, it is done before the figure is used in another. */
    public Figure judged(Better direction) {
        return new Figure(key, label, unit, value, reason, origin, direction);
    }

    /** A figure that nobody has judged is bad when it is negative, as a loss is. */
    public Tone tone() {
        if (better == null) {
            return isNegative() ? Tone.BAD : Tone.PLAIN;
        }
        return better.toneOf(this);
    }

    public Figure atMost(Figure limit) {
        return computed(Operation.MIN, unit, List.of(this, limit));
    }

    public Figure atLeast(Figure limit) {
        return computed(Operation.MAX, unit, List.of(this, limit));
    }

    public Figure notBelowZero() {
        return atLeast(constant(0, unit));
    }

    public Figure negated() {
        return constant(0, unit).minus(this);
    }

    public Figure absolute() {
        return atLeast(negated());
    }

    /** This as the base of a ratio or a charge, which a base of 0 or less would turn on its head. */
    public Figure ifPositive() {
        if (value == null || isPositive()) {
            return this;
        }
        Text name = requireNonNull(label, "a base needs a label");
        return new Figure(
                null,
                name,
                unit,
                null,
                Text.of("undefined.notPositive", name),
                new Origin.Computed(Operation.SUM, List.of(this)));
    }

    public Figure rounded(Operation rounding, int decimals) {
        return computed(rounding, unit, List.of(this, constant(decimals, Unit.COUNT)));
    }

    /** Gives the figure its key in the API, and the label {@code figure.KEY}. */
    public Figure named(String newKey) {
        return named(newKey, Text.of("figure." + newKey));
    }

    public Figure named(String newKey, Text newLabel) {
        return renamed(newKey, newLabel);
    }

    /** Makes the figure a step of its own in an explanation; unlabelled ones are written into their user's formula. */
    public Figure labelled(Text newLabel) {
        return renamed(null, newLabel);
    }

    private Figure renamed(@Nullable String newKey, Text newLabel) {
        // A figure that already has a name is referred to, not copied, so that an input exists once.
        Origin from = label == null ? origin : new Origin.Computed(Operation.SUM, List.of(this));
        return new Figure(newKey, newLabel, unit, value, reason, from, better);
    }

    public @Nullable String key() {
        return key;
    }

    public @Nullable Text label() {
        return label;
    }

    public Unit unit() {
        return unit;
    }

    /** Unrounded; null when undefined. */
    public @Nullable BigDecimal value() {
        return value;
    }

    /** Why it is undefined; null when it has a value. */
    public @Nullable Text reason() {
        return reason;
    }

    public Origin origin() {
        return origin;
    }

    public List<Figure> operands() {
        return origin instanceof Origin.Computed computed ? computed.operands() : List.of();
    }

    public boolean isDefined() {
        return value != null;
    }

    public boolean isZero() {
        return value != null && value.signum() == 0;
    }

    public boolean isPositive() {
        return value != null && value.signum() > 0;
    }

    public boolean isNegative() {
        return value != null && value.signum() < 0;
    }

    /** The sign that a reader sees at two decimals, which a sentence must go by; 0 when undefined. */
    public int shownSign() {
        return value == null ? 0 : value.setScale(2, RoundingMode.HALF_UP).signum();
    }

    /** Whether a reader sees the same number for both. */
    public boolean showsAs(Figure other) {
        return rounded(Operation.ROUND, 2)
                .minus(other.rounded(Operation.ROUND, 2))
                .isZero();
    }

    /** The value with its unit, for a sentence. */
    public Text text() {
        return value == null ? Text.of("undefined") : new Text.Quantity(value, unit);
    }

    /** The value without its unit, for a sentence that names the unit itself. */
    public Text bareText() {
        return value == null ? Text.of("undefined") : Text.money(value);
    }

    @Override
    public String toString() {
        return (key == null ? label : key) + " = " + (value == null ? reason : value);
    }
}
