package org.tonthun.domain;

import static org.tonthun.domain.Samples.line;
import static org.tonthun.domain.statement.Category.BAD_DEBT_EXPENSE;
import static org.tonthun.domain.statement.Category.MEMBER_LOAN;
import static org.tonthun.domain.statement.Category.MEMBER_LOAN_INTEREST;
import static org.tonthun.domain.statement.Category.MEMBER_SAVINGS;
import static org.tonthun.domain.statement.Category.NET_PROFIT;
import static org.tonthun.domain.statement.Category.OPERATING_EXPENSE;
import static org.tonthun.domain.statement.Category.SAVINGS_INTEREST_EXPENSE;
import static org.tonthun.domain.statement.Category.SHARE_CAPITAL;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.tonthun.domain.statement.CalendarMonth;
import org.tonthun.domain.statement.Fact;
import org.tonthun.domain.statement.Facts;
import org.tonthun.domain.statement.FiscalYear;

/** Made-up month-ends of a cooperative whose year ends in September, small enough to work by hand. */
public final class Months {

    private Months() {}

    /** Each month earns 60 on loans, and pays 12 on savings and 8 in salaries. Loans are 12,000 plus 100 a month. */
    public static FiscalYear of(int year, int month) {
        return new FiscalYear(
                year,
                List.of(
                        line("loans", MEMBER_LOAN, 12_000 + 100 * month),
                        line("savings", MEMBER_SAVINGS, 6000 + 60 * month),
                        line("shares", SHARE_CAPITAL, 6000),
                        line("profit", NET_PROFIT, 40 * month),
                        line("loan interest", MEMBER_LOAN_INTEREST, 60 * month),
                        line("savings interest", SAVINGS_INTEREST_EXPENSE, 12 * month),
                        line("salaries", OPERATING_EXPENSE, 8 * month)),
                Facts.NONE,
                month,
                new CalendarMonth(year - 1, 9).plus(month).toString());
    }

    public static List<FiscalYear> some(int year, int... months) {
        return Arrays.stream(months).mapToObj(month -> of(year, month)).toList();
    }

    /** 2567 closed with loans of 12,000 and a profit of 400, after bad debts of 80 at its end. */
    public static FiscalYear lastYear() {
        return new FiscalYear(
                2567,
                List.of(
                        line("loans", MEMBER_LOAN, 12_000),
                        line("savings", MEMBER_SAVINGS, 5600),
                        line("shares", SHARE_CAPITAL, 6000),
                        line("profit", NET_PROFIT, 400),
                        line("loan interest", MEMBER_LOAN_INTEREST, 720),
                        line("savings interest", SAVINGS_INTEREST_EXPENSE, 144),
                        line("salaries", OPERATING_EXPENSE, 96),
                        line("bad debts", BAD_DEBT_EXPENSE, 80)),
                Facts.of(Map.of(
                        Fact.DIVIDEND_RATE,
                        Samples.n(4),
                        Fact.REFUND_RATE,
                        Samples.n(10),
                        Fact.BOND_YIELD,
                        Samples.n(2))));
    }

    public static FiscalYear balanceSheetOf(FiscalYear month) {
        return month.withLines(month.lines().stream()
                .filter(line -> line.category().side().isOnBalanceSheet())
                .toList());
    }
}
