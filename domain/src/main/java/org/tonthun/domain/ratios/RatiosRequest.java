package org.tonthun.domain.ratios;

import java.util.List;
import org.tonthun.domain.statement.FiscalYear;

/** Asks for the ratios of the last of these years, with up to four earlier ones beside them. */
public record RatiosRequest(List<FiscalYear> years) {}
