package org.tonthun.domain.dashboard;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.tonthun.domain.books.Troubles;
import org.tonthun.domain.figure.Figure;
import org.tonthun.domain.ratios.Ratios;
import org.tonthun.domain.report.internal.NearEdge;
import org.tonthun.domain.scorecard.Mark;
import org.tonthun.domain.statement.Fact;
import org.tonthun.domain.text.Text;

/** What needs a board's attention, besides the year's findings. */
final class Concerns {
    private Concerns() {}

    static List<Dashboard.Concern> of(Measures year, List<Policy.Target> targets) {
        List<Dashboard.Concern> concerns = new ArrayList<>();
        Troubles.possibleDeficit(year.books().year())
                .ifPresent(amount -> concerns.add(new Dashboard.Concern(
                        Dashboard.Matter.MISSING,
                        Text.of("dashboard.possibleDeficit", Text.money(amount)),
                        Fact.LOSS_BROUGHT_FORWARD.key())));
        for (Policy.Target target : targets) {
            if (year.misses(target)) {
                concerns.add(new Dashboard.Concern(
                        Dashboard.Matter.TARGET, missed(target, year.get(target.figure())), target.figure()));
            } else if (!year.get(target.figure()).isDefined()) {
                concerns.add(new Dashboard.Concern(
                        Dashboard.Matter.MISSING,
                        Text.of("dashboard.targetUnknown", Measures.label(target.figure())),
                        target.figure()));
            }
        }
        for (Mark mark : year.scorecard().weaknesses()) {
            concerns.add(new Dashboard.Concern(
                    Dashboard.Matter.WEAKNESS, weakness(mark), mark.ratio().key()));
        }
        for (Figure deduction : year.scorecard().deductions()) {
            if (deduction.isPositive()) {
                concerns.add(new Dashboard.Concern(
                        Dashboard.Matter.FINDING,
                        Text.of("dashboard.deduction", requireNonNull(deduction.label()), deduction.text()),
                        "score"));
            }
        }
        for (String key : List.of("spread.economic", "margin", "score")) {
            Text reason = year.get(key).reason();
            if (reason != null) {
                concerns.add(new Dashboard.Concern(
                        Dashboard.Matter.MISSING, Text.of("dashboard.missing", Measures.label(key), reason), key));
            }
        }
        return concerns;
    }

    static Text missed(Policy.Target target, Figure actual) {
        Text name = Measures.label(target.figure());
        Text reason = actual.reason();
        if (reason != null) {
            return Text.of("dashboard.missedBecause", name, target.describe(), reason);
        }
        return actual.showsAs(Figure.constant(target.value(), actual.unit()))
                ? Text.of("dashboard.justMissed." + target.bound(), name, target.describe())
                : Text.of("dashboard.missed." + target.bound(), name, actual.text(), target.describe());
    }

    private static Text weakness(Mark mark) {
        Figure value = mark.fraction().value();
        if (value.isDefined()) {
            return Text.of(
                    "dashboard.weakness",
                    Text.of(mark.ratio()),
                    NearEdge.text(
                            value, Stream.ofNullable(mark.next()).flatMap(next -> Stream.of(next.from(), next.to()))),
                    mark.points().text(),
                    mark.weight().text());
        }
        Figure footing = mark.fraction().meaning() == Ratios.Meaning.BASELESS
                ? mark.fraction().denominator()
                : requireNonNull(mark.fraction().footing());
        return Text.of(
                "dashboard.baseless",
                Text.of(mark.ratio()),
                mark.weight().text(),
                Text.of("undefined.notPositive", requireNonNull(footing.label())));
    }
}
