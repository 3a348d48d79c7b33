package org.tonthun.web.machinery.report;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.tonthun.domain.figure.Figure;
import org.tonthun.domain.figure.Operation;
import org.tonthun.domain.figure.Origin;
import org.tonthun.domain.text.Text;
import org.tonthun.web.machinery.language.Digits;
import org.tonthun.web.machinery.language.Language;

/** Writes a figure's formula for a reader. Steps that have no label of their own are written out inside it. */
final class Formula {
    /** A longer sum is described rather than written out, since its terms are listed anyway. */
    private static final int LONGEST_SUM = 6;

    private final Language language;
    private final Function<Figure, String> term;

    private Formula(Language language, Function<Figure, String> term) {
        this.language = language;
        this.term = term;
    }

    static String inWords(Figure figure, Language language) {
        return new Formula(language, part -> {
                    Text label = part.label();
                    return label == null ? number(part, language) : language.say(label);
                })
                .write(figure);
    }

    static String inNumbers(Figure figure, Language language) {
        return new Formula(language, part -> number(part, language)).write(figure);
    }

    /** The labelled figures that appear in its formula, each once. */
    static List<Figure> partsOf(Figure figure) {
        return figure.operands().stream()
                .flatMap(operand -> operand.label() != null ? Stream.of(operand) : partsOf(operand).stream())
                .distinct()
                .toList();
    }

    /** Rates get four decimals, so that the arithmetic can be followed to the two that are shown. */
    private static String number(Figure figure, Language language) {
        BigDecimal value = figure.value();
        if (value == null) {
            return "?";
        }
        String digits = switch (figure.unit()) {
            case PERCENT -> Digits.upTo(value, 4) + "%";
            case MONEY -> language.say(figure.text());
            default -> Digits.upTo(value, 6);
        };
        return value.signum() < 0 ? "(" + digits + ")" : digits;
    }

    private String write(Figure figure) {
        Operation operation = ((Origin.Computed) figure.origin()).operation();
        List<Figure> operands = figure.operands();
        return switch (operation) {
            case SUM ->
                operands.size() > LONGEST_SUM
                        ? language.say(Text.of("trace.sumOf", Text.count(operands.size())))
                        : infix(figure, " + ");
            case DIFFERENCE -> infix(figure, " − ");
            case PRODUCT, AT_RATE -> infix(figure, " × ");
            case QUOTIENT, AS_PERCENT -> infix(figure, " ÷ ");
            case COMPOUND -> {
                int periods = requireNonNull(operands.get(2).value()).intValue();
                String amount = strength(operands.get(0)) == 1
                        ? "(" + operand(operands.get(0)) + ")"
                        : operand(operands.get(0));
                yield amount + (periods < 0 ? " ÷ " : " × ") + "(1 + " + operand(operands.get(1)) + ")"
                        + (Math.abs(periods) == 1 ? "" : "^" + Math.abs(periods));
            }
            case IRR -> language.say(Text.of(operation)) + " (" + list(operands.subList(1, operands.size())) + ")";
            case IF_BELOW ->
                language.say(new Text.Message(
                        "trace.if",
                        operands.stream()
                                .map(operand -> Text.literal(
                                        strength(operand) == 3 ? "(" + operand(operand) + ")" : operand(operand)))
                                .toList()));
            default -> language.say(Text.of(operation)) + " (" + list(operands) + ")";
        };
    }

    private String list(List<Figure> operands) {
        return operands.size() > 2 * LONGEST_SUM
                ? language.say(Text.of("trace.these", Text.count(operands.size())))
                : operands.stream().map(this::operand).collect(Collectors.joining("; "));
    }

    private String infix(Figure figure, String sign) {
        List<String> terms = new ArrayList<>();
        for (Figure operand : figure.operands()) {
            int inner = strength(operand);
            int outer = strength(((Origin.Computed) figure.origin()).operation());
            boolean bracketed = inner < outer || (inner == outer && !terms.isEmpty());
            terms.add(bracketed ? "(" + operand(operand) + ")" : operand(operand));
        }
        return String.join(sign, terms);
    }

    private String operand(Figure operand) {
        return isWrittenOut(operand) ? write(operand) : term.apply(operand);
    }

    private static boolean isWrittenOut(Figure figure) {
        return figure.label() == null && !figure.operands().isEmpty();
    }

    private static int strength(Figure operand) {
        return isWrittenOut(operand) && operand.operands().size() > 1
                ? strength(((Origin.Computed) operand.origin()).operation())
                : Integer.MAX_VALUE;
    }

    private static int strength(Operation operation) {
        return switch (operation) {
            case SUM, DIFFERENCE -> 1;
            case PRODUCT, AT_RATE, QUOTIENT, AS_PERCENT, COMPOUND -> 2;
            default -> 3;
        };
    }
}
