package org.tonthun.db.json;

import com.fasterxml.jackson.annotation.JsonAutoDetect;
import com.fasterxml.jackson.annotation.JsonCreator;
import com.fasterxml.jackson.annotation.JsonFormat;
import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.annotation.JsonSetter;
import com.fasterxml.jackson.annotation.JsonTypeInfo;
import com.fasterxml.jackson.annotation.Nulls;
import com.fasterxml.jackson.annotation.PropertyAccessor;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.StreamWriteFeature;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.cfg.JsonNodeFeature;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.databind.jsontype.NamedType;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.List;
import org.tonthun.domain.reading.Grid;
import org.tonthun.domain.text.Text;
import org.tonthun.domain.whatif.Move;

/** Records as JSON: their components by name, absent ones left out, decimals digit for digit. */
public final class StoredJson {
    private static final ObjectMapper MAPPER = JsonMapper.builder()
            .defaultPropertyInclusion(
                    JsonInclude.Value.construct(JsonInclude.Include.NON_NULL, JsonInclude.Include.NON_NULL))
            .visibility(PropertyAccessor.IS_GETTER, JsonAutoDetect.Visibility.NONE)
            // A list that a record has gained is absent from what earlier releases stored.
            .withConfigOverride(
                    List.class, lists -> lists.setSetterInfo(JsonSetter.Value.forValueNulls(Nulls.AS_EMPTY)))
            .enable(StreamWriteFeature.WRITE_BIGDECIMAL_AS_PLAIN)
            .enable(DeserializationFeature.USE_BIG_DECIMAL_FOR_FLOATS)
            .disable(JsonNodeFeature.STRIP_TRAILING_BIGDECIMAL_ZEROES)
            .build();

    static {
        for (Class<?> sealed : List.of(Move.class, Text.class)) {
            MAPPER.addMixIn(sealed, Typed.class);
            for (Class<?> variant : sealed.getPermittedSubclasses()) {
                MAPPER.registerSubtypes(new NamedType(variant, typeName(variant)));
            }
        }
        MAPPER.addMixIn(Grid.class, GridFields.class).addMixIn(Grid.Row.class, GridRowFields.class);
        MAPPER.configOverride(Grid.Cell.class).setFormat(JsonFormat.Value.forShape(JsonFormat.Shape.ARRAY));
    }

    @JsonTypeInfo(use = JsonTypeInfo.Id.NAME, property = "type")
    private interface Typed {}

    /** A grid is no record, since it packs its cells. Jackson reads only the annotations and signatures here. */
    @SuppressWarnings("unused")
    private abstract static class GridFields {
        @JsonCreator
        GridFields(
                @JsonProperty("name") String name,
                @JsonProperty("rows") List<Grid.Row> rows,
                @JsonProperty("hidden") boolean hidden) {}

        @JsonProperty
        abstract String name();

        @JsonProperty
        abstract List<Grid.Row> rows();

        @JsonProperty("hidden")
        abstract boolean isHidden();
    }

    @SuppressWarnings("unused")
    private abstract static class GridRowFields {
        @JsonCreator
        GridRowFields(@JsonProperty("number") int number, @JsonProperty("cells") List<Grid.Cell> cells) {}

        @JsonProperty
        abstract int number();

        @JsonProperty
        abstract List<Grid.Cell> cells();
    }

    private StoredJson() {}

    /** A variant of a sealed type says which it is in a field called {@code type}: {@code SetRate} as {@code setRate}. */
    public static String typeName(Class<?> variant) {
        String name = variant.getSimpleName();
        return Character.toLowerCase(name.charAt(0)) + name.substring(1);
    }

    public static String write(Object value) {
        try {
            return MAPPER.writeValueAsString(value);
        } catch (JsonProcessingException e) {
            throw new UncheckedIOException(e);
        }
    }

    public static <T> T read(String json, Class<T> type) {
        try {
            return MAPPER.readValue(json, type);
        } catch (JsonProcessingException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** For a value too large to hold as text. It closes the stream. */
    public static void write(Record value, OutputStream out) throws IOException {
        MAPPER.writeValue(out, value);
    }

    public static <T> T read(InputStream json, Class<T> type) throws IOException {
        return MAPPER.readValue(json, type);
    }

    public static ObjectNode tree(Record value) {
        return MAPPER.valueToTree(value);
    }
}
