package org.tonthun.db.history;

import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** Who made a version of a record, when and how. Versions count from 1. */
public record Stamp(int version, Change change, @Nullable String reason, String by, Instant at) {}
