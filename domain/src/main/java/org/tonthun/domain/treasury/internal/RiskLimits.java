package org.tonthun.domain.treasury.internal;

import java.math.BigDecimal;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.tonthun.domain.check.Checks;
import org.tonthun.domain.reading.internal.Days;
import org.tonthun.domain.statement.CalendarMonth;
import org.tonthun.domain.text.Text;
import org.tonthun.domain.text.Unit;
import org.tonthun.domain.treasury.ExposureRules;

/** An organisation's limits on borrowing, liquidity and counterparties, each from a month and with its source. */
public record RiskLimits(List<Dated> limits, ExposureRules rules) {
    /** The ministerial regulation of 2567, which we have seen only in news reports. No other ratio is built in. */
    public static final int ONE_COUNTERPARTY_PERCENT = 10;

    public enum Kind {
        BORROWING(Unit.MONEY, true),
        ONE_COUNTERPARTY(Unit.PERCENT, true),
        LIQUID_BY_RETURN(Unit.PERCENT, false),
        LIQUID_CASH(Unit.PERCENT, false);

        final Unit unit;
        final boolean ceiling;

        Kind(Unit unit, boolean ceiling) {
            this.unit = unit;
            this.ceiling = ceiling;
        }
    }

    /** It holds from a month such as {@code 2569-01}, or with none always has. */
    public record Dated(
            Kind kind,
            BigDecimal value,
            @Nullable String from,
            @Nullable String source) {
        public Dated {
            CalendarMonth month = from == null ? null : Days.month(from).orElse(null);
            new Checks()
                    .notNegative("value", value)
                    .that(from == null || month != null, "from", Text.of("problem.limitMonth"))
                    .length("source", source, Checks.LONGEST_NAME)
                    .done();
            from = month == null ? null : month.toString();
        }
    }

    public RiskLimits {
        new Checks().atMost("limits", limits, 200).done();
    }

    /** Of those that have begun by then, the latest. */
    public Optional<Dated> inForce(Kind kind, CalendarMonth month) {
        Function<Dated, String> start = limit -> Objects.toString(limit.from, "");
        return limits.stream()
                .filter(limit -> limit.kind == kind && start.apply(limit).compareTo(month.toString()) <= 0)
                .reduce((one, other) -> start.apply(other).compareTo(start.apply(one)) >= 0 ? other : one);
    }

    public @Nullable BigDecimal valueOf(Kind kind, CalendarMonth month) {
        return inForce(kind, month).map(Dated::value).orElse(null);
    }
}
