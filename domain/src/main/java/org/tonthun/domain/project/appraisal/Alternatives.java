package org.tonthun.domain.project.appraisal;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import org.tonthun.domain.check.Finding;
import org.tonthun.domain.figure.Figure;
import org.tonthun.domain.project.FeasibilityStudy;
import org.tonthun.domain.project.Project;
import org.tonthun.domain.reading.AmountUnit;
import org.tonthun.domain.report.Cell;
import org.tonthun.domain.report.Chart;
import org.tonthun.domain.report.Report;
import org.tonthun.domain.report.Row;
import org.tonthun.domain.report.Table;
import org.tonthun.domain.text.Text;
import org.tonthun.domain.text.Unit;

/** Ranks studies that exclude each other: by NPV in baht or, where their lives differ, by equivalent annuity. */
public final class Alternatives {

    private static final List<String> BESIDE = List.of(
            "irr",
            "mirr",
            "benefitCostRatio",
            "profitabilityIndex",
            "payback.cumulative",
            "payback.discounted",
            "equity.irr",
            "dscr.minimum");

    private record Entry(Text name, int life, Report report, Figure npv, Figure annuity) {

        static Entry of(FeasibilityStudy study) {
            Report report = study.report();
            Text name = Text.literal(study.name());
            Figure baht = Figure.constant(
                    Objects.requireNonNullElse(study.unit(), AmountUnit.BAHT).inBaht(BigDecimal.ONE), Unit.COUNT);
            Project project = study.project();
            return new Entry(
                    name,
                    project != null
                            ? project.years()
                            : requireNonNull(study.cashFlow()).flows().size() - 1,
                    report,
                    report.figure("npv")
                            .times(baht)
                            .labelled(Text.of("label.partOf", name, Text.of("project.npvInBaht"))),
                    report.figure("equivalentAnnuity")
                            .times(baht)
                            .labelled(Text.of("label.partOf", name, Text.of("project.annuityInBaht"))));
        }

        Figure irr() {
            return report.figure("irr");
        }
    }

    private Alternatives() {}

    public static Report compare(List<FeasibilityStudy> studies) {
        List<Entry> entries = studies.stream().map(Entry::of).toList();
        boolean unequal = entries.stream().map(Entry::life).distinct().count() > 1;
        Function<Entry, Figure> decisive = unequal ? Entry::annuity : Entry::npv;
        List<Entry> ranked = highestFirst(entries, decisive);
        List<Text> names = ranked.stream().map(Entry::name).toList();
        Row npvs = Row.of(
                Text.of("project.npvInBaht"), ranked.stream().map(Entry::npv).toList());
        Row annuities = Row.of(
                Text.of("project.annuityInBaht"),
                ranked.stream().map(Entry::annuity).toList());
        List<Row> rows = new ArrayList<>(List.of(
                row("project.rank", ranked, each -> Cell.of(Text.count(ranked.indexOf(each) + 1L))),
                row("project.life", ranked, each -> Cell.of(Text.count(each.life))),
                unequal ? npvs : npvs.total(),
                unequal ? annuities.total() : annuities));
        boolean financed = ranked.stream()
                .anyMatch(each -> each.report.figure("dscr.minimum").isDefined());
        for (String key : BESIDE.subList(0, BESIDE.size() - (financed ? 0 : 2))) {
            rows.add(row(
                    "figure." + key,
                    ranked,
                    each -> Optional.ofNullable(each.report.figures().get(key))
                            .map(Cell::of)
                            .orElse(Cell.EMPTY)));
        }
        Report.Builder report = Report.titled(Text.of("table.alternatives"))
                .table(Table.of("alternatives", Table.headings(Text.of("column.item"), names), rows)
                        .noted(Text.of("project.rankNote")))
                .chart(new Chart(
                        "alternatives",
                        (unequal ? annuities : npvs).label(),
                        Chart.Kind.BARS,
                        names,
                        List.of(new Chart.Series(
                                (unequal ? annuities : npvs).label(),
                                ranked.stream().map(decisive).toList()))));
        if (unequal) {
            report.finding(Finding.note("UNEQUAL_LIVES", Text.of("project.unequalLives")));
        }
        List<Entry> rated = ranked.stream()
                .filter(each -> each.npv.isDefined() && each.irr().isDefined())
                .toList();
        if (rated.stream()
                .anyMatch(one -> rated.stream()
                        .anyMatch(other -> one.npv.minus(other.npv).shownSign()
                                        * one.irr().minus(other.irr()).shownSign()
                                < 0))) {
            report.finding(Finding.warning(
                    "RANKS_DISAGREE",
                    Text.of("project.ranksDisagree", order(rated, Entry::npv), order(rated, Entry::irr))));
        }
        ranked.stream()
                .filter(each -> each.report.findings().stream()
                        .anyMatch(finding -> finding.code().equals("DEBT_NOT_COVERED")))
                .forEach(each -> report.finding(
                        Finding.warning("DEBT_NOT_COVERED", Text.of("project.cannotService", each.name))));
        Entry best = ranked.get(0);
        Figure value = decisive.apply(best);
        return report.answering(
                value,
                Text.of(
                        (value.shownSign() < 0 ? "project.noneWorthIt" : "project.ranksFirst")
                                + (unequal ? ".annuity" : ""),
                        best.name,
                        value.text()));
    }

    private static Row row(String labelKey, List<Entry> entries, Function<Entry, Cell> cell) {
        return new Row(
                Row.Style.PLAIN, Text.of(labelKey), entries.stream().map(cell).toList());
    }

    private static Text order(List<Entry> entries, Function<Entry, Figure> measure) {
        return Text.joined(
                highestFirst(entries, measure).stream().map(Entry::name).toList());
    }

    private static List<Entry> highestFirst(List<Entry> entries, Function<Entry, Figure> measure) {
        return entries.stream()
                .sorted(Comparator.comparing(
                        (Entry each) -> measure.apply(each).value(),
                        Comparator.nullsLast(Comparator.<BigDecimal>reverseOrder())))
                .toList();
    }
}
