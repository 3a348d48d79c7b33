package org.tonthun.domain.forecast;

/** Asks what each stress would do to a forecast. */
public record StressRequest(ForecastRequest forecast, StressSizes stress) {}
