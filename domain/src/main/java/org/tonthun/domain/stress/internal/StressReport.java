package org.tonthun.domain.stress.internal;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tonthun.domain.check.Finding;
import org.tonthun.domain.figure.Figure;
import org.tonthun.domain.report.Cell;
import org.tonthun.domain.report.Chart;
import org.tonthun.domain.report.Report;
import org.tonthun.domain.report.Row;
import org.tonthun.domain.report.Table;
import org.tonthun.domain.text.Text;
import org.tonthun.domain.treasury.internal.CashPlan;

/** The reports on what events would do. */
public final class StressReport {
    /** The code of the note that holds the answer to the test in hand, where the report's own answer is that of the standing tests. */
    public static final String IN_HAND = "TEST_IN_HAND";

    /** A saved test on the period in hand, and on the one before it, if there is one. */
    public record Saved(String name, Chain now, @Nullable Chain before) {}

    private record Standing(Text name, Chain chain) {}

    private StressReport() {}

    /** The standing tests alone, and how large each event can be. */
    public static Report standing(StartingPoint start, List<Saved> saved) {
        Report.Builder report = titled(start);
        Text answer = describeStanding(start, saved, report);
        return report.findings(ChainWords.blindSpots(start)).answering(answer);
    }

    /** The standing tests, and below them the one that is being edited. */
    public static Report standingAnd(StartingPoint start, List<Saved> saved, Chain test) {
        Report standing = standing(start, saved);
        Report.Builder report = standing.toBuilder().finding(Finding.note(IN_HAND, ChainWords.answer(test)));
        describe(test, null, report);
        return report.answering(standing.answer());
    }

    /** One test, beside its outcome a period earlier. */
    public static Report of(Chain test, @Nullable Chain before) {
        Report.Builder report = titled(test.start)
                .findings(ChainWords.blindSpots(test.start))
                .finding(Finding.note(IN_HAND, ChainWords.answer(test)));
        describe(test, before, report);
        return report.answering(ChainWords.answer(test));
    }

    public static Report ofRequest(StartingPoint start, Events events) {
        Chain test = new Chain(start, events, true);
        Report.Builder report = titled(start).keyFigures(test.profit, test.dividend, test.reserve, test.cash.cover());
        ChainWords.leftOut(test).ifPresent(text -> report.finding(Finding.warning("EVENT_LEFT_OUT", text)));
        report.findings(ChainWords.warnings(test))
                .findings(start.holdings().findings())
                .findings(ChainWords.blindSpots(start));
        describe(test, null, report);
        describeStanding(start, List.of(), report);
        return report.answering(ChainWords.answer(test));
    }

    /** The cash of the twelve months in a sentence. */
    public static Text cashSentence(Paying paying, CashPlan plan) {
        return ChainWords.cash(paying, plan);
    }

    private static Report.Builder titled(StartingPoint start) {
        return Report.titled(Text.of("Section.STRESS"))
                .arranged("standing", "savedTests", "chain", "cashAfter", "chainSteps")
                .findings(start.books().troubles());
    }

    private static Text describeStanding(StartingPoint start, List<Saved> saved, Report.Builder report) {
        List<Standing> all = Stream.of(StandingEvent.values())
                .map(event -> new Standing(event.nameOn(start), new Chain(start, event.on(start), false)))
                .toList();
        report.table(Table.of(
                        "standing",
                        lineHeadings(),
                        all.stream()
                                .map(each -> line(each.name, each.name, each.chain))
                                .toList())
                .noted(Text.of("test.standingNote")));
        if (!saved.isEmpty()) {
            report.table(Table.of(
                    "savedTests",
                    lineHeadings(),
                    saved.stream().flatMap(StressReport::lines).toList()));
        }
        Thresholds thresholds = new Thresholds(all.get(0).chain);
        report.table(thresholds.events().noted(Text.of("test.thresholdsNote")));
        thresholds.counterparties().ifPresent(table -> report.table(table.noted(Text.of("test.decisiveNote"))));
        return headline(all);
    }

    /** The worst true thing: trouble that needs no event, the worst that one event does, and then what only all of them together do. */
    private static Text headline(List<Standing> all) {
        Comparator<Standing> worstFirst = Comparator.<Standing, Chain.Harm>comparing(
                        each -> each.chain.harms().get(0))
                .thenComparing(each -> Objects.requireNonNullElse(each.chain.profit.value(), BigDecimal.ZERO));
        Chain calm = all.get(0).chain;
        Standing single =
                all.subList(1, all.size() - 1).stream().min(worstFirst).orElseThrow();
        Standing together = all.get(all.size() - 1);
        List<Text> sentences = new ArrayList<>();

        if (together.chain.harms().get(0).compareTo(Chain.Harm.CASH_SHORT) >= 0) {
            sentences.add(Text.of("test.evenAll", ChainWords.outcome(together.chain)));
        } else {
            sentences.add(Text.of("test.worst", single.name, ChainWords.outcome(single.chain)));
            together.chain.harms().stream()
                    .filter(harm -> harm.compareTo(Chain.Harm.CASH_SHORT) < 0
                            && !single.chain.harms().contains(harm))
                    .map(harm -> Text.of(
                            "test.harm." + harm, calm.start.plannedRate().text()))
                    .limit(2)
                    .reduce((one, other) -> Text.of("test.and", one, other))
                    .ifPresent(harms -> sentences.add(Text.of("test.together", harms)));
        }
        Chain.Harm anyway = calm.harms().get(0);
        if (anyway.compareTo(Chain.Harm.DIVIDEND_CUT) <= 0) {
            sentences.add(
                    anyway == Chain.Harm.DIVIDEND_CUT ? sentences.size() : 0,
                    Text.of(
                            "test.evenWithout",
                            Text.of(
                                    "test.harm." + anyway,
                                    calm.start.plannedRate().text())));
        }
        return sentences.stream().reduce(Text::sentences).orElseThrow();
    }

    private static List<Text> lineHeadings() {
        return Stream.of(
                        "test.event",
                        "figure.netProfit",
                        "test.dividend",
                        "figure.reserve",
                        "test.share",
                        "test.canPay")
                .map(key -> Text.of(key))
                .toList();
    }

    private static Stream<Row> lines(Saved test) {
        Text name = Text.literal(test.name);
        return Stream.concat(
                Stream.of(Row.heading(ChainWords.leftOut(test.now)
                        .map(why -> Text.of("label.partOf", name, why))
                        .orElse(name))),
                Stream.of(test.now, test.before).filter(Objects::nonNull).map(chain -> {
                    Text month = chain.start.holdings().month().text();
                    return ChainWords.leftOut(chain).isPresent() && !chain.equals(test.now)
                            ? Row.of(
                                    month,
                                    Cell.EMPTY,
                                    Cell.EMPTY,
                                    Cell.EMPTY,
                                    Cell.EMPTY,
                                    Cell.of(Text.of("test.notComparable")))
                            : line(month, Text.of("label.partOf", name, month), chain);
                }));
    }

    private static Row line(Text label, Text name, Chain chain) {
        return Row.of(
                label,
                Cell.of(under(name, chain.profit)),
                new Cell.Value(under(name, chain.dividend), chain.cutsDividend() ? Text.of("test.isCut") : null),
                Cell.of(under(name, chain.reserve)),
                Cell.of(under(name, chain.shareValue)),
                Cell.of(Text.of(chain.paying)));
    }

    private static Figure under(Text name, Figure figure) {
        return figure.labelled(Text.of("label.partOf", name, requireNonNull(figure.label())));
    }

    private static void describe(Chain test, @Nullable Chain before, Report.Builder report) {
        StartingPoint start = test.start;
        Figure provided = test.dividendOnceProvided();
        Figure expected = start.room().profit().labelled(Text.of("test.profit"));
        report.figures(test.costs())
                .figures(
                        test.profit,
                        test.maximum,
                        test.dividend,
                        provided,
                        test.reserve,
                        test.shareValue,
                        test.bearable,
                        test.cash.lowest(),
                        test.cash.cover())
                .series("cash.byMonth", test.cash.balances())
                .findings(ChainWords.notes(test, provided));
        report.chart(Chart.of(
                "chain",
                Chart.Kind.WATERFALL,
                Stream.of(
                                Stream.of(expected),
                                test.costs().stream().filter(cost -> cost.shownSign() != 0),
                                Stream.of(test.profit))
                        .flatMap(part -> part)
                        .toList()));
        List<Chart.Series> lines =
                new ArrayList<>(List.of(new Chart.Series(Text.of("test.withEvents"), test.cash.balances())));
        List<Figure> calm = new CashPlan(start.holdings(), start.cash()).balances();
        if (IntStream.range(0, calm.size())
                .anyMatch(month -> !calm.get(month).showsAs(test.cash.balances().get(month)))) {
            lines.add(new Chart.Series(Text.of(StandingEvent.NOTHING), calm));
        }
        report.chart(Chart.of("cashAfter", Chart.Kind.LINES, test.cash.months(), lines));
        List<Chain> columns = Stream.of(test, before)
                .filter(chain -> chain != null
                        && (chain.equals(test) || ChainWords.leftOut(chain).isEmpty()))
                .toList();
        List<Row> rows = new ArrayList<>();
        rows.add(Row.across(
                columns,
                chain -> chain.equals(test)
                        ? expected
                        : chain.start.room().profit().labelled(Text.of("test.profit"))));
        IntStream.range(0, test.costs().size())
                .filter(at -> columns.stream()
                        .anyMatch(chain -> !chain.costs().get(at).isZero()))
                .forEach(at ->
                        rows.add(Row.across(columns, chain -> chain.costs().get(at))));
        rows.add(Row.across(columns, chain -> chain.profit).subtotal());
        rows.add(Row.across(columns, chain -> chain.reserve));
        rows.add(Row.across(columns, chain -> chain.shareValue));
        rows.add(Row.across(columns, chain -> chain.start.plannedRate().labelled(Text.of("test.dividendRate"))));
        rows.add(Row.across(columns, chain -> chain.dividend).subtotal());
        if (test.losses.unprovided.shownSign() > 0) {
            rows.add(Row.across(columns, chain -> chain.equals(test) ? provided : chain.dividendOnceProvided()));
        }
        rows.add(Row.across(columns, chain -> chain.bearable));
        rows.add(Row.across(columns, chain -> chain.cash.lowest()));
        rows.add(Row.across(columns, chain -> chain.cash.cover()).subtotal());
        report.table(Table.of(
                        "chainSteps",
                        Table.headings(
                                Text.of("column.item"),
                                columns.stream()
                                        .map(chain ->
                                                chain.start.holdings().month().text())
                                        .toList()),
                        rows)
                .noted(Text.of("test.leftOut")));
    }
}
