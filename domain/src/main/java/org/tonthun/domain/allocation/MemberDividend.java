package org.tonthun.domain.allocation;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.tonthun.domain.check.Checks;
import org.tonthun.domain.check.Finding;
import org.tonthun.domain.figure.Figure;
import org.tonthun.domain.figure.Operation;
import org.tonthun.domain.report.Cell;
import org.tonthun.domain.report.Report;
import org.tonthun.domain.report.Row;
import org.tonthun.domain.report.Table;
import org.tonthun.domain.statement.Era;
import org.tonthun.domain.statement.Fact;
import org.tonthun.domain.statement.FiscalYear;
import org.tonthun.domain.text.Text;
import org.tonthun.domain.text.Unit;

/**
 * One member's dividend and refund. In a year of n months, opening shares count for all of it, and shares bought in
 * month m for (n − m) ÷ n of it. The rate is for that period.
 *
 * @param monthlyShares bought in each month of the fiscal year, from its first
 * @param months twelve if absent
 * @param paidByCutOff whether shares are paid by the by-laws' cut-off day, and so count in their own month too
 * @param year chooses among dated {@code limits}
 * @param cooperativeInterest all members' loan interest, which with {@code cooperativeShares} tells whom a refund favours
 * @param cooperativeShares the cooperative's dividend base
 */
public record MemberDividend(
        BigDecimal openingShares,
        List<BigDecimal> monthlyShares,
        BigDecimal dividendRate,
        @Nullable BigDecimal interestPaid,
        @Nullable BigDecimal refundRate,
        @Nullable Integer months,
        boolean paidByCutOff,
        @Nullable Integer year,
        List<Limit> limits,
        @Nullable BigDecimal cooperativeInterest,
        @Nullable BigDecimal cooperativeShares) {
    public static final int MONTHS = 12;

    public MemberDividend {
        Checks checks = new Checks()
                .notNegative("openingShares", openingShares)
                .between("months", months == null ? null : BigDecimal.valueOf(months), 1, FiscalYear.MOST_MONTHS)
                .atMost("monthlyShares", monthlyShares, months == null ? MONTHS : months)
                .that(year == null || Era.isPlausible(year), "year", Text.of("problem.year"))
                .atMost("limits", limits, 100)
                .notNegative("cooperativeInterest", cooperativeInterest)
                .notNegative("cooperativeShares", cooperativeShares)
                .rate("dividendRate", dividendRate)
                .notNegative("interestPaid", interestPaid)
                .rate("refundRate", refundRate);
        for (int month = 0; month < monthlyShares.size(); month++) {
            checks.notNegative("monthlyShares[" + month + "]", monthlyShares.get(month));
        }
        checks.done();
        monthlyShares = List.copyOf(monthlyShares);
        limits = List.copyOf(limits);
    }

    public MemberDividend(
            BigDecimal openingShares,
            List<BigDecimal> monthlyShares,
            BigDecimal dividendRate,
            @Nullable BigDecimal interestPaid,
            @Nullable BigDecimal refundRate) {
        this(
                openingShares,
                monthlyShares,
                dividendRate,
                interestPaid,
                refundRate,
                null,
                false,
                null,
                List.of(),
                null,
                null);
    }

    public Report report() {
        Figure opening = Figure.field("openingShares", Text.of("member.openingShares"), Unit.MONEY, openingShares);
        int length = months == null ? MONTHS : months;
        Figure period = Figure.constant(length, Unit.COUNT);
        List<Figure> shareMonths = new ArrayList<>(List.of(opening.times(period)));
        List<Row> rows = new ArrayList<>(List.of(row(opening, period, period)));
        for (int month = 1; month <= monthlyShares.size(); month++) {
            Figure bought = Figure.field(
                    "monthlyShares[" + (month - 1) + "]",
                    Text.of("member.month", Text.count(month)),
                    Unit.MONEY,
                    monthlyShares.get(month - 1));
            Figure held = Figure.constant((long) length - month + (paidByCutOff ? 1 : 0), Unit.COUNT);
            shareMonths.add(bought.times(held));
            rows.add(row(bought, held, period));
        }
        // Divided once, at the end, so that an exact half satang is not tipped by a recurring decimal.
        Figure allMonths = Figure.sum(Unit.MONEY, shareMonths).labelled(Text.of("member.shareMonths"));
        Figure base = allMonths.over(period).named("dividendBase", Text.of(Fact.DIVIDEND_BASE));
        Figure rate = Figure.field("dividendRate", Text.of(Fact.DIVIDEND_RATE), Unit.PERCENT, dividendRate);
        Figure dividend =
                allMonths.at(rate).over(period).rounded(Operation.ROUND, 2).named("dividend");
        Figure interest = Figure.field(
                "interestPaid",
                Text.of("member.interestPaid"),
                Unit.MONEY,
                interestPaid == null ? BigDecimal.ZERO : interestPaid);
        Figure refund = (interest.isZero() && refundRate == null
                        ? interest
                        : interest.at(Figure.field("refundRate", Text.of(Fact.REFUND_RATE), Unit.PERCENT, refundRate)))
                .rounded(Operation.ROUND, 2)
                .named("refund");
        Figure total = dividend.plus(refund).named("total", Text.of("member.total"));
        rows.add(Row.of(Text.of("row.total"), Cell.EMPTY, Cell.EMPTY, Cell.of(base))
                .total());
        Optional<Finding> overCap =
                overCap(rate.times(Figure.constant(MONTHS, Unit.COUNT)).over(period));
        Text answer = Text.of("member.answer", total.text(), dividend.text(), refund.text());
        return Report.titled(Text.of("member.title"))
                .findings(overCap.stream().toList())
                .findings(whichFavours(interest, base).stream().toList())
                .keyFigures(dividend, refund, total)
                .figures(base)
                .table(Table.of(
                        "memberShares",
                        List.of(
                                Text.of("column.item"),
                                Text.of("column.baht"),
                                Text.of("member.monthsHeld"),
                                Text.of("column.weighted")),
                        rows))
                .answering(total, overCap.isPresent() ? Text.sentences(answer, Text.of("whatIf.objected")) : answer);
    }

    /** The cap is on the rate for a year. */
    private Optional<Finding> overCap(Figure yearly) {
        Figure cap =
                new Limits(limits).inForce(Limit.Rule.DIVIDEND_RATE_CAP, year).value();
        return Optional.of(Finding.warning("ABOVE_LIMIT", Text.of("member.overCap", yearly.text(), cap.text())))
                .filter(any -> yearly.minus(cap).isPositive());
    }

    /** Money moved from the dividend to the refund helps exactly those who pay more interest per share than all members do. */
    private Optional<Finding> whichFavours(Figure interest, Figure shares) {
        if (cooperativeInterest == null || cooperativeShares == null || cooperativeInterest.signum() == 0) {
            return Optional.empty();
        }
        Figure own = interest.asPercentOf(shares);
        Figure all = Figure.constant(cooperativeInterest, Unit.MONEY)
                .asPercentOf(Figure.constant(cooperativeShares, Unit.MONEY));
        Figure lead = own.minus(all);
        return Optional.of(Finding.note(
                        "REFUND_OR_DIVIDEND",
                        Text.of(
                                lead.isPositive()
                                        ? "member.refundHelps"
                                        : lead.isNegative() ? "member.dividendHelps" : "member.neitherHelps",
                                own.bareText(),
                                all.bareText())))
                .filter(any -> lead.isDefined());
    }

    private static Row row(Figure shares, Figure held, Figure period) {
        Text label = requireNonNull(shares.label());
        return Row.of(
                label,
                Cell.of(shares),
                Cell.of(held.text()),
                Cell.of(shares.times(held).over(period).labelled(Text.of("label.weightedOf", label))));
    }
}
