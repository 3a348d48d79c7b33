package org.tonthun.domain.dashboard;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.tonthun.domain.books.History;
import org.tonthun.domain.check.Finding;
import org.tonthun.domain.figure.Figure;
import org.tonthun.domain.ratios.Ratio;
import org.tonthun.domain.report.Cell;
import org.tonthun.domain.report.Report;
import org.tonthun.domain.report.Row;
import org.tonthun.domain.report.Table;
import org.tonthun.domain.report.internal.NearEdge;
import org.tonthun.domain.scorecard.Deductions;
import org.tonthun.domain.scorecard.Scoring;
import org.tonthun.domain.scorecard.Standard;
import org.tonthun.domain.statement.OrganisationKind;
import org.tonthun.domain.statement.SizeClass;
import org.tonthun.domain.text.Text;

/** A month-end against the organisation's limits, and against those of its targets that part of a year can be held to. */
final class MonthLimits {

    /** No score is shown for a month, so any scoring will do. */
    private static final Scoring UNUSED = new Scoring(
            OrganisationKind.SAVINGS,
            SizeClass.MEDIUM,
            List.of(Scoring.Entry.of(Standard.FEDERATION)),
            Standard.FEDERATION.name());

    private final Measures measures;
    private final List<Policy.Target> targets;

    MonthLimits(History history, List<Policy.Target> targets) {
        measures = Measures.of(history, UNUSED, Deductions.NONE);
        this.targets = targets;
    }

    static boolean holdsForAMonth(Policy.Target target) {
        return !Set.of("score", "netProfit").contains(target.figure())
                && Measures.ratioOf(target.figure())
                        .filter(ratio ->
                                ratio.family() == Ratio.Family.GROWTH || ratio.family() == Ratio.Family.WELFARE)
                        .isEmpty();
    }

    List<Dashboard.Concern> concerns() {
        return targets.stream()
                .filter(MonthLimits::holdsForAMonth)
                .filter(measures::misses)
                .map(target -> new Dashboard.Concern(
                        Dashboard.Matter.TARGET,
                        Concerns.missed(target, measures.get(target.figure())),
                        target.figure()))
                .toList();
    }

    void describe(Report.Builder report) {
        List<Row> rows = new ArrayList<>();
        List<Policy.Target> others = new ArrayList<>(
                targets.stream().filter(MonthLimits::holdsForAMonth).toList());
        for (WatchedLimit limit : WatchedLimit.values()) {
            Figure actual = measures.get(limit.figure());
            report.figures(actual);
            limit.among(targets).ifPresent(others::remove);
            rows.add(limit.among(targets)
                    .map(target -> row(target, actual))
                    .orElseGet(() -> Row.of(
                            Measures.label(limit.figure()),
                            Cell.of(actual),
                            Cell.of(Text.of("limits.notSet")),
                            Cell.EMPTY)));
        }
        others.forEach(target -> rows.add(row(target, measures.get(target.figure()))));
        report.table(Table.of(
                                "watched",
                                List.of(
                                        Text.of("column.item"),
                                        Text.of("limits.atMonthEnd"),
                                        Text.of("limits.ownLimit"),
                                        Text.of("column.status")),
                                rows)
                        .noted(Text.of("limits.monthEndOnly")))
                .finding(Finding.note(MonthOverview.ON_LIMITS, Text.of("limits.monthEndOnly")));
    }

    private Row row(Policy.Target target, Figure actual) {
        Text status = Text.of(
                measures.misses(target)
                        ? "scorecard.missed"
                        : actual.isDefined() && !measures.cannotSeeInto(target) ? "scorecard.met" : "limits.unchecked");
        return Row.of(
                Measures.label(target.figure()),
                NearEdge.cell(actual, Stream.of(target.value())),
                Cell.of(target.describe()),
                Cell.of(status));
    }
}
