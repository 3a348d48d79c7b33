package org.tonthun.domain.treasury;

/** What kind of body a counterparty is. */
public enum Party {
    /** Or guaranteed by it. */
    GOVERNMENT,
    BANK,
    /** A federation that we belong to. */
    OWN_FEDERATION,
    FEDERATION,
    COOPERATIVE,
    COMPANY,
    MEMBERS
}
