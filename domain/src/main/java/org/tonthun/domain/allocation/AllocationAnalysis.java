package org.tonthun.domain.allocation;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.tonthun.domain.books.Troubles;
import org.tonthun.domain.check.Checks;
import org.tonthun.domain.check.Finding;
import org.tonthun.domain.check.InvalidInput;
import org.tonthun.domain.figure.Figure;
import org.tonthun.domain.figure.Operation;
import org.tonthun.domain.report.Cell;
import org.tonthun.domain.report.Chart;
import org.tonthun.domain.report.Report;
import org.tonthun.domain.report.Row;
import org.tonthun.domain.report.Table;
import org.tonthun.domain.statement.Category;
import org.tonthun.domain.statement.Era;
import org.tonthun.domain.statement.Fact;
import org.tonthun.domain.statement.FiscalYear;
import org.tonthun.domain.text.Text;
import org.tonthun.domain.text.Unit;

/** The report on a profit allocation: the resolution, each limit met or broken, and what more could be afforded. */
public final class AllocationAnalysis {

    private final Allocation now;
    private final Report.Builder report;

    private AllocationAnalysis(Plan plan) {
        now = new Allocation(plan, "");
        Text title = Text.of("allocation.title");
        report = Report.titled(
                        plan.year() == null
                                ? title
                                : Text.of("label.ofYear", title, Text.year(Era.buddhist(plan.year()))))
                .arranged("resolution", "tradeOff");
    }

    public static Report report(Plan plan) {
        return report(plan, null);
    }

    /** With last year's plan beside it. */
    public static Report report(Plan plan, @Nullable Plan lastYear) {
        return new AllocationAnalysis(plan).build(lastYear == null ? null : new Allocation(lastYear, "lastYear"));
    }

    /** The year with the facts that this plan settles. Refuses a plan that breaks a limit, or is not on the profit of the statements. */
    public static FiscalYear adopt(Plan plan, FiscalYear year, BigDecimal welfareExpenses) {
        new Checks()
                .that(
                        year.has(Category.NET_PROFIT)
                                && year.total(Category.NET_PROFIT).compareTo(plan.netProfit()) == 0,
                        "profit",
                        Text.of("problem.notOwnProfit"))
                .done();
        Report report = report(plan);
        if (!report.figure("headroom").isDefined()
                || report.findings().stream().anyMatch(finding -> finding.code().equals(LimitChecks.BROKEN))) {
            throw InvalidInput.of("", Text.of("problem.unlawfulPlan"));
        }
        new Checks()
                .that(
                        report.findings().stream()
                                .noneMatch(finding -> finding.code().equals(LimitChecks.MAY_BE_BROKEN)),
                        "dividendBase",
                        Text.of("problem.needsRealBase"))
                .done();
        BigDecimal draw = requireNonNull(report.figure("equalisationDraw").value());
        BigDecimal welfare = plan.funds().stream()
                .filter(Plan.Fund::welfare)
                .map(Plan.Fund::amount)
                .reduce(welfareExpenses, BigDecimal::add);
        FiscalYear settled = plan.lossBroughtForward() == null
                ? year
                : year.with(Fact.LOSS_BROUGHT_FORWARD, plan.lossBroughtForward());
        return settled.with(Fact.DIVIDEND_RATE, plan.dividendRate())
                .with(Fact.DIVIDEND_BASE, plan.dividendBaseAssumed() ? null : plan.dividendBase())
                .with(Fact.BONUS_AND_FUNDS, plan.setAside())
                .with(Fact.EQUALISATION_DRAW, draw.signum() == 0 ? null : draw)
                .with(Fact.REFUND_RATE, plan.refundPaid() == null ? plan.refundRate() : null)
                .with(Fact.REFUND_PAID, report.figure("refund").value())
                .with(Fact.WELFARE_ALLOCATION, welfare);
    }

    private Report build(@Nullable Allocation last) {
        Figure highest = now.highestRate(now.refund).named("dividendRate.maximum");
        Figure affordable = highest.rounded(Operation.ROUND_DOWN, 2).named("dividendRate.affordable");
        report.figures(
                now.profit,
                now.minimumReserve,
                now.leagueFee,
                now.dividend,
                now.refund,
                now.bonus,
                now.reserve,
                now.headroom,
                now.deficitLeft,
                now.draw,
                highest,
                affordable);
        if (now.profit.isNegative()) {
            report.finding(Finding.warning(
                    Troubles.LOSS_YEAR,
                    Text.of("dashboard.loss", now.profit.negated().text())));
        }
        if (!now.profit.isPositive()) {
            return report.answering(Text.of("allocation.loss"));
        }
        report.keyFigures(now.dividend, now.refund, now.headroom, affordable)
                .table(resolution(last))
                .chart(tradeOff());
        LimitChecks checks = new LimitChecks(now);
        report.table(checks.table()).findings(checks.findings());
        if (now.plan.dividendBaseAssumed()) {
            report.finding(Finding.warning("BASE_ASSUMED", Text.of("allocation.baseAssumed")));
        }
        Figure byRate = now.plan.refundRate() == null
                ? now.refund
                : now.interest.at(Figure.constant(now.plan.refundRate(), Unit.PERCENT));
        if (byRate.isDefined() && !byRate.showsAs(now.refund)) {
            report.finding(Finding.warning("REFUND_AMOUNT_WINS", Text.of("allocation.amountWins", byRate.text())));
        }
        if (checks.areMet()) {
            return report.answering(approval(affordable));
        }
        return report.answering(
                checks.has(LimitChecks.BROKEN) ? refusal() : Text.of("allocation.mayNotFit", affordable.text()));
    }

    private Text refusal() {
        if (now.plan.dividendBaseAssumed()) {
            return Text.of("allocation.unlawful");
        }
        if (now.lawfulHeadroom.isNegative()) {
            return Text.of("allocation.short", now.lawfulHeadroom.negated().text());
        }
        return now.headroom.isNegative()
                ? Text.of("allocation.overDeficit", now.headroom.negated().text())
                : Text.of("allocation.unlawful");
    }

    private Text approval(Figure affordable) {
        if (now.deficitLeft.isPositive()) {
            return Text.of("allocation.allToDeficit", now.deficitLeft.text());
        }
        Text verdict = now.dividend.isZero()
                ? Text.of("allocation.noDividend", now.headroom.text())
                : Text.of(
                        now.plan.dividendBaseAssumed() ? "allocation.mayFit" : "allocation.answer",
                        now.rate.text(),
                        now.headroom.text());
        if (affordable.isDefined()) {
            verdict = Text.sentences(
                    verdict,
                    Text.of(
                            now.plan.setAside().signum() == 0 ? "allocation.highestBeforeFunds" : "allocation.highest",
                            affordable.text()));
        }
        return now.plan.limitsConfirmed() ? verdict : Text.sentences(verdict, Text.of("allocation.unconfirmed"));
    }

    private Table resolution(@Nullable Allocation last) {
        List<Row> rows = new ArrayList<>();
        List<Function<Allocation, Figure>> parts = List.of(
                each -> each.reserve,
                each -> each.leagueFee,
                each -> each.dividend,
                each -> each.refund,
                each -> each.bonus);
        parts.forEach(part -> rows.add(row(part.apply(now), last == null ? null : part.apply(last), last)));
        List<Figure> lastFunds = last == null ? new ArrayList<>() : new ArrayList<>(last.funds);
        for (Figure fund : now.funds) {
            Figure before = lastFunds.stream()
                    .filter(each -> Objects.equals(each.label(), fund.label()))
                    .findFirst()
                    .orElse(null);
            lastFunds.remove(before);
            rows.add(row(fund, before, last));
        }
        lastFunds.forEach(fund -> rows.add(Row.of(
                requireNonNull(fund.label()),
                Cell.EMPTY,
                Cell.EMPTY,
                Cell.of(fund),
                Cell.of(requireNonNull(last).ofProfit(fund)))));
        if (now.draw.isPositive() || (last != null && last.draw.isPositive())) {
            rows.add(row(now.draw, last == null ? null : last.draw, last));
        }
        rows.add(row(now.profit, last == null ? null : last.profit, last).total());
        List<Text> headings = new ArrayList<>(
                List.of(Text.of("column.item"), Text.of("column.baht"), Text.of("allocation.ofProfit")));
        if (last != null) {
            headings.addAll(List.of(Text.of("allocation.lastYear"), Text.of("allocation.ofLastYearsProfit")));
        }
        rows.add(
                last == null
                        ? Row.of(Text.of(Fact.DIVIDEND_RATE), Cell.of(now.rate), Cell.EMPTY)
                        : Row.of(
                                Text.of(Fact.DIVIDEND_RATE),
                                Cell.of(now.rate),
                                Cell.EMPTY,
                                Cell.of(last.rate),
                                Cell.EMPTY));
        return Table.of("resolution", headings, rows)
                .noted(
                        last == null || last.plan.setAside().signum() > 0
                                ? Text.of("allocation.reserveNote")
                                : Text.sentences(
                                        Text.of("allocation.reserveNote"), Text.of("allocation.lastYearsFunds")));
    }

    private Row row(Figure amount, @Nullable Figure before, @Nullable Allocation last) {
        Text label = requireNonNull(amount.label());
        List<Cell> cells = new ArrayList<>(List.of(Cell.of(amount), Cell.of(now.ofProfit(amount))));
        if (last != null) {
            cells.add(before == null ? Cell.EMPTY : Cell.of(before));
            cells.add(before == null || !last.profit.isPositive() ? Cell.EMPTY : Cell.of(last.ofProfit(before)));
        }
        return new Row(Row.Style.PLAIN, label, cells);
    }

    /** Refunds from 0 to 30%: of member-loan interest where that is known, and otherwise of profit. */
    private Chart tradeOff() {
        boolean ofInterest = now.interest.isPositive();
        List<Figure> shares = IntStream.rangeClosed(0, 6)
                .mapToObj(step -> Figure.constant(step * 5L, Unit.PERCENT))
                .toList();
        List<Figure> rates = shares.stream()
                .map(share -> now.highestRate((ofInterest ? now.interest : now.profit).at(share))
                        .rounded(Operation.ROUND_DOWN, 2))
                .toList();
        return new Chart(
                "tradeOff",
                Text.of(ofInterest ? "chart.tradeOff" : "chart.tradeOffOfProfit"),
                Chart.Kind.COLUMNS,
                shares.stream().map(Figure::text).toList(),
                List.of(new Chart.Series(Text.of("figure.dividendRate.affordable"), rates)));
    }
}
