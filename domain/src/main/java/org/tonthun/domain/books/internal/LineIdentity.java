package org.tonthun.domain.books.internal;

import org.tonthun.domain.reading.Spelling;
import org.tonthun.domain.statement.Line;
import org.tonthun.domain.statement.Side;

/**
 * What makes a line the same account in another file or period: its side and its name, however that is spaced or spelt.
 * Its place in the list and its category may change.
 */
public record LineIdentity(Side side, String name) {
    public static LineIdentity of(Line line) {
        return new LineIdentity(line.category().side(), Spelling.nameKey(line.name()));
    }
}
