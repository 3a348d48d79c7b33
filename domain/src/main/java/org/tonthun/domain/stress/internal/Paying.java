package org.tonthun.domain.stress.internal;

import java.util.List;
import org.tonthun.domain.figure.Figure;
import org.tonthun.domain.statement.Category;
import org.tonthun.domain.treasury.internal.CashPlan;
import org.tonthun.domain.treasury.internal.Holdings;

/** Whether the cooperative can pay its way for twelve months. The best comes first. */
public enum Paying {
    FROM_CASH,
    /** By drawing credit, calling deposits back or selling securities. */
    BY_RAISING,
    /** What is known is not enough, but what is not listed might be. */
    NOT_SHOWN,
    CANNOT;

    public static Paying of(Holdings holdings, CashPlan plan) {
        if (plan.cover().shownSign() >= 0) {
            return plan.lowest().shownSign() >= 0 ? FROM_CASH : BY_RAISING;
        }
        Figure unseen = holdings.unseen(
                List.of(Category.COOP_DEPOSIT, Category.SECURITIES, Category.COOP_LOAN, Category.BORROWING));
        return holdings.all().isEmpty() || plan.cover().plus(unseen).shownSign() >= 0 ? NOT_SHOWN : CANNOT;
    }

    public boolean isShown() {
        return this == FROM_CASH || this == BY_RAISING;
    }
}
