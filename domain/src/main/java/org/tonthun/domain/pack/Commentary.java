package org.tonthun.domain.pack;

import org.jspecify.annotations.Nullable;
import org.tonthun.domain.check.Checks;

/** A manager's own words on a year or a month, for its board pack. */
public record Commentary(@Nullable String commentary) {

    private static final int LONGEST = 10_000;

    public Commentary {
        new Checks().length("commentary", commentary, LONGEST).done();
    }
}
