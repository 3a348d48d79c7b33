package org.tonthun.domain.scorecard;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tonthun.domain.figure.Better;
import org.tonthun.domain.figure.Figure;
import org.tonthun.domain.figure.Operation;
import org.tonthun.domain.ratios.Ratio;
import org.tonthun.domain.ratios.Ratios;
import org.tonthun.domain.text.Text;
import org.tonthun.domain.text.Unit;

/**
 * One ratio, scored.
 *
 * @param points undefined where the ratio waits for a fact, or does not apply
 * @param next the nearest band that is worth more, if there is one
 * @param toNext the change in the ratio's numerator that reaches the edge of that band, the denominator staying as it is
 */
public record Mark(
        Ratio ratio,
        Ratios.Fraction fraction,
        Figure points,
        Figure weight,
        @Nullable Band next,
        @Nullable Figure toNext) {

    static Mark of(Criterion criterion, Ratios.Fraction fraction, Benchmark benchmark) {
        Text name = Text.of(criterion.ratio());
        Figure weight = Figure.constant(criterion.weight(), Unit.NUMBER).labelled(Text.of("scorecard.weightOf", name));
        Figure footing = fraction.meaning() == Ratios.Meaning.BASELESS
                ? fraction.denominator()
                : benchmark.zeroUnlessPositive() ? fraction.footing() : null;
        boolean unfounded = footing != null && footing.isDefined() && !footing.isPositive();
        Figure points = unfounded
                ? Figure.fixed(
                        BigDecimal.ZERO,
                        Unit.NUMBER,
                        Text.of(
                                "scorecard.notPositive",
                                requireNonNull(requireNonNull(footing).label())))
                : lookUp(criterion.bands(), fraction.value());
        if (!unfounded && benchmark.levels() != null) {
            points = points.times(weight).over(Figure.constant(benchmark.levels(), Unit.NUMBER));
        }
        points = points.named("points." + criterion.ratio().key(), Text.of("scorecard.pointsOf", name));

        BigDecimal value = fraction.value().value();
        Band next = value == null || unfounded ? null : nextBand(criterion.bands(), value);
        if (value == null || next == null) {
            return new Mark(criterion.ratio(), fraction, points, weight, null, null);
        }
        Figure edge = Figure.constant(edgeTowards(next, value), fraction.value().unit());
        Figure wanted = edge.unit() == Unit.PERCENT
                ? fraction.denominator().at(edge)
                : fraction.denominator().times(edge);
        Figure change = Figure.computed(
                Operation.DIFFERENCE, fraction.numerator().unit(), List.of(wanted, fraction.numerator()));
        return new Mark(
                criterion.ratio(),
                fraction,
                points,
                weight,
                next,
                change.judged(Better.NEITHER)
                        .named("toNextBand." + criterion.ratio().key(), Text.of("scorecard.toNextOf", name)));
    }

    /** A ratio of something that the organisation does not have is no part of its score. */
    public boolean isLeftOut() {
        return fraction.meaning() == Ratios.Meaning.NOT_APPLICABLE && !points.isDefined();
    }

    /** Under half its points. */
    public boolean isWeakness() {
        return points.plus(points).minus(weight).isNegative();
    }

    private static Figure lookUp(List<Band> bands, Figure value) {
        Figure points = Figure.constant(bands.get(bands.size() - 1).points(), Unit.NUMBER);
        if (bands.size() == 1) {
            return Figure.ifBelow(value, value, points, points);
        }
        for (int index = bands.size() - 2; index >= 0; index--) {
            Band band = bands.get(index);
            Figure edge = Figure.constant(requireNonNull(band.to()), value.unit());
            Figure own = Figure.constant(band.points(), Unit.NUMBER);
            points = band.includesTo()
                    ? Figure.ifBelow(edge, value, points, own)
                    : Figure.ifBelow(value, edge, own, points);
        }
        return points;
    }

    private static @Nullable Band nextBand(List<Band> bands, BigDecimal value) {
        Band own = bands.stream()
                .filter(band -> !band.liesAbove(value) && !band.liesBelow(value))
                .findFirst()
                .orElseThrow();
        return bands.stream()
                .filter(band -> band.points().compareTo(own.points()) > 0)
                .min(Comparator.comparing(
                        band -> edgeTowards(band, value).subtract(value).abs()))
                .orElse(null);
    }

    private static BigDecimal edgeTowards(Band band, BigDecimal value) {
        return requireNonNull(band.liesAbove(value) ? band.from() : band.to());
    }
}
