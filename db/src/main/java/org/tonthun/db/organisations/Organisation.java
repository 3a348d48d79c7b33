package org.tonthun.db.organisations;

import org.tonthun.domain.statement.OrganisationKind;
import org.tonthun.domain.statement.SizeClass;

/** A cooperative, fund or business. An example one was loaded for learning, not entered by its own staff. */
public record Organisation(long id, String name, OrganisationKind kind, SizeClass sizeClass, boolean example) {}
