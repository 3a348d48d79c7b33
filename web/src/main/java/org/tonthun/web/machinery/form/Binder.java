package org.tonthun.web.machinery.form;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.tonthun.db.json.StoredJson;
import org.tonthun.domain.check.InvalidInput;
import org.tonthun.domain.check.Problem;
import org.tonthun.domain.text.Text;

/**
 * Builds a record from a JSON body or a form, and reports every field at fault where a JSON library would stop at the
 * first. A component may be absent if it is {@code @Nullable}, a list, a boolean, or a record of such components.
 */
public final class Binder {
    private static final int MOST_PROBLEMS = 200;

    private static final Pattern FIRST_ROW = Pattern.compile("(\\w+)\\[(\\d+)](.*)");

    private final Scalars scalars;
    private final boolean refusesUnknownFields;
    private final Set<String> unusedRows;
    private final List<Problem> problems = new ArrayList<>();

    private Binder(boolean json, Set<String> unusedRows) {
        this.unusedRows = unusedRows;
        this.scalars = json ? Scalars.JSON : Scalars.TYPED;
        this.refusesUnknownFields = json;
    }

    public static <R> R fromJson(JsonNode body, Class<R> type) {
        return new Binder(true, Set.of()).bind(body, type);
    }

    static <R> R fromForm(JsonNode fields, Class<R> type, Set<String> unusedRows) {
        return new Binder(false, unusedRows).bind(fields, type);
    }

    private <R> R bind(JsonNode root, Class<R> type) {
        Object bound = value(root, type, "");
        if (bound == null) {
            throw new InvalidInput(problems.subList(0, Math.min(problems.size(), MOST_PROBLEMS)));
        }
        return type.cast(bound);
    }

    /** Null if, and only if, a problem was noted. */
    private @Nullable Object value(JsonNode node, Type type, String path) {
        try {
            if (type instanceof ParameterizedType list) {
                return list(node, list.getActualTypeArguments()[0], path);
            }
            Class<?> target = (Class<?>) type;
            if (target.isInterface()) {
                return variant(node, target, path);
            }
            return target.isRecord() ? record(node, target, path) : scalars.read(node, target);
        } catch (InvalidInput refusal) {
            problems.addAll(refusal.under(path).problems());
            return null;
        }
    }

    private @Nullable List<Object> list(JsonNode node, Type element, String path) {
        if (scalars == Scalars.TYPED
                && node.isTextual()
                && element instanceof Class<?> type
                && Number.class.isAssignableFrom(type)) {
            return Scalars.numbers(node.asText(), type);
        }
        if (!node.isArray() && !scalars.isAbsent(node)) {
            throw InvalidInput.of("", Text.of("problem.list"));
        }
        int problemsBefore = problems.size();
        List<Object> items = new ArrayList<>();
        for (int index = 0; index < node.size() && problems.size() < MOST_PROBLEMS; index++) {
            String row = path + "[" + index + "]";
            Object item = unusedRows.contains(row) ? null : value(node.get(index), element, row);
            if (item != null) {
                items.add(item);
            }
        }
        return problems.size() == problemsBefore && problemsBefore < MOST_PROBLEMS ? items : null;
    }

    private @Nullable Object variant(JsonNode node, Class<?> sealed, String path) {
        List<Class<?>> variants = List.of(sealed.getPermittedSubclasses());
        for (Class<?> variant : variants) {
            if (node instanceof ObjectNode fields
                    && StoredJson.typeName(variant).equals(node.path("type").asText())) {
                return record(fields.deepCopy().without("type"), variant, path);
            }
        }
        throw InvalidInput.of(
                "type",
                Text.of(
                        "problem.choice",
                        Text.joined(variants.stream()
                                .map(variant -> Text.literal(StoredJson.typeName(variant)))
                                .toList())));
    }

    private @Nullable Object record(JsonNode node, Class<?> type, String path) {
        if (!node.isObject() && !scalars.isAbsent(node)) {
            throw InvalidInput.of("", Text.of("problem.object"));
        }
        RecordShape shape = RecordShape.of(type);
        @Nullable Object[] arguments = new Object[shape.parts().size()];
        boolean complete = true;
        for (int index = 0; index < arguments.length; index++) {
            RecordShape.Part part = shape.parts().get(index);
            JsonNode field = node.path(part.name());
            if (!scalars.isAbsent(field) || !part.nullable()) {
                arguments[index] = value(field, part.type(), Problem.path(path, part.name()));
                complete &= arguments[index] != null;
            }
        }
        boolean allKnown = !refusesUnknownFields || allKnown(node, shape.names(), path);
        Object built = complete ? construct(shape, arguments, path) : null;
        return allKnown ? built : null;
    }

    private boolean allKnown(JsonNode node, List<String> known, String path) {
        List<String> unknown = node.properties().stream()
                .map(Map.Entry::getKey)
                .filter(name -> !known.contains(name))
                .toList();
        unknown.forEach(name -> problems.add(new Problem(
                Problem.path(path, name), Text.of("problem.unknownField", Text.literal(String.join(", ", known))))));
        return unknown.isEmpty();
    }

    private Object construct(RecordShape shape, @Nullable Object[] arguments, String path) {
        try {
            return shape.constructor().newInstance(arguments);
        } catch (InvocationTargetException e) {
            if (e.getCause() instanceof InvalidInput refusal) {
                throw new InvalidInput(refusal.problems().stream()
                        .map(problem -> new Problem(asShown(path, problem.field()), problem.message()))
                        .toList());
            }
            throw new IllegalStateException(e);
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException(e);
        }
    }

    /** A record numbers the rows that it was given; the user also sees those that were passed over. */
    private String asShown(String path, String field) {
        Matcher row = FIRST_ROW.matcher(field);
        if (!row.matches()) {
            return field;
        }
        int shown = Integer.parseInt(row.group(2));
        for (int index = 0; index <= shown; index++) {
            shown += unusedRows.contains(Problem.path(path, row.group(1) + "[" + index + "]")) ? 1 : 0;
        }
        return row.group(1) + "[" + shown + "]" + row.group(3);
    }
}
