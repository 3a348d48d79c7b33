package org.tonthun.domain.scorecard;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.tonthun.domain.books.History;
import org.tonthun.domain.check.Finding;
import org.tonthun.domain.figure.Figure;
import org.tonthun.domain.ratios.Ratio;
import org.tonthun.domain.ratios.Ratios;
import org.tonthun.domain.realised.Realised;
import org.tonthun.domain.report.Cell;
import org.tonthun.domain.report.Chart;
import org.tonthun.domain.report.Report;
import org.tonthun.domain.report.Row;
import org.tonthun.domain.report.Table;
import org.tonthun.domain.report.internal.NearEdge;
import org.tonthun.domain.statement.FiscalYear;
import org.tonthun.domain.statement.OrganisationKind;
import org.tonthun.domain.statement.Side;
import org.tonthun.domain.statement.SizeClass;
import org.tonthun.domain.text.Text;
import org.tonthun.domain.text.Unit;

/** The report on a scorecard: points by ratio and group, weaknesses, and the way to each next band. */
public final class ScorecardAnalysis {
    private static final Map<Ratio, String> PEARLS_CODES = Map.of(
            Ratio.NET_LOANS_TO_ASSETS,
            "E1",
            Ratio.SAVINGS_TO_ASSETS,
            "E5",
            Ratio.BORROWING_TO_ASSETS,
            "E6",
            Ratio.RESERVE_TO_ASSETS,
            "E8",
            Ratio.NPL_TO_LOANS,
            "A1",
            Ratio.NON_EARNING_ASSETS,
            "A2",
            Ratio.EXPENSE_TO_AVERAGE_ASSETS,
            "R9",
            Ratio.LIQUID_ASSETS_TO_SAVINGS,
            "L1");

    private final Scorecard card;
    private final boolean pearls;

    private ScorecardAnalysis(Scorecard card) {
        this.card = card;
        this.pearls = card.entry().standard().equals(Optional.of(Standard.PEARLS));
    }

    public static Report report(ScorecardRequest request) {
        FiscalYear year = History.of(request.years()).last().year();
        Scoring.Entry entry = request.benchmark() != null
                ? new Scoring.Entry("", 1, request.benchmark())
                : Scoring.Entry.of(Objects.requireNonNullElse(
                        request.standard(), year.trades() ? Standard.STRENGTH : Standard.FEDERATION));
        Report report = report(
                request.years(),
                entry,
                Objects.requireNonNullElse(
                        request.kind(), year.trades() ? OrganisationKind.AGRICULTURAL : OrganisationKind.SAVINGS),
                Objects.requireNonNullElse(request.sizeClass(), SizeClass.MEDIUM),
                request.deductions());
        SizeClass suggested = SizeClass.suggestedFor(year.total(Side.ASSET));
        return request.sizeClass() == null
                        && suggested != SizeClass.MEDIUM
                        && entry.benchmark().dependsOnSize()
                ? report.toBuilder()
                        .finding(Finding.warning("SIZE_ASSUMED", Text.of("scorecard.sizeAssumed", Text.of(suggested))))
                        .answering(report.answer())
                : report;
    }

    public static Report report(
            List<FiscalYear> years, Scoring.Entry entry, OrganisationKind kind, SizeClass size, Deductions deductions) {
        return report(years, entry, new Scoring(kind, size, List.of(entry), entry.key()), deductions);
    }

    public static Report report(List<FiscalYear> years, Scoring.Entry entry, Scoring scoring, Deductions deductions) {
        History history = History.of(years);
        Ratios ratios = Ratios.of(history);
        return new ScorecardAnalysis(Scorecard.of(ratios, entry, scoring.kind(), scoring.size(), deductions))
                .build(history, ratios, scoring, deductions);
    }

    private Report build(History history, Ratios ratios, Scoring scoring, Deductions audit) {
        FiscalYear year = history.last().year();
        Report.Builder report = Report.titled(history.last().ofYear(card.entry().title()))
                .arranged("weaknesses", "groups")
                .figures(card.score(), card.soFar(), card.atBest());
        card.caveat().ifPresent(caveat -> report.finding(Finding.warning("UNOFFICIAL_BANDS", caveat)));
        report.findings(history.last().findings()).findings(Reservations.about(card, scoring, year));
        if (card.marks().isEmpty()) {
            return report.answering(Reservations.verdict(card, year));
        }
        for (Mark mark : card.marks()) {
            report.figures(mark.fraction().value(), mark.points())
                    .figures(Stream.ofNullable(mark.toNext()).toList());
        }
        if (!card.weaknesses().isEmpty()) {
            report.table(nextBands("weaknesses", card.weaknesses()).noted(Text.of("scorecard.nextNote")));
        }
        report.table(points(report, audit));
        List<Mark> improvable = card.marks().stream()
                .filter(mark -> !mark.isWeakness() && mark.next() != null)
                .toList();
        if (!improvable.isEmpty()) {
            report.table(nextBands("improvable", improvable).noted(Text.of("scorecard.nextNote")));
        }
        if (pearls) {
            report.finding(Finding.note("PEARLS_SAVINGS", Text.of("scorecard.pearlsNote")))
                    .table(withoutGoals(history, ratios));
        }
        return report.answering(Reservations.verdict(card, year));
    }

    private Table points(Report.Builder report, Deductions audit) {
        List<Row> rows = new ArrayList<>();
        List<Text> groups = new ArrayList<>();
        List<Figure> earned = new ArrayList<>();
        List<Figure> possible = new ArrayList<>();
        for (Ratio.Family family : Ratio.Family.values()) {
            List<Mark> marks = card.marks().stream()
                    .filter(mark -> mark.ratio().family() == family)
                    .toList();
            if (marks.isEmpty()) {
                continue;
            }
            List<Mark> counted =
                    marks.stream().filter(mark -> !mark.isLeftOut()).toList();
            Figure points = Figure.sum(
                            Unit.NUMBER, counted.stream().map(Mark::points).toList())
                    .labelled(Text.of("scorecard.pointsOf", Text.of(family)));
            Figure weight = Figure.sum(
                            Unit.NUMBER, counted.stream().map(Mark::weight).toList())
                    .labelled(Text.of("scorecard.weightOf", Text.of(family)));
            groups.add(Text.of(family));
            // While a ratio waits for a fact, the bar shows the points so far.
            earned.add(
                    points.isDefined()
                            ? points
                            : Figure.sum(
                                            Unit.NUMBER,
                                            counted.stream()
                                                    .map(Mark::points)
                                                    .filter(Figure::isDefined)
                                                    .toList())
                                    .labelled(Text.of("figure.score.soFar")));
            possible.add(weight);
            rows.add(Row.of(Text.of(family), Cell.EMPTY, Cell.of(points), Cell.of(weight), Cell.EMPTY)
                    .subtotal());
            marks.forEach(mark -> rows.add(Row.of(
                    name(mark),
                    valueOf(mark),
                    mark.isLeftOut() ? Cell.EMPTY : Cell.of(mark.points()),
                    mark.isLeftOut() ? Cell.EMPTY : Cell.of(mark.weight()),
                    Cell.of(status(mark)))));
        }
        for (int index = 0; index < card.deductions().size(); index++) {
            Figure deduction = card.deductions().get(index);
            String reason = index == 0 ? audit.legalReason() : audit.controlReason();
            rows.add(Row.of(
                    requireNonNull(deduction.label()),
                    Cell.EMPTY,
                    Cell.of(deduction),
                    Cell.EMPTY,
                    Cell.of(Text.literal(reason == null ? "" : reason))));
        }
        rows.add(Row.of(
                        Text.of("figure.score"),
                        Cell.EMPTY,
                        Cell.of(card.score()),
                        Cell.of(
                                card.entry().benchmark().goals()
                                        ? Figure.sum(Unit.NUMBER, possible).text()
                                        : Text.number(card.entry().benchmark().total())),
                        Cell.of(card.gradeLabel().orElse(Text.literal(""))))
                .total());
        report.chart(Chart.of(
                "groups",
                Chart.Kind.FILLED,
                groups,
                List.of(
                        new Chart.Series(
                                Text.of(card.score().isDefined() ? "scorecard.points" : "figure.score.soFar"), earned),
                        new Chart.Series(Text.of("scorecard.weight"), possible))));
        return Table.of(
                "points",
                List.of(
                        Text.of("ratios.ratio"),
                        Text.of("trace.value"),
                        Text.of("scorecard.points"),
                        Text.of("scorecard.weight"),
                        Text.of("column.status")),
                rows);
    }

    private Text status(Mark mark) {
        if (!mark.points().isDefined()) {
            return Text.of(mark.isLeftOut() ? "scorecard.notApplicable" : "scorecard.unknown");
        }
        if (card.entry().benchmark().goals()) {
            return Text.of(mark.isWeakness() ? "scorecard.missed" : "scorecard.met");
        }
        return mark.isWeakness() ? Text.of("scorecard.weakness") : Text.literal("");
    }

    private Table nextBands(String key, List<Mark> marks) {
        List<Row> rows = new ArrayList<>();
        for (Mark mark : marks) {
            Cell value = valueOf(mark);
            rows.add(
                    mark.next() == null || mark.toNext() == null
                            ? Row.of(
                                    name(mark),
                                    value,
                                    Cell.EMPTY,
                                    Cell.EMPTY,
                                    Cell.of(Text.of("scorecard.firstPositive")))
                            : Row.of(
                                    name(mark),
                                    value,
                                    Cell.of(mark.next().range()),
                                    Cell.of(mark.toNext()),
                                    Cell.of(requireNonNull(
                                            mark.fraction().numerator().label()))));
        }
        return Table.of(
                key,
                List.of(
                        Text.of("ratios.ratio"),
                        Text.of("trace.value"),
                        Text.of("scorecard.nextBand"),
                        Text.of("scorecard.toNext"),
                        Text.of("scorecard.in")),
                rows);
    }

    private Text name(Mark mark) {
        String code = pearls ? PEARLS_CODES.get(mark.ratio()) : null;
        return code == null
                ? Text.of(mark.ratio())
                : Text.of("scorecard.coded", Text.literal(code), Text.of(mark.ratio()));
    }

    /** The yields (R) and growth rates (S) that PEARLS reports without a goal. */
    private static Table withoutGoals(History history, Ratios ratios) {
        Stream<Figure> growth = Stream.of(
                        Ratio.RETURN_ON_ASSETS,
                        Ratio.LOAN_GROWTH,
                        Ratio.SAVINGS_GROWTH,
                        Ratio.SHARE_GROWTH,
                        Ratio.RESERVE_GROWTH,
                        Ratio.MEMBER_GROWTH,
                        Ratio.ASSET_GROWTH)
                .map(ratios::value);
        return Table.of(
                "withoutGoals",
                List.of(Text.of("ratios.ratio"), Text.of("trace.value")),
                Stream.concat(Realised.of(history, null).interestRates().stream(), growth)
                        .map(Row::of)
                        .toList());
    }

    private static Cell valueOf(Mark mark) {
        Band next = mark.next();
        return NearEdge.cell(
                mark.fraction().value(), next == null ? Stream.empty() : Stream.of(next.from(), next.to()));
    }
}
