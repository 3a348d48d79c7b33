package org.tonthun.domain.facts;

import java.math.BigDecimal;
import org.tonthun.domain.statement.Fact;
import org.tonthun.domain.text.Text;

/** A value that a user may accept for a fact, and where it comes from. */
public record ProposedFact(Fact fact, BigDecimal value, Text source) {}
