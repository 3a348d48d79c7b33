package org.tonthun.domain.whatif;

import java.math.BigDecimal;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tonthun.domain.check.Checks;
import org.tonthun.domain.statement.Category;
import org.tonthun.domain.text.Text;

/** One step of a scenario. Lines are named as {@link Lines} names them; amounts are in baht and rates in percent. */
public sealed interface Move {

    record SetRate(String line, BigDecimal rate) implements Move {
        public SetRate {
            new Checks().rate("rate", rate).done();
        }
    }

    /** Also replaces a refund that is known as an amount. */
    record SetRefundRate(BigDecimal rate) implements Move {
        public SetRefundRate {
            new Checks().rate("rate", rate).done();
        }
    }

    /** From some assets to another. */
    record Transfer(List<Withdrawal> from, Target to) implements Move {
        public Transfer {
            new Checks()
                    .that(!from.isEmpty(), "from", Text.of("problem.noLines"))
                    .atMost("from", from, 100)
                    .done();
            from = List.copyOf(from);
        }
    }

    /** A source of funds and an asset grow together. */
    record RaiseFunds(BigDecimal amount, Target source, Target use) implements Move {
        public RaiseFunds {
            new Checks().positive("amount", amount).done();
        }
    }

    /** A source of funds is repaid from an asset. */
    record RepayFunds(BigDecimal amount, String source, String use) implements Move {
        public RepayFunds {
            new Checks().positive("amount", amount).done();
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
}
