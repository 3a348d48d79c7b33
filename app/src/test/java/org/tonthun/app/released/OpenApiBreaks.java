package org.tonthun.app.released;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** Where an OpenAPI document no longer holds what a released one did, or demands more of a caller. */
final class OpenApiBreaks {
    private static final Set<String> PROSE = Set.of("description", "summary", "title", "tags");

    private OpenApiBreaks() {}

    static List<String> between(JsonNode released, JsonNode present) {
        return breaks(released, present, "");
    }

    private static List<String> breaks(JsonNode released, JsonNode present, String path) {
        if (released.getNodeType() != present.getNodeType()) {
            return List.of(path + (present.isMissingNode() ? " is gone" : " is now " + present));
        }
        List<String> breaks = new ArrayList<>();
        if (released.isObject()) {
            boolean fieldNames = path.endsWith("/properties");
            released.properties().stream()
                    .filter(field -> fieldNames || !PROSE.contains(field.getKey()))
                    .forEach(field -> breaks.addAll(
                            breaks(field.getValue(), present.path(field.getKey()), path + "/" + field.getKey())));
            if (!fieldNames && demands(present) > demands(released)) {
                breaks.add(path + " requires more");
            }
        } else if (released.isArray()) {
            released.valueStream()
                    .filter(item -> present.valueStream()
                            .noneMatch(other -> breaks(item, other, path).isEmpty()))
                    .forEach(item -> breaks.add(path + " has lost " + item));
        } else if (!released.equals(present)) {
            breaks.add(path + " is now " + present);
        }
        return breaks;
    }

    /** A schema lists its required fields; a body or a parameter says whether it is required. */
    private static long demands(JsonNode node) {
        JsonNode required = node.path("required");
        return required.size()
                + (required.asBoolean() ? 1 : 0)
                + node.path("parameters")
                        .valueStream()
                        .mapToLong(OpenApiBreaks::demands)
                        .sum();
    }
}
