package org.tonthun.web.features.risk;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.tonthun.domain.check.Checks;
import org.tonthun.domain.figure.Figure;
import org.tonthun.domain.figure.Operation;
import org.tonthun.domain.statement.Category;
import org.tonthun.domain.stress.internal.Chain;
import org.tonthun.domain.text.Text;
import org.tonthun.web.machinery.page.Pages;

/**
 * What a stress test costs, on its way to the editor of a plan.
 *
 * @param year the fiscal year in which it falls
 */
public record CarriedLoss(String name, int year, List<Part> parts) {
    /** With no asset, it is a cost that is paid in cash. */
    public record Part(@Nullable Category asset, BigDecimal amount) {}

    public CarriedLoss {
        new Checks()
                .name("name", name)
                .atMost("parts", parts, Category.values().length)
                .done();
    }

    static CarriedLoss of(String name, int year, Chain test) {
        List<Part> parts = new ArrayList<>();
        test.writtenOff().forEach((asset, amount) -> parts.add(new Part(asset, toTheSatang(amount))));
        if (test.otherCosts().shownSign() > 0) {
            parts.add(new Part(null, toTheSatang(test.otherCosts())));
        }
        new Checks()
                .that(!parts.isEmpty(), "", Text.of("problem.nothingToCarry"))
                .done();
        return new CarriedLoss(name, year, parts);
    }

    private static BigDecimal toTheSatang(Figure amount) {
        return Objects.requireNonNull(amount.rounded(Operation.ROUND, 2).value());
    }

    String query() {
        return IntStream.range(0, parts.size())
                .mapToObj(at -> field("parts[" + at + "].asset", Objects.toString(parts.get(at).asset, ""))
                        + field("parts[" + at + "].amount", parts.get(at).amount.toPlainString()))
                .collect(Collectors.joining("", "?carried.year=" + year + field("name", name), ""));
    }

    private static String field(String path, String value) {
        return "&" + Pages.encode("carried." + path) + "=" + Pages.encode(value);
    }
}
