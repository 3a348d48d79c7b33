package org.tonthun.db.accounts;

/** Someone who can sign in. */
public record Account(long id, String username, String fullName, boolean administrator, boolean disabled) {}
