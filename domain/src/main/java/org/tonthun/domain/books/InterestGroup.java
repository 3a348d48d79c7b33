package org.tonthun.domain.books;

import java.math.BigDecimal;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.tonthun.domain.figure.Figure;
import org.tonthun.domain.statement.Category;
import org.tonthun.domain.statement.Side;

/** Balances that earn or pay interest, with the category in which the income statement reports it. */
public enum InterestGroup {
    MEMBER_LOANS("memberLoans", Category.MEMBER_LOAN_INTEREST, Category.MEMBER_LOAN),
    COOP_LOANS("coopLoans", Category.COOP_LOAN_INTEREST, Category.COOP_LOAN),
    DEPOSITS("deposits", Category.DEPOSIT_INTEREST_INCOME, Category.BANK_DEPOSIT, Category.COOP_DEPOSIT, Category.CASH),
    SECURITIES("securities", Category.INVESTMENT_INCOME, Category.SECURITIES),
    SAVINGS("savings", Category.SAVINGS_INTEREST_EXPENSE, Category.MEMBER_SAVINGS, Category.COOP_SAVINGS),
    BORROWING("borrowing", Category.BORROWING_INTEREST_EXPENSE, Category.BORROWING);

    /** In percent. A small balance can imply thousands. */
    public static final BigDecimal HIGHEST_PLAUSIBLE = BigDecimal.valueOf(20);

    private static final Map<Category, InterestGroup> BY_BALANCE = byBalance();

    private final String key;
    private final Category interest;

    @SuppressWarnings("ImmutableEnumChecker") // List.of is immutable
    private final List<Category> balances;

    InterestGroup(String key, Category interest, Category... balances) {
        this.key = key;
        this.interest = interest;
        this.balances = List.of(balances);
    }

    /** Its part of a figure's key, as in {@code cost.savings}. */
    public String key() {
        return key;
    }

    public Category interest() {
        return interest;
    }

    public List<Category> balances() {
        return balances;
    }

    public boolean isSource() {
        return interest.side() == Side.EXPENSE;
    }

    public static boolean isImplausible(Figure rate) {
        BigDecimal value = rate.value();
        return value != null && value.abs().compareTo(HIGHEST_PLAUSIBLE) > 0;
    }

    public static Optional<InterestGroup> holding(Category balance) {
        return Optional.ofNullable(BY_BALANCE.get(balance));
    }

    private static Map<Category, InterestGroup> byBalance() {
        Map<Category, InterestGroup> groups = new EnumMap<>(Category.class);
        for (InterestGroup group : values()) {
            group.balances.forEach(balance -> groups.put(balance, group));
        }
        return groups;
    }
}
