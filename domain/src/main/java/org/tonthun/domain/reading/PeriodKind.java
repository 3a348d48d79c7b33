package org.tonthun.domain.reading;

public enum PeriodKind {
    YEAR,
    MONTH_END
}
