package org.tonthun.domain.treasury.internal;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.tonthun.domain.check.Finding;
import org.tonthun.domain.figure.Better;
import org.tonthun.domain.figure.Figure;
import org.tonthun.domain.report.Chart;
import org.tonthun.domain.report.Report;
import org.tonthun.domain.report.Table;
import org.tonthun.domain.statement.Category;
import org.tonthun.domain.statement.Side;
import org.tonthun.domain.text.Text;
import org.tonthun.domain.text.Unit;
import org.tonthun.domain.treasury.ListedPosition;

/** What reprices within 365 days, and what a shift of rates does to the profit of those days. */
public final class Repricing {
    private static final int YEAR = 365;
    /** The last day of each band. */
    private static final List<Integer> BANDS = List.of(0, 91, 182, YEAR);

    private record Part(Figure amount, boolean asset, long days) {}

    private final Holdings holdings;
    private final List<Part> parts = new ArrayList<>();
    private final Figure shift;
    private final Figure loansFollow;
    private final Figure savingsFollow;
    private final Figure gap;
    private final Figure weighted;
    private final Figure effect;

    public Repricing(Holdings holdings, RateMove move) {
        this(
                holdings,
                Holdings.setting("shift", Unit.POINTS, move.shift(), 1),
                move.loansFollow(),
                move.savingsFollow());
    }

    public Repricing(Holdings holdings, Figure shift, Figure loansFollow, Figure savingsFollow) {
        this.holdings = holdings;
        this.shift = shift;
        this.loansFollow = loansFollow;
        this.savingsFollow = savingsFollow;
        parts.add(new Part(
                holdings.books().total(Category.MEMBER_LOAN).at(loansFollow).labelled(Text.of("repricing.loans")),
                true,
                0));
        ListedPosition.CATEGORIES.forEach(category -> addUndated(
                category,
                holdings.lessFrozen(category, holdings.unlisted(category).notBelowZero())));
        holdings.all().stream().filter(held -> !held.overdue).forEach(this::add);
        gap = total(true, -1, YEAR, Text.of("repricing.assets"))
                .minus(total(false, -1, YEAR, Text.of("repricing.liabilities")))
                .named("repricing.gap");
        weighted = weighted(true).minus(weighted(false));
        effect = weighted.at(shift).judged(Better.HIGHER).named("repricing.effect");
    }

    private void addUndated(Category category, Figure amount) {
        if (category != Category.SECURITIES) {
            parts.add(new Part(
                    category == Category.MEMBER_SAVINGS ? amount.at(savingsFollow) : amount,
                    category.side() == Side.ASSET,
                    0));
        }
    }

    private void add(Held held) {
        if (held.maturity == null && held.reprices == null) {
            addUndated(held.position.category(), held.amount);
            return;
        }
        Figure rest = held.amount;
        for (Held.Repayment repayment : held.repayments()) {
            if (held.reprices == null || repayment.day().isBefore(held.reprices)) {
                Figure part = Held.partOf(held.amount, repayment);
                parts.add(new Part(part, held.isAsset(), daysUntil(repayment.day())));
                rest = rest.minus(part);
            }
        }
        if (held.reprices != null) {
            parts.add(new Part(rest, held.isAsset(), daysUntil(held.reprices)));
        }
    }

    private long daysUntil(LocalDate day) {
        return Math.max(0, ChronoUnit.DAYS.between(holdings.date(), day));
    }

    private Figure total(boolean assets, int after, int until, Text label) {
        return Holdings.sum(parts.stream()
                        .filter(part -> part.asset == assets && part.days > after && part.days <= until)
                        .map(Part::amount))
                .labelled(label);
    }

    /** Each amount for the part of the year that is left once it has repriced. */
    private Figure weighted(boolean assets) {
        Figure year = Figure.constant(YEAR, Unit.COUNT);
        return Holdings.sum(parts.stream()
                        .filter(part -> part.asset == assets && part.days <= YEAR)
                        .map(part -> part.days == 0
                                ? part.amount
                                : part.amount
                                        .times(Figure.constant(YEAR - part.days, Unit.COUNT))
                                        .over(year)))
                .labelled(Text.of(assets ? "repricing.assetsWeighted" : "repricing.liabilitiesWeighted"));
    }

    public Figure effect() {
        return effect;
    }

    /** What each point of a rise does to profit. */
    public Figure perPoint() {
        return weighted.at(Figure.constant(1, Unit.POINTS));
    }

    public void describe(Report.Builder report) {
        List<Text> bands =
                BANDS.stream().map(last -> Text.of("repricing.band." + last)).toList();
        List<Figure> assets = inBands(true, bands);
        List<Figure> liabilities = inBands(false, bands);
        List<Chart.Series> sides = List.of(
                new Chart.Series(Text.of("repricing.assets"), assets),
                new Chart.Series(Text.of("repricing.liabilities"), liabilities));
        List<Figure> gaps = IntStream.range(0, bands.size())
                .mapToObj(at -> assets.get(at)
                        .minus(liabilities.get(at))
                        .judged(Better.NEITHER)
                        .labelled(Text.of("label.partOf", bands.get(at), Text.of("repricing.gap"))))
                .toList();
        report.figures(gap, effect)
                .chart(Chart.of("repricing", Chart.Kind.COLUMNS, bands, sides))
                .table(Table.ofSeries(
                        "repricing",
                        Text.of("repricing.when"),
                        bands,
                        List.of(sides.get(0), sides.get(1), new Chart.Series(Text.of("repricing.gap"), gaps))))
                .finding(Finding.note(
                        "PASS_THROUGH", Text.of("repricing.assumed", loansFollow.text(), savingsFollow.text())));
    }

    private List<Figure> inBands(boolean assets, List<Text> names) {
        return IntStream.range(0, BANDS.size())
                .mapToObj(at -> total(
                        assets,
                        at == 0 ? -1 : BANDS.get(at - 1),
                        BANDS.get(at),
                        Text.of(
                                "label.partOf",
                                names.get(at),
                                Text.of(assets ? "repricing.assets" : "repricing.liabilities"))))
                .toList();
    }

    public Report report() {
        Figure opposite = weighted.at(shift).negated().judged(Better.HIGHER).named("repricing.opposite");
        Report.Builder report = Report.titled(Text.of("Section.RATES"))
                .keyFigures(effect, opposite, gap)
                .findings(holdings.books().troubles());
        Figure unseen = holdings.unseen(
                List.of(Category.COOP_DEPOSIT, Category.SECURITIES, Category.COOP_LOAN, Category.BORROWING));
        if (unseen.shownSign() > 0) {
            report.finding(Finding.warning("DATES_UNKNOWN", Text.of("repricing.unlisted", unseen.text())));
        }
        describe(report);
        return report.answering(
                effect,
                effect.shownSign() == 0
                        ? Text.of("repricing.none")
                        : Text.of(
                                weighted.isNegative() ? "repricing.riseHurts" : "repricing.fallHurts",
                                Text.number(requireNonNull(shift.absolute().value())),
                                effect.absolute().text()));
    }
}
