package org.tonthun.domain.statement;

import org.tonthun.domain.text.Unit;

/** Something known about a year that its statements don't print. */
public enum Fact {
    DIVIDEND_RATE("dividendRate", Unit.PERCENT),
    /** Shares weighted by the time they were held, on which the dividend is really paid. */
    DIVIDEND_BASE("dividendBase", Unit.MONEY),
    REFUND_RATE("refundRate", Unit.PERCENT),
    /** The patronage refund as an amount; it wins over the rate. */
    REFUND_PAID("refundPaid", Unit.MONEY),
    BOND_YIELD("bondYield", Unit.PERCENT),
    NON_PERFORMING_LOANS("nonPerformingLoans", Unit.MONEY),
    WELFARE_ALLOCATION("welfareAllocation", Unit.MONEY),
    LOSS_BROUGHT_FORWARD("lossBroughtForward", Unit.MONEY),
    MEMBERS("members", Unit.COUNT),
    /** What the adopted allocation gives to the bonus and to all funds. That it is known marks the allocation as adopted. */
    BONUS_AND_FUNDS("bonusAndFunds", Unit.MONEY),
    /** What that allocation takes from the dividend-equalisation fund. */
    EQUALISATION_DRAW("equalisationDraw", Unit.MONEY),
    /** This and the rest are the memo lines of the monthly summary of assets and liabilities. */
    PLEDGED_ASSETS("pledgedAssets", Unit.MONEY),
    PLEDGED_SECURITIES("pledgedSecurities", Unit.MONEY),
    LARGE_COOP_DEPOSITS("largeCoopDeposits", Unit.MONEY),
    INVESTMENTS_OUTSIDE_ACT("investmentsOutsideAct", Unit.MONEY),
    CONTINGENT_LIABILITIES("contingentLiabilities", Unit.MONEY);

    private final String key;
    private final Unit unit;

    Fact(String key, Unit unit) {
        this.key = key;
        this.unit = unit;
    }

    /** Its name in the API and in the template's category column. */
    public String key() {
        return key;
    }

    public Unit unit() {
        return unit;
    }
}
