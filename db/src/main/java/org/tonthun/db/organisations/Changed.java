package org.tonthun.db.organisations;

/** Announces, inside its transaction, a change that bears on an organisation's figures from {@code firstYear} to {@code lastYear}. */
public record Changed(long organisation, int firstYear, int lastYear) {}
