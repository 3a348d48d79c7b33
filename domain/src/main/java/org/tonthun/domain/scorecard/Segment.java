package org.tonthun.domain.scorecard;

import java.util.Arrays;
import org.tonthun.domain.statement.OrganisationKind;
import org.tonthun.domain.statement.SizeClass;

/** The cooperatives to which a criterion applies: all, one size class, or one type. */
public enum Segment {
    ALL,
    SMALL,
    MEDIUM,
    LARGE,
    VERY_LARGE,
    SAVINGS,
    CREDIT_UNION,
    AGRICULTURAL;

    boolean isSize() {
        return Arrays.stream(SizeClass.values()).anyMatch(size -> size.name().equals(name()));
    }

    boolean holds(OrganisationKind kind, SizeClass size) {
        return name().equals(kind.name()) || name().equals(size.name());
    }
}
