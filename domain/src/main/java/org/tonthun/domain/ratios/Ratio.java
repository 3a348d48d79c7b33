package org.tonthun.domain.ratios;

import org.tonthun.domain.figure.Better;
import org.tonthun.domain.text.Unit;

/** The ratios: first the federation method's fourteen, then those of the other benchmarks, then the rest. */
public enum Ratio {
    LOANS_TO_ASSETS("loansToAssets", Family.CAPITAL, Unit.PERCENT),
    SAVINGS_TO_ASSETS("savingsToAssets", Family.CAPITAL, Unit.PERCENT),
    SHARES_TO_ASSETS("sharesToAssets", Family.CAPITAL, Unit.PERCENT),
    BORROWING_TO_ASSETS("borrowingToAssets", Family.CAPITAL, Unit.PERCENT),
    RESERVE_TO_SHARES("reserveToShares", Family.CAPITAL, Unit.PERCENT),
    CURRENT_RATIO("currentRatio", Family.LIQUIDITY, Unit.TIMES),
    PROFIT_TO_SHARES("profitToShares", Family.EARNINGS, Unit.PERCENT),
    EXPENSES_TO_ASSETS("expensesToAssets", Family.EARNINGS, Unit.PERCENT),
    NPL_TO_LOANS("nplToLoans", Family.ASSET_QUALITY, Unit.PERCENT),
    FIXED_ASSETS_TO_RESERVE("fixedAssetsToReserve", Family.ASSET_QUALITY, Unit.TIMES),
    MEMBER_LOANS_TO_SHARES_AND_RESERVE("memberLoansToSharesAndReserve", Family.ASSET_QUALITY, Unit.TIMES),
    SHARE_GROWTH("shareGrowth", Family.GROWTH, Unit.PERCENT),
    RESERVE_GROWTH("reserveGrowth", Family.GROWTH, Unit.PERCENT),
    WELFARE_TO_SHARES("welfareToShares", Family.WELFARE, Unit.PERCENT),

    LIABILITIES_TO_EQUITY("liabilitiesToEquity", Family.CAPITAL, Unit.TIMES),
    RESERVE_TO_ASSETS("reserveToAssets", Family.CAPITAL, Unit.PERCENT),
    NET_LOANS_TO_ASSETS("netLoansToAssets", Family.CAPITAL, Unit.PERCENT),
    LIQUID_ASSETS_TO_SAVINGS("liquidAssetsToSavings", Family.LIQUIDITY, Unit.PERCENT),
    RETURN_ON_ASSETS("returnOnAssets", Family.EARNINGS, Unit.PERCENT),
    EXPENSE_TO_PROFIT("expenseToProfit", Family.EARNINGS, Unit.PERCENT),
    EXPENSE_TO_AVERAGE_ASSETS("expenseToAverageAssets", Family.EARNINGS, Unit.PERCENT),
    PERFORMING_LOANS("performingLoans", Family.ASSET_QUALITY, Unit.PERCENT),
    NON_EARNING_ASSETS("nonEarningAssets", Family.ASSET_QUALITY, Unit.PERCENT),

    RETURN_ON_EQUITY("returnOnEquity", Family.EARNINGS, Unit.PERCENT),
    NET_MARGIN("netMargin", Family.EARNINGS, Unit.PERCENT),
    ASSET_GROWTH("assetGrowth", Family.GROWTH, Unit.PERCENT),
    EQUITY_GROWTH("equityGrowth", Family.GROWTH, Unit.PERCENT),
    LOAN_GROWTH("loanGrowth", Family.GROWTH, Unit.PERCENT),
    SAVINGS_GROWTH("savingsGrowth", Family.GROWTH, Unit.PERCENT),
    MEMBER_GROWTH("memberGrowth", Family.GROWTH, Unit.PERCENT),
    PROFIT_PER_MEMBER("profitPerMember", Family.PER_MEMBER, Unit.MONEY),
    SAVINGS_PER_MEMBER("savingsPerMember", Family.PER_MEMBER, Unit.MONEY),
    DEBT_PER_MEMBER("debtPerMember", Family.PER_MEMBER, Unit.MONEY),
    GROSS_MARGIN("grossMargin", Family.EARNINGS, Unit.PERCENT),
    RETURN_ON_AVERAGE_EQUITY("returnOnAverageEquity", Family.EARNINGS, Unit.PERCENT);

    public enum Family {
        CAPITAL,
        LIQUIDITY,
        EARNINGS,
        ASSET_QUALITY,
        GROWTH,
        WELFARE,
        PER_MEMBER
    }

    private final String key;
    private final Family family;
    private final Unit unit;

    Ratio(String key, Family family, Unit unit) {
        this.key = key;
        this.family = family;
        this.unit = unit;
    }

    public String key() {
        return key;
    }

    public Family family() {
        return family;
    }

    public Unit unit() {
        return unit;
    }

    /** How funds are divided, and growth in loans or savings, are matters of policy. */
    public Better better() {
        return switch (this) {
            case EXPENSES_TO_ASSETS,
                    NPL_TO_LOANS,
                    FIXED_ASSETS_TO_RESERVE,
                    LIABILITIES_TO_EQUITY,
                    EXPENSE_TO_PROFIT,
                    EXPENSE_TO_AVERAGE_ASSETS,
                    NON_EARNING_ASSETS,
                    BORROWING_TO_ASSETS -> Better.LOWER;
            case LOANS_TO_ASSETS,
                    SAVINGS_TO_ASSETS,
                    SHARES_TO_ASSETS,
                    NET_LOANS_TO_ASSETS,
                    MEMBER_LOANS_TO_SHARES_AND_RESERVE,
                    ASSET_GROWTH,
                    LOAN_GROWTH,
                    SAVINGS_GROWTH,
                    DEBT_PER_MEMBER,
                    WELFARE_TO_SHARES -> Better.NEITHER;
            default -> Better.HIGHER;
        };
    }
}
