package org.tonthun.domain.treasury;

import static org.tonthun.domain.Samples.line;
import static org.tonthun.domain.Samples.n;

import java.math.BigDecimal;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.tonthun.domain.report.Report;
import org.tonthun.domain.statement.Category;
import org.tonthun.domain.statement.Facts;
import org.tonthun.domain.statement.FiscalYear;

/** A made-up balance sheet of 31 December 2568, in round numbers. */
final class MadeUpTreasury {
    static final String DATE = "2568-12-31";
    static final List<FiscalYear> YEARS = List.of(new FiscalYear(
            2568,
            List.of(
                    line("bank", Category.BANK_DEPOSIT, 100),
                    line("placed", Category.COOP_DEPOSIT, 400),
                    line("bonds", Category.SECURITIES, 300),
                    line("loans", Category.MEMBER_LOAN, 1700),
                    line("savings", Category.MEMBER_SAVINGS, 1000),
                    line("borrowed", Category.BORROWING, 400),
                    line("shares", Category.SHARE_CAPITAL, 900),
                    line("reserve", Category.RESERVE, 100),
                    line("profit", Category.NET_PROFIT, 100)),
            Facts.NONE));

    private MadeUpTreasury() {}

    /** The rest are pairs of a field and its value. */
    static ListedPosition position(String counterparty, Party party, Category category, double amount, Object... rest) {
        Map<Object, Object> given = new HashMap<>();
        for (int at = 0; at < rest.length; at += 2) {
            given.put(rest[at], rest[at + 1]);
        }
        Function<String, BigDecimal> number =
                field -> given.get(field) instanceof Number value ? n(value.doubleValue()) : null;
        return new ListedPosition(
                counterparty,
                null,
                party,
                category,
                n(amount),
                number.apply("face"),
                number.apply("marketValue"),
                number.apply("pledged"),
                number.apply("rate"),
                (Integer) given.get("coupons"),
                (String) given.get("start"),
                (String) given.get("maturity"),
                (String) given.get("reprices"),
                Boolean.TRUE.equals(given.get("frozen")),
                number.apply("renewal"),
                null,
                (Integer) given.get("instalments"));
    }

    static Report positions(ListedPosition... positions) {
        return new PositionsRequest(YEARS, List.of(), DATE, List.of(positions), null, null, null, null, null, List.of())
                .report();
    }

    static Report cash(List<ListedPosition> positions, double renewal, double withdrawn) {
        return new CashPlanRequest(
                        YEARS,
                        List.of(),
                        DATE,
                        positions,
                        null,
                        null,
                        null,
                        null,
                        List.of(),
                        List.of(),
                        n(renewal),
                        new CashPlanRequest.Withdrawal(n(withdrawn), null),
                        null)
                .report();
    }
}
