package org.tonthun.db.organisations;

/** An organisation, and one user's role in it. The revision rises with every write to the organisation. */
public record Membership(Organisation organisation, Role role, long revision, boolean numberingConfirmed) {}
