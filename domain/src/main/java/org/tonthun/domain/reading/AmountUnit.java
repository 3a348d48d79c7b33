package org.tonthun.domain.reading;

import java.math.BigDecimal;

/** The unit in which a file prints money. */
public enum AmountUnit {
    BAHT(0),
    THOUSAND(3),
    MILLION(6);

    private final int zeros;

    AmountUnit(int zeros) {
        this.zeros = zeros;
    }

    public BigDecimal inBaht(BigDecimal printed) {
        return printed.movePointRight(zeros);
    }
}
