package org.tonthun.domain.scorecard;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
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
 * A year scored against a benchmark. While any ratio is undefined the score is too, and only its range is known.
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
                ? List.of(deduction("legal", audit.legal()), deduction("control", audit.control()))
                : List.of();
        Figure score = marks.isEmpty()
                ? Figure.undefined(Unit.NUMBER, Text.of("scorecard.notCovered"))
                : net(marks.stream().map(Mark::points), deductions);
        return new Scorecard(
                entry,
                marks,
                deductions,
                score.named("score"),
                net(marks.stream().map(Mark::points).filter(Figure::isDefined), deductions)
                        .named("score.soFar"),
                net(marks.stream().map(mark -> mark.points().isDefined() ? mark.points() : mark.weight()), deductions)
                        .named("score.atBest"));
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

    /** The result in a sentence. */
    public Text verdict() {
        Text total = Text.number(entry.benchmark().total());
        if (marks.isEmpty()) {
            return Text.of("answer.undefined", Text.of("scorecard.notCovered"));
        }
        if (!score.isDefined()) {
            return Text.of("scorecard.incomplete", soFar.text(), atBest.text(), total);
        }
        if (entry.benchmark().goals()) {
            return Text.of(
                    "scorecard.goalsMet",
                    Text.count((long) marks.size() - weaknesses().size()),
                    Text.count(marks.size()));
        }
        return grade().map(grade -> Text.of("scorecard.graded", describe(grade), score.text(), total))
                .orElse(Text.of("scorecard.scored", score.text(), total));
    }

    /** The federation's grades have meanings. */
    private Text describe(String grade) {
        boolean known = entry.benchmark()
                .grades()
                .equals(Standard.FEDERATION.benchmark().grades());
        return known ? Text.of("grade." + grade) : Text.literal(grade);
    }

    private static Figure deduction(String field, @Nullable Integer points) {
        return Figure.field(
                "deductions." + field,
                Text.of("deductions." + field),
                Unit.NUMBER,
                BigDecimal.valueOf(points == null ? 0 : points));
    }

    /** Rounded, so that thirds which add up to a grade's edge land on it. */
    private static Figure net(Stream<Figure> points, List<Figure> deductions) {
        Figure net = Figure.sum(Unit.NUMBER, points.toList())
                .rounded(Operation.ROUND, 8)
                .labelled(Text.of("scorecard.points"));
        return deductions.isEmpty()
                ? net
                : net.minus(Figure.sum(Unit.NUMBER, deductions)).atLeast(Figure.constant(0, Unit.NUMBER));
    }
}
