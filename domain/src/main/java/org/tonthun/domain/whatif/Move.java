package org.tonthun.domain.whatif;

import java.math.BigDecimal;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tonthun.domain.check.Checks;
import org.tonthun.domain.statement.CalendarMonth;
import org.tonthun.domain.statement.Category;
import org.tonthun.domain.text.Text;

/** One step of a scenario. Lines are named as {@link Lines} names them; amounts are in baht and rates in percent. */
public sealed interface Move {
    /** The month of the fiscal year, from 1, in which it starts; at once if absent. */
    @Nullable
    Integer fromMonth();

    /**
     * Gives one line a new rate.
     *
     * @param share the percent of the balance that the new rate reaches, as when it is for new contracts only; all if absent
     */
    record SetRate(
            String line,
            BigDecimal rate,
            @Nullable Integer fromMonth,
            @Nullable BigDecimal share) implements Move {
        public SetRate {
            starting(fromMonth).rate("rate", rate).rate("share", share).done();
        }

        public SetRate(String line, BigDecimal rate) {
            this(line, rate, null, null);
        }
    }

    /**
     * Adds points to the rate of one line, or of every line of a category. No rate goes below 0.
     *
     * @param share as for {@link SetRate}
     */
    record ChangeRate(
            @Nullable String line,
            @Nullable Category category,
            BigDecimal points,
            @Nullable Integer fromMonth,
            @Nullable BigDecimal share)
            implements Move {
        public ChangeRate {
            starting(fromMonth)
                    .that((line == null) != (category == null), "category", Text.of("problem.lineOrCategory"))
                    .between("points", points, -100, 100)
                    .rate("share", share)
                    .done();
        }
    }

    /** Also replaces a refund that is known as an amount. */
    record SetRefundRate(BigDecimal rate) implements Move {
        public SetRefundRate {
            new Checks().rate("rate", rate).done();
        }

        /** A refund is declared for a whole year. */
        @Override
        public @Nullable Integer fromMonth() {
            return null;
        }
    }

    /** From some assets to another, or from some savings or borrowing to another such line. */
    record Transfer(
            List<Withdrawal> from, Target to, @Nullable Integer fromMonth) implements Move {
        public Transfer {
            starting(fromMonth)
                    .that(!from.isEmpty(), "from", Text.of("problem.noLines"))
                    .atMost("from", from, 100)
                    .done();
            from = List.copyOf(from);
        }

        public Transfer(List<Withdrawal> from, Target to) {
            this(from, to, null);
        }
    }

    /** A source of funds and an asset grow together. */
    record RaiseFunds(
            BigDecimal amount,
            Target source,
            Target use,
            @Nullable Integer fromMonth) implements Move {
        public RaiseFunds {
            starting(fromMonth).positive("amount", amount).done();
        }

        public RaiseFunds(BigDecimal amount, Target source, Target use) {
            this(amount, source, use, null);
        }
    }

    /** A source of funds is repaid from an asset. */
    record RepayFunds(
            BigDecimal amount,
            String source,
            String use,
            @Nullable Integer fromMonth) implements Move {
        public RepayFunds {
            starting(fromMonth).positive("amount", amount).done();
        }

        public RepayFunds(BigDecimal amount, String source, String use) {
            this(amount, source, use, null);
        }
    }

    record Withdrawal(String line, BigDecimal amount) {
        public Withdrawal {
            new Checks().positive("amount", amount).done();
        }
    }

    /**
     * Where money goes: an existing {@code line}, or one with this {@code name}, which is made if there is none.
     *
     * @param rate on the new money; an existing line's own if absent
     */
    record Target(
            @Nullable String line,
            @Nullable String name,
            @Nullable Category category,
            @Nullable BigDecimal rate) {
        public Target {
            new Checks()
                    .that(line != null || (name != null && !name.isBlank()), "name", Text.of("problem.noTarget"))
                    .length("name", name, Checks.LONGEST_NAME)
                    .rate("rate", rate)
                    .done();
        }
    }

    private static Checks starting(@Nullable Integer fromMonth) {
        return new Checks()
                .between(
                        "fromMonth", fromMonth == null ? null : BigDecimal.valueOf(fromMonth), 1, CalendarMonth.A_YEAR);
    }
}
