package org.tonthun.domain.forecast;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.tonthun.domain.dashboard.WatchedLimit;
import org.tonthun.domain.figure.Figure;
import org.tonthun.domain.report.Cell;
import org.tonthun.domain.report.Report;
import org.tonthun.domain.report.Row;
import org.tonthun.domain.report.Table;
import org.tonthun.domain.statement.Category;
import org.tonthun.domain.stress.KnownRisks;
import org.tonthun.domain.text.Text;
import org.tonthun.domain.text.Unit;
import org.tonthun.domain.treasury.internal.Holdings;

/** Holds a run on savings against the cash plan, the unused credit and the borrowing ceiling. */
final class CashCover {
    private final int year;
    private final Figure withdrawn;
    private final Figure cash;
    private final Figure atCooperatives;
    private final Figure beyondCash;
    private final Figure credit;
    private final Figure underCeiling;
    /** Undefined while neither the credit nor the ceiling is known. */
    private final Figure shortfall;

    CashCover(Forecast plan, KnownRisks.Run run, StressSizes sizes) {
        ForecastYear today = plan.base;
        year = today.year + 1;

        withdrawn = run.withdrawn().named("run.withdrawn");
        Figure left = run.left();
        cash = left.plus(withdrawn).notBelowZero().named("run.cash");
        // Only a listed deposit is known to be at call, so the others are named and not counted.
        atCooperatives = run.notCounted().named("run.atCooperatives");
        beyondCash = left.negated().notBelowZero().named("run.beyondCash");
        List<Figure> lines = run.credit();
        credit = sizes.unusedCredit() == null && !lines.isEmpty()
                ? Holdings.sum(lines.stream()).labelled(Text.of("plan.unusedCredit"))
                : Figure.field("stress.unusedCredit", Text.of("plan.unusedCredit"), Unit.MONEY, sizes.unusedCredit());
        underCeiling = WatchedLimit.BORROWING
                .among(plan.yardsticks.targets())
                .map(ceiling -> Figure.constant(ceiling.value(), Unit.MONEY)
                        .minus(today.balance(Category.BORROWING))
                        .notBelowZero())
                .orElse(Figure.undefined(Unit.MONEY, Text.of("run.noCeiling")))
                .named("run.underCeiling");
        shortfall = beyondCash
                .minus(Stream.of(credit, underCeiling)
                        .filter(Figure::isDefined)
                        .reduce(Figure::atMost)
                        .orElse(credit))
                .notBelowZero()
                .named("run.shortfall");
    }

    Optional<Setback> setback() {
        if (beyondCash.shownSign() == 0 || (shortfall.isZero() && credit.isDefined() && underCeiling.isDefined())) {
            return Optional.empty();
        }
        return Optional.of(
                new Setback(shortfall.isPositive() ? Setback.Kind.CASH_SHORT : Setback.Kind.CASH_UNPROVEN, year, null));
    }

    Text sentence() {
        if (beyondCash.shownSign() == 0) {
            return Text.of("run.covered", withdrawn.text(), cash.text());
        }
        Text verdict = shortfall.isPositive()
                ? Text.of("run.short", shortfall.text())
                : !credit.isDefined()
                        ? Text.of("run.unproven")
                        : Text.of(underCeiling.isDefined() ? "run.onCredit" : "run.ceilingUnknown");
        Text sentence = Text.sentences(Text.of("run.exceeds", withdrawn.text(), cash.text()), verdict);
        return atCooperatives.shownSign() > 0 && setback().isPresent()
                ? Text.sentences(sentence, Text.of("run.notCounted", atCooperatives.text()))
                : sentence;
    }

    void describe(Report.Builder report) {
        report.figures(withdrawn, cash, atCooperatives, beyondCash, underCeiling, shortfall)
                .table(Table.of(
                        "run",
                        List.of(Text.of("column.item"), Text.of("column.baht")),
                        Stream.of(withdrawn, cash, beyondCash, credit, underCeiling, shortfall)
                                .map(figure -> Row.of(
                                        requireNonNull(figure.label()),
                                        figure.isDefined() ? Cell.of(figure) : Cell.of(Text.of("run.notKnown"))))
                                .toList()));
    }
}
