package org.tonthun.domain.whatif;

import java.util.List;
import org.tonthun.domain.statement.Category;
import org.tonthun.domain.statement.FiscalYear;

/**
 * Asks what a move in market rates would do to the spread.
 *
 * @param together the groups that also move at once; all of them if empty
 */
public record RateShockRequest(List<FiscalYear> years, List<Group> together, List<FiscalYear> monthEnds) {

    public RateShockRequest(List<FiscalYear> years, List<Group> together) {
        this(years, together, List.of());
    }

    /** Rates that move as one. */
    public enum Group {
        SAVINGS,
        BORROWING,
        DEPOSITS,
        LOANS;

        boolean holds(Category category) {
            return switch (this) {
                case SAVINGS -> category == Category.MEMBER_SAVINGS || category == Category.COOP_SAVINGS;
                case BORROWING -> category == Category.BORROWING;
                case DEPOSITS -> category == Category.BANK_DEPOSIT || category == Category.COOP_DEPOSIT;
                case LOANS -> category == Category.MEMBER_LOAN || category == Category.COOP_LOAN;
            };
        }
    }
}
