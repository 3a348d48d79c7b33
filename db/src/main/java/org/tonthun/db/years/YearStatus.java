package org.tonthun.db.years;

/** A year of an organisation, without its lines. */
public record YearStatus(int year, boolean approved, boolean deleted, int version) {}
