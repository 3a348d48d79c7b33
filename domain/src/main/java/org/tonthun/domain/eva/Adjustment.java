package org.tonthun.domain.eva;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;
import org.tonthun.domain.check.Checks;
import org.tonthun.domain.figure.Figure;
import org.tonthun.domain.text.Text;
import org.tonthun.domain.text.Unit;

/** A step from accounting to economic figures. Its {@code type} decides which other fields it needs; gains are before tax. */
public record Adjustment(
        Type type,
        @Nullable BigDecimal opening,
        @Nullable BigDecimal closing,
        @Nullable BigDecimal amortisation,
        @Nullable BigDecimal accumulated,
        @Nullable BigDecimal profit,
        @Nullable BigDecimal reserve,
        @Nullable BigDecimal gain,
        @Nullable BigDecimal notInUse,
        @Nullable BigDecimal accruedCharge,
        @Nullable BigDecimal interest,
        @Nullable BigDecimal presentValue,
        @Nullable BigDecimal tax) {

    public enum Type {
        DEFERRED_TAX,
        GOODWILL,
        MINORITY_INTEREST,
        PROVISION,
        RESERVE,
        REVALUATION,
        FX_ON_DEBT,
        UNUSUAL_ITEM,
        CONSTRUCTION,
        OPERATING_LEASE,
        /** Puts the statutory tax in place of the tax in the books. */
        ECONOMIC_TAX;

        public List<String> fields() {
            return switch (this) {
                case DEFERRED_TAX, PROVISION -> List.of("opening", "closing");
                case GOODWILL -> List.of("amortisation", "accumulated");
                case MINORITY_INTEREST -> List.of("profit");
                case RESERVE, REVALUATION -> List.of("reserve");
                case FX_ON_DEBT, UNUSUAL_ITEM -> List.of("gain");
                case CONSTRUCTION -> List.of("notInUse", "accruedCharge");
                case OPERATING_LEASE -> List.of("interest", "presentValue");
                case ECONOMIC_TAX -> List.of("tax");
            };
        }
    }

    /** Either is null where the adjustment leaves it alone. */
    record Effect(@Nullable Figure onNopat, @Nullable Figure onCapital) {}

    public Adjustment {
        new Checks()
                .exactly(
                        type.fields(),
                        List.of(
                                "opening",
                                "closing",
                                "amortisation",
                                "accumulated",
                                "profit",
                                "reserve",
                                "gain",
                                "notInUse",
                                "accruedCharge",
                                "interest",
                                "presentValue",
                                "tax"),
                        Arrays.asList(
                                opening,
                                closing,
                                amortisation,
                                accumulated,
                                profit,
                                reserve,
                                gain,
                                notInUse,
                                accruedCharge,
                                interest,
                                presentValue,
                                tax))
                .done();
    }

    public Adjustment(
            Type type,
            @Nullable BigDecimal opening,
            @Nullable BigDecimal closing,
            @Nullable BigDecimal amortisation,
            @Nullable BigDecimal accumulated,
            @Nullable BigDecimal profit,
            @Nullable BigDecimal reserve,
            @Nullable BigDecimal gain,
            @Nullable BigDecimal notInUse,
            @Nullable BigDecimal accruedCharge,
            @Nullable BigDecimal interest,
            @Nullable BigDecimal presentValue) {
        this(
                type,
                opening,
                closing,
                amortisation,
                accumulated,
                profit,
                reserve,
                gain,
                notInUse,
                accruedCharge,
                interest,
                presentValue,
                null);
    }

    /** {@code kept} is the percentage left after tax. */
    Effect effect(String path, Figure kept, Figure netProfit) {
        BiFunction<String, @Nullable BigDecimal, Figure> input = (field, value) -> Figure.field(
                path + "." + field, Text.of("label.partOf", Text.of(type), Text.of("eva." + field)), Unit.MONEY, value);
        return switch (type) {
            case DEFERRED_TAX, PROVISION -> {
                Figure end = input.apply("closing", closing);
                yield new Effect(end.minus(input.apply("opening", opening)), end);
            }
            case ECONOMIC_TAX -> {
                Figure booked = input.apply("tax", tax);
                Figure beforeTax = netProfit.plus(booked).labelled(Text.of("eva.beforeTax"));
                yield new Effect(
                        booked.minus(
                                beforeTax.at(Figure.constant(100, Unit.PERCENT).minus(kept))),
                        null);
            }
            case GOODWILL ->
                new Effect(input.apply("amortisation", amortisation), input.apply("accumulated", accumulated));
            case MINORITY_INTEREST -> new Effect(input.apply("profit", profit), null);
            case RESERVE, REVALUATION ->
                new Effect(null, input.apply("reserve", reserve).negated());
            case FX_ON_DEBT, UNUSUAL_ITEM -> {
                Figure removed = input.apply("gain", gain).at(kept).negated();
                yield new Effect(removed, type == Type.UNUSUAL_ITEM ? removed : null);
            }
            case CONSTRUCTION ->
                new Effect(null, input.apply("accruedCharge", accruedCharge).minus(input.apply("notInUse", notInUse)));
            case OPERATING_LEASE ->
                new Effect(input.apply("interest", interest).at(kept), input.apply("presentValue", presentValue));
        };
    }
}
