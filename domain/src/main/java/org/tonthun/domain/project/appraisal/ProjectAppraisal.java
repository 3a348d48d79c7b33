package org.tonthun.domain.project.appraisal;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.tonthun.domain.check.Finding;
import org.tonthun.domain.figure.Figure;
import org.tonthun.domain.figure.Finance;
import org.tonthun.domain.figure.Operation;
import org.tonthun.domain.project.Investment;
import org.tonthun.domain.project.Project;
import org.tonthun.domain.project.Shock;
import org.tonthun.domain.project.financing.Financing;
import org.tonthun.domain.project.financing.ProjectStatements;
import org.tonthun.domain.project.flows.Assumptions;
import org.tonthun.domain.project.flows.Projection;
import org.tonthun.domain.project.flows.Returns;
import org.tonthun.domain.project.risk.Model;
import org.tonthun.domain.report.Report;
import org.tonthun.domain.report.Row;
import org.tonthun.domain.report.Table;
import org.tonthun.domain.text.Text;
import org.tonthun.domain.text.Unit;

/** The report on whether a project is worth it. */
public final class ProjectAppraisal {
    private final Project project;
    private final Projection plan;
    private final Figure rate;
    private final List<Text> labels;
    private final Report.Builder report = Report.titled(Text.of("project.appraisal"))
            .arranged(
                    "cumulative",
                    "profile",
                    "measures",
                    "income",
                    "cashFlow",
                    "flows",
                    "discounting",
                    "financing",
                    "funding",
                    "loan",
                    "financedIncome",
                    "projectBalanceSheet",
                    "projectCashStatement",
                    "breakEven",
                    "projectEva");

    private ProjectAppraisal(Project project) {
        this.project = project;
        this.plan = new Projection(new Assumptions(project), Projection.Scales.of(project.shock()));
        this.rate = plan.inputs.discountRate;
        this.labels = plan.labels();
    }

    public static Report report(Project project) {
        return new ProjectAppraisal(project).build();
    }

    private Report build() {
        Returns returns = new Returns(
                plan.flows, labels, rate, project.financeRate(), project.reinvestRate(), project.interpolateAt());
        Figure ratio = plan.benefitCostRatio(rate).named("benefitCostRatio");
        Figure index = returns.profitabilityIndex(plan.outlays);
        Model model = new Model(project);
        report.table(incomeStatement()).table(cashFlow(returns));
        returns.describe(
                report,
                List.of(
                        averagePayback(),
                        ratio,
                        index,
                        valueAdded(),
                        model.switchingValue(Model.REVENUES),
                        model.switchingValue(Model.COSTS),
                        model.switchingValue(Model.INVESTMENTS)));
        report.table(discounting());
        YearlyBreakEven.describe(report, plan);
        Financing financing = new Financing(
                project.loans(),
                plan.flows,
                labels,
                returns,
                interest -> project.loans().isEmpty()
                        ? Financing.noTax(interest)
                        : ProjectStatements.taxSaved(plan, interest));
        Text verdict = financing.describe(report, verdict(returns));
        ProjectStatements statements = new ProjectStatements(plan, financing);
        if (!project.loans().isEmpty()) {
            report.table(statements.funding()).table(statements.income());
        }
        report.table(statements.balanceSheet()).table(statements.cashFlow());
        if (!project.loans().isEmpty()) {
            report.table(ProjectStatements.basis());
        }
        if (returns.npv.isNegative()
                && ratio.minus(Figure.constant(1, Unit.TIMES)).isPositive()) {
            report.finding(Finding.warning("RATIO_DISAGREES", Text.of("project.ratioDisagrees", ratio.text())));
        }
        List<Text> earning = IntStream.range(0, project.costs().size())
                .filter(cost -> total(plan.inputs.line(project.revenues().size() + cost))
                        .isNegative())
                .mapToObj(cost -> Text.literal(project.costs().get(cost).name()))
                .toList();
        if (!earning.isEmpty()) {
            report.finding(Finding.warning("COST_NEGATIVE", Text.of("project.costNegative", Text.joined(earning))));
        }
        List<Text> lifeless = project.investments().stream()
                .filter(each ->
                        each.kind() == Investment.Kind.FIXED_ASSET && each.life() == null && each.residual() == null)
                .map(each -> Text.literal(each.name()))
                .toList();
        if (!lifeless.isEmpty()) {
            report.finding(Finding.note("NO_LIFE_OR_RESIDUAL", Text.of("project.noLife", Text.joined(lifeless))));
        }
        return report.answering(verdict);
    }

    private Table discounting() {
        List<Discounting.Column> columns = new ArrayList<>(List.of(
                new Discounting.Column(
                        "benefits",
                        IntStream.rangeClosed(0, project.years())
                                .mapToObj(year -> plan.revenue.get(year).plus(plan.returned.get(year)))
                                .toList()),
                new Discounting.Column(
                        "costs",
                        IntStream.rangeClosed(0, project.years())
                                .mapToObj(year -> plan.outlays.get(year).plus(plan.cost.get(year)))
                                .toList())));
        if (!plan.inputs.taxRate.isZero()) {
            columns.add(new Discounting.Column("tax", plan.tax));
        }
        return Discounting.table(labels, rate, columns);
    }

    /** An asset that is written off with the study can turn the verdict, so that is said beside it. */
    private Text verdict(Returns returns) {
        if (!project.leavesBookValue()) {
            return returns.verdict();
        }
        for (Investment asset : project.investments()) {
            asset.bookValueLeft(project.years(), project.shock())
                    .ifPresent(left -> report.finding(Finding.warning(
                            "BOOK_VALUE_LEFT",
                            Text.of("project.bookValueLeft", Text.literal(asset.name()), Text.money(left)))));
        }
        Projection valued = new Projection(
                new Assumptions(project.withBookValuesAsResiduals()), Projection.Scales.of(project.shock()));
        Figure npv = Finance.npv(rate, valued.flows);
        return npv.isDefined()
                ? Text.sentences(returns.verdict(), Text.of("project.withBookValue", npv.text()))
                : returns.verdict();
    }

    private Figure averagePayback() {
        Figure mean = total(plan.afterTax)
                .plus(total(plan.depreciation))
                .over(Figure.constant(project.years(), Unit.COUNT))
                .labelled(Text.of("project.meanFlow"));
        Figure payback = mean.isNegative() || mean.isZero()
                ? Figure.undefined(Unit.YEARS, Text.of("undefined.neverPaysBack"))
                : Figure.computed(
                        Operation.QUOTIENT,
                        Unit.YEARS,
                        List.of(total(plan.outlays).labelled(Text.of("project.outlays")), mean));
        return payback.named("payback.average");
    }

    private Table incomeStatement() {
        List<Row> rows = new ArrayList<>();
        int revenues = project.revenues().size();
        IntStream.range(0, revenues)
                .forEach(line -> rows.add(
                        Row.of(Text.literal(project.revenues().get(line).name()), plan.inputs.line(line))));
        rows.add(operating("project.revenue", plan.revenue).subtotal());
        IntStream.range(0, project.costs().size())
                .forEach(line -> rows.add(
                        Row.of(Text.literal(project.costs().get(line).name()), plan.inputs.line(revenues + line))));
        rows.addAll(List.of(
                operating("project.cost", plan.cost).subtotal(),
                operating("project.depreciation", plan.depreciation),
                operating("project.profit", plan.profit).subtotal(),
                operating("project.tax", plan.tax),
                operating("project.afterTax", plan.afterTax).total()));
        if (!project.shock().equals(Shock.NONE)) {
            report.finding(Finding.note("SHOCKED", Text.of("project.shocked")));
        }
        return operatingTable("income", rows);
    }

    private Table cashFlow(Returns returns) {
        List<Row> rows = new ArrayList<>(List.of(
                Row.of(Text.of("project.afterTax"), plan.afterTax),
                Row.of(Text.of("project.depreciation"), plan.depreciation),
                Row.of(Text.of("project.outlays"), plan.outlays),
                Row.of(Text.of("project.returned"), plan.returned)));
        returns.series()
                .forEach(series -> rows.add(
                        series.points().equals(plan.flows)
                                ? Row.of(series.name(), series.points()).total()
                                : Row.of(series.name(), series.points())));
        return Table.of("cashFlow", Table.headings(Text.of("column.item"), labels), rows);
    }

    /** Profit less a charge on opening book capital; the last year also settles what is left of that capital. */
    private Figure valueAdded() {
        List<Figure> book = new ArrayList<>();
        for (int year = 0; year <= project.years(); year++) {
            Figure closing = year == 0
                    ? plan.outlays.get(0)
                    : book.get(year - 1).plus(plan.outlays.get(year)).minus(plan.depreciation.get(year));
            book.add(closing.labelled(plan.inputs.inYear(Text.of("project.book"), year)));
        }
        List<Figure> charge = plan.yearly(
                "figure.capitalCharge",
                year -> year == 0
                        ? Figure.constant(0, Unit.MONEY)
                        : book.get(year - 1).at(rate));
        List<Figure> eva = plan.yearly("figure.eva", year -> {
            Figure earned = plan.afterTax.get(year).minus(charge.get(year));
            return year < project.years()
                    ? earned
                    : earned.plus(plan.returned.get(year)).minus(book.get(year));
        });
        report.table(operatingTable(
                        "projectEva",
                        List.of(
                                Row.of(Text.of("project.openingBook"), book.subList(0, project.years())),
                                operating("project.afterTax", plan.afterTax),
                                operating("figure.capitalCharge", charge),
                                operating("figure.eva", eva).total()))
                .noted(Text.of("project.evaNote")));
        return Finance.npv(rate, eva).named("eva.presentValue");
    }

    private Table operatingTable(String key, List<Row> rows) {
        return Table.of(key, Table.headings(Text.of("column.item"), labels.subList(1, labels.size())), rows);
    }

    private static Row operating(String labelKey, List<Figure> yearly) {
        return Row.of(Text.of(labelKey), yearly.subList(1, yearly.size()));
    }

    private static Figure total(List<Figure> yearly) {
        return Figure.sum(Unit.MONEY, yearly);
    }
}
