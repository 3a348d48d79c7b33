package org.tonthun.domain.reading.structure;

import org.jspecify.annotations.Nullable;
import org.tonthun.domain.reading.vocabulary.AccountName;
import org.tonthun.domain.reading.vocabulary.StatementSection;
import org.tonthun.domain.statement.Side;

/**
 * What stands around a line, as evidence of what it is.
 *
 * @param closed whether its section is known to reach this far, because a total or another section ends it
 * @param heading the subheading or group row that it stands under
 * @param total the nearest named total that it is found to add up to
 * @param nested whether numbering, an indent or a total shows that the heading reaches this far
 * @param code the side of the accounts whose codes are like its own
 */
public record Surroundings(
        @Nullable StatementSection section,
        boolean closed,
        @Nullable AccountName heading,
        boolean nested,
        @Nullable AccountName total,
        @Nullable Side code) {
    static final Surroundings NONE = new Surroundings(null, false, null, false, null, null);
}
