package org.tonthun.web.machinery.form;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tonthun.domain.check.InvalidInput;
import org.tonthun.domain.text.Text;

/** Form fields as a tree, addressed by paths such as {@code lines[2].rate}. */
final class FieldTree {
    private static final Pattern STEP = Pattern.compile("([A-Za-z]\\w*)|\\[(\\d{1,5})]");
    private static final Pattern PATH = Pattern.compile("[A-Za-z]\\w{0,60}(\\.[A-Za-z]\\w{0,60}|\\[\\d{1,5}]){0,8}");
    /** A single field can name any row, and every row before it is then made, and shown again. */
    private static final int MOST_ROWS = 2_000;

    private static final int MOST_ROWS_IN_ALL = 25_000;

    private final ObjectNode root;
    private int rows;

    FieldTree(ObjectNode root) {
        this.root = root;
    }

    JsonNode get(String path) {
        JsonNode node = root;
        for (Matcher step = STEP.matcher(path); step.find(); ) {
            node = step.group(1) != null ? node.path(step.group(1)) : node.path(Integer.parseInt(step.group(2)));
        }
        return node;
    }

    /** Ignores a path that none of our forms could have. */
    void set(String path, JsonNode value) {
        Matcher step = STEP.matcher(path);
        if (!PATH.matcher(path).matches()) {
            return;
        }
        JsonNode node = root;
        while (step.find()) {
            boolean last = step.end() == path.length();
            JsonNode child = last ? value : container(path.charAt(step.end()));
            if (step.group(1) != null && node instanceof ObjectNode object) {
                if (last || !object.path(step.group(1)).isContainerNode()) {
                    object.set(step.group(1), child);
                }
                node = object.get(step.group(1));
            } else if (step.group(2) != null && node instanceof ArrayNode array) {
                int index = Integer.parseInt(step.group(2));
                grow(array, index);
                if (last || !array.get(index).isContainerNode()) {
                    array.set(index, child);
                }
                node = array.get(index);
            } else {
                return;
            }
        }
    }

    Stream<String> leaves(String path) {
        JsonNode node = get(path);
        if (node.isObject()) {
            return node.propertyStream().flatMap(field -> leaves(path + "." + field.getKey()));
        }
        if (node.isArray() && node.path(0).isObject()) {
            return IntStream.range(0, node.size()).boxed().flatMap(index -> leaves(path + "[" + index + "]"));
        }
        return node.isMissingNode() ? Stream.empty() : Stream.of(path);
    }

    /** The list at a path, made if it is not there. */
    ArrayNode list(String path) {
        if (get(path) instanceof ArrayNode list) {
            return list;
        }
        ArrayNode list = root.arrayNode();
        set(path, list);
        return list;
    }

    private JsonNode container(char next) {
        return next == '[' ? root.arrayNode() : root.objectNode();
    }

    private void grow(ArrayNode array, int index) {
        while (array.size() <= index) {
            if (index >= MOST_ROWS || ++rows > MOST_ROWS_IN_ALL) {
                throw InvalidInput.of(
                        "", Text.of("problem.tooManyRows", Text.count(MOST_ROWS), Text.count(MOST_ROWS_IN_ALL)));
            }
            array.addNull();
        }
    }
}
