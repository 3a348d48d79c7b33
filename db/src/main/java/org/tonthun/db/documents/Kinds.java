package org.tonthun.db.documents;

import org.tonthun.domain.allocation.Limits;
import org.tonthun.domain.allocation.Proposal;
import org.tonthun.domain.whatif.Scenario;

/** Every kind of document, with the record that it is stored as. */
public final class Kinds {
    public static final Shelf.Kind<Scenario> SCENARIO = new Shelf.Kind<>("SCENARIO", Scenario.class);
    public static final Shelf.Kind<Proposal> ALLOCATION = new Shelf.Kind<>("ALLOCATION", Proposal.class);
    public static final Shelf.Kind<Limits> LIMITS = new Shelf.Kind<>("LIMITS", Limits.class);

    private Kinds() {}
}
