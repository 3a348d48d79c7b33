package org.tonthun.domain.treasury;

/**
 * What the limit on one counterparty exempts, and what the monthly return counts as liquid. We know both only second-hand.
 *
 * @param confirmed whether a manager has checked them against the regulations
 */
public record ExposureRules(
        boolean governmentExempt,
        boolean ownFederationsExempt,
        boolean federationDepositsLiquid,
        boolean governmentSecuritiesLiquid,
        boolean confirmed) {
    public static final ExposureRules USUAL = new ExposureRules(true, true, true, true, false);
}
