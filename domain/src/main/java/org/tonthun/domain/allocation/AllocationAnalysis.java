package org.tonthun.domain.allocation;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.tonthun.domain.check.Finding;
import org.tonthun.domain.check.InvalidInput;
import org.tonthun.domain.figure.Figure;
import org.tonthun.domain.figure.Operation;
import org.tonthun.domain.report.Cell;
import org.tonthun.domain.report.Chart;
import org.tonthun.domain.report.Report;
import org.tonthun.domain.report.Row;
import org.tonthun.domain.report.Table;
import org.tonthun.domain.statement.Era;
import org.tonthun.domain.statement.Fact;
import org.tonthun.domain.statement.FiscalYear;
import org.tonthun.domain.text.Text;
import org.tonthun.domain.text.Unit;

/** The report on a profit allocation: the resolution, each limit met or broken, and what more could be afforded. */
public final class AllocationAnalysis {
    private static final String BROKEN = "LIMIT_BROKEN";

    private final Allocation now;
    private final Report.Builder report;

    private AllocationAnalysis(Plan plan) {
        now = new Allocation(plan, "");
        Text title = Text.of("allocation.title");
        report = Report.titled(
                plan.year() == null ? title : Text.of("label.ofYear", title, Text.year(Era.buddhist(plan.year()))));
    }

    public static Report report(Plan plan) {
        return report(plan, null);
    }

    /** With last year's plan beside it. */
    public static Report report(Plan plan, @Nullable Plan lastYear) {
        return new AllocationAnalysis(plan).build(lastYear == null ? null : new Allocation(lastYear, "lastYear"));
    }

    /** The year with the facts that this plan settles. Refuses a plan that breaks a limit or has no profit to allocate. */
    public static FiscalYear adopt(Plan plan, FiscalYear year, BigDecimal welfareExpenses) {
        Report report = report(plan);
        if (!report.figure("headroom").isDefined()
                || report.findings().stream().anyMatch(finding -> finding.code().equals(BROKEN))) {
            throw InvalidInput.of("", Text.of("problem.unlawfulPlan"));
        }
        BigDecimal welfare = plan.funds().stream()
                .filter(Plan.Fund::welfare)
                .map(Plan.Fund::amount)
                .reduce(welfareExpenses, BigDecimal::add);
        return year.with(Fact.DIVIDEND_RATE, plan.dividendRate())
                .with(Fact.DIVIDEND_BASE, plan.dividendBase())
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
                highest,
                affordable);
        if (!now.profit.isPositive()) {
            return report.answering(Text.of("allocation.loss"));
        }
        report.keyFigures(now.dividend, now.refund, now.headroom, affordable)
                .table(resolution(last))
                .chart(tradeOff());
        if (now.draw.isPositive() && now.plan.equalisationBalance() == null) {
            report.finding(Finding.warning("DRAW_UNCHECKED", Text.of("allocation.drawUnchecked")));
        }
        if (!checkLimits()) {
            return report.answering(
                    now.headroom.isNegative()
                            ? Text.of(
                                    "allocation.short",
                                    Text.money(
                                            requireNonNull(now.headroom.value()).negate()))
                            : Text.of("allocation.unlawful"));
        }
        return report.answering(Text.of("allocation.answer", now.rate.text(), now.headroom.text(), affordable.text()));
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
        lastFunds.forEach(
                fund -> rows.add(Row.of(requireNonNull(fund.label()), Cell.EMPTY, Cell.EMPTY, Cell.of(fund))));
        if (now.draw.isPositive() || (last != null && last.draw.isPositive())) {
            rows.add(row(now.draw, last == null ? null : last.draw, last));
        }
        rows.add(row(now.profit, last == null ? null : last.profit, last).total());
        List<Text> headings = new ArrayList<>(
                List.of(Text.of("column.item"), Text.of("column.baht"), Text.of("allocation.ofProfit")));
        if (last != null) {
            headings.add(Text.of("allocation.lastYear"));
        }
        rows.add(
                last == null
                        ? Row.of(Text.of(Fact.DIVIDEND_RATE), Cell.of(now.rate), Cell.EMPTY)
                        : Row.of(Text.of(Fact.DIVIDEND_RATE), Cell.of(now.rate), Cell.EMPTY, Cell.of(last.rate)));
        return Table.of("resolution", headings, rows);
    }

    private Row row(Figure amount, @Nullable Figure before, @Nullable Allocation last) {
        Text label = requireNonNull(amount.label());
        List<Cell> cells = new ArrayList<>(List.of(Cell.of(amount), Cell.of(ofProfit(amount))));
        if (last != null) {
            cells.add(before == null ? Cell.EMPTY : Cell.of(before));
        }
        return new Row(Row.Style.PLAIN, label, cells);
    }

    private Figure ofProfit(Figure amount) {
        return amount.asPercentOf(now.profit).labelled(Text.of("label.shareOf", requireNonNull(amount.label())));
    }

    /** Tables every limit, and tells whether all are met. */
    private boolean checkLimits() {
        List<Row> rows = new ArrayList<>();
        boolean lawful = true;
        for (Limits.InForce limit : now.limits.values()) {
            Figure planned = switch (limit.rule()) {
                case RESERVE_MINIMUM -> ofProfit(now.reserve);
                case LEAGUE_FEE_RATE -> ofProfit(now.leagueFee);
                case LEAGUE_FEE_CAP -> now.leagueFee;
                case DIVIDEND_RATE_CAP -> now.rate;
                case BONUS_CAP -> ofProfit(now.bonus);
                case DIVIDEND_SHARE_CAP -> ofProfit(now.dividend);
            };
            // The fee is worked out from its limits, so it can't break them.
            boolean broken = switch (limit.rule()) {
                case RESERVE_MINIMUM -> now.headroom.isNegative();
                case LEAGUE_FEE_RATE, LEAGUE_FEE_CAP -> false;
                default -> planned.minus(limit.value()).isPositive();
            };
            String status = !limit.value().isDefined() ? "limits.off" : broken ? "limits.broken" : "limits.met";
            rows.add(Row.of(
                    Text.of(limit.rule()),
                    Cell.of(Text.of(status)),
                    limit.value().isDefined() ? Cell.of(limit.value()) : Cell.EMPTY,
                    Cell.of(planned),
                    Cell.of(limit.source())));
            if (broken) {
                lawful = false;
                report.finding(Finding.error(
                        BROKEN,
                        Text.of(
                                "limits.finding",
                                Text.of(limit.rule()),
                                limit.value().text(),
                                planned.text())));
            }
        }
        report.table(Table.of(
                "limits",
                List.of(
                        Text.of("limits.rule"),
                        Text.of("column.status"),
                        Text.of("limits.value"),
                        Text.of("limits.planned"),
                        Text.of("limits.source")),
                rows));
        return lawful;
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
