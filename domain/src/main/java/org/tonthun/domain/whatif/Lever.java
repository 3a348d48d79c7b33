package org.tonthun.domain.whatif;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.tonthun.domain.figure.Figure;
import org.tonthun.domain.statement.Category;
import org.tonthun.domain.text.Text;

/**
 * One rate that a board can move, and where it must stand to reach a target.
 *
 * @param line null for the refund rate
 * @param required undefined, with the reason, where no rate from 0 to 100 gets there
 * @param onDividendBase for shares whose dividend base is known: the rate that frees the target in cash
 */
public record Lever(
        @Nullable String line,
        Text name,
        Bearer bearer,
        Figure current,
        Figure required,
        @Nullable Figure onDividendBase) {

    /** Who pays for the change. */
    public enum Bearer {
        SHAREHOLDERS,
        SAVERS,
        BORROWERS,
        /** Banks, other cooperatives and issuers, whose rates must be negotiated or shopped for. */
        OUTSIDERS;

        static Bearer of(Category category) {
            return switch (category) {
                case SHARE_CAPITAL -> SHAREHOLDERS;
                case MEMBER_SAVINGS, COOP_SAVINGS -> SAVERS;
                case MEMBER_LOAN, COOP_LOAN -> BORROWERS;
                default -> OUTSIDERS;
            };
        }
    }

    /** The rate to quote: for shares, the one on what is really paid. */
    public Figure leading() {
        return onDividendBase == null ? required : onDividendBase;
    }

    /** The move to the leading rate, rounded to four decimals away from today's so that it still reaches the target. */
    public Optional<Move> move() {
        BigDecimal rate = leading().value();
        BigDecimal now = current.value();
        if (rate == null || now == null) {
            return Optional.empty();
        }
        BigDecimal rounded = rate.setScale(4, rate.compareTo(now) < 0 ? RoundingMode.FLOOR : RoundingMode.CEILING);
        return Optional.of(line == null ? new Move.SetRefundRate(rounded) : new Move.SetRate(line, rounded));
    }
}
