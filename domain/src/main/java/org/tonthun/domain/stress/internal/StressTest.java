package org.tonthun.domain.stress.internal;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.tonthun.domain.check.Checks;

/** A test as an organisation keeps it. It belongs to no period, and is run on whichever is in hand. */
public record StressTest(
        String name, Events events, @Nullable Expected expected) {
    public StressTest {
        new Checks().name("name", name).done();
    }

    public Chain on(StartingPoint start) {
        return new Chain(start.expecting(Objects.requireNonNullElse(expected, Expected.AS_PROPOSED)), events, true);
    }
}
