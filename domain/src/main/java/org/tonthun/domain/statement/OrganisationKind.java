package org.tonthun.domain.statement;

/** What an organisation is. Benchmarks differ between kinds of cooperative. */
public enum OrganisationKind {
    SAVINGS,
    CREDIT_UNION,
    AGRICULTURAL,
    /** A loan fund, a business or anything else that is not a cooperative. */
    OTHER
}
