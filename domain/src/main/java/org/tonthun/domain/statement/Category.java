package org.tonthun.domain.statement;

import java.util.Arrays;
import java.util.List;

/** What a line is. Expenses are positive, and an allowance is negative. */
public enum Category {
    CASH(Side.ASSET),
    BANK_DEPOSIT(Side.ASSET),
    COOP_DEPOSIT(Side.ASSET),
    MEMBER_LOAN(Side.ASSET),
    COOP_LOAN(Side.ASSET),
    LOAN_ALLOWANCE(Side.ASSET),
    SECURITIES(Side.ASSET),
    FIXED_ASSET(Side.ASSET),
    OTHER_ASSET(Side.ASSET),
    MEMBER_SAVINGS(Side.LIABILITY),
    COOP_SAVINGS(Side.LIABILITY),
    BORROWING(Side.LIABILITY),
    PROVISION(Side.LIABILITY),
    OTHER_LIABILITY(Side.LIABILITY),
    SHARE_CAPITAL(Side.EQUITY),
    RESERVE(Side.EQUITY),
    ACCUMULATED_FUND(Side.EQUITY),
    OTHER_EQUITY(Side.EQUITY),
    NET_PROFIT(Side.EQUITY),
    MEMBER_LOAN_INTEREST(Side.INCOME),
    COOP_LOAN_INTEREST(Side.INCOME),
    DEPOSIT_INTEREST_INCOME(Side.INCOME),
    INVESTMENT_INCOME(Side.INCOME),
    OTHER_INCOME(Side.INCOME),
    SAVINGS_INTEREST_EXPENSE(Side.EXPENSE),
    BORROWING_INTEREST_EXPENSE(Side.EXPENSE),
    BAD_DEBT_EXPENSE(Side.EXPENSE),
    OPERATING_EXPENSE(Side.EXPENSE),
    OTHER_EXPENSE(Side.EXPENSE),
    // Last, so that the released constants keep their ordinals.
    SALES(Side.INCOME),
    COST_OF_SALES(Side.EXPENSE);

    private final Side side;

    Category(Side side) {
        this.side = side;
    }

    public Side side() {
        return side;
    }

    public boolean isTrading() {
        return this == SALES || this == COST_OF_SALES;
    }

    public static List<Category> on(Side side) {
        return Arrays.stream(values()).filter(category -> category.side == side).toList();
    }
}
