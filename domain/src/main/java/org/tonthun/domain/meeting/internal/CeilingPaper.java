package org.tonthun.domain.meeting.internal;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tonthun.domain.books.Books;
import org.tonthun.domain.books.History;
import org.tonthun.domain.check.Finding;
import org.tonthun.domain.figure.Figure;
import org.tonthun.domain.figure.Operation;
import org.tonthun.domain.report.Report;
import org.tonthun.domain.report.Row;
import org.tonthun.domain.report.Table;
import org.tonthun.domain.statement.CalendarMonth;
import org.tonthun.domain.statement.Category;
import org.tonthun.domain.text.Text;
import org.tonthun.domain.text.Unit;
import org.tonthun.domain.treasury.internal.CashPlan;

/** The borrowing ceiling for the year ahead: the most that the past year, the cash plan or the forecast needs, and a tenth more. */
public final class CeilingPaper {
    private static final Figure WITH_MARGIN = Figure.constant(110, Unit.PERCENT);

    private CeilingPaper() {}

    /**
     * Nothing is proposed where no source shows any borrowing.
     *
     * @param forecastGap what the plan borrows anew in its first year; undefined where no plan can be worked out
     * @param inForce the ceiling at the year's end, if one was set
     */
    public static Paper of(
            Books year, CashPlan cash, Figure forecastGap, @Nullable BigDecimal inForce, @Nullable BigDecimal asked) {
        History history = year.history();
        List<Books> ends = Stream.of(
                        history.previous().stream(),
                        IntStream.rangeClosed(1, CalendarMonth.A_YEAR)
                                .mapToObj(month -> history.monthEnd(year.year().year(), month))
                                .flatMap(Optional::stream),
                        Stream.of(year))
                .flatMap(part -> part)
                .toList();
        Figure today = year.total(Category.BORROWING);
        Figure peak = ends.stream()
                .map(books -> books.total(Category.BORROWING))
                .reduce(Figure::atLeast)
                .orElseThrow()
                .named("borrowing.peak");
        Figure byCash = today.plus(cash.lowest().negated().notBelowZero()).named("borrowing.byCashPlan");
        Figure byForecast = today.plus(forecastGap.notBelowZero()).named("borrowing.byForecast");
        Figure need = Stream.of(peak, byCash, byForecast)
                .filter(Figure::isDefined)
                .reduce(Figure::atLeast)
                .orElseThrow();
        Figure proposed = roundedUp(need.at(WITH_MARGIN)).named("ceiling.proposed");
        Figure ceiling = (asked == null
                        ? proposed
                        : Figure.field("ceiling", Text.of("meeting.ceiling"), Unit.MONEY, asked))
                .named("ceiling");
        Figure base = year.total(List.of(Category.SHARE_CAPITAL, Category.RESERVE), Text.of("ratios.sharesAndReserve"));
        Function<Figure, Row> row = amount -> Row.of(
                amount,
                amount.asPercentOf(base.ifPositive())
                        .labelled(Text.of("label.shareOf", Objects.requireNonNull(amount.label()))));
        List<Row> rows =
                new ArrayList<>(List.of(Row.of(base), row.apply(today.labelled(Text.of("meeting.borrowedAtYearEnd")))));
        if (inForce != null) {
            rows.add(row.apply(
                    Figure.field("limits.BORROWING", Text.of("meeting.ceilingInForce"), Unit.MONEY, inForce)));
        }
        Stream.of(peak, byCash, byForecast, proposed)
                .filter(Figure::isDefined)
                .map(row)
                .forEach(rows::add);
        rows.add(row.apply(ceiling).total());
        Report.Builder report = Report.titled(Text.of(AgendaItem.CEILING))
                .figures(peak, byCash, byForecast, proposed, ceiling)
                .findings(year.troubles())
                .table(Table.of(
                                "ceiling",
                                List.of(
                                        Text.of("column.item"),
                                        Text.of("column.baht"),
                                        Text.of("meeting.ofSharesAndReserve")),
                                rows)
                        .noted(Text.of("meeting.ceilingNote")));
        if (ends.size() <= CalendarMonth.A_YEAR) {
            report.finding(Finding.note("PEAK_UNSEEN", Text.of("meeting.peakUnseen", Text.count(ends.size()))));
        }
        if (cash.lowest().shownSign() < 0 && cash.unlistedAssets().shownSign() > 0) {
            report.finding(Finding.warning(
                    "NEED_MAY_BE_LESS",
                    Text.of("meeting.needMayBeLess", cash.unlistedAssets().text())));
        }
        Text noForecast = forecastGap.reason();
        if (noForecast != null) {
            report.finding(Finding.note("NO_FORECAST", Text.of("meeting.noForecast", noForecast)));
        }
        if (ceiling.minus(need).shownSign() < 0) {
            report.finding(Finding.warning("CEILING_TOO_LOW", Text.of("meeting.ceilingTooLow", need.text())));
        }
        if (inForce != null
                && ceiling.minus(Figure.constant(inForce, Unit.MONEY)).shownSign() < 0) {
            report.finding(Finding.note("CEILING_LOWERED", Text.of("meeting.ceilingLowered", Text.money(inForce))));
        }
        if (asked == null && need.shownSign() <= 0) {
            return Paper.waiting(AgendaItem.CEILING, report.answering(Text.of("meeting.noBorrowing")));
        }
        Figure share = ceiling.asPercentOf(base.ifPositive());
        Text answer = Text.of("meeting.ceilingAnswer", ceiling.text(), need.text());
        return new Paper(
                AgendaItem.CEILING,
                report.answering(
                        share.isDefined()
                                ? Text.sentences(answer, Text.of("meeting.ceilingShare", share.text()))
                                : answer),
                List.of(Text.of("meeting.resolve.CEILING", Text.year(year.year().year() + 1), Paper.inWords(ceiling))),
                List.of(ceiling));
    }

    /** To two significant digits, as a meeting would name it. */
    private static Figure roundedUp(Figure amount) {
        BigDecimal value = Objects.requireNonNull(amount.value());
        return amount.rounded(
                Operation.ROUND_UP, value.signum() == 0 ? 0 : Math.min(0, 2 - (value.precision() - value.scale())));
    }
}
