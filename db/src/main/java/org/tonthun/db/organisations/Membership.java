package org.tonthun.db.organisations;

/** An organisation, and one user's role in it. */
public record Membership(Organisation organisation, Role role) {}
