package org.tonthun.domain.eva;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tonthun.domain.check.Problem;
import org.tonthun.domain.figure.Figure;
import org.tonthun.domain.report.Cell;
import org.tonthun.domain.report.Chart;
import org.tonthun.domain.report.Report;
import org.tonthun.domain.report.Row;
import org.tonthun.domain.report.Table;
import org.tonthun.domain.statement.Era;
import org.tonthun.domain.text.Text;
import org.tonthun.domain.text.Unit;

/** A year's NOPAT and invested capital, line by line, and the EVA between them. */
final class EvaStatement {
    private static final Text EARLIER_UNUSUAL = Text.of("eva.earlierUnusual");

    private final String path;
    private final Text heading;
    /** Each term by its label; several adjustments of one type share a term. */
    private final Map<Text, Figure> profit = new LinkedHashMap<>();

    private final Map<Text, Figure> capital = new LinkedHashMap<>();
    private final Figure nopat;
    private final Figure invested;
    private final Figure wacc;
    private final Figure charge;
    private final Figure eva;

    /** The path is that of the year among the inputs; the heading is used where it names no year. */
    EvaStatement(EvaYear year, String path, Text otherwise, @Nullable EvaStatement before) {
        this.path = path;
        this.heading = year.year() == null ? otherwise : Text.year(Era.buddhist(year.year()));
        Figure kept = Figure.constant(100, Unit.PERCENT).minus(input("taxRate", Unit.PERCENT, year.taxRate()));
        Figure netProfit = money("netProfit", year.netProfit());
        add(profit, Text.of("eva.netProfit"), netProfit);
        add(
                profit,
                Text.of("eva.interestAfterTax"),
                money("interestExpense", year.interestExpense()).at(kept));
        add(
                profit,
                Text.of("eva.incomeAfterTax"),
                money("interestIncome", year.interestIncome())
                        .plus(money("otherIncome", year.otherIncome()))
                        .at(kept)
                        .negated());
        add(capital, Text.of("eva.totalAssets"), money("totalAssets", year.totalAssets()));
        less("nonInterestBearingLiabilities", year.nonInterestBearingLiabilities());
        less("temporaryInvestments", year.temporaryInvestments());
        less("nonOperatingAssets", year.nonOperatingAssets());
        for (int index = 0; index < year.adjustments().size(); index++) {
            Adjustment adjustment = year.adjustments().get(index);
            Adjustment.Effect effect =
                    adjustment.effect(Problem.path(path, "adjustments[" + index + "]"), kept, netProfit);
            add(profit, Text.of(adjustment.type()), effect.onNopat());
            add(capital, Text.of(adjustment.type()), effect.onCapital());
        }
        // An unusual item stays in capital for all later years.
        for (Text label :
                before == null ? List.<Text>of() : List.of(EARLIER_UNUSUAL, Text.of(Adjustment.Type.UNUSUAL_ITEM))) {
            add(capital, EARLIER_UNUSUAL, requireNonNull(before).capital.get(label));
        }
        nopat = Figure.sum(Unit.MONEY, List.copyOf(profit.values())).named("nopat");
        invested = Figure.sum(Unit.MONEY, List.copyOf(capital.values())).named("investedCapital");
        wacc = input("wacc", Unit.PERCENT, year.wacc());
        charge = invested.ifPositive().at(wacc).named("capitalCharge");
        eva = nopat.minus(charge).named("eva");
    }

    /** Named figures are the last year's. */
    static Report report(List<EvaStatement> years) {
        EvaStatement last = years.get(years.size() - 1);
        List<Text> labels = years.stream().map(year -> year.heading).toList();
        List<Text> headings = Table.headings(Text.of("column.item"), labels);
        List<Figure> evas = years.stream().map(year -> year.eva).toList();
        Report.Builder report = Report.titled(Text.of("eva.title"))
                .keyFigures(last.eva, last.nopat, last.invested, last.charge)
                .series("eva.byYear", evas)
                .table(Table.of(
                        "eva",
                        headings,
                        List.of(
                                Row.across(years, year -> year.nopat),
                                Row.across(years, year -> year.invested),
                                Row.across(years, year -> year.wacc),
                                Row.across(years, year -> year.charge),
                                Row.across(years, year -> year.eva).total())))
                .table(Table.of("nopat", headings, statement(years, year -> year.profit, year -> year.nopat)))
                .table(Table.of(
                        "investedCapital", headings, statement(years, year -> year.capital, year -> year.invested)));
        if (years.size() > 1) {
            report.chart(Chart.of(
                    "eva", Chart.Kind.COLUMNS, labels, List.of(new Chart.Series(Text.of("figure.eva"), evas))));
        }
        Text period = EvaVerdict.period(last.heading);
        return report.answering(
                last.invested.isPositive()
                        ? EvaVerdict.of(period, last.eva)
                        : Text.of("eva.noCapital", period, last.invested.text(), last.nopat.text()));
    }

    private static List<Row> statement(
            List<EvaStatement> years,
            Function<EvaStatement, Map<Text, Figure>> terms,
            Function<EvaStatement, Figure> total) {
        Stream<Row> lines = years.stream()
                .flatMap(year -> terms.apply(year).keySet().stream())
                .distinct()
                .map(label -> Row.of(
                        label,
                        years.stream()
                                .map(year -> terms.apply(year).get(label))
                                .map(term -> term == null ? Cell.EMPTY : Cell.of(term))
                                .toArray(Cell[]::new)));
        return Stream.concat(lines, Stream.of(Row.across(years, total).total())).toList();
    }

    private void less(String field, @Nullable BigDecimal amount) {
        add(
                capital,
                Text.of("eva.less", Text.of("eva." + field)),
                money(field, amount).negated());
    }

    private static void add(Map<Text, Figure> terms, Text label, @Nullable Figure term) {
        if (term != null) {
            terms.merge(
                    label,
                    label.equals(term.label()) ? term : term.labelled(label),
                    (earlier, later) -> earlier.plus(later).labelled(label));
        }
    }

    private Figure money(String field, @Nullable BigDecimal amount) {
        return input(field, Unit.MONEY, amount == null ? BigDecimal.ZERO : amount);
    }

    private Figure input(String field, Unit unit, BigDecimal value) {
        return Figure.field(Problem.path(path, field), Text.of("eva." + field), unit, value);
    }
}
