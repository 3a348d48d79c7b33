package org.tonthun.domain.statement;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.tonthun.domain.check.Checks;
import org.tonthun.domain.check.InvalidInput;
import org.tonthun.domain.text.Text;

/** Divides a line into products with their own rates. They add up to it exactly; one may leave its amount to take the rest. */
public record Split(List<Part> parts) {

    /** With no category, it keeps the line's. */
    public record Part(
            String name,
            @Nullable BigDecimal amount,
            @Nullable BigDecimal rate,
            @Nullable Category category) {
        public Part {
            new Checks().name("name", name).rate("rate", rate).done();
        }

        public Part(String name, @Nullable BigDecimal amount, @Nullable BigDecimal rate) {
            this(name, amount, rate, null);
        }
    }

    public Split {
        new Checks()
                .that(parts.size() >= 2, "parts", Text.of("problem.splitFew"))
                .that(
                        parts.stream().filter(part -> part.amount() == null).count() <= 1,
                        "parts",
                        Text.of("problem.splitBlanks"))
                .done();
        parts = List.copyOf(parts);
    }

    public FiscalYear applyTo(FiscalYear year, int index) {
        Line whole = year.lines().get(index);
        new Checks()
                .that(
                        parts.stream()
                                .allMatch(part -> part.category() == null
                                        || part.category().side()
                                                == whole.category().side()),
                        "parts",
                        Text.of("problem.splitSide"))
                .done();
        BigDecimal given =
                parts.stream().map(Part::amount).filter(Objects::nonNull).reduce(BigDecimal.ZERO, BigDecimal::add);
        BigDecimal rest = whole.amount().subtract(given);
        boolean restIsTaken = parts.stream().anyMatch(part -> part.amount() == null);
        if (rest.signum() != 0
                && !(restIsTaken && rest.signum() == whole.amount().signum())) {
            throw InvalidInput.of("parts", Text.of("problem.splitSum", Text.money(given), Text.money(whole.amount())));
        }
        List<Line> lines = new ArrayList<>(year.lines());
        lines.remove(index);
        lines.addAll(
                index,
                parts.stream()
                        .map(part -> new Line(
                                part.name(),
                                Objects.requireNonNullElse(part.category(), whole.category()),
                                Objects.requireNonNullElse(part.amount(), rest),
                                part.rate(),
                                whole.current(),
                                whole.oneOff()))
                        .toList());
        return year.withLines(lines);
    }
}
