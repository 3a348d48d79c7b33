package org.tonthun.domain.treasury.internal;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tonthun.domain.check.Finding;
import org.tonthun.domain.figure.Figure;
import org.tonthun.domain.reading.internal.Days;
import org.tonthun.domain.report.Cell;
import org.tonthun.domain.report.Chart;
import org.tonthun.domain.report.Report;
import org.tonthun.domain.report.Row;
import org.tonthun.domain.report.Table;
import org.tonthun.domain.statement.Category;
import org.tonthun.domain.statement.Fact;
import org.tonthun.domain.text.Text;
import org.tonthun.domain.text.internal.FirstNames;
import org.tonthun.domain.treasury.DailyBalance;
import org.tonthun.domain.treasury.ExposureRules;
import org.tonthun.domain.treasury.Party;

/** Who holds the money: against the limit, by kind and rating, and what of it is tied up. */
public final class CounterpartyReport {
    public static final String ABOVE = "EXPOSURE_ABOVE_LIMIT";

    private static final int MOST_CHARTED = 8;

    private CounterpartyReport() {}

    public static Report of(
            Holdings holdings, @Nullable BigDecimal limit, ExposureRules rules, List<DailyBalance> days) {
        Exposures exposures = new Exposures(holdings, limit, rules);
        Liquidity liquidity = new Liquidity(holdings, rules, days);
        Report.Builder report = Report.titled(Text.of("Section.COUNTERPARTIES"))
                .arranged("exposures", "tiedUp", "byParty", "byRating")
                .keyFigures(
                        exposures.largest,
                        holdings.all().isEmpty() ? exposures.unseen : exposures.excess,
                        liquidity.cash,
                        liquidity.byReturn)
                .figures(exposures.allowed, exposures.unseen, exposures.excess)
                .findings(holdings.books().troubles());
        liquidity.daily.ifPresent(report::keyFigures);
        if (!exposures.above().isEmpty()) {
            report.finding(Finding.warning(
                    ABOVE,
                    Text.of(
                            "exposure.aboveNames",
                            exposures.allowed.text(),
                            FirstNames.of(exposures.above().stream().map(Exposures.Counterparty::name)))));
        }
        holdings.describe(report);
        List<Held> assets = holdings.all().stream().filter(Held::isAsset).toList();
        if (!assets.isEmpty()) {
            describe(exposures, report);
            report.table(split("byParty", assets, held -> Text.of(held.position.party())));
        }
        if (assets.stream().anyMatch(held -> held.position.rating() != null)) {
            report.table(split(
                    "byRating",
                    assets.stream()
                            .filter(held -> held.is(Category.SECURITIES) || held.position.rating() != null)
                            .toList(),
                    held -> held.position.rating() != null
                            ? Text.literal(held.position.rating())
                            : Text.of(
                                    held.position.party() == Party.GOVERNMENT
                                            ? "Party.GOVERNMENT"
                                            : "exposure.unrated")));
        }
        tiedUp(assets, report);
        return report.findings(notes(holdings, liquidity, rules)).answering(exposures.verdict());
    }

    private static List<Finding> notes(Holdings holdings, Liquidity liquidity, ExposureRules rules) {
        List<Finding> notes = new ArrayList<>();
        Figure pledged = holdings.books()
                .fact(Fact.PLEDGED_ASSETS)
                .minus(Holdings.sum(holdings.all().stream().flatMap(held -> Stream.ofNullable(held.pledged))));
        if (pledged.shownSign() > 0) {
            notes.add(Finding.warning("PLEDGES_UNLISTED", Text.of("exposure.pledgesUnlisted", pledged.text())));
        }
        if (!liquidity.atBest.showsAs(liquidity.byReturn) && liquidity.atBest.isDefined()) {
            notes.add(Finding.note("LIQUID_AT_LEAST", Text.of("liquid.atLeast", liquidity.atBest.text())));
        }
        if (!rules.confirmed()) {
            notes.add(Finding.note("RULES_UNCONFIRMED", Text.of("exposure.unconfirmed")));
        }
        return notes;
    }

    private static void describe(Exposures exposures, Report.Builder report) {
        List<Exposures.Counterparty> counted = exposures.counterparties().stream()
                .filter(each -> each.counted().isPositive())
                .limit(MOST_CHARTED)
                .toList();
        report.chart(Chart.of(
                "exposures",
                Chart.Kind.BARS,
                counted.stream().map(each -> Text.literal(each.name())).toList(),
                List.of(
                        new Chart.Series(
                                Text.of("exposure.placed"),
                                counted.stream()
                                        .map(Exposures.Counterparty::counted)
                                        .toList()),
                        new Chart.Series(
                                Text.of("figure.exposure.allowed"),
                                Collections.nCopies(counted.size(), exposures.allowed)))));
        report.table(Table.of(
                        "exposures",
                        Stream.of(
                                        "position.counterparty",
                                        "exposure.placed",
                                        "exposure.share",
                                        "exposure.toMove",
                                        "exposure.lent",
                                        "column.status")
                                .map(key -> Text.of(key))
                                .toList(),
                        exposures.counterparties().stream()
                                .map(each -> Row.of(
                                        Text.literal(each.name()),
                                        Cell.of(each.placed()),
                                        Cell.of(each.share()),
                                        each.excess().isPositive() ? Cell.of(each.excess()) : Cell.EMPTY,
                                        each.lent().isZero() ? Cell.EMPTY : Cell.of(each.lent()),
                                        Cell.of(Text.of(
                                                each.isOverdue()
                                                        ? "exposure.isOverdue"
                                                        : each.exempt()
                                                                ? "exposure.isExempt"
                                                                : each.excess().shownSign() > 0
                                                                        ? "exposure.isAbove"
                                                                        : "Party." + each.party()))))
                                .toList())
                .noted(Text.of("exposure.note")));
    }

    private static Table split(String key, List<Held> assets, Function<Held, Text> group) {
        Figure all = Holdings.sum(assets.stream().map(Held::amount)).labelled(Text.of("positions.listed"));
        return Table.of(
                key,
                List.of(Text.of("column.item"), Text.of("column.baht"), Text.of("column.share")),
                assets.stream()
                        .collect(Collectors.groupingBy(group, LinkedHashMap::new, Collectors.toList()))
                        .entrySet()
                        .stream()
                        .map(each -> Holdings.sum(each.getValue().stream().map(Held::amount))
                                .labelled(each.getKey()))
                        .sorted(Comparator.comparing(
                                sum -> requireNonNull(sum.value()).negate()))
                        .map(sum -> Row.of(
                                sum,
                                sum.asPercentOf(all)
                                        .labelled(Text.of(
                                                "label.partOf", requireNonNull(sum.label()), Text.of("column.share")))))
                        .toList());
    }

    private static void tiedUp(List<Held> assets, Report.Builder report) {
        List<Row> rows = assets.stream()
                .filter(held -> held.overdue || (held.pledged != null && held.pledged.isPositive()))
                .sorted(Comparator.comparing(held -> !held.overdue))
                .map(held -> Row.of(
                        held.name(),
                        Cell.of(held.amount),
                        held.pledged == null ? Cell.EMPTY : Cell.of(held.pledged),
                        Cell.of(
                                held.position.frozen()
                                        ? Text.of("position.frozen")
                                        : held.overdue
                                                ? Text.of("exposure.dueOn", Days.text(requireNonNull(held.maturity)))
                                                : Text.of("position.pledged"))))
                .toList();
        if (!rows.isEmpty()) {
            report.table(Table.of(
                    "tiedUp",
                    List.of(
                            Text.of("column.item"),
                            Text.of("position.amount"),
                            Text.of("position.pledged"),
                            Text.of("column.status")),
                    rows));
        }
    }
}
