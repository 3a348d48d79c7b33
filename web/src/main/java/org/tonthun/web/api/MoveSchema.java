package org.tonthun.web.api;

import java.lang.reflect.ParameterizedType;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import org.eclipse.microprofile.openapi.OASFactory;
import org.eclipse.microprofile.openapi.models.media.Schema;
import org.tonthun.db.json.StoredJson;
import org.tonthun.domain.whatif.Move;

/** Describes {@link Move} for OpenAPI, whose scanner sees a sealed interface as an empty object. */
final class MoveSchema {
    private MoveSchema() {}

    static Schema create() {
        Schema move = OASFactory.createSchema();
        for (Class<?> variant : Move.class.getPermittedSubclasses()) {
            move.addOneOf(of(variant)
                    .addProperty("type", typed(Schema.SchemaType.STRING).constValue(StoredJson.typeName(variant)))
                    .addRequired("type"));
        }
        return move;
    }

    private static Schema of(Type type) {
        if (type instanceof ParameterizedType list) {
            return typed(Schema.SchemaType.ARRAY).items(of(list.getActualTypeArguments()[0]));
        }
        Class<?> kind = (Class<?>) type;
        if (kind.isEnum()) {
            return OASFactory.createSchema().ref(kind.getSimpleName());
        }
        if (!kind.isRecord()) {
            return typed(
                    kind == String.class
                            ? Schema.SchemaType.STRING
                            : kind == Integer.class ? Schema.SchemaType.INTEGER : Schema.SchemaType.NUMBER);
        }
        Schema fields = typed(Schema.SchemaType.OBJECT);
        for (RecordComponent field : kind.getRecordComponents()) {
            fields.addProperty(field.getName(), of(field.getGenericType()));
        }
        return fields;
    }

    private static Schema typed(Schema.SchemaType type) {
        return OASFactory.createSchema().addType(type);
    }
}
