package org.tonthun.domain.scorecard;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tonthun.domain.figure.Figure;
import org.tonthun.domain.figure.Operation;
import org.tonthun.domain.ratios.Ratios;
import org.tonthun.domain.statement.OrganisationKind;
import org.tonthun.domain.statement.SizeClass;
import org.tonthun.domain.text.Text;
import org.tonthun.domain.text.Unit;

/**
 * A year scored against a benchmark. While any ratio waits for a fact, only the score's range is known.
 *
 * @param marks empty where the benchmark does not cover the organisation
 */
public record Scorecard(
        Scoring.Entry entry, List<Mark> marks, List<Figure> deductions, Figure score, Figure soFar, Figure atBest) {

    public static Scorecard of(
            Ratios ratios, Scoring.Entry entry, OrganisationKind kind, SizeClass size, Deductions audit) {
        Benchmark benchmark = entry.benchmark();
        List<Mark> marks = benchmark.criteriaFor(kind, size).stream()
                .map(criterion -> Mark.of(criterion, ratios.fraction(criterion.ratio()), benchmark))
                .toList();
        List<Figure> deductions = benchmark.deductions()
                ? List.of(deduction("legal", audit.legal(), audit), deduction("control", audit.control(), audit))
                : List.of();
        List<Mark> counted = marks.stream().filter(mark -> !mark.isLeftOut()).toList();
        // Grades are drawn on the full total, so the points that can be had are scaled up to it. Goals are only
        // counted.
        UnaryOperator<Figure> scale = counted.size() == marks.size() || counted.isEmpty() || benchmark.goals()
                ? points -> points
                : points -> points.times(Figure.constant(benchmark.total(), Unit.NUMBER))
                        .over(Figure.sum(
                                        Unit.NUMBER,
                                        counted.stream().map(Mark::weight).toList())
                                .labelled(Text.of("scorecard.applicable")));
        Figure score = counted.isEmpty()
                ? Figure.undefined(
                        Unit.NUMBER, Text.of(marks.isEmpty() ? "scorecard.notCovered" : "scorecard.noneApplies"))
                : net(counted.stream().map(Mark::points), scale, deductions);
        return new Scorecard(
                entry,
                marks,
                deductions,
                score.named("score"),
                net(counted.stream().map(Mark::points).filter(Figure::isDefined), scale, deductions)
                        .named("score.soFar"),
                net(
                                counted.stream().map(mark -> mark.points().isDefined() ? mark.points() : mark.weight()),
                                scale,
                                deductions)
                        .named("score.atBest"));
    }

    public List<Mark> leftOut() {
        return marks.stream().filter(Mark::isLeftOut).toList();
    }

    /** Empty while the score is incomplete, and for a benchmark without grades. */
    public Optional<String> grade() {
        return Optional.ofNullable(score.value())
                .flatMap(entry.benchmark()::gradeOf)
                .map(Benchmark.Grade::name);
    }

    public List<Mark> weaknesses() {
        return marks.stream().filter(Mark::isWeakness).toList();
    }

    /** What a reader must be told about the bands wherever the result appears. */
    public Optional<Text> caveat() {
        Benchmark.Provenance provenance = entry.benchmark().provenance();
        return provenance == Benchmark.Provenance.OFFICIAL
                ? Optional.empty()
                : Optional.of(Text.of("Provenance." + provenance + ".caveat"));
    }

    /** The grade, with whose bands it is on unless they are official. */
    public Optional<Text> gradeLabel() {
        return grade().map(grade -> withBands(Text.literal(grade)));
    }

    private Text withBands(Text grade) {
        Benchmark.Provenance provenance = entry.benchmark().provenance();
        return provenance == Benchmark.Provenance.OFFICIAL
                ? grade
                : Text.of("Provenance." + provenance + ".grade", grade);
    }

    /** The result in a sentence. */
    public Text verdict() {
        Text total = Text.number(entry.benchmark().total());
        int counted = marks.size() - leftOut().size();
        if (counted == 0) {
            return Text.of("scorecard.none", requireNonNull(score.reason()));
        }
        if (!score.isDefined()) {
            return Text.of("scorecard.incomplete", soFar.text(), atBest.text(), total);
        }
        if (entry.benchmark().goals()) {
            return Text.of(
                    "scorecard.goalsMet",
                    Text.count((long) counted - weaknesses().size()),
                    Text.count(counted));
        }
        return grade().map(grade -> Text.of(
                        "scorecard.graded",
                        caveat().isEmpty() ? describe(grade) : withBands(Text.literal(grade)),
                        score.text(),
                        total))
                .orElse(Text.of("scorecard.scored", score.text(), total));
    }

    /** The federation's grades have meanings, which only its own bands can earn. */
    private Text describe(String grade) {
        boolean known = entry.benchmark()
                .grades()
                .equals(Standard.FEDERATION.benchmark().grades());
        return known ? Text.of("grade." + grade) : Text.literal(grade);
    }

    /** Where there was no audit, as in a forecast, there is nothing to enter. */
    private static Figure deduction(String field, @Nullable Integer points, Deductions audit) {
        if (audit.equals(Deductions.NONE)) {
            return Figure.constant(0, Unit.NUMBER).labelled(Text.of("deductions." + field));
        }
        return Figure.field(
                "deductions." + field,
                Text.of("deductions." + field),
                Unit.NUMBER,
                BigDecimal.valueOf(points == null ? 0 : points));
    }

    /** Rounded, so that thirds which add up to a grade's edge land on it. */
    private static Figure net(Stream<Figure> points, UnaryOperator<Figure> scale, List<Figure> deductions) {
        Figure net = scale.apply(Figure.sum(Unit.NUMBER, points.toList()))
                .rounded(Operation.ROUND, 8)
                .labelled(Text.of("scorecard.points"));
        return deductions.isEmpty()
                ? net
                : net.minus(Figure.sum(Unit.NUMBER, deductions)).atLeast(Figure.constant(0, Unit.NUMBER));
    }
}
