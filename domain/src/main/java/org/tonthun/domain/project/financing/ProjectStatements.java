package org.tonthun.domain.project.financing;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.tonthun.domain.figure.Better;
import org.tonthun.domain.figure.Figure;
import org.tonthun.domain.project.Investment;
import org.tonthun.domain.project.flows.Projection;
import org.tonthun.domain.report.Cell;
import org.tonthun.domain.report.Row;
import org.tonthun.domain.report.Table;
import org.tonthun.domain.text.Text;
import org.tonthun.domain.text.Unit;

/**
 * A project's statements with its loans. The owners put in whatever keeps its cash from falling below 0, and take nothing
 * out. In the last year its assets are given up for what comes back, and its loans are settled.
 */
public final class ProjectStatements {

    private static final Figure NONE = Figure.constant(0, Unit.MONEY);

    private final Projection plan;
    private final Financing financing;
    private final int last;
    private final List<Figure> profit;
    private final List<Figure> putIn;
    private final List<Figure> cash = new ArrayList<>();

    public ProjectStatements(Projection plan, Financing financing) {
        this.plan = plan;
        this.financing = financing;
        last = plan.flows.size() - 1;
        profit = financing.yearly(
                "loan.netProfit",
                year -> plan.afterTax
                        .get(year)
                        .minus(financing.interest.get(year))
                        .plus(financing.taxSaved.get(year)));
        putIn = new ArrayList<>();
        for (int year = 0; year <= last; year++) {
            Figure own = (year == 0 ? NONE : cash.get(year - 1))
                    .plus(financing.toOwners().get(year));
            putIn.add(named(own.negated().notBelowZero(), "loan.putIn", year));
            cash.add(named(own.plus(putIn.get(year)), "loan.cash", year));
        }
    }

    /** The tax without the interest, less the tax with it. */
    public static List<Figure> taxSaved(Projection plan, List<Figure> interest) {
        List<Figure> taxable = plan.taxable(
                plan.yearly("loan.afterInterest", year -> plan.profit.get(year).minus(interest.get(year))));
        return IntStream.range(0, interest.size())
                .mapToObj(year -> plan.tax.get(year).minus(taxable.get(year).at(plan.inputs.taxRate)))
                .toList();
    }

    /** What the money is for, and whose it is. What neither loans nor owners give comes from the project's own earnings. */
    public Table funding() {
        List<Row> rows = new ArrayList<>();
        List<Investment> investments = plan.inputs.project.investments();
        for (int index = 0; index < investments.size(); index++) {
            rows.add(Row.of(
                    Text.of(
                            "label.inYear",
                            Text.literal(investments.get(index).name()),
                            plan.labels().get(investments.get(index).paidIn())),
                    List.of(plan.invested.get(index))));
        }
        Figure outlays = total("project.outlays", plan.outlays);
        Figure borrowed = total("loan.drawn", financing.drawn);
        Figure owners = total("loan.putIn", putIn);
        rows.add(Row.of(Text.of("project.outlays"), List.of(outlays)).total());
        Figure rest =
                outlays.minus(borrowed).minus(owners).judged(Better.NEITHER).labelled(Text.of("loan.fromEarnings"));
        rows.add(Row.of(Text.of("loan.drawn"), List.of(borrowed)));
        rows.add(Row.of(Text.of("loan.putIn"), List.of(owners)));
        rows.add(Row.of(Text.of("loan.fromEarnings"), List.of(rest)));
        return Table.of("funding", List.of(Text.of("column.item"), Text.of("field.amount")), rows);
    }

    /** The conventions that a reader of the printed report needs; a page has them under each table. */
    public static Table basis() {
        return Table.of(
                "financingBasis",
                List.of(Text.of("column.item"), Text.of("loan.basis")),
                List.of(
                        Row.of(Text.of("loan.cover"), Cell.of(Text.of("loan.coverNote"))),
                        Row.of(Text.of("table.projectBalanceSheet"), Cell.of(Text.of("loan.balanceSheetNote"))),
                        Row.of(Text.of("study.loans"), Cell.of(Text.of("loan.leftOut")))));
    }

    private static Figure total(String key, List<Figure> yearly) {
        return Figure.sum(Unit.MONEY, yearly).labelled(Text.of(key));
    }

    public Table income() {
        Function<List<Figure>, List<Figure>> operating = figures -> figures.subList(1, figures.size());
        return Table.of(
                "financedIncome",
                Table.headings(Text.of("column.item"), plan.labels().subList(1, last + 1)),
                List.of(
                        Row.of(Text.of("loan.beforeInterest"), operating.apply(plan.profit)),
                        Row.of(Text.of("loan.lessInterest"), operating.apply(financing.interest)),
                        Row.of(
                                Text.of("loan.lessTax"),
                                operating.apply(financing.yearly(
                                        "project.tax",
                                        year -> plan.tax.get(year).minus(financing.taxSaved.get(year))))),
                        Row.of(Text.of("loan.netProfit"), operating.apply(profit))
                                .total()));
    }

    public Table balanceSheet() {
        List<Figure> added = plan.yearly("Kind.WORKING_CAPITAL", this::workingCapitalPaidIn);
        List<Figure> stock = running("loan.workingCapital", added::get);
        List<Figure> fixed = running(
                "loan.fixedAssets",
                year -> plan.outlays.get(year).minus(added.get(year)).minus(plan.depreciation.get(year)));
        Figure gain = plan.returned
                .get(last)
                .minus(stock.get(last))
                .minus(fixed.get(last))
                .labelled(Text.of("loan.closingGain"));
        List<Figure> retained = running("loan.retained", profit::get);
        List<Row> assets = List.of(
                Row.of(Text.of("loan.cash"), cash),
                row("loan.workingCapital", year -> year == last ? NONE : stock.get(year)),
                row("loan.fixedAssets", year -> year == last ? NONE : fixed.get(year)));
        List<Row> sources = List.of(
                Row.of(Text.of("loan.debt"), financing.debt),
                Row.of(Text.of("loan.capital"), running("loan.capital", putIn::get)),
                Row.of(Text.of("loan.retained"), retained),
                row("loan.closingGain", year -> year == last ? gain : NONE));
        List<Row> rows = new ArrayList<>(assets);
        rows.add(sum("figure.totalAssets", assets).total());
        rows.addAll(sources);
        rows.add(sum("loan.funds", sources).total());
        return table("projectBalanceSheet", rows).noted(Text.of("loan.balanceSheetNote"));
    }

    public Table cashFlow() {
        List<List<Row>> activities = List.of(
                List.of(
                        Row.of(Text.of("loan.netProfit"), profit),
                        Row.of(Text.of("project.depreciation"), plan.depreciation)),
                List.of(outflow("project.outlays", plan.outlays), Row.of(Text.of("project.returned"), plan.returned)),
                List.of(
                        Row.of(Text.of("loan.drawn"), financing.drawn),
                        outflow("loan.repaid", financing.repaid),
                        Row.of(Text.of("loan.putIn"), putIn)));
        List<String> names = List.of("forecast.operating", "forecast.investing", "forecast.financing");
        List<Row> rows = new ArrayList<>();
        List<Row> subtotals = new ArrayList<>();
        for (int index = 0; index < names.size(); index++) {
            subtotals.add(sum(names.get(index), activities.get(index)).subtotal());
            rows.addAll(activities.get(index));
            rows.add(subtotals.get(index));
        }
        rows.add(sum("loan.cashChange", subtotals).total());
        rows.add(Row.of(Text.of("loan.closingCash"), cash));
        return table("projectCashStatement", rows);
    }

    private Figure workingCapitalPaidIn(int year) {
        List<Investment> investments = plan.inputs.project.investments();
        return Figure.sum(
                Unit.MONEY,
                IntStream.range(0, investments.size())
                        .filter(index -> investments.get(index).paidIn() == year
                                && investments.get(index).kind() == Investment.Kind.WORKING_CAPITAL)
                        .mapToObj(plan.invested::get)
                        .toList());
    }

    private List<Figure> running(String key, IntFunction<Figure> change) {
        List<Figure> totals = new ArrayList<>();
        for (int year = 0; year <= last; year++) {
            totals.add(named(year == 0 ? change.apply(0) : totals.get(year - 1).plus(change.apply(year)), key, year));
        }
        return totals;
    }

    private Row outflow(String key, List<Figure> amounts) {
        return row(key, year -> amounts.get(year).negated().judged(Better.NEITHER));
    }

    private Row sum(String key, List<Row> rows) {
        return row(key, year -> Row.sumAt(rows, year).judged(Better.NEITHER));
    }

    private Row row(String key, IntFunction<Figure> amount) {
        return Row.of(Text.of(key), financing.yearly(key, amount));
    }

    private Figure named(Figure figure, String key, int year) {
        return figure.labelled(plan.inputs.inYear(Text.of(key), year));
    }

    private Table table(String key, List<Row> rows) {
        return Table.of(key, Table.headings(Text.of("column.item"), plan.labels()), rows);
    }
}
