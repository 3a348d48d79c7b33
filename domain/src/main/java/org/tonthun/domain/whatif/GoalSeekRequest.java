package org.tonthun.domain.whatif;

import java.math.BigDecimal;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tonthun.domain.statement.FiscalYear;

/**
 * Asks which rate would change the yearly economic spread by {@code target} baht.
 *
 * @param line the one whose rate is wanted as {@code requiredRate}; every lever is tabled either way
 */
public record GoalSeekRequest(
        List<FiscalYear> years, BigDecimal target, @Nullable String line) {}
