package org.tonthun.domain.allocation;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tonthun.domain.check.Checks;
import org.tonthun.domain.figure.Figure;
import org.tonthun.domain.figure.Operation;
import org.tonthun.domain.report.Cell;
import org.tonthun.domain.report.Report;
import org.tonthun.domain.report.Row;
import org.tonthun.domain.report.Table;
import org.tonthun.domain.statement.Fact;
import org.tonthun.domain.text.Text;
import org.tonthun.domain.text.Unit;

/**
 * One member's dividend and refund. Opening shares count for the whole year, and shares bought in month m for
 * (12 − m) ÷ 12 of it.
 *
 * @param monthlyShares bought in each month of the fiscal year, from its first
 */
public record MemberDividend(
        BigDecimal openingShares,
        List<BigDecimal> monthlyShares,
        BigDecimal dividendRate,
        @Nullable BigDecimal interestPaid,
        @Nullable BigDecimal refundRate) {
    public static final int MONTHS = 12;

    public MemberDividend {
        Checks checks = new Checks()
                .notNegative("openingShares", openingShares)
                .atMost("monthlyShares", monthlyShares, MONTHS)
                .rate("dividendRate", dividendRate)
                .notNegative("interestPaid", interestPaid)
                .rate("refundRate", refundRate);
        for (int month = 0; month < monthlyShares.size(); month++) {
            checks.notNegative("monthlyShares[" + month + "]", monthlyShares.get(month));
        }
        checks.done();
        monthlyShares = List.copyOf(monthlyShares);
    }

    public Report report() {
        Figure opening = Figure.field("openingShares", Text.of("member.openingShares"), Unit.MONEY, openingShares);
        Figure twelve = Figure.constant(MONTHS, Unit.COUNT);
        List<Figure> shareMonths = new ArrayList<>(List.of(opening.times(twelve)));
        List<Row> rows = new ArrayList<>(List.of(row(opening, twelve, twelve)));
        for (int month = 1; month <= monthlyShares.size(); month++) {
            Figure bought = Figure.field(
                    "monthlyShares[" + (month - 1) + "]",
                    Text.of("member.month", Text.count(month)),
                    Unit.MONEY,
                    monthlyShares.get(month - 1));
            Figure held = Figure.constant(MONTHS - month, Unit.COUNT);
            shareMonths.add(bought.times(held));
            rows.add(row(bought, held, twelve));
        }
        // Divided once, at the end, so that an exact half satang is not tipped by a recurring decimal.
        Figure allMonths = Figure.sum(Unit.MONEY, shareMonths).labelled(Text.of("member.shareMonths"));
        Figure base = allMonths.over(twelve).named("dividendBase", Text.of(Fact.DIVIDEND_BASE));
        Figure dividend = allMonths
                .at(Figure.field("dividendRate", Text.of(Fact.DIVIDEND_RATE), Unit.PERCENT, dividendRate))
                .over(twelve)
                .rounded(Operation.ROUND, 2)
                .named("dividend");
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
        return Report.titled(Text.of("member.title"))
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
                .answering(total, Text.of("member.answer", total.text(), dividend.text(), refund.text()));
    }

    private static Row row(Figure shares, Figure held, Figure twelve) {
        Text label = requireNonNull(shares.label());
        return Row.of(
                label,
                Cell.of(shares),
                Cell.of(held.text()),
                Cell.of(shares.times(held).over(twelve).labelled(Text.of("label.weightedOf", label))));
    }
}
