package org.tonthun.domain.spread;

import java.util.List;
import org.tonthun.domain.statement.FiscalYear;

/** Asks for the spread of the last of these years. */
public record SpreadRequest(List<FiscalYear> years) {}
