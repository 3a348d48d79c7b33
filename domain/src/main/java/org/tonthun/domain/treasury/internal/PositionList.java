package org.tonthun.domain.treasury.internal;

import java.util.List;
import org.tonthun.domain.check.Checks;
import org.tonthun.domain.treasury.DailyBalance;
import org.tonthun.domain.treasury.ListedPosition;

/** A period's positions, and its daily balances where there are any. */
public record PositionList(List<ListedPosition> positions, List<DailyBalance> days) {
    public static final PositionList NONE = new PositionList(List.of(), List.of());
    public static final int MOST_DAYS = 400;

    public PositionList {
        new Checks()
                .atMost("positions", positions, ListedPosition.MOST)
                .atMost("days", days, MOST_DAYS)
                .done();
    }

    public PositionList with(List<ListedPosition> others) {
        return new PositionList(List.copyOf(others), days);
    }
}
