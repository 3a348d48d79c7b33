package org.tonthun.domain.treasury.internal;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tonthun.domain.figure.Better;
import org.tonthun.domain.figure.Figure;
import org.tonthun.domain.report.Cell;
import org.tonthun.domain.report.Row;
import org.tonthun.domain.report.internal.NearEdge;
import org.tonthun.domain.statement.CalendarMonth;
import org.tonthun.domain.statement.Category;
import org.tonthun.domain.text.Text;
import org.tonthun.domain.text.Unit;
import org.tonthun.domain.treasury.DailyBalance;

/**
 * How a month-end stands against one limit.
 *
 * @param limit null where none is set
 * @param dated null where none is set, or it is the built-in one
 */
public record LimitStanding(
        RiskLimits.Kind kind, Figure actual, @Nullable Figure limit, RiskLimits.@Nullable Dated dated, Status status) {
    private static final Figure NEAR = Figure.constant(90, Unit.PERCENT);

    public enum Status {
        MET,
        BROKEN,
        /** What is unlisted could decide it either way. */
        UNSEEN,
        NOT_SET
    }

    public static List<LimitStanding> all(Holdings holdings, RiskLimits limits, List<DailyBalance> days) {
        CalendarMonth month = holdings.month();
        Exposures exposures =
                new Exposures(holdings, limits.valueOf(RiskLimits.Kind.ONE_COUNTERPARTY, month), limits.rules());
        Liquidity liquidity = new Liquidity(holdings, limits.rules(), days);
        Optional<Figure> daily = liquidity.daily.filter(Figure::isDefined);
        Figure borrowing = holdings.books().total(Category.BORROWING);
        return List.of(
                of(RiskLimits.Kind.BORROWING, borrowing, borrowing, limits, month),
                new LimitStanding(
                        RiskLimits.Kind.ONE_COUNTERPARTY,
                        exposures.largest,
                        exposures.limit,
                        limits.inForce(RiskLimits.Kind.ONE_COUNTERPARTY, month).orElse(null),
                        !exposures.above().isEmpty()
                                ? Status.BROKEN
                                : exposures.unseen.shownSign() > 0 ? Status.UNSEEN : Status.MET),
                of(
                        RiskLimits.Kind.LIQUID_BY_RETURN,
                        daily.orElse(liquidity.byReturn),
                        daily.orElse(liquidity.atBest),
                        limits,
                        month),
                of(RiskLimits.Kind.LIQUID_CASH, liquidity.cash, liquidity.cash, limits, month));
    }

    private static LimitStanding of(
            RiskLimits.Kind kind, Figure actual, Figure atBest, RiskLimits limits, CalendarMonth month) {
        RiskLimits.Dated dated = limits.inForce(kind, month).orElse(null);
        if (dated == null) {
            return new LimitStanding(kind, actual, null, null, Status.NOT_SET);
        }
        Figure limit = Figure.field(
                "limits." + kind,
                Text.of("label.partOf", Text.of("limits.ownLimit"), nameOf(kind)),
                kind.unit,
                dated.value());
        boolean met = actual.isDefined() && !room(kind, actual, limit).isNegative();
        return new LimitStanding(
                kind,
                actual,
                limit,
                dated,
                met ? Status.MET : room(kind, atBest, limit).isNegative() ? Status.BROKEN : Status.UNSEEN);
    }

    private static Figure room(RiskLimits.Kind kind, Figure actual, Figure limit) {
        return (kind.ceiling ? limit.changeFrom(actual) : actual.changeFrom(limit))
                .judged(Better.HIGHER)
                .labelled(Text.of("label.partOf", nameOf(kind), Text.of("riskLimits.headroom")));
    }

    public static Text nameOf(RiskLimits.Kind kind) {
        return Text.of("riskLimits." + kind);
    }

    public Text bound() {
        return limit == null
                ? Text.of("limits.notSet")
                : Text.of(kind.ceiling ? "target.atMost" : "target.atLeast", limit.text());
    }

    public Cell headroom() {
        return limit == null || status == Status.UNSEEN ? Cell.EMPTY : Cell.of(room(kind, actual, limit));
    }

    public Text verdict() {
        return status == Status.NOT_SET
                ? Text.literal("")
                : Text.of(
                        "riskLimits." + status + (status != Status.BROKEN ? "" : kind.ceiling ? ".ceiling" : ".floor"));
    }

    public Text breach() {
        return Text.of(
                "riskLimits.breach",
                nameOf(kind),
                NearEdge.text(actual, Stream.ofNullable(limit).map(Figure::value)),
                bound());
    }

    /** A ceiling that is met, but nine tenths used. */
    public Optional<Text> nearness() {
        Figure used = limit == null || !kind.ceiling || status == Status.BROKEN ? null : actual.asPercentOf(limit);
        return Optional.ofNullable(used)
                .filter(share -> share.isDefined() && !share.minus(NEAR).isNegative())
                .map(share -> Text.of(
                        "riskLimits.near",
                        nameOf(kind),
                        share.text(),
                        requireNonNull(limit).text()));
    }

    public Cell cell() {
        return NearEdge.cell(actual, Stream.ofNullable(limit).map(Figure::value));
    }

    public Row row() {
        return Row.of(nameOf(kind), cell(), Cell.of(bound()), Cell.of(verdict()));
    }
}
