package org.tonthun.domain.treasury;

import java.math.BigDecimal;
import java.util.Objects;
import org.tonthun.domain.check.Checks;
import org.tonthun.domain.reading.internal.Days;

/** Liquid assets and savings at the close of one day. A day that is not given has the balances of the one before. */
public record DailyBalance(String date, BigDecimal liquid, BigDecimal savings) {
    public DailyBalance {
        Checks checks = new Checks();
        date = Objects.toString(Days.checked(checks, "date", date), "");
        checks.notNegative("liquid", liquid).notNegative("savings", savings).done();
    }
}
