package org.tonthun.domain.bridge;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tonthun.domain.realised.Basis;
import org.tonthun.domain.statement.FiscalYear;

/**
 * Asks why profit changed between the last two of these {@linkplain org.tonthun.domain.books.History statements}.
 *
 * @param basis if absent, average balances where both periods have an opening one, else closing
 */
public record BridgeRequest(
        List<FiscalYear> years, @Nullable Basis basis, List<FiscalYear> monthEnds) {}
