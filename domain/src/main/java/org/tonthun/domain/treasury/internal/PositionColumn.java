package org.tonthun.domain.treasury.internal;

import java.util.Locale;
import org.tonthun.domain.reading.internal.ListWords;
import org.tonthun.domain.text.Text;

/** What a column of a list of positions holds. */
public enum PositionColumn {
    COUNTERPARTY,
    NAME,
    PARTY,
    CATEGORY,
    AMOUNT,
    FACE,
    MARKET_VALUE,
    PLEDGED,
    RATE,
    COUPONS,
    START,
    MATURITY,
    REPRICES,
    FROZEN,
    REMARK,
    RENEWAL,
    RATING,
    INSTALMENTS,
    IGNORED;

    static final ListWords<PositionColumn> WORDS = new ListWords<>(PositionColumn.class);

    /** The field of a position that this column fills. */
    public String field() {
        return this == MARKET_VALUE ? "marketValue" : name().toLowerCase(Locale.ROOT);
    }

    public Text text() {
        return Text.of("position." + field());
    }
}
