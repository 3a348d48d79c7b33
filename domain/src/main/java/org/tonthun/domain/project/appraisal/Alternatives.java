package org.tonthun.domain.project.appraisal;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.tonthun.domain.figure.Figure;
import org.tonthun.domain.project.FeasibilityStudy;
import org.tonthun.domain.reading.AmountUnit;
import org.tonthun.domain.report.Cell;
import org.tonthun.domain.report.Chart;
import org.tonthun.domain.report.Report;
import org.tonthun.domain.report.Row;
import org.tonthun.domain.report.Table;
import org.tonthun.domain.text.Text;
import org.tonthun.domain.text.Unit;

/** Studies side by side. */
public final class Alternatives {

    private Alternatives() {}

    /** Ranked by NPV in baht, which decides between alternatives that exclude each other. */
    public static Report compare(List<FeasibilityStudy> studies) {
        record Ranked(Text name, Report report, Figure npv) {}
        List<Ranked> ranked = studies.stream()
                .map(study -> {
                    Report report = study.report();
                    Text name = Text.literal(study.name());
                    Figure baht = Figure.constant(
                            (Objects.requireNonNullElse(study.unit(), AmountUnit.BAHT)).inBaht(BigDecimal.ONE),
                            Unit.COUNT);
                    return new Ranked(
                            name,
                            report,
                            report.figure("npv")
                                    .times(baht)
                                    .labelled(Text.of("label.partOf", name, Text.of("project.npvInBaht"))));
                })
                .sorted(Comparator.comparing(
                        (Ranked each) -> each.npv().value(),
                        Comparator.nullsLast(Comparator.<BigDecimal>reverseOrder())))
                .toList();
        List<Row> rows = new ArrayList<>();
        rows.add(Row.of(
                Text.of("project.rank"),
                IntStream.rangeClosed(1, ranked.size())
                        .mapToObj(rank -> Cell.of(Text.count(rank)))
                        .toArray(Cell[]::new)));
        rows.add(Row.of(
                        Text.of("project.npvInBaht"),
                        ranked.stream().map(Ranked::npv).toList())
                .total());
        for (String key : List.of(
                "irr", "mirr", "benefitCostRatio", "profitabilityIndex", "payback.cumulative", "payback.discounted")) {
            rows.add(Row.of(
                    Text.of("figure." + key),
                    ranked.stream()
                            .map(each -> each.report().figures().get(key))
                            .map(figure -> figure == null ? Cell.EMPTY : Cell.of(figure))
                            .toArray(Cell[]::new)));
        }
        List<Text> names = ranked.stream().map(Ranked::name).toList();
        Ranked best = ranked.get(0);
        return Report.titled(Text.of("table.alternatives"))
                .table(Table.of("alternatives", Table.headings(Text.of("column.item"), names), rows))
                .chart(Chart.of(
                        "alternatives",
                        Chart.Kind.BARS,
                        names,
                        List.of(new Chart.Series(
                                Text.of("project.npvInBaht"),
                                ranked.stream().map(Ranked::npv).toList()))))
                .answering(
                        best.npv(),
                        Text.of(
                                best.npv().isNegative() ? "project.noneWorthIt" : "project.ranksFirst",
                                best.name(),
                                best.npv().text()));
    }
}
