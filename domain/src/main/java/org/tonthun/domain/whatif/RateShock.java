package org.tonthun.domain.whatif;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.tonthun.domain.books.History;
import org.tonthun.domain.figure.Figure;
import org.tonthun.domain.report.Cell;
import org.tonthun.domain.report.Chart;
import org.tonthun.domain.report.Report;
import org.tonthun.domain.report.Row;
import org.tonthun.domain.report.Table;
import org.tonthun.domain.solve.Roots;
import org.tonthun.domain.spread.Holding;
import org.tonthun.domain.spread.Spread;
import org.tonthun.domain.statement.Category;
import org.tonthun.domain.text.Text;
import org.tonthun.domain.text.Unit;

/** Moves groups of rates by −2 to +2 points, and finds where the spread reaches zero. No rate falls below 0. */
public final class RateShock {
    private static final int WIDEST_SEARCH = 20;

    private final Baseline base;

    private record Shocked(String key, Text name, Set<RateShockRequest.Group> groups) {
        boolean holds(Holding holding) {
            return groups.stream().anyMatch(group -> group.holds(holding.category()));
        }
    }

    private RateShock(Baseline base) {
        this.base = base;
    }

    public static Report report(RateShockRequest request) {
        return new RateShock(Baseline.of(History.of(request.years(), request.monthEnds()), List.of()))
                .report(request.together());
    }

    private Report report(List<RateShockRequest.Group> chosen) {
        List<Shocked> columns = new ArrayList<>();
        for (RateShockRequest.Group group : RateShockRequest.Group.values()) {
            columns.add(new Shocked(
                    group.name().toLowerCase(Locale.ROOT), Text.of("rateShock." + group), EnumSet.of(group)));
        }
        columns.add(new Shocked(
                "together",
                Text.of("rateShock.together"),
                chosen.isEmpty() ? EnumSet.allOf(RateShockRequest.Group.class) : EnumSet.copyOf(chosen)));
        List<BigDecimal> shifts = IntStream.rangeClosed(-4, 4)
                .mapToObj(halves -> BigDecimal.valueOf(halves * 5L, 1))
                .toList();
        List<Text> labels = shifts.stream()
                .<Text>map(shift -> new Text.Quantity(shift, Unit.POINTS))
                .toList();

        Figure today = base.spread().economic().spread();
        Report.Builder report = Report.titled(base.books().ofYear(Text.of("rateShock.title")))
                .figures(today)
                .findings(base.findings());
        List<Chart.Series> series = new ArrayList<>();
        List<Row> zeros = new ArrayList<>();
        Shocked weakest = null;
        BigDecimal nearest = null;
        for (Shocked column : columns) {
            series.add(new Chart.Series(
                    column.name(),
                    IntStream.range(0, shifts.size())
                            .mapToObj(index -> spreadAt(column, shifts.get(index))
                                    .labelled(Text.of("rateShock.spreadAt", column.name(), labels.get(index))))
                            .toList()));
            Figure zero = zeroPoint(column).named("zeroAt." + column.key(), Text.of("rateShock.zeroOf", column.name()));
            Figure onePoint = base.spread()
                    .totalFunds()
                    .at(spreadAt(column, BigDecimal.ONE).minus(today))
                    .named("onePoint." + column.key(), Text.of("rateShock.onePointOf", column.name()));
            report.figures(zero, onePoint);
            zeros.add(Row.of(
                    column.name(),
                    Cell.of(onePoint),
                    new Cell.Value(zero, zero.isDefined() || !today.isDefined() ? null : Text.of("rateShock.never"))));
            BigDecimal shift = zero.value();
            if (shift != null && (nearest == null || shift.abs().compareTo(nearest.abs()) < 0)) {
                nearest = shift;
                weakest = column;
            }
        }
        report.chart(Chart.of("shock", Chart.Kind.LINES, labels, series))
                .table(Table.of(
                                "zeroPoints",
                                List.of(
                                        Text.of("rateShock.rates"),
                                        Text.of("rateShock.onePoint"),
                                        Text.of("rateShock.zero")),
                                zeros)
                        .noted(Text.of("rateShock.note")))
                .table(Table.ofSeries("shock", Text.of("rateShock.shift"), labels, series));
        if (today.shownSign() == 0) {
            return report.answering(today, Text.of("rateShock.noSpread"));
        }
        return report.answering(
                today,
                weakest == null || nearest == null
                        ? Text.of(today.isNegative() ? "rateShock.neverMended" : "rateShock.answerNever", today.text())
                        : Text.of(
                                today.isNegative() ? "rateShock.alreadyNegative" : "rateShock.answer",
                                today.text(),
                                weakest.name(),
                                new Text.Quantity(nearest, Unit.POINTS)));
    }

    private Figure spreadAt(Shocked column, BigDecimal points) {
        Figure shift = Figure.constant(points, Unit.PERCENT);
        List<Figure> earned = new ArrayList<>();
        List<Figure> fromMembers = new ArrayList<>();
        List<Figure> paid = new ArrayList<>();
        for (Holding holding : base.position().holdings()) {
            if (column.holds(holding)) {
                Figure change = holding.amount().at(shift);
                if (points.signum() < 0) {
                    change = change.atLeast(holding.yearly().negated());
                }
                change = change.labelled(Text.of("label.changeOf", holding.label()));
                (holding.category().side().isSource() ? paid : earned).add(change);
                if (holding.category() == Category.MEMBER_LOAN) {
                    fromMembers.add(change);
                }
            }
        }
        if (!fromMembers.isEmpty()) {
            paid.add(Figure.sum(Unit.MONEY, fromMembers)
                    .at(base.refundRate())
                    .labelled(Text.of("label.changeOf", Text.of("label.refund"))));
        }
        Spread spread = base.spread();
        return spread.economic()
                .spread()
                .plus(Figure.sum(Unit.MONEY, earned)
                        .labelled(Text.of("rateShock.earned"))
                        .asPercentOf(spread.totalAssets()))
                .minus(Figure.sum(Unit.MONEY, paid)
                        .labelled(Text.of("rateShock.paid"))
                        .asPercentOf(spread.totalFunds()));
    }

    /** Searches outwards in half points for a change of sign, then closes in on it. */
    private Figure zeroPoint(Shocked column) {
        Figure probe = spreadAt(column, BigDecimal.ZERO);
        if (!probe.isDefined()) {
            return Figure.undefined(Unit.POINTS, requireNonNull(probe.reason()));
        }
        DoubleUnaryOperator spread = shift -> requireNonNull(
                        spreadAt(column, BigDecimal.valueOf(shift)).value())
                .doubleValue();
        OptionalDouble zero = Roots.nearestToZero(spread, 0.5, -WIDEST_SEARCH, WIDEST_SEARCH);
        return zero.isPresent()
                ? Figure.solved(zero.getAsDouble(), Unit.POINTS, Text.of("rateShock.solved"))
                : Figure.undefined(Unit.POINTS, Text.of("rateShock.noZero", Text.count(WIDEST_SEARCH)));
    }
}
