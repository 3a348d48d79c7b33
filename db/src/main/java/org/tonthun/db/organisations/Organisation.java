package org.tonthun.db.organisations;

import org.jspecify.annotations.Nullable;
import org.tonthun.domain.statement.FiscalYear;
import org.tonthun.domain.statement.OrganisationKind;
import org.tonthun.domain.statement.Side;
import org.tonthun.domain.statement.SizeClass;

/**
 * A cooperative, fund or business. An example one was loaded for learning, not entered by its own staff.
 *
 * @param sizeChosen false while {@code sizeClass} is only the default, and years are scored by their assets instead
 * @param yearEnd the month, from 1, in which its fiscal year ends; null until someone says
 */
public record Organisation(
        long id,
        String name,
        OrganisationKind kind,
        SizeClass sizeClass,
        boolean example,
        boolean sizeChosen,
        @Nullable Integer yearEnd) {
    /** The one that a year is scored in: as chosen, or else as its assets suggest. */
    public SizeClass sizeIn(FiscalYear year) {
        return sizeChosen ? sizeClass : SizeClass.suggestedFor(year.total(Side.ASSET));
    }

    public @Nullable SizeClass chosenSize() {
        return sizeChosen ? sizeClass : null;
    }
}
