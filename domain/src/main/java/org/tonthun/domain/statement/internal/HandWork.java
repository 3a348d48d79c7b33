package org.tonthun.domain.statement.internal;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.tonthun.domain.statement.Category;
import org.tonthun.domain.statement.Difference;
import org.tonthun.domain.statement.Fact;
import org.tonthun.domain.statement.Facts;
import org.tonthun.domain.statement.FiscalYear;
import org.tonthun.domain.statement.Line;
import org.tonthun.domain.text.Text;

/** What staff typed onto a period's statements: rates, facts, one-off marks and split lines. Most files hold none of it. */
public final class HandWork {
    private HandWork() {}

    /** The incoming statements, with the hand work of the stored ones wherever they are silent and it still fits. */
    public static FiscalYear carried(FiscalYear stored, FiscalYear incoming) {
        Map<Fact, BigDecimal> facts = stored.facts().known();
        boolean statesShareRate = statesShareRate(incoming);
        if (statesShareRate) {
            facts.remove(Fact.DIVIDEND_RATE);
        }
        if (incoming.facts().refundRate() != null) {
            // An old amount would win over the incoming rate.
            facts.remove(Fact.REFUND_PAID);
        }
        facts.putAll(incoming.facts().known());
        SplitLines splits = new SplitLines(stored.lines(), incoming.lines());
        FiscalYear merged = new FiscalYear(
                incoming.year(),
                withRatesOf(splits.storedThatFit(), splits.incomingSplitAgain()),
                Facts.of(facts),
                incoming.months() == null ? stored.months() : incoming.months(),
                incoming.end() == null ? stored.end() : incoming.end());
        BigDecimal dividendRate = incoming.facts().dividendRate();
        return dividendRate == null || statesShareRate ? merged : merged.with(Fact.DIVIDEND_RATE, dividendRate);
    }

    /** The rates and facts of the stored statements that have no successor. One that is only changed is not lost. */
    public static List<Difference> lost(FiscalYear stored, FiscalYear successor) {
        Set<Object> rated = successor.lines().stream()
                .filter(line -> line.rate() != null)
                .flatMap(line -> Stream.of(line.name(), apartFromName(line)))
                .collect(Collectors.toSet());
        Stream<Difference> rates = stored.lines().stream()
                .filter(line ->
                        line.rate() != null && !rated.contains(line.name()) && !rated.contains(apartFromName(line)))
                .map(line -> new Difference(
                        Text.of("label.rateOf", Text.literal(line.name())),
                        Text.percent(requireNonNull(line.rate())),
                        null));
        Stream<Difference> facts = stored.facts().known().entrySet().stream()
                .filter(fact -> successor.facts().get(fact.getKey()) == null
                        && !(fact.getKey() == Fact.DIVIDEND_RATE && statesShareRate(successor)))
                .map(fact -> new Difference(
                        Text.of(fact.getKey()),
                        new Text.Quantity(fact.getValue(), fact.getKey().unit()),
                        null));
        return Stream.concat(rates, facts).toList();
    }

    private static Line apartFromName(Line line) {
        return new Line("-", line.category(), line.amount().stripTrailingZeros(), line.rate(), false);
    }

    private static boolean statesShareRate(FiscalYear year) {
        return year.lines().stream().anyMatch(line -> line.category() == Category.SHARE_CAPITAL && line.rate() != null);
    }

    /** A name may stand twice, as for a loan's current and later parts. Such lines are paired by term, then in order. */
    private static List<Line> withRatesOf(List<Line> stored, List<Line> incoming) {
        Map<Map.Entry<String, Category>, List<Line>> namesakes = stored.stream()
                .collect(Collectors.groupingBy(
                        line -> Map.entry(line.name(), line.category()), Collectors.toCollection(ArrayList::new)));
        List<Line> lines = new ArrayList<>();
        for (Line line : incoming) {
            List<Line> unpaired = namesakes.getOrDefault(Map.entry(line.name(), line.category()), List.of(line));
            Line was = unpaired.stream()
                    .filter(each -> each.current() == line.current())
                    .findFirst()
                    .orElse(unpaired.get(0));
            if (unpaired.size() > 1) {
                unpaired.remove(was);
            }
            Line rated = line.rate() == null ? line.withRate(was.rate()) : line;
            lines.add(line.oneOff() == null ? rated.withOneOff(was.oneOff()) : rated);
        }
        return lines;
    }
}
