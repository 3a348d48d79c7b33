package org.tonthun.domain.forecast;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tonthun.domain.allocation.Limit;
import org.tonthun.domain.allocation.Limits;
import org.tonthun.domain.allocation.internal.DividendRoom;
import org.tonthun.domain.books.Books;
import org.tonthun.domain.books.InterestGroup;
import org.tonthun.domain.books.Troubles;
import org.tonthun.domain.books.internal.ImpliedRate;
import org.tonthun.domain.books.internal.OneOffs;
import org.tonthun.domain.check.Finding;
import org.tonthun.domain.dashboard.Measures;
import org.tonthun.domain.dashboard.Policy;
import org.tonthun.domain.figure.Figure;
import org.tonthun.domain.report.Report;
import org.tonthun.domain.statement.Category;
import org.tonthun.domain.statement.FiscalYear;
import org.tonthun.domain.text.Text;

/** The report on a forecast. */
public final class ForecastAnalysis {

    private ForecastAnalysis() {}

    /** The actual years are those that have closed since, to hold the plan against. */
    public static Report report(Forecast forecast, List<FiscalYear> actual) {
        Books base = forecast.opening.books;
        ForecastYear last = forecast.last();
        Figure profit = last.profit.named("profit.last", last.label(Text.of("figure.netProfit")));
        Figure borrowed = forecast.mostBorrowed().named("fundingGap.most");
        Report.Builder report = Report.titled(
                        Text.of("forecast.span", Text.year(forecast.years.get(0).year), Text.year(last.year)))
                .arranged("planReview")
                .keyFigures(profit, borrowed)
                .series("profit.byYear", each(forecast, year -> year.profit))
                .series("fundingGap.byYear", each(forecast, year -> year.gap))
                .series("reserve.byYear", each(forecast, year -> year.balance(Category.RESERVE)))
                .series("totalAssets.byYear", each(forecast, ForecastYear::totalAssets))
                .findings(base.findings())
                .findings(forecast.opening.moved.findings());
        Text missing = forecast.waitsFor();
        if (missing != null) {
            return report.figures(last.payout.paid().named("payout.last", Text.of("forecast.paid")))
                    .answering(Text.of("answer.undefined", missing));
        }
        List<Figure> highest = IntStream.range(0, forecast.years.size())
                .mapToObj(forecast::highestDividend)
                .toList();
        report.keyFigures(forecast.lastingDividend().named("dividendRate.lasting"))
                .series("dividendRate.maximum.byYear", highest);
        report.figures(DividendRoom.of(base, forecast.yardsticks.limits())
                .highest()
                .named("dividendRate.affordable", base.ofYear(Text.of("figure.dividendRate.affordable"))));
        List<Setback> setbacks = forecast.setbacks();
        report.findings(warnings(forecast, setbacks)).findings(cautions(forecast));
        new ForecastCharts(forecast).all(highest).forEach(report::chart);
        ForecastTables tables = new ForecastTables(forecast);
        PlanReview.of(forecast, actual)
                .ifPresent(review -> report.table(review.table()).finding(review.finding()));
        report.table(tables.measures(highest))
                .table(tables.income())
                .table(tables.balanceSheet())
                .table(tables.cashFlow())
                .table(tables.assumptions());
        return report.answering(answer(forecast, borrowed, setbacks));
    }

    private static Text answer(Forecast forecast, Figure borrowed, List<Setback> setbacks) {
        ForecastYear last = forecast.last();
        List<Text> sentences = new ArrayList<>();
        setbacks.stream()
                .filter(setback -> setback.kind() == Setback.Kind.INSOLVENT)
                .findFirst()
                .ifPresent(first -> sentences.add(Text.of("forecast.insolvent", Text.year(first.year()))));
        sentences.add(
                last.profit.shownSign() < 0
                        ? Text.of(
                                "forecast.loss",
                                Text.year(last.year),
                                last.profit.negated().text())
                        : Text.of("forecast.profit", Text.year(last.year), last.profit.text()));
        sentences.add(forecast.years.stream()
                .filter(year -> borrowed.shownSign() > 0 && year.gap.showsAs(borrowed))
                .findFirst()
                .map(year -> Text.of("forecast.borrow", borrowed.text(), Text.year(year.year)))
                .orElse(
                        last.repaid.shownSign() > 0
                                ? Text.of("forecast.repays", last.repaid.text())
                                : Text.of("forecast.noBorrowing")));
        ReserveRecovery.of(forecast).ifPresent(sentences::add);
        List<Setback> others = setbacks.stream()
                .filter(setback -> setback.kind() != Setback.Kind.INSOLVENT)
                .toList();
        others.stream().findFirst().ifPresent(first -> sentences.add(Text.of("forecast.firstSetback", first.text())));
        // A target that is missed from the start must not hide what becomes of the dividend.
        if (others.isEmpty() || others.get(0).kind() == Setback.Kind.TARGET) {
            boolean pays = forecast.years.stream()
                    .anyMatch(year -> year.payout.planned().shownSign() > 0);
            others.stream()
                    .filter(setback -> setback.kind() != Setback.Kind.TARGET)
                    .findFirst()
                    .map(later -> Text.of("forecast.thenSetback", later.text()))
                    .or(() -> Optional.of(Text.of(
                                    forecast.premises
                                                    .get(Assumed.OTHER_PAYOUT, 1)
                                                    .isZero()
                                            ? "forecast.payoutHoldsBeforeFunds"
                                            : "forecast.payoutHolds"))
                            .filter(any -> pays))
                    .ifPresent(sentences::add);
        }
        if (others.isEmpty()
                && !forecast.yardsticks.targets().isEmpty()
                && unchecked(forecast).isEmpty()) {
            sentences.add(Text.of("forecast.targetsHold"));
        }
        List<Premise> hinges = Hinges.of(forecast);
        if (!hinges.isEmpty()) {
            sentences.add(Text.of(
                    "forecast.turnsOn",
                    Text.joined(hinges.stream()
                            .map(premise -> Text.of("forecast.quoted", premise.label()))
                            .toList())));
        }
        if (!OneOffs.undecided(forecast.opening.books).isEmpty()) {
            sentences.add(Text.of("forecast.mayRepeatOneOff"));
        }
        return sentences.stream().reduce(Text::sentences).orElseThrow();
    }

    private static List<Finding> warnings(Forecast forecast, List<Setback> setbacks) {
        List<Finding> findings = new ArrayList<>();
        Function<Setback.Kind, List<Text>> yearsOf = kind -> setbacks.stream()
                .filter(setback -> setback.kind() == kind)
                .map(setback -> Text.year(setback.year()))
                .toList();
        if (!yearsOf.apply(Setback.Kind.LOSS).isEmpty()) {
            findings.add(Finding.warning(
                    "FORECAST_LOSS", Text.of("forecast.lossYears", Text.joined(yearsOf.apply(Setback.Kind.LOSS)))));
        }
        List<Text> cut = Stream.concat(
                        Stream.of(forecast.base)
                                .filter(base -> base.payout.isCut())
                                .map(base -> Text.year(base.year)),
                        yearsOf.apply(Setback.Kind.PAYOUT_CUT).stream())
                .toList();
        // After a loss nothing is paid, even where nothing was planned.
        boolean withheld = Stream.concat(Stream.of(forecast.base), forecast.years.stream())
                .anyMatch(year -> year.profit.shownSign() < 0);
        if (!cut.isEmpty() || withheld) {
            findings.add(Finding.warning(
                    "PAYOUT_CUT",
                    cut.isEmpty()
                            ? Text.of("forecast.nothingAfterLoss")
                            : Text.of("forecast.cutYears", Text.joined(cut))));
        }
        for (Policy.Target target : forecast.yardsticks.targets()) {
            List<Text> missed = setbacks.stream()
                    .filter(setback -> target.equals(setback.target()))
                    .map(setback -> Text.year(setback.year()))
                    .toList();
            if (!missed.isEmpty()) {
                findings.add(Finding.warning(
                        "TARGET",
                        Text.of(
                                "forecast.missedYears",
                                Measures.label(target.figure()),
                                target.describe(),
                                Text.joined(missed))));
            }
        }
        unchecked(forecast)
                .forEach(target -> findings.add(Finding.warning(
                        "MISSING", Text.of("dashboard.targetUnknown", Measures.label(target.figure())))));
        return findings;
    }

    /** Where the method, or an assumption, may flatter. */
    private static List<Finding> cautions(Forecast forecast) {
        List<Finding> findings = new ArrayList<>();
        Books base = forecast.opening.books;
        OneOffs.doubt(base).ifPresent(findings::add);
        findings.addAll(ImpliedRate.findings(base));
        Limits own = new Limits(forecast.yardsticks.limits());
        IntStream.rangeClosed(forecast.base.year, forecast.last().year)
                .boxed()
                .flatMap(year -> own.pastTheAct(year).stream())
                .distinct()
                .forEach(findings::add);
        if (OneOffs.any(base)) {
            findings.add(Finding.note(
                    "ONE_OFF",
                    Text.of(
                            "forecast.withoutOneOffs",
                            OneOffs.underlyingProfit(base).text())));
        }
        if (forecast.premises.unconfirmed().contains(Premise.of(Assumed.OTHER_PAYOUT))
                && forecast.premises.get(Assumed.OTHER_PAYOUT, 1).isZero()) {
            findings.add(Finding.warning("NOTHING_SET_ASIDE", Text.of("forecast.nothingSetAside")));
        }
        if (forecast.premises.plans(PlannedAmount.Purpose.BUILDING)) {
            findings.add(Finding.note("NO_DEPRECIATION", Text.of("forecast.noDepreciation")));
        }
        for (int at = 1; at <= forecast.years.size(); at++) {
            Figure cap = forecast.years.get(at - 1).limits.value(Limit.Rule.DIVIDEND_RATE_CAP);
            if (forecast.premises.get(Assumed.DIVIDEND_RATE, at).minus(cap).isPositive()) {
                findings.add(Finding.warning(
                        "ABOVE_LIMIT", Text.of("whatIf.aboveLimit", Text.of(Category.SHARE_CAPITAL), cap.text())));
                break;
            }
        }
        if (forecast.years.stream()
                .anyMatch(year -> year.gap.shownSign() > 0
                        && forecast.premises
                                .get(Assumed.BORROWING_RATE, year.year - forecast.base.year)
                                .isZero())) {
            findings.add(Finding.warning("FREE_BORROWING", Text.of("forecast.freeBorrowing")));
        }
        forecast.last().rates.forEach((category, rate) -> {
            if (InterestGroup.isImplausible(rate)) {
                findings.add(Finding.warning(
                        "IMPLAUSIBLE_RATE", Text.of("forecast.implausible", Text.of(category), rate.text())));
            }
        });
        forecast.opening
                .withoutBalance()
                .forEach(line -> findings.add(Finding.warning(
                        "INTEREST_DROPPED",
                        Text.of(
                                "forecast.dropped",
                                Text.of(line.category()),
                                line.yearly().text()))));
        if (Stream.of(InterestGroup.values()).anyMatch(base::hidesInterest)) {
            findings.add(Finding.warning("TRADING", Text.of("forecast.countedTwice")));
        }
        Troubles.possibleDeficit(base.year())
                .ifPresent(amount -> findings.add(
                        Finding.warning("MISSING", Text.of("dashboard.possibleDeficit", Text.money(amount)))));
        findings.add(Finding.note(
                "FORECAST_BASIS",
                Text.sentences(
                        Text.of("forecast.held"),
                        forecast.measures(0).scorecard().caveat().orElse(Text.literal("")))));
        return findings;
    }

    private static List<Policy.Target> unchecked(Forecast forecast) {
        return forecast.yardsticks.targets().stream()
                .filter(target -> IntStream.range(0, forecast.years.size())
                        .mapToObj(forecast::measures)
                        .anyMatch(year -> !year.get(target.figure()).isDefined() && !year.misses(target)))
                .toList();
    }

    private static List<Figure> each(Forecast forecast, Function<ForecastYear, Figure> figure) {
        return forecast.years.stream().map(figure).toList();
    }
}
