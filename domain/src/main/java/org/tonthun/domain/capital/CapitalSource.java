package org.tonthun.domain.capital;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;
import org.tonthun.domain.check.Checks;
import org.tonthun.domain.figure.Figure;
import org.tonthun.domain.figure.Finance;
import org.tonthun.domain.text.Text;
import org.tonthun.domain.text.Unit;

/** One source of capital. Its {@code method} decides which other fields it needs; rates are in percent. */
public record CapitalSource(
        String name,
        BigDecimal amount,
        Method method,
        @Nullable BigDecimal interest,
        @Nullable BigDecimal netProceeds,
        @Nullable BigDecimal dividend,
        @Nullable BigDecimal lastDividend,
        @Nullable BigDecimal growth,
        @Nullable BigDecimal price,
        @Nullable BigDecimal riskFree,
        @Nullable BigDecimal marketReturn,
        @Nullable BigDecimal beta,
        @Nullable BigDecimal cost) {

    public enum Method {
        DEBT,
        PREFERRED,
        GORDON,
        CAPM,
        /** The cost is given as it is, after any tax. */
        ENTERED;

        public List<String> fields() {
            return switch (this) {
                case DEBT -> List.of("interest", "netProceeds");
                case PREFERRED -> List.of("dividend", "price");
                case GORDON -> List.of("lastDividend", "growth", "price");
                case CAPM -> List.of("riskFree", "marketReturn", "beta");
                case ENTERED -> List.of("cost");
            };
        }
    }

    public CapitalSource {
        new Checks()
                .name("name", name)
                .notNegative("amount", amount)
                .exactly(
                        method.fields(),
                        List.of(
                                "interest",
                                "netProceeds",
                                "dividend",
                                "lastDividend",
                                "growth",
                                "price",
                                "riskFree",
                                "marketReturn",
                                "beta",
                                "cost"),
                        Arrays.asList(
                                interest,
                                netProceeds,
                                dividend,
                                lastDividend,
                                growth,
                                price,
                                riskFree,
                                marketReturn,
                                beta,
                                cost))
                .notNegative("netProceeds", netProceeds)
                .notNegative("price", price)
                .discountRate("growth", growth)
                .rate("cost", cost)
                .done();
    }

    public CapitalSource(
            String name,
            BigDecimal amount,
            Method method,
            @Nullable BigDecimal interest,
            @Nullable BigDecimal netProceeds,
            @Nullable BigDecimal dividend,
            @Nullable BigDecimal lastDividend,
            @Nullable BigDecimal growth,
            @Nullable BigDecimal price,
            @Nullable BigDecimal riskFree,
            @Nullable BigDecimal marketReturn,
            @Nullable BigDecimal beta) {
        this(
                name,
                amount,
                method,
                interest,
                netProceeds,
                dividend,
                lastDividend,
                growth,
                price,
                riskFree,
                marketReturn,
                beta,
                null);
    }

    /** After tax. The path is that of this source among the inputs. */
    Figure afterTax(String path, Figure taxRate) {
        BiFunction<String, @Nullable BigDecimal, Figure> money =
                (field, value) -> input(path, field, Unit.MONEY, value);
        Figure worked = switch (method) {
            case ENTERED -> input(path, "cost", Unit.PERCENT, cost);
            case DEBT ->
                money.apply("interest", interest)
                        .asPercentOf(money.apply("netProceeds", netProceeds))
                        .at(Figure.constant(100, Unit.PERCENT).minus(taxRate));
            case PREFERRED -> money.apply("dividend", dividend).asPercentOf(money.apply("price", price));
            case GORDON -> {
                Figure yearly = input(path, "growth", Unit.PERCENT, growth);
                yield Finance.compound(money.apply("lastDividend", lastDividend), yearly, 1)
                        .asPercentOf(money.apply("price", price))
                        .plus(yearly);
            }
            case CAPM -> {
                Figure safe = input(path, "riskFree", Unit.PERCENT, riskFree);
                yield safe.plus(input(path, "marketReturn", Unit.PERCENT, marketReturn)
                        .minus(safe)
                        .times(input(path, "beta", Unit.NUMBER, beta)));
            }
        };
        return worked.labelled(Text.of("capital.costOf", Text.literal(name)));
    }

    private Figure input(String path, String field, Unit unit, @Nullable BigDecimal value) {
        return Figure.field(
                path + "." + field,
                Text.of("label.partOf", Text.literal(name), Text.of("capital." + field)),
                unit,
                value);
    }
}
