package org.tonthun.web.machinery.form;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.tonthun.domain.check.InvalidInput;
import org.tonthun.domain.reading.Spelling;
import org.tonthun.domain.text.Text;

/** Reads single values: strictly from JSON, or as people type them into a form. */
enum Scalars {
    JSON,
    TYPED;

    private static final int MOST_WHOLE_DIGITS = 18;
    private static final int MOST_DECIMALS = 40;
    private static final Pattern BETWEEN_CELLS = Pattern.compile(";\\s*|\\t|\\r?\\n");
    private static final Pattern BETWEEN_WORDS = Pattern.compile(" *; *|,? +");
    private static final Pattern UNSTORABLE = Pattern.compile("[\\p{Cntrl}&&[^\\t\\r\\n]]|\\p{Cs}");

    /** A group of form fields that were all left blank is absent too. */
    boolean isAbsent(JsonNode node) {
        if (node.isMissingNode() || node.isNull()) {
            return true;
        }
        return this == TYPED
                && (node.isContainerNode()
                        ? node.valueStream().allMatch(this::isAbsent)
                        : node.asText().isBlank());
    }

    Object read(JsonNode node, Class<?> type) {
        if (type == boolean.class && isAbsent(node)) {
            return false;
        }
        if (isAbsent(node)) {
            throw refusal("problem.required");
        }
        if (type == String.class) {
            return text(node);
        }
        if (type == BigDecimal.class) {
            return decimal(node);
        }
        if (type == boolean.class || type == Boolean.class) {
            return flag(node);
        }
        if (type.isEnum()) {
            return choice(node, type);
        }
        try {
            BigDecimal whole = wholeNumber(node);
            if (type == int.class || type == Integer.class) {
                return whole.intValueExact();
            }
            return whole.longValueExact();
        } catch (ArithmeticException notWhole) {
            throw refusal("problem.wholeNumber");
        }
    }

    /** Numbers typed in one field. Among pasted cells a space may group thousands, and a blank cell is refused. */
    static List<Object> numbers(String typed, Class<?> type) {
        String cells = typed.stripTrailing().replaceFirst("^[ \\r\\n]+", "");
        Pattern separator = cells.matches("(?s).*[\\t\\n].*") ? BETWEEN_CELLS : BETWEEN_WORDS;
        List<Object> numbers = new ArrayList<>();
        for (String item :
                separator.splitAsStream(cells).filter(part -> !typed.isBlank()).toList()) {
            try {
                numbers.add(TYPED.read(JsonNodeFactory.instance.textNode(item), type));
            } catch (InvalidInput refusal) {
                throw InvalidInput.of(
                        "",
                        Text.of(
                                "problem.listItem",
                                Text.count(numbers.size() + 1L),
                                Text.literal(item),
                                refusal.problems().get(0).message()));
            }
        }
        return numbers;
    }

    private static String text(JsonNode node) {
        if (!node.isTextual() || UNSTORABLE.matcher(node.asText()).find()) {
            throw refusal("problem.text");
        }
        return node.asText();
    }

    private boolean flag(JsonNode node) {
        if (this == JSON && !node.isBoolean()) {
            throw refusal("problem.boolean");
        }
        return node.asBoolean();
    }

    private BigDecimal wholeNumber(JsonNode node) {
        if (this == TYPED && Spelling.amount(node.asText()).isEmpty()) {
            return BigDecimal.valueOf(Spelling.year(node.asText()).orElseThrow(() -> refusal("problem.wholeNumber")));
        }
        return decimal(node);
    }

    private BigDecimal decimal(JsonNode node) {
        if (this == JSON && !node.isNumber()) {
            throw refusal("problem.jsonNumber");
        }
        BigDecimal value = node.isNumber()
                ? node.decimalValue()
                : Spelling.amount(node.asText())
                        .or(() -> Spelling.rate(node.asText()))
                        .orElseThrow(() -> refusal("problem.number"));
        if ((long) value.precision() - value.scale() > MOST_WHOLE_DIGITS || value.scale() > MOST_DECIMALS) {
            throw refusal("problem.magnitude");
        }
        return value.scale() < 0 ? value.setScale(0) : value;
    }

    private Object choice(JsonNode node, Class<?> type) {
        List<?> choices = List.of(type.getEnumConstants());
        for (Object choice : choices) {
            if (((Enum<?>) choice).name().equalsIgnoreCase(node.asText())) {
                return choice;
            }
        }
        // A form has its list beside the field, and a long one would bury the message.
        if (this == TYPED && choices.size() > MOST_CHOICES_NAMED) {
            throw InvalidInput.of("", Text.of("problem.notInTheList", Text.literal(node.asText())));
        }
        throw InvalidInput.of(
                "",
                Text.of(
                        "problem.choice",
                        Text.joined(choices.stream()
                                .map(choice -> Text.literal(choice.toString()))
                                .toList())));
    }

    private static final int MOST_CHOICES_NAMED = 8;

    private static InvalidInput refusal(String key) {
        return InvalidInput.of("", Text.of(key));
    }
}
